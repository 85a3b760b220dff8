using System.Management.Automation;
using StringIndex.Amplicons;
using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.PowerShell;

/// <summary>Finds every product of one primer pair, or of a table of them.</summary>
[Cmdlet(VerbsCommon.Find, "Amplicon", DefaultParameterSetName = PathSet)]
[OutputType(typeof(Amplicon), typeof(PatternCount), typeof(bool))]
public sealed class FindAmpliconCommand : SearchCmdlet
{
    private PatternSearch _search = null!;
    private ReadOptions _readOptions = null!;
    private bool _hasFinished;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PipelineSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = IndexSet)]
    public string? ForwardPrimer { get; set; }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = PipelineSet)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = IndexSet)]
    public string? ReversePrimer { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = PathSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = TextSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = PipelineSet + FromFile)]
    [Parameter(Mandatory = true, ParameterSetName = IndexSet + FromFile)]
    [SupportsWildcards]
    public string[]? PrimerPath { get; set; }

    [Parameter(Mandatory = true, Position = 2, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 2, ParameterSetName = PathSet + FromFile)]
    [SupportsWildcards]
    [OnlyStrings]
    public override string[]? Path { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxDistance { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Clamp { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MinimumLength { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaximumLength { get; set; } = AmpliconQuery.UsualMaximumLength;

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Count { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool LacksCircular => !Circular;

    private protected override ReadOptions ReadOptions => Alphabet is Alphabet.Auto or Alphabet.Dna
        ? base.ReadOptions with { Alphabet = Alphabet.Dna }
        : throw OutputParameters.Conflict($"Primers bind only to DNA. Leave out -Alphabet {Alphabet}.");

    private OutputMode Mode => Count ? OutputMode.Count : Quiet ? OutputMode.Quiet : OutputMode.Matches;

    private protected override void Begin()
    {
        OutputParameters.Refuse((nameof(Count), Count), (nameof(Quiet), Quiet));
        if (MinimumLength > MaximumLength)
        {
            throw OutputParameters.Conflict(
                $"-MinimumLength is above -MaximumLength, which is {MaximumLength}. Raise -MaximumLength too.");
        }

        _readOptions = ReadOptions;
        PrimerPair[] pairs = AmpliconQuery.Usable(ReadPairs(), MaxDistance, Reporter);
        var query = new AmpliconQuery
        {
            Pairs = pairs,
            Patterns = AmpliconQuery.PatternsOf(pairs),
            CaseSensitive = CaseSensitive,
            Strands = Strand,
            Circular = Circular,
            MaxDistance = MaxDistance,
            Clamp = Clamp,
            MinimumLength = MinimumLength,
            MaximumLength = MaximumLength,
        };
        _search = new PatternSearch(query, Mode, Execution, Reporter);
    }

    private protected override void Process()
    {
        CollectInput();
        Search(Inputs.TakeReady());

        // Like Select-String, -Quiet answers at the first match and leaves the commands before it running.
        if (_search.Output.IsSettled)
        {
            Finish();
        }
    }

    private protected override void End()
    {
        Search(Inputs.Take());
        Finish();
    }

    private void Finish()
    {
        if (!_hasFinished)
        {
            _hasFinished = true;
            PublishStatistics(_search.Counters);
            WriteAll(_search.Output.Finish());
        }
    }

    private void Search(List<TextSource> sources)
    {
        try
        {
            WriteAll(InputSearch.Run(_search, sources, _readOptions, AskedCase).SelectMany(results => results));
        }
        catch (Exception stop) when (stop is FlowControlException or PipelineStoppedException)
        {
            // Select-Object -First ends the pipeline without calling End.
            PublishStatistics(_search.Counters);
            throw;
        }
    }

    private List<PrimerPair> ReadPairs()
    {
        if (ForwardPrimer?.Trim() is { } forward && ReversePrimer?.Trim() is { } reverse)
        {
            return [new PrimerPair(PrimerPair.NameOf(forward, reverse), forward, reverse)];
        }

        var table = new PrimerTable(Reporter, RowObjects.Create);
        var files = new InputFiles(Paths, Reporter);
        foreach (string file in files.Find(PrimerPath ?? [], expandWildcards: true))
        {
            table.Read(file, Encoding, Cancellation);
        }

        files.Finish();
        if (table.Pairs.Count == 0 && !Reporter.HasReportedError && !files.HasSkippedAny)
        {
            Reporter.Warning("The table of primers is empty, so nothing will be found.");
        }

        if (table.LongestAskedFor > MaximumLength && !IsBound(nameof(MaximumLength)))
        {
            Reporter.Warning(
                $"The lengths in the table of primers are not used, and no product over {MaximumLength} is reported. "
                + $"To get those too, give -MaximumLength {table.LongestAskedFor}.");
        }

        return table.Pairs;
    }
}
