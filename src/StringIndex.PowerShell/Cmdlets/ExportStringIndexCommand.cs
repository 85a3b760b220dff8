using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

/// <summary>Saves an index of any kind to one file.</summary>
[Cmdlet(VerbsData.Export, "StringIndex", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStringIndexCommand : StringIndexCmdlet
{
    private string _file = "";
    private bool _hasIndex;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public TextIndex Index { get; set; } = null!;

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>A bad path is refused now, before a build earlier in the pipeline has spent its time.</summary>
    private protected override void Begin()
    {
        _file = new FilePaths(this, Reporter).Literal(Path);
        AtomicFile.Check(_file, Force);
    }

    private protected override void Process()
    {
        if (_hasIndex)
        {
            throw new StringIndexException(
                "MultipleIndexes", ErrorKind.InvalidArgument, $"A file holds one index, so only the first went to '{_file}'. Export each to a path of its own.", Index);
        }

        _hasIndex = true;
        if (ShouldProcess(_file, $"Save the {Index.Kind} index"))
        {
            IndexFile.Save(Index, _file, Force, Reporter, Cancellation);
            if (PassThru)
            {
                WriteObject(new FileInfo(_file));
            }
        }
    }
}
