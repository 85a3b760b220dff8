using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>Draws a small SPINE, vpac tree or error tree for Graphviz.</summary>
[Cmdlet(VerbsData.Export, "IndexGraph", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportIndexGraphCommand : IndexExportCmdlet
{
    private protected override string Verb => "Draw";

    private protected override void Export() => WriteText(IndexGraph.Draw(Index));
}
