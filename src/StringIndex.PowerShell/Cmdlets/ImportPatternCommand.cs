using System.Management.Automation;
using System.Text;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Reads a feed, a list or a table of patterns as objects for -Pattern.</summary>
[Cmdlet(VerbsData.Import, "Pattern", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(PSObject))]
public sealed class ImportPatternCommand : StringIndexCmdlet
{
    private InputFiles _files = null!;
    private FeedOptions _options = null!;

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
    [ValidateNotNullOrEmpty]
    public string? Column { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? NameColumn { get; set; }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Comment { get; set; }

    [Parameter]
    public SwitchParameter Refang { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    public Encoding? Encoding { get; set; }

    private protected override void Begin()
    {
        if (!char.IsAscii(Delimiter) || Delimiter is '"' or '\r' or '\n')
        {
            const string Message = "-Delimiter takes an ASCII character other than a quote or a line end.";
            throw new StringIndexException("InvalidDelimiter", ErrorKind.InvalidArgument, Message, Delimiter);
        }

        _files = new InputFiles(new FilePaths(this), Reporter);
        _options = new FeedOptions
        {
            Column = ColumnOf(Column),
            NameColumn = ColumnOf(NameColumn),
            Delimiter = IsBound(nameof(Delimiter)) ? Delimiter : null,
            Header = Header,
            Comments = Comment ?? [],
            Refang = Refang,
            Encoding = Encoding,
        };
    }

    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string file in _files.Find(isLiteral ? LiteralPath! : Path!, expandWildcards: !isLiteral))
        {
            WriteAll(FeedFile.Read(file, _options, Reporter, Cancellation).Select(RowObjects.Create));
        }
    }

    private protected override void End() => _files.Finish();

    private static FeedColumn? ColumnOf(string? text)
    {
        FeedColumn? column = text is null ? null : new FeedColumn(text);
        if (column?.Number < 1)
        {
            string message = $"There is no column {text}. Columns are counted from 1.";
            throw new StringIndexException("ColumnNotFound", ErrorKind.InvalidArgument, message, text);
        }

        return column;
    }
}
