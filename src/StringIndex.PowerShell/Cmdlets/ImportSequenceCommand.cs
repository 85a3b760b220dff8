using System.Management.Automation;
using System.Text;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Reads the records of FASTA, FASTQ, GenBank, EMBL, GFF3 and 2bit files as objects.</summary>
[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SequenceRecord))]
public sealed class ImportSequenceCommand : StringIndexCmdlet
{
    private InputFiles? _files;

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Include { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Exclude { get; set; }

    [Parameter]
    [ValidateSet(nameof(InputFormat.Auto), nameof(InputFormat.Fasta), nameof(InputFormat.Fastq))]
    public InputFormat Format { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    [Alias("E")]
    public Encoding? Encoding { get; set; }

    private InputFiles Files => _files ??= new InputFiles(new FilePaths(this), Reporter)
    {
        Filter = new FileFilter(Recurse, Include, Exclude, Cancellation),
    };

    private protected override void Process()
    {
        var options = new ReadOptions { Format = Format, Encoding = Encoding };
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        string[] paths = isLiteral ? LiteralPath! : Path!;
        foreach (FileSource file in Files.FindSources(paths, expandWildcards: !isLiteral).SelectMany(files => files))
        {
            Reporter.Call.NoteFile(file.Path);
            WriteAll(SequenceFile.Read(file, options, Reporter, Cancellation));
        }
    }

    private protected override void End() => Files.Finish();
}
