using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>Maps saved indexes into memory.</summary>
[Cmdlet(VerbsData.Import, "StringIndex", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(TextIndex))]
public sealed class ImportStringIndexCommand : StringIndexCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter SkipVerify { get; set; }

    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string file in new FilePaths(this, Reporter).Files((isLiteral ? LiteralPath : Path)!, !isLiteral, keepNamedFolders: true))
        {
            ReportingFaults(() => WriteObject(IndexFile.Open(file, !SkipVerify, new Execution { Cancellation = Cancellation }, Reporter)));
        }
    }
}
