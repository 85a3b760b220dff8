using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>Writes matches as BED, GFF3, SAM or PAF.</summary>
[Cmdlet(VerbsData.Export, "Match", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportMatchCommand : MatchExportCmdlet
{
    private MatchWriter _writer = null!;

    [Parameter]
    public MatchFormat Format { get; set; }

    private protected override void Begin()
    {
        MatchFormat format = IsBound(nameof(Format)) ? Format : MatchWriter.FormatOf(Path);
        base.Begin();
        _writer = MatchWriter.Create(format, Target, Reporter);
    }

    private protected override void Add(MatchFacts match) => _writer.Add(match);

    private protected override void Finish() => _writer.Finish(Cancellation);
}
