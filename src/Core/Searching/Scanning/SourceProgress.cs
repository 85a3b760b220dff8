using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Deals one source's share of a scan's progress out to its blocks, as they are read.</summary>
internal sealed class SourceProgress(ProgressMeter scan, Share share)
{
    private double _dealt;

    /// <summary>What no block has taken, because the source was empty, damaged or left early.</summary>
    public ProgressMeter PartForRest() =>
        _dealt < 1 && share != Share.Whole ? scan.Part(share.Length * (1 - _dealt)) : ProgressMeter.None;

    /// <summary>A pipe has no known length, so its blocks only show its name, through the notices.</summary>
    public ProgressMeter PartFor(TextBlock block, IReporter notices)
    {
        string status = BlockScan.StatusOf(block);
        if (block.FractionRead is not { } read)
        {
            notices.Progress(status, null);
            return ProgressMeter.None;
        }

        double gain = Math.Max(0, read - _dealt);
        _dealt += gain;
        return scan.Part(share.Length * gain, status);
    }
}
