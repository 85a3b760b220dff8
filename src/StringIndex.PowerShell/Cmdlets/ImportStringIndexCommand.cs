using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>Maps saved indexes into memory.</summary>
[Cmdlet(VerbsData.Import, "StringIndex", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(TextIndex))]
public sealed class ImportStringIndexCommand : StringIndexCmdlet
{
    private InputFiles? _files;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter SkipVerify { get; set; }

    private InputFiles Files => _files ??= new InputFiles(new FilePaths(this), Reporter);

    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        string[] paths = (isLiteral ? LiteralPath : Path)!;
        var execution = new Execution { Cancellation = Cancellation };
        foreach (string file in Files.Find(paths, expandWildcards: !isLiteral, keepNamedFolders: true))
        {
            ReportingFaults(() => WriteObject(IndexFile.Open(file, verify: !SkipVerify, execution, Reporter)));
        }
    }

    private protected override void End() => Files.Finish();
}
