using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>Draws maximal matches as an SVG dot plot.</summary>
[Cmdlet(VerbsData.Export, "DotPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportDotPlotCommand : MatchExportCmdlet
{
    private readonly DotPlot _plot = new();

    private protected override bool WritesSvg => true;

    private protected override void Add(MatchFacts match) => _plot.Add(match);

    private protected override void Finish() => WriteText(_plot.Draw().ToString().ReplaceLineEndings("\n") + "\n");
}
