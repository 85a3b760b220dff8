using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The scanner for one set of patterns, with the pipeline that takes its hits.</summary>
internal sealed record CompiledScan(IScanner Scanner, HitPipeline Pipeline);

/// <summary>
/// Reads sources, cuts their blocks into windows, scans those on all threads and gives the results in text order.
/// </summary>
/// <param name="compile">
/// Gives the scan for a block, or null to leave its source. One thread at a time calls it.
/// </param>
/// <param name="execution">The threads to use, and the cancellation to obey.</param>
internal sealed class BlockScan(Func<TextSource, TextBlock, IReporter, CompiledScan?> compile, Execution execution)
{
    public bool Circular { get; init; }

    /// <summary>Null keeps every record whole.</summary>
    public Margins? Margins { get; init; }

    /// <summary>The most hits to hold for one step of one window.</summary>
    public int HitLimit { get; init; } = 1 << 17;

    /// <summary>Gives the results of each step, also when there are none, so that the caller can stop early.</summary>
    public IEnumerable<IEnumerable<object>> Run(
        IEnumerable<TextSource> sources, ReadOptions options, IReporter reporter)
    {
        IEnumerable<IEnumerable<Step>> windows = PlanWindows(sources, options with { Overlap = Margins?.Overlap });
        foreach (Step step in OrderedParallel.SelectMany(windows, static window => window, execution))
        {
            foreach (Action<IReporter> notice in step.Notices)
            {
                notice(reporter);
            }

            yield return step.Results;
        }
    }

    /// <summary>
    /// Gives each window's work, not yet begun. One thread at a time advances this, and so does the reading.
    /// </summary>
    private IEnumerable<IEnumerable<Step>> PlanWindows(IEnumerable<TextSource> sources, ReadOptions options)
    {
        var notices = new DeferredReporter();
        foreach (TextSource source in sources)
        {
            foreach ((TextBlock block, CompiledScan scan) in ReadBlocks(source, options, notices))
            {
                (int from, int end) = Sections.StartsOf(block, Margins.GetValueOrDefault());
                var cursor = new BlockCursor(block, Circular);
                if (block.Length == 0)
                {
                    yield return [new Step(notices.Take(), scan.Pipeline.Shape(cursor, [], new(block.Origin, 0, 0)))];
                }

                while (from < end)
                {
                    // A pooled block is one window, which returns the buffer. Only larger ones are shared between
                    // threads.
                    int to = block.IsPooled ? end : block.NextBorder((long)from + options.BlockSize, end);
                    notices.Progress(block.Origin.Path ?? "Strings", block.FractionRead);
                    BlockCursor text = block.IsPooled ? cursor : cursor.CopyAt(from);
                    yield return ScanWindow(scan, text, from, to, notices.Take());
                    from = to;
                }

                if (block.IsBeforePause)
                {
                    yield return OrderedParallel.Barrier<Step>();
                }
            }

            if (notices.Take() is { Length: > 0 } last)
            {
                yield return [new Step(last, [])];
            }
        }
    }

    /// <summary>
    /// A source's blocks as its scanner needs them: sections joined where they cannot be cut, and rings unrolled.
    /// </summary>
    private IEnumerable<(TextBlock Block, CompiledScan Scan)> ReadBlocks(
        TextSource source, ReadOptions options, IReporter reporter)
    {
        TextBlock? uncut = null;
        foreach (TextBlock read in source.ReadBlocks(options, reporter, execution.Cancellation))
        {
            if (compile(source, read, reporter) is not { } scan)
            {
                TextBlock.ReturnBuffer(read.Buffer);
                yield break;
            }

            TextBlock? block = uncut is null ? read : Sections.Join(uncut, read, reporter);
            if (block is null)
            {
                yield break;
            }

            if (!Sections.CanCutAfter(block, Margins.GetValueOrDefault(), scan.Scanner))
            {
                uncut = block;
                continue;
            }

            uncut = null;
            block = Circular && block.Length > 0 ? Rings.Unroll(block, reporter) : block;
            if (block is not null)
            {
                yield return (block, scan);
            }
        }
    }

    /// <summary>Scans a window in one step or, while that gives too many hits, in shorter ones.</summary>
    private IEnumerable<Step> ScanWindow(
        CompiledScan scan, BlockCursor text, int from, int end, Action<IReporter>[] notices)
    {
        using var hits = new HitBuffer();
        int stride = end - from;
        while (from < end)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            int to = text.Block.NextBorder((long)from + stride, end);
            hits.Clear();
            hits.Limit = stride > 1 ? HitLimit : int.MaxValue;
            scan.Scanner.Scan(text.Block, from, to, hits);
            if (hits.Overflowed)
            {
                stride = Math.Max(1, stride / 8);
                continue;
            }

            if (hits.Count < HitLimit / 4)
            {
                stride = (int)Math.Min(2L * stride, end);
            }

            scan.Pipeline.Accept(text, hits);
            IEnumerable<object> results = scan.Pipeline.Shape(text, hits.Hits, new TextRange(text.Origin, from, to));
            from = to;
            if (from == end)
            {
                TextBlock.ReturnBuffer(text.Block.Buffer);
            }

            yield return new Step(notices, results);
            notices = [];
        }
    }

    private readonly record struct Step(Action<IReporter>[] Notices, IEnumerable<object> Results);
}
