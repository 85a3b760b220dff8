using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>A Find cmdlet that takes patterns. A subclass only declares its own parameters and builds its query.</summary>
public abstract class PatternSearchCmdlet : SearchCmdlet
{
    private PatternSearch _search = null!;
    private ReadOptions _readOptions = null!;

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
    public SwitchParameter Count { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected virtual int CountedBlockSize => 0;

    private protected abstract PatternQuery CreateQuery(Pattern[] patterns);

    private protected override void Begin()
    {
        if (Count && Quiet)
        {
            throw new StringIndexException("ConflictingParameters", ErrorKind.InvalidArgument, "Give -Count or -Quiet, not both.");
        }

        _readOptions = ReadOptions;
        OutputMode mode = Count ? OutputMode.Count : Quiet ? OutputMode.Quiet : OutputMode.Matches;
        _search = new PatternSearch(CreateQuery(ReadPatterns()), mode, Execution, Reporter) { BlockSize = CountedBlockSize };
        if (_readOptions.Alphabet != Alphabet.Auto)
        {
            // Bad letters are reported now, even if the input turns out to be empty.
            _search.Catalog.For(_readOptions.Alphabet, Reporter);
        }
    }

    private protected override void Process()
    {
        if (InputObject?.BaseObject is string text && !ExpectsSequenceFiles && _search.RulesOut(text, _readOptions))
        {
            Inputs.SkipString();
            return;
        }

        CollectInput();
        Search(Inputs.TakeReady());
    }

    private protected override void End()
    {
        Search(Inputs.Take());
        PublishStatistics(_search.Counters);
        if (CountedBlockSize > 0 && !_search.Counters.Has(BlockMeter.Counter))
        {
            Reporter.Warning("No blocks were counted. Only a cache-oblivious index and a suffix index of DNA count them, for the patterns that they do not scan.");
        }

        if (Quiet)
        {
            WriteObject(_search.FoundAny);
        }
        else
        {
            WriteAll<object>(Count ? _search.Counts() : _search.BestMatches());
        }
    }

    private void Search(List<TextSource> sources)
    {
        try
        {
            foreach (IEnumerable<PatternMatch> matches in InputSearch.Run(_search, sources, _readOptions, AskedCase))
            {
                WriteAll(matches);
            }
        }
        catch (Exception stop) when (stop is FlowControlException or PipelineStoppedException)
        {
            // Select-Object -First ends the pipeline without calling End.
            PublishStatistics(_search.Counters);
            throw;
        }
    }

    private Pattern[] ReadPatterns()
    {
        var patterns = new List<Pattern>();
        new PatternArgument(patterns, Reporter).Add(Pattern ?? []);
        if (patterns is [{ Text: var text }] && System.IO.Path.GetExtension(text) is ".txt" or ".csv" or ".tsv" or ".fa" or ".fasta" or ".fq" or ".fastq" && Paths.Exists(text, File.Exists))
        {
            Reporter.Warning($"The pattern is the text '{text}'. To read patterns from the file of that name, use -PatternPath.");
        }

        foreach (string file in Paths.Files(PatternPath ?? [], expandWildcards: true))
        {
            ReportingFaults(() => patterns.AddRange(PatternFile.Read(file, Reporter, Cancellation)));
        }

        if (patterns.Count == 0 && !Reporter.HasReportedError)
        {
            Reporter.Warning("The list of patterns is empty, so nothing will be found.");
        }

        return PatternList.WithoutRepeats(patterns);
    }
}
