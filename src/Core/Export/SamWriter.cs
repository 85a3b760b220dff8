using System.Globalization;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// SAM 1.6. The header needs every record, and a name's primary line is its best match, so the lines wait in a scratch file until the
/// input has ended. Memory follows the number of names, not of matches.
/// </summary>
internal sealed class SamWriter(AtomicFile file) : MatchWriter(file)
{
    private const int Reverse = 16;
    private const int Secondary = 256;
    private const int LongestName = 254;

    private readonly OrderedDictionary<string, (long Length, bool IsCircular)> _references = [];
    private readonly Dictionary<string, (long Line, long Cost)> _primaries = [];
    private StreamWriter? _waiting;
    private long _lineCount;

    protected override void Write(MatchFacts match, string record)
    {
        string name = Escape(match.Name ?? "", static (letter, _) => letter.Value is > ' ' and <= '~' and not '@');
        string reference = Escape(record, static (letter, at) => letter.Value is > ' ' and <= '~' && !"\\,\"'`()[]{}<>".Contains((char)letter.Value) && (at > 0 || letter.Value is not ('*' or '=')));
        (long length, bool isCircular) = _references.GetValueOrDefault(reference, (match.RecordLength, false));
        string? refusal = !match.IsDna ? "SAM holds only DNA. Use BED, GFF or PAF."
            : name.Length is 0 or > LongestName ? $"SAM needs a name of 1 to {LongestName} characters for each pattern or query. Give names, as a FASTA file does."
            : length > int.MaxValue ? "SAM cannot hold a record of more than 2,147,483,647 bases. Use BED, GFF or PAF."
            : length != match.RecordLength ? $"Two records of different lengths are named '{record}', which SAM cannot tell apart. Rename one, or export their matches apart."
            : null;
        SequenceAlignment alignment = refusal is null ? SequenceAlignment.Of(match, "SAM") : throw MatchFacts.NotHeld(refusal);

        (long start, long end, long total) = match.Query;
        (long before, long after) = match.IsReverse ? (total - end, start - 1) : (start - 1, total - end);
        _references[reference] = (length, isCircular || match.CrossesOrigin);
        long cost = match.IsMaximal ? -match.Length : match.Distance ?? 0;
        if (!_primaries.TryGetValue(name, out (long Line, long Cost) best) || cost < best.Cost)
        {
            _primaries[name] = (_lineCount, cost);
        }

        _lineCount++;
        (_waiting ??= WriterOf(File.CreateScratch())).WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{StrandSign(match)}{name}\t{reference}\t{match.Start}\t255\t{Clip(before)}{alignment.Cigar}{Clip(after)}\t*\t0\t0\t{alignment.Sequence}\t*\tNM:i:{alignment.Differences}\tXD:i:{match.Distance ?? 0}"));
    }

    protected override void Complete(CancellationToken cancellation)
    {
        Output.WriteLine("@HD\tVN:1.6\tSO:unsorted");
        foreach ((string name, (long length, bool isCircular)) in _references)
        {
            WriteRow($"@SQ\tSN:{name}\tLN:{length}{(isCircular ? "\tTP:circular" : "")}");
        }

        WriteRow($"@PG\tID:StringIndex\tPN:StringIndex\tVN:{typeof(SamWriter).Assembly.GetName().Version!.ToString(3)}");
        _waiting?.Flush();
        _waiting?.BaseStream.Seek(0, SeekOrigin.Begin);
        using var lines = new StreamReader(_waiting?.BaseStream ?? Stream.Null, Utf8, leaveOpen: true);
        for (long number = 0; lines.ReadLine() is { } line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            string name = line[1..line.IndexOf('\t')];
            WriteRow($"{name}\t{(line[0] == '-' ? Reverse : 0) | (_primaries[name].Line == number ? 0 : Secondary)}{line[(1 + name.Length)..]}");
        }
    }

    private static string Clip(long length) => length > 0 ? FormattableString.Invariant($"{length}H") : "";
}
