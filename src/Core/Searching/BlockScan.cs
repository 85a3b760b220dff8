using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>A scanner with the patterns that its hits refer to.</summary>
internal sealed record CompiledScan(IScanner Scanner, PatternSet? Patterns);

/// <summary>Reads sources, cuts their blocks into windows, scans those on all threads and gives the matches in text order.</summary>
/// <param name="compile">Gives the scan for an origin, or null to skip it. One thread at a time calls it.</param>
/// <param name="execution">The threads to use, and the cancellation to obey.</param>
internal sealed class BlockScan(Func<TextOrigin, IReporter, CompiledScan?> compile, Execution execution)
{
    public bool Circular { get; init; }

    /// <summary>Null keeps every record whole.</summary>
    public Margins? Margins { get; init; }

    /// <summary>If set, hits are counted here and each window gives no batches.</summary>
    public HitTally? Tally { get; init; }

    /// <summary>The most hits to hold for one step of one window.</summary>
    public int HitLimit { get; init; } = 1 << 17;

    /// <summary>Gives the batches of each step, also when there are none, so that the caller can stop early.</summary>
    public IEnumerable<IReadOnlyList<MatchBatch>> Run(IEnumerable<TextSource> sources, ReadOptions options, IReporter reporter)
    {
        foreach (Step step in OrderedParallel.SelectMany(Plan(sources, options with { Overlap = Margins?.Overlap }), static work => work, execution))
        {
            foreach (Action<IReporter> notice in step.Notices)
            {
                notice(reporter);
            }

            yield return step.Batches;
        }
    }

    /// <summary>Gives each window's work, not yet begun.</summary>
    private IEnumerable<IEnumerable<Step>> Plan(IEnumerable<TextSource> sources, ReadOptions options)
    {
        var notices = new DeferredReporter();
        Margins margins = Margins.GetValueOrDefault();
        foreach (TextSource source in sources)
        {
            TextBlock? held = null;
            foreach (TextBlock read in source.ReadBlocks(options, notices, execution.Cancellation))
            {
                if (compile(read.Origin, notices) is not { } scan)
                {
                    TextBlock.ReturnBuffer(read.Buffer);
                    break;
                }

                if ((held is null ? read : Pieces.Join(held, read, notices)) is not { } joined)
                {
                    break;
                }

                held = Pieces.CanCutAfter(joined, margins, scan.Scanner) ? null : joined;
                if (held is not null || (Circular ? Rings.Unroll(joined, notices) : joined) is not { } block)
                {
                    continue;
                }

                // A pooled block is one window, which returns the buffer. Only larger ones are shared between threads.
                (int start, int end) = Pieces.StartsOf(block, margins);
                var cursor = new RecordCursor(block);
                for (int to = start; to < end;)
                {
                    cursor.AdvanceTo(to);
                    to = block.IsPooled ? end : block.NextBorder((long)to + options.BlockSize, end);
                    notices.Progress(block.Origin.Path ?? "Strings", block.FractionRead);
                    yield return ScanWindow(scan, cursor, to, notices.Take());
                }
            }

            if (notices.Take() is { Length: > 0 } last)
            {
                yield return [new Step(last, [])];
            }
        }
    }

    private IEnumerable<Step> ScanWindow(CompiledScan scan, RecordCursor cursor, int end, Action<IReporter>[] notices)
    {
        using var hits = new HitBuffer();
        for (int from = cursor.Offset, stride = end - from; from < end;)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            int to = cursor.Block.NextBorder((long)from + stride, end);
            hits.Clear();
            hits.Limit = stride > 1 ? HitLimit : int.MaxValue;
            scan.Scanner.Scan(cursor.Block, from, to, hits);
            if (hits.Overflowed)
            {
                stride = Math.Max(1, stride / 8);
                continue;
            }

            cursor.AdvanceTo(from);
            List<MatchBatch> batches = Collect(scan, cursor, hits);
            stride = hits.Count < HitLimit / 4 ? (int)Math.Min(2L * stride, end) : stride;
            from = to;
            if (from == end)
            {
                TextBlock.ReturnBuffer(cursor.Block.Buffer);
            }

            yield return new Step(notices, batches);
            notices = [];
        }
    }

    private List<MatchBatch> Collect(CompiledScan scan, RecordCursor cursor, HitBuffer hits)
    {
        if (Circular || Tally is null)
        {
            hits.Sort();
        }

        if (Circular)
        {
            Rings.KeepOneTurn(cursor, hits);
        }

        Tally?.Add(scan.Patterns!, hits.Hits);
        return Tally is null && hits.Count > 0 ? new HitLocator(cursor, scan.Patterns, Circular).Locate(hits.Hits) : [];
    }

    private readonly record struct Step(Action<IReporter>[] Notices, IReadOnlyList<MatchBatch> Batches);
}
