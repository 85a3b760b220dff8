using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>What a thread of a <see cref="BlockScan"/> hands to the pipeline thread.</summary>
/// <param name="Notices">What to say before the results.</param>
/// <param name="Results">For the pipeline thread to enumerate.</param>
/// <param name="Size">At least the bytes that the results keep in memory.</param>
internal sealed record ScanStep(Action<IReporter>[] Notices, IEnumerable<object> Results, long Size = 0)
{
    /// <summary>Is finished when the results are given.</summary>
    public ProgressMeter Progress { get; init; } = ProgressMeter.None;

    /// <summary>Accepts and shapes the hits of a range. The step then needs neither them nor the text.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ScanStep Of(
        HitPipeline pipeline, BlockCursor text, HitBuffer hits, TextRange range, Action<IReporter>[] notices)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        pipeline.Accept(text, hits);
        IEnumerable<object> results = pipeline.Shape(text, hits.Hits, range);
        long size = GC.GetAllocatedBytesForCurrentThread() - allocated;
        size += text.Block.IsPooled ? 0 : text.Block.Length;
        return new ScanStep(notices, results, size) { Progress = hits.Progress };
    }
}
