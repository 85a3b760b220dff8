using System.Management.Automation;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.PowerShell;

/// <summary>
/// What every Find cmdlet shares. A parameter set is a source, with the thing to look for given either as a value or,
/// in the sets that end in <c>FromFile</c>, as a path.
/// </summary>
public abstract class SearchCmdlet : TextInputCmdlet
{
    private protected const string IndexSet = "Index";
    private protected const string FromFile = "FromFile";

    private protected SearchCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = PathSet + FromFile)]
    [SupportsWildcards]
    [OnlyStrings]
    public override string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet + FromFile)]
    [Alias("PSPath", "LP", "L", "Li")]
    [OnlyStrings]
    public override string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, ParameterSetName = TextSet + FromFile)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    [OnlyStrings]
    public override string[]? Text { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PipelineSet)]
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PipelineSet + FromFile)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = IndexSet)]
    [Parameter(Mandatory = true, ParameterSetName = IndexSet + FromFile)]
    [SupportsWildcards]
    public object[]? Index { get; set; }

    [Parameter]
    public StrandSelection Strand { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? StatisticsVariable { get; set; }

    private protected override bool StreamsInput => true;

    /// <summary>Giving -Strand implies DNA.</summary>
    private protected override ReadOptions ReadOptions
    {
        get
        {
            if (!IsBound(nameof(Strand)))
            {
                return base.ReadOptions;
            }

            if (Alphabet is not (Alphabet.Auto or Alphabet.Dna))
            {
                string message = $"Only DNA has strands. Leave out -Strand or -Alphabet {Alphabet}.";
                throw new StringIndexException("StrandNeedsDna", ErrorKind.InvalidArgument, message, Strand);
            }

            return base.ReadOptions with { Alphabet = Alphabet.Dna };
        }
    }

    private protected override void CollectInput()
    {
        if (Index is null)
        {
            base.CollectInput();
            return;
        }

        foreach (object index in Index)
        {
            ReportingFaults(() => Inputs.AddIndex(index));
        }
    }

    private protected void PublishStatistics(SearchCounters counters)
    {
        if (StatisticsVariable is null)
        {
            return;
        }

        SearchStatistics statistics = counters.ToStatistics();
        var published = new PSObject(statistics);
        foreach ((string name, long value) in statistics.Counters)
        {
            published.Properties.Add(new PSNoteProperty(name, value));
        }

        SessionState.PSVariable.Set(StatisticsVariable, published);
    }
}
