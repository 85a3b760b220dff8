using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

internal enum OutputMode
{
    Matches,
    Count,
    Quiet,
}

/// <summary>One call's search: it takes any number of inputs in turn, and then gives what had to wait for all of them.</summary>
internal sealed class PatternSearch
{
    private const int LongestTried = 1024;

    private readonly Dictionary<PatternSet, CompiledScan> _scans = [];
    private readonly HitTally? _tally;
    private readonly List<(MatchBatch Batch, int Row)> _bestSoFar = [];

    public PatternSearch(PatternQuery query, OutputMode mode, Execution execution, IReporter reporter)
    {
        Query = query;
        Mode = mode;
        Execution = execution;
        Reporter = reporter;
        Catalog = new PatternCatalog(query, reporter);
        _tally = mode != OutputMode.Matches || query.BestOnly ? new HitTally(query.Patterns.Length, query.BestOnly) : null;
    }

    public PatternQuery Query { get; }

    public OutputMode Mode { get; }

    public Execution Execution { get; }

    public IReporter Reporter { get; }

    /// <summary>Above 0 to have an index count the blocks of this size that it touches.</summary>
    public int BlockSize { get; init; }

    public PatternCatalog Catalog { get; }

    public SearchCounters Counters { get; } = new();

    /// <summary>Where hits go when no match objects are wanted; null when they are.</summary>
    public HitTally? Tally => Mode == OutputMode.Matches ? null : _tally;

    /// <summary>No further input can change the output.</summary>
    public bool IsSettled => Catalog.LongestLength == 0 || (Mode == OutputMode.Quiet && _tally!.Any);

    public bool FoundAny => _tally!.Any;

    /// <summary>Scans for all patterns, and gives the matches that can be written now.</summary>
    public IEnumerable<PatternMatch> Scan(IEnumerable<TextSource> sources, ReadOptions options) =>
        Accept(ScanBatches(sources, options, (origin, reporter) => Catalog.For(origin.Alphabet, reporter)));

    /// <summary>
    /// True if a short string has no match. Strings from the pipeline come one at a time, and most have none; this tells so without
    /// setting up threads, windows and batches.
    /// </summary>
    public bool RulesOut(string text, ReadOptions options)
    {
        if (text.Length > LongestTried || Query.Circular || IsSettled)
        {
            return IsSettled;
        }

        TextBlock block = new StringSource([text]).ReadBlock(0, 1, options);
        using var hits = new HitBuffer(limit: 16);
        Compile(Catalog.For(block.Origin.Alphabet, Reporter), Reporter)?.Scanner.Scan(block, 0, block.Length, hits);
        TextBlock.ReturnBuffer(block.Buffer);
        return hits is { Count: 0, Overflowed: false };
    }

    /// <summary>Scans for the patterns that <paramref name="patternsFor"/> gives, in text order.</summary>
    public IEnumerable<MatchBatch> ScanBatches(
        IEnumerable<TextSource> sources, ReadOptions options, Func<TextOrigin, IReporter, PatternSet> patternsFor)
    {
        if (IsSettled)
        {
            yield break;
        }

        var scan = new BlockScan((origin, reporter) => Compile(patternsFor(origin, reporter), reporter), Execution)
        {
            Circular = Query.Circular,
            Margins = Query.Circular ? null : Query.MarginsFor(Catalog.LongestLength),
            Tally = Tally,
        };
        foreach (IReadOnlyList<MatchBatch> batches in scan.Run(sources, options, Reporter))
        {
            for (int i = 0; i < batches.Count; i++)
            {
                yield return batches[i];
            }

            if (IsSettled)
            {
                yield break;
            }
        }
    }

    /// <summary>Makes match objects of batches from a scan or an index, or holds them back for <see cref="BestMatches"/>.</summary>
    public IEnumerable<PatternMatch> Accept(IEnumerable<MatchBatch> batches)
    {
        foreach (MatchBatch batch in batches)
        {
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                if (Accept(batch, row) is { } match)
                {
                    yield return match;
                }
            }
        }
    }

    /// <summary>The same for one row; null if it is held back.</summary>
    public PatternMatch? Accept(MatchBatch batch, int row)
    {
        if (!Query.BestOnly)
        {
            return Query.CreateMatch(batch, row);
        }

        HoldIfBest(batch, row);
        return null;
    }

    /// <summary>The matches that were held back, in their order.</summary>
    public IEnumerable<PatternMatch> BestMatches() =>
        _bestSoFar.Where(IsStillBest).Select(held => Query.CreateMatch(held.Batch, held.Row));

    public IEnumerable<PatternCount> Counts() =>
        Catalog.SearchedNumbers.Select(
            number => new PatternCount(Query.Patterns[number].Name, Query.Patterns[number].Text, _tally!.CountOf(number)));

    private void HoldIfBest(MatchBatch batch, int row)
    {
        _tally!.Add(batch.Patterns!.PatternNumberOf(batch.Rows[row].Variant), batch.Rows[row].Distance, 1);
        if (!IsStillBest((batch, row)))
        {
            return;
        }

        if (_bestSoFar.Count == _bestSoFar.Capacity)
        {
            // Leaving half the list free keeps the sweeps linear in all.
            _bestSoFar.RemoveAll(held => !IsStillBest(held));
            _bestSoFar.EnsureCapacity(2 * _bestSoFar.Count);
        }

        _bestSoFar.Add((batch, row));
    }

    private bool IsStillBest((MatchBatch Batch, int Row) held) =>
        _tally!.IsBest(held.Batch.Patterns!.PatternNumberOf(held.Batch.Rows[held.Row].Variant), held.Batch.Rows[held.Row].Distance);

    private CompiledScan? Compile(PatternSet patterns, IReporter reporter)
    {
        if (!_scans.TryGetValue(patterns, out CompiledScan? scan) && patterns.VariantCount > 0)
        {
            _scans[patterns] = scan = new CompiledScan(Query.CreateScanner(patterns, Execution, Counters), patterns);
            Counters.NoteScanned(patterns);
            reporter.Verbose($"Scanning for {patterns.PatternNumbers.Length} pattern(s) as {patterns.Rules.Alphabet}, with {Counters.Engine}.");
        }

        return scan;
    }
}
