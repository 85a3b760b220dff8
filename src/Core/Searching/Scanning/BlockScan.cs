using System.Runtime.CompilerServices;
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
    private const int LargestGroup = 32;

    private readonly Lock _compiling = new();

    /// <summary>A bit for each kind of block that has been compiled for.</summary>
    private volatile int _compiledKinds;

    /// <summary>
    /// About how many of the latest sources were small. It is only a hint, so threads may race for it.
    /// </summary>
    private int _smallInARow;

    /// <summary>Stands for all sources of the run. It has a part for each block, window and step.</summary>
    private ProgressMeter _progress = ProgressMeter.None;

    public bool Circular { get; init; }

    /// <summary>Null keeps every record whole.</summary>
    public Margins? Margins { get; init; }

    /// <summary>The most hits to hold for one step of one window.</summary>
    public int HitLimit { get; init; } = 1 << 17;

    public static string StatusOf(TextBlock block) => block.Origin.Name ?? "Strings";

    /// <summary>Gives the results of each step, also when there are none, so that the caller can stop early.</summary>
    public IEnumerable<IEnumerable<object>> Run(
        IEnumerable<TextSource> sources, ReadOptions options, IReporter reporter)
    {
        _progress = new ProgressMeter(reporter, "Searching");
        var spare = new SpareThreads(execution.Threads);
        options = options with { Overlap = Margins?.Overlap, HugeLineGate = new Lock(), SpareThreads = spare };
        IEnumerable<IEnumerable<IEnumerable<Step>>> plans = sources
            .SelectMany(GroupsOf)
            .Select((group, number) => Plan(group, isFirst: number == 0, options));
        foreach (Step step in OrderedParallel.Concat(plans, static step => step.Size, execution, spare: spare))
        {
            foreach (Action<IReporter> notice in step.Notices)
            {
                notice(reporter);
            }

            step.Progress.Finish();
            yield return step.Results;
        }
    }

    private static int KindOf(TextSource source, TextOrigin origin)
    {
        int hasLines = source is FileSource && origin.HasTextForm ? 1 : 0;
        return 1 << ((2 * (int)origin.Alphabet) + hasLines);
    }

    [MethodImpl(Kernel.Inline)]
    private static Step Shape(
        CompiledScan scan, BlockCursor text, HitBuffer hits, TextRange range, Action<IReporter>[] notices)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        scan.Pipeline.Accept(text, hits);
        IEnumerable<object> results = scan.Pipeline.Shape(text, hits.Hits, range);
        long size = GC.GetAllocatedBytesForCurrentThread() - allocated;
        size += text.Block.IsPooled ? 0 : text.Block.Length;
        return new Step(notices, results, size) { Progress = hits.Progress };
    }

    /// <summary>
    /// Small files go to a thread several at a time, since handing one over costs as much as searching it. After a file
    /// that is not small they go singly again, so that large ones are read side by side.
    /// </summary>
    private IEnumerable<List<TextSource>> GroupsOf(TextSource source)
    {
        using IEnumerator<TextSource> parts = source.Parts.GetEnumerator();
        while (TakeGroup(parts) is { Count: > 0 } group)
        {
            yield return group;
        }
    }

    private List<TextSource> TakeGroup(IEnumerator<TextSource> parts)
    {
        int size = Math.Clamp(_smallInARow, 1, LargestGroup);
        var group = new List<TextSource>(size);
        while (group.Count < size && parts.MoveNext())
        {
            group.Add(parts.Current);
        }

        return group;
    }

    /// <summary>Gives the work of some sources. The thread that advances this does the reading.</summary>
    private IEnumerable<IEnumerable<Step>> Plan(List<TextSource> group, bool isFirst, ReadOptions options)
    {
        var finished = new List<Step>(group.Count);
        using var folder = new LinuxFolder();
        foreach (TextSource source in group)
        {
            IEnumerable<Step>? steps = isFirst ? null : TryScanAtOnce(source, options, folder);
            if (steps is Step[] and [Step step] && step.Size <= options.BlockSize)
            {
                finished.Add(step);
                continue;
            }

            _smallInARow = 0;
            if (finished.Count > 0)
            {
                yield return finished.ToArray();
                finished.Clear();
            }

            foreach (IEnumerable<Step> work in steps is null ? PlanWindows(source, isFirst, options) : [steps])
            {
                yield return work;
            }
        }

        if (finished.Count > 0)
        {
            _smallInARow = Math.Min(_smallInARow + finished.Count, LargestGroup);
            yield return finished.ToArray();
        }
    }

    /// <summary>
    /// Reads and scans a small source, as most files of a tree are, without planning windows. Null if it needs them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private IEnumerable<Step>? TryScanAtOnce(TextSource source, ReadOptions options, LinuxFolder folder)
    {
        execution.Cancellation.ThrowIfCancellationRequested();
        if (Circular || source.TryReadAtOnce(options, folder) is not { } block)
        {
            return null;
        }

        int kind = KindOf(source, block.Origin);
        if ((_compiledKinds & kind) == 0)
        {
            TextBlock.ReturnBuffer(block.Buffer);
            return null;
        }

        var notices = new DeferredReporter();
        if (Compile(source, block, kind, notices) is not { } scan)
        {
            TextBlock.ReturnBuffer(block.Buffer);
            return [new Step(notices.Take(), [])];
        }

        ProgressMeter progress = _progress.Part(source.Share.Length, StatusOf(block));
        var text = new BlockCursor(block, isUnrolled: false);
        using var hits = new HitBuffer(HitLimit) { Progress = progress };
        scan.Scanner.Scan(block, 0, block.Length, hits);
        if (hits.Overflowed)
        {
            return ScanWindow(scan, text, 0, block.Length, notices.Take(), progress);
        }

        Step[] finished = [Shape(scan, text, hits, new TextRange(block.Origin, 0, block.Length), notices.Take())];
        TextBlock.ReturnBuffer(block.Buffer);
        return finished;
    }

    /// <summary>Gives the work of each window of a source, not yet begun.</summary>
    private IEnumerable<IEnumerable<Step>> PlanWindows(TextSource source, bool isFirst, ReadOptions options)
    {
        if (!isFirst && !source.CanReadAhead)
        {
            yield return OrderedParallel.Barrier<Step>();
        }

        var notices = new DeferredReporter();
        TextOrigin? left = null;
        TextBlock? uncut = null;
        var progress = new SourceProgress(_progress, source.Share);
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
                ProgressMeter ofBlock = progress.PartFor(block, notices);
                foreach (IEnumerable<Step> window in WindowsOf(block, scan, options.BlockSize, notices, ofBlock))
                {
                    yield return window;
                }
            }
        }

        Action<IReporter>[] last = notices.Take();
        ProgressMeter rest = progress.PartForRest();
        if (last.Length > 0 || rest != ProgressMeter.None)
        {
            yield return [new Step(last, []) { Progress = rest }];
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
        TextBlock read, CompiledScan scan, int windowSize, DeferredReporter notices, ProgressMeter progress)
    {
        if ((Circular && read.Length > 0 ? Rings.Unroll(read, notices) : read) is not { } block)
        {
            yield break;
        }

        (int from, int end) = Sections.StartsOf(block, Margins.GetValueOrDefault());
        int length = end - from;
        var cursor = new BlockCursor(block, Circular);
        if (block.Length == 0)
        {
            yield return [new Step(notices.Take(), scan.Pipeline.Shape(cursor, [], new(block.Origin, 0, 0)))];
        }

        while (from < end)
        {
            // A pooled block is one window, which returns the buffer. Only larger ones are shared between threads.
            int to = block.IsPooled ? end : block.NextBorder((long)from + windowSize, end);
            BlockCursor text = block.IsPooled ? cursor : cursor.CopyAt(from);
            yield return ScanWindow(scan, text, from, to, notices.Take(), progress.Part((double)(to - from) / length));
            from = to;
        }

        if (block.IsBeforePause)
        {
            yield return OrderedParallel.Barrier<Step>();
        }
    }

    /// <summary>Scans a window in one step or, while that gives too many hits, in shorter ones.</summary>
    private IEnumerable<Step> ScanWindow(
        CompiledScan scan, BlockCursor text, int from, int end, Action<IReporter>[] notices, ProgressMeter progress)
    {
        using var hits = new HitBuffer();
        int length = end - from;
        int stride = length;
        while (from < end)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            int to = text.Block.NextBorder((long)from + stride, end);
            hits.Clear();
            hits.Limit = stride > 1 ? HitLimit : int.MaxValue;
            hits.Progress = progress.Part((double)(to - from) / length);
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

            Step step = Shape(scan, text, hits, new TextRange(text.Origin, from, to), notices);
            from = to;
            if (from == end)
            {
                TextBlock.ReturnBuffer(text.Block.Buffer);
            }

            yield return step;
            notices = [];
        }
    }

    /// <param name="Notices">What to say before the results.</param>
    /// <param name="Results">For the pipeline thread to enumerate.</param>
    /// <param name="Size">At least the bytes that the results keep in memory.</param>
    private sealed record Step(Action<IReporter>[] Notices, IEnumerable<object> Results, long Size = 0)
    {
        /// <summary>Is finished when the results are given.</summary>
        public ProgressMeter Progress { get; init; } = ProgressMeter.None;
    }
}
