using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Reads and scans small files, as most of a tree are, each at once and without planning windows. A file without a hit
/// leaves nothing for the pipeline thread. Any thread may use it.
/// </summary>
/// <param name="compile">Gives the scan for a block, or null if its file must go the usual way.</param>
/// <param name="options">How to read.</param>
/// <param name="progress">Stands for all sources of the run.</param>
/// <param name="hitLimit">A file with more hits goes the usual way.</param>
/// <param name="cancellation">Is checked before each file.</param>
internal sealed class SmallFileScan(
    Func<TextSource, TextBlock, IReporter, CompiledScan?> compile,
    ReadOptions options,
    ProgressMeter progress,
    int hitLimit,
    CancellationToken cancellation)
{
    /// <summary>
    /// Takes sources from the start until one is not small, or until the results fill a block. Returns how many.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public int Run(ReadOnlySpan<TextSource> sources, List<ScanStep> steps)
    {
        using var reader = new SmallFileReader(options);
        using var hits = new HitBuffer(hitLimit);
        CompiledScan? scan = null;
        long size = 0;
        int taken = 0;
        while (taken < sources.Length && size <= options.BlockSize)
        {
            cancellation.ThrowIfCancellationRequested();
            TextSource source = sources[taken];
            if (reader.TryRead(source) is not { } block)
            {
                break;
            }

            // What is read at once is always lines in one alphabet, so one scan serves all.
            scan ??= Compile(source, block, steps);
            hits.Clear();
            hits.Progress = progress.Part(source.Share.Length, BlockScan.StatusOf(block));
            scan?.Scanner.Scan(block, 0, block.Length, hits);
            if (scan is null || hits.Overflowed)
            {
                break;
            }

            if (hits.Count > 0 || scan.Pipeline.NeedsAllText)
            {
                size += AddStep(scan.Pipeline, block, hits, steps);
            }
            else
            {
                hits.Progress.Finish();
            }

            taken++;
        }

        return taken;
    }

    /// <summary>Returns its size.</summary>
    private static long AddStep(HitPipeline pipeline, TextBlock block, HitBuffer hits, List<ScanStep> steps)
    {
        var text = new BlockCursor(block, isUnrolled: false);
        var step = ScanStep.Of(pipeline, text, hits, new TextRange(block.Origin, 0, block.Length), notices: []);
        steps.Add(step);
        return step.Size;
    }

    private CompiledScan? Compile(TextSource source, TextBlock block, List<ScanStep> steps)
    {
        var notices = new DeferredReporter();
        CompiledScan? scan = compile(source, block, notices);
        steps.Add(new ScanStep(notices.Take(), []));
        return scan;
    }
}
