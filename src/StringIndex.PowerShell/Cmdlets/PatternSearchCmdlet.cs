using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// A Find cmdlet that takes patterns. A subclass only declares its own parameters and builds its query.
/// </summary>
public abstract class PatternSearchCmdlet : SearchCmdlet
{
    private PatternSearch _search = null!;
    private ReadOptions _readOptions = null!;
    private bool _hasAnswered;

    private protected PatternSearchCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PipelineSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = IndexSet)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    [AsTyped]
    public object[]? Pattern { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = PathSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = TextSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = PipelineSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = IndexSet + FromFile)]
    [SupportsWildcards]
    public string[]? PatternPath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    [Alias("Co", "Cou", "Coun")]
    public SwitchParameter Count { get; set; }

    [Parameter]
    public CountGrouping CountBy { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, int.MaxValue)]
    public int[]? Context { get; set; }

    [Parameter]
    public SwitchParameter List { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    private protected virtual int CountedBlockSize => 0;

    private ShortScan ShortScan => field ??= _search.ShortScanFor(_readOptions);

    private protected abstract PatternQuery CreateQuery(Pattern[] patterns);

    private protected override void Begin()
    {
        OutputRequest request = OutputParameters.RequestOf(this);
        _readOptions = ReadOptions;
        PrepareForObjects();
        Pattern[] patterns = new PatternReader(Paths, Reporter, Cancellation).Read(Pattern, PatternPath, Encoding);
        patterns = Format == InputFormat.Document ? Array.ConvertAll(patterns, Document.Collapse) : patterns;
        Inputs.Dates = new PipedDates(patterns, Reporter);
        Reporter.Call.Patterns = request.Mode == OutputMode.Matches ? patterns : null;
        if (patterns.Length == 0 && HasLostPatterns())
        {
            // Otherwise -NotMatch would let everything through, and a filter's output would look filtered.
            request = new OutputRequest(Quiet ? OutputMode.Quiet : OutputMode.Matches);
        }

        _search = new PatternSearch(CreateQuery(patterns), request, Execution, Reporter)
        {
            PageSize = CountedBlockSize,
        };
        if (_readOptions.Alphabet != Alphabet.Auto)
        {
            // Bad letters are reported now, even if the input turns out to be empty.
            _search.Catalog.For(_readOptions.Alphabet, Reporter);
        }
    }

    private protected override void Process()
    {
        if (InputObject?.BaseObject is string text && Inputs.CountStringAtOnce() is { } ordinal)
        {
            object? piped = Inputs.KeepsObjects ? InputObject : null;
            Write(ShortScan.TryRun(text, ordinal, piped)
                ?? _search.Run([StringSource.OfOne(text, ordinal, piped)], _readOptions));
        }
        else
        {
            CollectInput();
            Search(Inputs.TakeReady());
        }

        AnswerIfFound();
    }

    private protected override void End()
    {
        Search(Inputs.Take());
        PublishStatistics(_search.Counters);
        if (CountedBlockSize > 0 && !_search.Counters.Has(PageMeter.Counter))
        {
            Reporter.Warning(
                "No blocks were counted. Only a cache-oblivious index and a suffix index of DNA count them, "
                + "and only for the patterns that the index itself answers.");
        }

        if (!_hasAnswered)
        {
            WriteAll(_search.Output.Finish());
        }
    }

    private bool HasLostPatterns() =>
        Reporter.HasReportedError
        || Reporter.Call.SearchedNothing
        || ParenthesisedFailure.Beside(MyInvocation, SessionErrors) is not null;

    private void PrepareForObjects()
    {
        Inputs.KeepsObjects = PassThru || NotMatch;
        if (Property is null)
        {
            return;
        }

        if ((Path ?? LiteralPath ?? Text ?? Index) is not null)
        {
            throw OutputParameters.Conflict(
                "-Property needs objects from the pipeline. To search a column of a file, pipe in Import-Csv.");
        }

        Inputs.Properties = new PropertyReader(Property, RulesOut, Reporter);
    }

    private bool RulesOut(string text) => ShortScan.RulesOut(text);

    /// <summary>
    /// Like Select-String, -Quiet answers at the first match and leaves the commands before it running.
    /// </summary>
    private void AnswerIfFound()
    {
        if (Quiet && !_hasAnswered && _search.Output.IsSettled)
        {
            _hasAnswered = true;
            PublishStatistics(_search.Counters);
            WriteObject(true);
        }
    }

    private void Search(List<TextSource> sources)
    {
        foreach (IEnumerable<object> results in InputSearch.Run(_search, sources, _readOptions, AskedCase))
        {
            Write(results);
        }
    }

    private void Write(IEnumerable<object> results)
    {
        try
        {
            WriteAll(results);
        }
        catch (Exception stop) when (stop is FlowControlException or PipelineStoppedException)
        {
            // Select-Object -First ends the pipeline without calling End.
            PublishStatistics(_search.Counters);
            throw;
        }
    }
}
