using System.Management.Automation;
using StringIndex.Indexes;

namespace StringIndex.PowerShell;

/// <summary>Saves an index of any kind to one file.</summary>
[Cmdlet(VerbsData.Export, "StringIndex", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStringIndexCommand : IndexExportCmdlet
{
    private protected override string Verb => "Save";

    private protected override void Export() => IndexFile.Save(Index, FullPath, Force, Reporter, Cancellation);
}
