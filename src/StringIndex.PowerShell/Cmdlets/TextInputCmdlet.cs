using System.Management.Automation;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>
/// A cmdlet that reads text. The parameters that say what to read are abstract, because their positions and parameter
/// sets differ between searching and building.
/// </summary>
public abstract class TextInputCmdlet : StringIndexCmdlet
{
    private protected const string PathSet = "Path";
    private protected const string LiteralPathSet = "LiteralPath";
    private protected const string TextSet = "Text";
    private protected const string PipelineSet = "Pipeline";

    private InputCollector? _inputs;
    private bool _hasWarnedOfFormat;

    private protected TextInputCmdlet()
    {
    }

    public abstract string[]? Path { get; set; }

    public abstract string[]? LiteralPath { get; set; }

    public abstract string[]? Text { get; set; }

    public abstract PSObject? InputObject { get; set; }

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
    [Alias("F", "Fo", "For")]
    public InputFormat Format { get; set; }

    [Parameter]
    [Alias("A")]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    [Alias("E")]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    /// <summary>More threads than processors would only cost memory.</summary>
    private protected Execution Execution => new()
    {
        Threads = Math.Min(ThrottleLimit, Environment.ProcessorCount),
        Cancellation = Cancellation,
    };

    private protected virtual ReadOptions ReadOptions
    {
        get
        {
            FormatParameters.Check(this);
            return new() { Format = Format, Alphabet = Alphabet, Encoding = Encoding, HintsAtCircular = LacksCircular };
        }
    }

    /// <summary>Null if the user did not say, so that an index's own setting holds.</summary>
    private protected bool? AskedCase => IsBound(nameof(CaseSensitive)) ? CaseSensitive.IsPresent : null;

    private protected bool ExpectsSequenceFiles => Format is InputFormat.Fasta or InputFormat.Fastq;

    /// <summary>Each input is searched as it comes. Otherwise all are gathered into one text.</summary>
    private protected virtual bool StreamsInput => false;

    /// <summary>The cmdlet has -Circular, and it is not given.</summary>
    private protected virtual bool LacksCircular => false;

    private protected FilePaths Paths => new(this);

    private protected InputCollector Inputs => _inputs ??= new InputCollector(Paths, Reporter, Filter)
    {
        Alphabet = ReadOptions.Alphabet,
        Format = Format,
        IsStreamed = StreamsInput,
    };

    private FileFilter Filter => new(Recurse, Include, Exclude, Cancellation);

    /// <summary>Adds to <see cref="Inputs"/> what is bound for the current record.</summary>
    private protected virtual void CollectInput()
    {
        if (ExpectsSequenceFiles && !_hasWarnedOfFormat && (Text is not null || InputObject?.BaseObject is string))
        {
            _hasWarnedOfFormat = true;
            Reporter.Warning(
                $"-Format {Format} applies only to files, so each string is read as one record. "
                + "Give the file to -Path, or pipe in Import-Sequence.");
        }

        if ((Path ?? LiteralPath) is { } files)
        {
            Inputs.AddFiles(files, expandWildcards: Path is not null);
        }
        else if (Text is not null)
        {
            Array.ForEach(Text, Inputs.AddString);
        }
        else
        {
            Inputs.AddObject(InputObject);
        }
    }
}
