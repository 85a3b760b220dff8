using System.Buffers;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// SAM 1.6. The header needs every record, and a line's flag depends on its read's other matches, so the lines wait in
/// a scratch file until the input has ended.
/// </summary>
internal sealed class SamWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "SAM", reporter)
{
    private const int ReverseFlag = 16;
    private const int UnknownQuality = 255;
    private const int LongestName = 254;

    /// <summary>The specification bars these from a reference's name.</summary>
    private static readonly SearchValues<char> ReservedPunctuation = SearchValues.Create("\\,\"'`()[]{}<>");

    private readonly SamReferences _references = new();
    private readonly SamRoles _roles = new();

    /// <summary>Rows in which the strand's sign stands for the flag.</summary>
    private StreamWriter? _waiting;

    /// <summary>
    /// Reserved punctuation stays, as aligners leave it: samtools takes it, and would not find an escaped name in the
    /// FASTA file. At the start, * and = would mean no reference and the same reference.
    /// </summary>
    protected override string EscapeRecordName(string record) => NameEscapes.OneWord(record, notFirst: "*=");

    protected override string? TroubleWithName(string recordName) =>
        recordName.AsSpan().ContainsAny(ReservedPunctuation) || !Ascii.IsValid(recordName)
            ? "the SAM specification bars some of its characters, so readers stricter than samtools will refuse it"
            : null;

    protected override void Write(MatchFacts match, string recordName)
    {
        if (!match.IsDna)
        {
            throw ExportErrors.NotExportable("SAM holds only DNA. Use BED, GFF or PAF.");
        }

        string readName = ReadNameOf(match);
        SequenceAlignment alignment = SequenceAlignment.Of(match, "SAM");
        string cigar = ClippedCigar(match, alignment);
        _references.Add(recordName, match);

        // Nothing below refuses the match.
        _roles.Add(match);
        _waiting ??= WriterOf(File.CreateScratch());
        WriteRow(
            _waiting,
            readName, StrandSign(match), recordName, match.Start, UnknownQuality, cigar,
            "*", 0, 0, // No mate.
            alignment.Sequence, "*", // No qualities.
            $"NM:i:{alignment.Differences}", $"XD:i:{match.Distance ?? 0}");
    }

    protected override void Complete(CancellationToken cancellation)
    {
        WriteHeader();
        if (_waiting is null)
        {
            return;
        }

        _waiting.Flush();
        _waiting.BaseStream.Position = 0;
        using var rows = new StreamReader(_waiting.BaseStream, Utf8, leaveOpen: true);
        Dictionary<long, SamRole> roles = _roles.Assign(cancellation);
        for (long number = 0; rows.ReadLine() is { } row; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            int signAt = row.IndexOf('\t') + 1;
            int flag = (int)roles.GetValueOrDefault(number, SamRole.Secondary);
            if (row[signAt] == '-')
            {
                flag |= ReverseFlag;
            }

            Output.Write(row.AsSpan(0, signAt));
            Output.Write(flag);
            Output.WriteLine(row.AsSpan(signAt + 1));
        }
    }

    private static string ReadNameOf(MatchFacts match)
    {
        static bool IsAllowed(Rune letter) => NameEscapes.IsVisibleAscii(letter) && letter.Value != '@';

        string name = NameEscapes.Escape(match.Name ?? "", IsAllowed);
        if (name.Length is 0 or > LongestName)
        {
            throw ExportErrors.NotExportable(
                $"SAM needs a name of 1 to {LongestName} characters for each pattern or query. "
                + "Give names, as a FASTA file does.");
        }

        return name;
    }

    /// <summary>The unmatched ends of a query are hard clips, because a match does not carry their letters.</summary>
    private static string ClippedCigar(MatchFacts match, SequenceAlignment alignment)
    {
        static string Clip(long length) => length > 0 ? FormattableString.Invariant($"{length}H") : "";

        QueryRange query = match.Query;
        string head = Clip(query.Start - 1);
        string tail = Clip(query.WholeLength - query.End);
        return match.IsReverse ? tail + alignment.Cigar + head : head + alignment.Cigar + tail;
    }

    private void WriteHeader()
    {
        string version = typeof(SamWriter).Assembly.GetName().Version!.ToString(3);
        WriteRow(Output, "@HD", "VN:1.6", "SO:unsorted");
        _references.WriteHeaderLines(Output);
        WriteRow(Output, "@PG", "ID:StringIndex", "PN:StringIndex", $"VN:{version}");
    }
}
