using System.Management.Automation;
using StringIndex.Export;
using StringIndex.Indexes;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Writes matches as BED, GFF3, SAM or PAF.</summary>
[Cmdlet(VerbsData.Export, "Match", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportMatchCommand : MatchExportCmdlet
{
    private MatchWriter _writer = null!;
    private SamWriter? _sam;

    [Parameter]
    public MatchFormat Format { get; set; }

    [Parameter]
    public SwitchParameter IncludeUnmatched { get; set; }

    private protected override void Begin()
    {
        MatchFormat format = IsBound(nameof(Format)) ? Format : MatchWriter.FormatOf(Path);
        if (IncludeUnmatched && format != MatchFormat.Sam)
        {
            throw OutputParameters.Conflict(
                "Only SAM has lines for reads without a match. Leave out -IncludeUnmatched, or write SAM.");
        }

        base.Begin();
        if (format != MatchFormat.Sam)
        {
            _writer = MatchWriter.Create(format, Target, Queue.Reporter);
            return;
        }

        SamReads? reads = IncludeUnmatched ? new SamReads(MatchProperties.QualityOf) : null;
        _writer = _sam = new SamWriter(Target, Queue.Reporter) { Reads = reads };
        Upstream.ToleratesRefusedPatterns = IncludeUnmatched;
        Upstream.FollowSearches(NoteReads, NoteIndex);
    }

    /// <summary>
    /// Only this thread may read the objects of a script, so their qualities go along with the match.
    /// </summary>
    private protected override MatchFacts FactsOf(StringMatch match) =>
        _sam is not null && match is PatternMatch { PatternSource: not (null or SequenceRecord) } found
            ? new LiveFacts(match, MatchProperties.QualityOf(found.PatternObject))
            : new LiveFacts(match);

    private protected override void Add(MatchFacts match) => _writer.Add(match);

    private protected override void Prepare()
    {
        if (_sam?.Reads is { AreKnown: false } && Upstream.EnclosingPatterns is { } reads)
        {
            NoteReads(reads);
        }

        _sam?.Close(Cancellation);
    }

    private protected override void Finish() => _writer.Finish(Cancellation);

    private void NoteReads(Pattern[] reads)
    {
        if (_sam!.Reads is { } known)
        {
            Queue.Interpose(() => known.Add(reads));
        }
    }

    private void NoteIndex(RecordTable records)
    {
        if (records.List() is { } listing)
        {
            Queue.Interpose(() => _sam!.AddIndex(listing));
        }
    }
}
