using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>
/// SAM 1.6. The header needs every record, and a line's flag depends on its read's other matches, so the lines wait in
/// a scratch file until the input has ended.
/// </summary>
internal sealed class SamWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "SAM", reporter)
{
    private const int UnmatchedFlag = 4;
    private const int UnknownQuality = 255;

    /// <summary>The specification bars these from a reference's name.</summary>
    private static readonly SearchValues<char> ReservedPunctuation = SearchValues.Create("\\,\"'`()[]{}<>");

    private readonly SamReferences _references = new();
    private readonly SamRoles _roles = new();
    private readonly SequenceAlignment _alignment = new();
    private WaitingLines? _waiting;

    /// <summary>If set, each of these that gets no line for a match gets one that says so.</summary>
    public SamReads? Reads { get; init; }

    /// <summary>Has the header list an index's records, though no match may come from it.</summary>
    public void AddIndex(RecordListing records) => _references.Add(records);

    /// <summary>
    /// Call it after the last match, on the thread that gave the reads. It adds the unmatched ones and settles the
    /// header, so that all is reported before the file is written.
    /// </summary>
    public void Close(CancellationToken cancellation)
    {
        _references.Close(Reporter);
        if (Reads is null)
        {
            return;
        }

        if (!Reads.AreKnown)
        {
            const string Reason = "this pipeline has no search for patterns, and no matches of one";
            throw ExportErrors.UnknownReads(Reason, new ExportAdvice.PipeTheSearchIn());
        }

        long unnamed = 0;
        foreach (Pattern read in Reads.All)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!_roles.HasLine(read) && !TryWriteUnmatched(read))
            {
                unnamed++;
            }
        }

        if (unnamed > 0)
        {
            Reporter.Error(ExportErrors.NotExportable(
                $"{unnamed:N0} unmatched read(s) are left out. {SamFields.NameRule}"));
        }
    }

    protected override string EscapeRecordName(string record) => SamReferences.Escape(record);

    protected override string? TroubleWithName(string recordName) =>
        recordName.AsSpan().ContainsAny(ReservedPunctuation) || !Ascii.IsValid(recordName)
            ? "the SAM specification forbids some of its characters, so readers stricter than samtools will refuse it"
            : null;

    [MethodImpl(Kernel.Hot)]
    protected override void Write(MatchFacts match, string recordName)
    {
        if (!match.IsDna)
        {
            throw ExportErrors.NotExportable("SAM holds only DNA. Use BED, GFF or PAF.");
        }

        string readName = SamFields.NameOf(match.Name) ?? throw ExportErrors.NotExportable(SamFields.NameRule);
        _alignment.Read(match, "SAM");
        QueryRange query = match.Query;
        bool isReverse = match.IsReverse;
        NoteReads(match);
        _references.Add(recordName, match);

        // Nothing below refuses the match.
        _waiting ??= new WaitingLines(File);
        RowWriter row = _waiting.Rows;
        row.Add(readName).Tab();
        _roles.Add(match, line: _waiting.AddFlag(isReverse));
        row.Tab().Add(recordName).Tab().Add(match.Start).Tab().Add(UnknownQuality).Tab();
        WriteClippedCigar(row, query, isReverse);
        row.Tab().Add("*\t0\t0"u8).Tab(); // No mate.
        row.Add(_alignment.Sequence).Tab();
        SamFields.WriteQuality(row, match.Quality, _alignment.Sequence.Length, isReverse);
        row.Tab().Add("NM:i:"u8).Add(_alignment.Differences).Tab().Add("XD:i:"u8).Add(match.Distance ?? 0).EndRow();
    }

    protected override void Complete(CancellationToken cancellation)
    {
        string version = typeof(SamWriter).Assembly.GetName().Version!.ToString(3);
        Output.Add("@HD\tVN:1.6\tSO:unsorted"u8).EndRow();
        _references.WriteHeaderLines(Output);
        Output.Add("@PG\tID:StringIndex\tPN:StringIndex\tVN:"u8).Add(version).EndRow();
        _waiting?.CopyTo(Output, _roles.Assign(cancellation), cancellation);
    }

    /// <summary>The unmatched ends of a query are hard clips, because a match does not carry their letters.</summary>
    [MethodImpl(Kernel.Hot)]
    private void WriteClippedCigar(RowWriter row, QueryRange query, bool isReverse)
    {
        long head = query.Start - 1;
        long tail = query.WholeLength - query.End;
        (long left, long right) = isReverse ? (tail, head) : (head, tail);
        if (left > 0)
        {
            row.Add(left).Add('H');
        }

        _alignment.WriteCigar(row);
        if (right > 0)
        {
            row.Add(right).Add('H');
        }
    }

    /// <summary>False if SAM cannot hold the read's name.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryWriteUnmatched(Pattern read)
    {
        if (SamFields.NameOf(read.Name) is not { } name)
        {
            return false;
        }

        string letters = SamFields.LettersOf(PatternLetters.OfDna(read.Text));
        _waiting ??= new WaitingLines(File);
        RowWriter row = _waiting.Rows;
        row.Add(name).Tab().Add(UnmatchedFlag).Tab();
        row.Add("*\t0\t0\t*\t*\t0\t0"u8).Tab(); // No record, place, mapping quality, CIGAR or mate.
        row.Add(letters.Length == 0 ? "*" : letters).Tab();
        SamFields.WriteQuality(row, Reads!.QualityOf(read), letters.Length, isReverse: false);
        row.EndRow();
        return true;
    }

    private void NoteReads(MatchFacts match)
    {
        if (Reads is null)
        {
            return;
        }

        if (match.Kind != MatchKind.Pattern)
        {
            const string Reason = "maximal matches and amplicons are not matches of whole reads";
            throw ExportErrors.UnknownReads(Reason, new ExportAdvice.LeaveOutUnmatched());
        }

        if (match.SoughtPatterns is { } reads)
        {
            Reads.Add(reads);
        }
        else if (!Reads.Contains(new Pattern(match.Name!, match.Pattern)))
        {
            const string Reason =
                "a match that was copied or read from a file does not say which other reads were searched for";
            throw ExportErrors.UnknownReads(Reason, new ExportAdvice.PipeTheSearchIn());
        }
    }
}
