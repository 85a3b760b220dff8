using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The scanner for one set of patterns, with the pipeline that takes its hits.</summary>
internal sealed record CompiledScan(IScanner Scanner, HitPipeline Pipeline);

/// <summary>
/// Reads sources, cuts their blocks into windows, scans those on all threads and gives the results in text order.
/// Several files are read at once, each by one thread at a time.
/// </summary>
/// <param name="compile">
/// Gives the scan for a block, or null to leave its file or member. One thread at a time calls it. Blocks may come out
/// of order, but the first of each kind comes after all before it, so what is said only once has a fixed place.
/// </param>
/// <param name="execution">The threads to use, and the cancellation to obey.</param>
internal sealed class BlockScan(Func<TextSource, TextBlock, IReporter, CompiledScan?> compile, Execution execution)
{
    private readonly Lock _compiling = new();

    /// <summary>A bit for each kind of block that has been compiled for.</summary>
    private volatile int _compiledKinds;

    public bool Circular { get; init; }

    /// <summary>Null keeps every record whole.</summary>
    public Margins? Margins { get; init; }

    /// <summary>The most hits to hold for one step of one window.</summary>
    public int HitLimit { get; init; } = 1 << 17;

    /// <summary>Gives the results of each step, also when there are none, so that the caller can stop early.</summary>
    public IEnumerable<IEnumerable<object>> Run(
        IEnumerable<TextSource> sources, ReadOptions options, IReporter reporter)
    {
        options = options with { Overlap = Margins?.Overlap, HugeLineGate = new Lock() };
        IEnumerable<IEnumerable<IEnumerable<Step>>> plans = sources
            .SelectMany(source => source.Parts)
            .Select((source, number) => PlanWindows(source, isFirst: number == 0, options));
        foreach (Step step in OrderedParallel.Concat(plans, static step => step.Size, execution))
        {
            foreach (Action<IReporter> notice in step.Notices)
            {
                notice(reporter);
            }

            yield return step.Results;
        }
    }

    private static int KindOf(TextSource source, TextOrigin origin)
    {
        int hasLines = source is FileSource && origin.HasTextForm ? 1 : 0;
        return 1 << ((2 * (int)origin.Alphabet) + hasLines);
    }

    /// <summary>
    /// Gives the work of each window of a source, not yet begun. The thread that advances this does the reading.
    /// </summary>
    private IEnumerable<IEnumerable<Step>> PlanWindows(TextSource source, bool isFirst, ReadOptions options)
    {
        if (!isFirst && !source.CanReadAhead)
        {
            yield return OrderedParallel.Barrier<Step>();
        }

        var notices = new DeferredReporter();
        TextOrigin? left = null;
        TextBlock? uncut = null;
        Func<TextOrigin, bool>? isDoneWith = options.IsDoneWith;
        bool IsDoneWith(TextOrigin origin) => ReferenceEquals(origin, left) || isDoneWith?.Invoke(origin) == true;

        options = options with { IsDoneWith = IsDoneWith };
        foreach (TextBlock read in source.ReadBlocks(options, notices, execution.Cancellation))
        {
            int kind = KindOf(source, read.Origin);
            if (!isFirst && (_compiledKinds & kind) == 0)
            {
                yield return OrderedParallel.Barrier<Step>(() => (_compiledKinds & kind) != 0);
            }

            // A member that was left early has no further section to join.
            bool isOtherMember = source is FileSource && !ReferenceEquals(uncut?.Origin, read.Origin);
            TextBlock? before = isOtherMember ? null : uncut;
            uncut = null;
            CompiledScan? scan = ReferenceEquals(read.Origin, left) ? null : Compile(source, read, kind, notices);
            if (scan is null)
            {
                TextBlock.ReturnBuffer(read.Buffer);
            }

            if (scan is null || (before is null ? read : Sections.Join(before, read, notices)) is not { } block)
            {
                left = read.Origin;
                if (left.Entry is null)
                {
                    break;
                }
            }
            else if (!Sections.CanCutAfter(block, Margins.GetValueOrDefault(), scan.Scanner))
            {
                uncut = block;
            }
            else
            {
                foreach (IEnumerable<Step> window in WindowsOf(block, scan, options.BlockSize, notices))
                {
                    yield return window;
                }
            }
        }

        if (notices.Take() is { Length: > 0 } last)
        {
            yield return [new Step(last, [])];
        }
    }

    private CompiledScan? Compile(TextSource source, TextBlock block, int kind, IReporter reporter)
    {
        lock (_compiling)
        {
            CompiledScan? scan = compile(source, block, reporter);
            _compiledKinds |= kind;
            return scan;
        }
    }

    private IEnumerable<IEnumerable<Step>> WindowsOf(
        TextBlock read, CompiledScan scan, int windowSize, DeferredReporter notices)
    {
        if ((Circular && read.Length > 0 ? Rings.Unroll(read, notices) : read) is not { } block)
        {
            yield break;
        }

        (int from, int end) = Sections.StartsOf(block, Margins.GetValueOrDefault());
        var cursor = new BlockCursor(block, Circular);
        if (block.Length == 0)
        {
            yield return [new Step(notices.Take(), scan.Pipeline.Shape(cursor, [], new(block.Origin, 0, 0)))];
        }

        while (from < end)
        {
            // A pooled block is one window, which returns the buffer. Only larger ones are shared between threads.
            int to = block.IsPooled ? end : block.NextBorder((long)from + windowSize, end);
            notices.Progress(block.Origin.Name ?? "Strings", block.FractionRead);
            BlockCursor text = block.IsPooled ? cursor : cursor.CopyAt(from);
            yield return ScanWindow(scan, text, from, to, notices.Take());
            from = to;
        }

        if (block.IsBeforePause)
        {
            yield return OrderedParallel.Barrier<Step>();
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

            long allocated = GC.GetAllocatedBytesForCurrentThread();
            scan.Pipeline.Accept(text, hits);
            IEnumerable<object> results = scan.Pipeline.Shape(text, hits.Hits, new TextRange(text.Origin, from, to));
            long size = GC.GetAllocatedBytesForCurrentThread() - allocated;
            size += text.Block.IsPooled ? 0 : text.Block.Length;
            from = to;
            if (from == end)
            {
                TextBlock.ReturnBuffer(text.Block.Buffer);
            }

            yield return new Step(notices, results, size);
            notices = [];
        }
    }

    /// <param name="Notices">What to say before the results.</param>
    /// <param name="Results">For the pipeline thread to enumerate.</param>
    /// <param name="Size">At least the bytes that the results keep in memory.</param>
    private readonly record struct Step(Action<IReporter>[] Notices, IEnumerable<object> Results, long Size = 0);
}
