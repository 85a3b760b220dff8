using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// One call's search: it takes any number of inputs in turn, and then gives what had to wait for all of them.
/// </summary>
internal sealed class PatternSearch
{
    private readonly Dictionary<PatternSet, CompiledScan> _scans = [];
    private readonly LeastDistances? _leastDistances;
    private readonly Lazy<bool> _seeksOnlyAscii;
    private ShortScan? _shortScan;

    public PatternSearch(PatternQuery query, OutputMode mode, Execution execution, IReporter reporter)
        : this(query, new OutputRequest(mode), execution, reporter)
    {
    }

    public PatternSearch(PatternQuery query, OutputRequest request, Execution execution, IReporter reporter)
    {
        Query = query;
        Execution = execution;
        Reporter = reporter;
        Catalog = new PatternCatalog(query, reporter);
        _leastDistances = query.BestOnly ? new LeastDistances(query.Patterns.Length) : null;
        _seeksOnlyAscii = new(() =>
            !query.Wildcard && query.Patterns.All(pattern => System.Text.Ascii.IsValid(pattern.Text)));
        Output = request.CreateOutput(query, Catalog, _leastDistances);
    }

    public PatternQuery Query { get; }

    public Execution Execution { get; }

    public IReporter Reporter { get; }

    public PatternCatalog Catalog { get; }

    public SearchOutput Output { get; }

    public SearchCounters Counters { get; init; } = new();

    /// <summary>Above 0 to have an index count the pages of this size that it touches.</summary>
    public int PageSize { get; init; }

    /// <summary>No further input can change the output.</summary>
    public bool IsSettled => Output.IsSettled || (Catalog.LongestLength == 0 && !Output.NeedsAllText);

    /// <summary>Scans for all patterns, and gives the results that can be written now.</summary>
    public IEnumerable<object> Run(IEnumerable<TextSource> sources, ReadOptions options)
    {
        PatternSet Choose(TextSource source, TextBlock block, IReporter reporter) =>
            Catalog.For(source, block, options, reporter);

        return Output.Release(ScanFor(Choose, sources, options, mayContinue: true));
    }

    /// <summary>
    /// Scans for the patterns that are chosen for each block. The results are in text order, and not yet released.
    /// </summary>
    public IEnumerable<object> ScanFor(
        Func<TextSource, TextBlock, IReporter, PatternSet> choosePatterns,
        IEnumerable<TextSource> sources,
        ReadOptions options,
        bool mayContinue)
    {
        if (IsSettled)
        {
            yield break;
        }

        // Records in memory may change their alphabet, so the patterns that fit none so far may fit the next.
        CompiledScan? CompileFor(TextSource source, TextBlock block, IReporter reporter) =>
            Compile(choosePatterns(source, block, reporter), reporter, options.Format, readsOn: source is RecordSource);

        Margins? margins = Query.Circular ? null : Query.MarginsFor(Math.Max(1, Catalog.LongestLength));
        margins = options.Format == InputFormat.Binary ? BinaryScanner.Widen(margins) : margins;
        var scan = new BlockScan(CompileFor, Execution)
        {
            Circular = Query.Circular,
            Margins = margins is null ? null : Output.Widen(margins.Value),
        };
        options = Output.Adjust(options) with { SeeksOnlyAscii = () => _seeksOnlyAscii.Value };
        foreach (IEnumerable<object> step in scan.Run(sources, options, Reporter))
        {
            foreach (object result in step)
            {
                yield return result;
            }

            if (IsSettled)
            {
                yield break;
            }
        }

        foreach (object result in Output.Flush(mayContinue))
        {
            yield return result;
        }
    }

    /// <summary>Does what <see cref="Run"/> does, for one short source in memory at a time.</summary>
    public ShortScan ShortScanFor(ReadOptions options)
    {
        CompiledScan? CompileFor(TextSource source, TextBlock block) =>
            Compile(Catalog.For(source, block, options, Reporter), Reporter, readsOn: source is RecordSource);

        if (!ReferenceEquals(_shortScan?.Options, options))
        {
            _shortScan = new ShortScan(this, options, CompileFor);
        }

        return _shortScan;
    }

    public HitPipeline CreatePipeline(PatternSet patterns, HitOrder order, SearchOutput output)
    {
        List<HitConstraint> constraints = [.. Query.ConstraintsFor(patterns)];
        if (Query.Circular)
        {
            constraints.Add(new OneTurn());
        }

        // It comes last, since only a hit that passes all the rest may set the least distance.
        if (_leastDistances is not null)
        {
            constraints.Add(new LeastDistance(patterns, _leastDistances));
        }

        return new HitPipeline(patterns, [.. constraints], order, output);
    }

    /// <summary>Null if the text need not be read.</summary>
    private CompiledScan? Compile(
        PatternSet patterns, IReporter reporter, InputFormat format = InputFormat.Auto, bool readsOn = false)
    {
        if (_scans.TryGetValue(patterns, out CompiledScan? scan))
        {
            return scan;
        }

        if (patterns.VariantCount == 0)
        {
            return CompileNothing(patterns, readsOn);
        }

        IScanner scanner = Query.CreateScanner(patterns, Execution, Counters);
        scan = format == InputFormat.Binary
            ? CompileForBytes(scanner, patterns)
            : new CompiledScan(scanner, CreatePipeline(patterns, HitOrder.ByText, Output));
        _scans[patterns] = scan;
        Counters.NoteScanned(patterns);
        int count = patterns.PatternNumbers.Length;
        reporter.Verbose($"Scanning for {count} pattern(s) as {patterns.Rules.Alphabet}, with {Counters.Engine}.");
        return scan;
    }

    /// <summary>
    /// With an empty list no record has a match, which some outputs must still say. Text for which every pattern was
    /// refused has not been searched, and they must not say that of it.
    /// </summary>
    /// <param name="patterns">An empty set.</param>
    /// <param name="readsOn">The source may go on in another alphabet, even within one piped object.</param>
    private CompiledScan? CompileNothing(PatternSet patterns, bool readsOn)
    {
        bool isListEmpty = Query.Patterns.Length == 0;
        if (!readsOn && !(isListEmpty && Output.NeedsAllText))
        {
            return null;
        }

        SearchOutput output = isListEmpty || _scans.Count > 0
            ? Output
            : new MatchOutput(Query, least: null, gate: null);
        return new CompiledScan(new NoScanner(), CreatePipeline(patterns, HitOrder.ByText, output));
    }

    private CompiledScan CompileForBytes(IScanner scanner, PatternSet patterns)
    {
        HitConstraint[] constraints = [.. Query.ConstraintsFor(patterns)];
        var binary = new BinaryScanner(scanner, SoughtLetters.Of(patterns), Catalog.LongestLength, constraints);
        return new CompiledScan(binary, new HitPipeline(patterns, [], HitOrder.ByText, Output));
    }

    private sealed class NoScanner : IScanner
    {
        public void Scan(TextBlock block, int from, int to, HitBuffer hits)
        {
        }
    }
}
