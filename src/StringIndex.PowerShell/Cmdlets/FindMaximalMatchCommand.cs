using System.Management.Automation;
using StringIndex.Maximal;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Finds the maximal exact matches between a query and a reference, once all of that has come.</summary>
[Cmdlet(VerbsCommon.Find, "MaximalMatch", DefaultParameterSetName = PathSet)]
[OutputType(typeof(MaximalMatch))]
public sealed class FindMaximalMatchCommand : SearchCmdlet
{
    private ReadOptions _readOptions = null!;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PipelineSet)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = IndexSet)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    [AsTyped]
    public object[]? Query { get; set; }

    [Parameter(ParameterSetName = PathSet + FromFile)]
    [Parameter(ParameterSetName = LiteralPathSet + FromFile)]
    [Parameter(ParameterSetName = TextSet + FromFile)]
    [Parameter(ParameterSetName = PipelineSet + FromFile)]
    [Parameter(ParameterSetName = IndexSet + FromFile)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? QueryPath { get; set; }

    // It shares the sets of QueryPath, which are those without a positional query. Begin asks for one of the two.
    [Parameter(ParameterSetName = PathSet + FromFile)]
    [Parameter(ParameterSetName = LiteralPathSet + FromFile)]
    [Parameter(ParameterSetName = TextSet + FromFile)]
    [Parameter(ParameterSetName = PipelineSet + FromFile)]
    [Parameter(ParameterSetName = IndexSet + FromFile)]
    public SwitchParameter Self { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumLength { get; set; } = 20;

    [Parameter]
    public Uniqueness Unique { get; set; }

    private protected override bool StreamsInput => false;

    private protected override void Begin()
    {
        OutputParameters.Refuse(
            (nameof(Self), Self),
            (nameof(QueryPath), QueryPath is not null),
            (nameof(Unique), Unique != Uniqueness.None));
        if (!Self && QueryPath is null && !MyInvocation.BoundParameters.ContainsKey(nameof(Query)))
        {
            throw new StringIndexException(
                "MissingQuery", ErrorKind.InvalidArgument, "Give -Query, -QueryPath or, to find repeats, -Self.");
        }

        _readOptions = ReadOptions;
    }

    private protected override void Process() => CollectInput();

    private protected override void End()
    {
        var query = new MaximalQuery(CollectQueries())
        {
            MinimumLength = MinimumLength,
            Self = Self,
            Unique = Unique,
            Strands = Strand,
        };
        var search = new MaximalSearch(query, Execution, Reporter);
        try
        {
            WriteAll(search.Run(Inputs.Take(), _readOptions, AskedCase));
        }
        finally
        {
            PublishStatistics(search.Counters);
        }
    }

    private List<TextSource> CollectQueries()
    {
        var queries = new InputCollector(Paths, Reporter)
        {
            Alphabet = _readOptions.Alphabet,
            Format = Format,
            Refuse = RefuseQuery,
        };
        queries.AddObject(new PSObject(Query ?? []));
        queries.AddFiles(QueryPath ?? [], expandWildcards: true);
        if (Query is [{ } only] && Arguments.Unwrap(only) is string text && Paths.NamesFile(text))
        {
            Reporter.Warning($"The query is the text '{text}'. To read the file of that name, use -QueryPath.");
        }

        return queries.Take();
    }

    private void RefuseQuery(object value) => Reporter.Error(new StringIndexException(
        "InvalidQueryObject",
        ErrorKind.InvalidArgument,
        $"A {value.GetType().Name} is not a query. Give a string, a file, or an object with letters in Sequence.",
        value));
}
