using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
        var smallFiles = new SmallFileScan(CompileIfKnown, options, _progress, HitLimit, execution.Cancellation);
        IEnumerable<IEnumerable<IEnumerable<ScanStep>>> plans = sources
            .SelectMany(GroupsOf)
            .Select((group, number) => Plan(group, isFirst: number == 0, options, smallFiles));
        foreach (ScanStep step in OrderedParallel.Concat(plans, static step => step.Size, execution, spare: spare))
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

    [MethodImpl(Kernel.Hot)]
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
    private IEnumerable<IEnumerable<ScanStep>> Plan(
        List<TextSource> group, bool isFirst, ReadOptions options, SmallFileScan smallFiles)
    {
        int next = 0;
        while (next < group.Count)
        {
            if (!isFirst && !Circular && SmallFileReader.MayRead(group[next], options))
            {
                var steps = new List<ScanStep>();
                int taken = smallFiles.Run(CollectionsMarshal.AsSpan(group)[next..], steps);
                next += taken;
                _smallInARow = Math.Min(_smallInARow + taken, LargestGroup);
                if (steps.Count > 0)
                {
                    yield return steps.ToArray();
                }
            }

            if (next < group.Count)
            {
                _smallInARow = 0;
                foreach (IEnumerable<ScanStep> work in PlanWindows(group[next++], isFirst, options))
                {
                    yield return work;
                }
            }
        }
    }

    /// <summary>Gives the work of each window of a source, not yet begun.</summary>
    private IEnumerable<IEnumerable<ScanStep>> PlanWindows(TextSource source, bool isFirst, ReadOptions options)
    {
        if (!isFirst && !source.CanReadAhead)
        {
            yield return OrderedParallel.Barrier<ScanStep>();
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
                yield return OrderedParallel.Barrier<ScanStep>(() => (_compiledKinds & kind) != 0);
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
                foreach (IEnumerable<ScanStep> window in WindowsOf(block, scan, options.BlockSize, notices, ofBlock))
                {
                    yield return window;
                }
            }
        }

        Action<IReporter>[] last = notices.Take();
        ProgressMeter rest = progress.PartForRest();
        if (last.Length > 0 || rest != ProgressMeter.None)
        {
            yield return [new ScanStep(last, []) { Progress = rest }];
        }
    }

    /// <summary>Null for the first block of a kind, which must wait for its turn.</summary>
    private CompiledScan? CompileIfKnown(TextSource source, TextBlock block, IReporter reporter)
    {
        int kind = KindOf(source, block.Origin);
        return (_compiledKinds & kind) == 0 ? null : Compile(source, block, kind, reporter);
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

    private IEnumerable<IEnumerable<ScanStep>> WindowsOf(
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
            IEnumerable<object> results = scan.Pipeline.Shape(cursor, [], new TextRange(block.Origin, 0, 0));
            yield return [new ScanStep(notices.Take(), results)];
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
            yield return OrderedParallel.Barrier<ScanStep>();
        }
    }

    /// <summary>Scans a window in one step or, while that gives too many hits, in shorter ones.</summary>
    private IEnumerable<ScanStep> ScanWindow(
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

            var step = ScanStep.Of(scan.Pipeline, text, hits, new TextRange(text.Origin, from, to), notices);
            from = to;
            if (from == end)
            {
                TextBlock.ReturnBuffer(text.Block.Buffer);
            }

            yield return step;
            notices = [];
        }
    }
}
