using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts all suffixes of text or protein without holding their array, which induced sorting cannot do. It first ranks
/// the suffixes of a <see cref="DifferenceCover"/>, so that no repeat makes a comparison long, and then sorts
/// <see cref="BytePartitions"/> with the help of those ranks.
/// </summary>
internal sealed class ByteSuffixSort(ByteText text, IndexBuild build)
{
    /// <summary>The part of the time that goes into the sample, for the progress.</summary>
    private const double SampleShare = 0.1;

    /// <summary>For the splitters and the counts of a small text.</summary>
    private const int FixedBytes = 1 << 17;

    private readonly DifferenceCover _cover = new(text.Length);

    /// <summary>
    /// Ranking the sample takes the most: a name, a suffix and two counters for each of its positions.
    /// </summary>
    public static long LeastBytes(long length) => (4 * sizeof(uint) * DifferenceCover.MostCount(length)) + FixedBytes;

    public IEnumerable<ArrayPart> InParts(long allowedBytes)
    {
        using var ranks = LargeArray<uint>.Allocate(_cover.Count);
        allowedBytes -= ranks.SizeInBytes;
        long names = NameSample(ranks, allowedBytes);
        if (names < ranks.Length)
        {
            TurnNamesIntoRanks(ranks, names);
        }

        var order = new SuffixOrder(text.Codes, _cover, ranks);
        foreach (ArrayPart part in BytePartitions.Sort(order, allowedBytes, build.Execution, ReportRest))
        {
            yield return part;
        }

        void ReportRest(double done) => Report(SampleShare + ((1 - SampleShare) * done));
    }

    /// <summary>
    /// Names each sampled suffix by the rank of its first <see cref="SuffixOrder.MostLetters"/> letters among the
    /// distinct ones. Returns how many names there are.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private unsafe long NameSample(LargeArray<uint> names, long allowedBytes)
    {
        const int Ahead = 16;
        var order = new SuffixOrder(text.Codes, _cover, sampleRanks: null);
        long count = 0;
        long previous = text.Length;
        foreach (ArrayPart part in BytePartitions.Sort(order, allowedBytes, build.Execution, ReportSample))
        {
            uint* positions = (uint*)part.Array.Bytes + part.Start;
            for (long i = 0; i < part.Count; i++)
            {
                uint coming = positions[Math.Min(i + Ahead, part.Count - 1)];
                Prefetch.Line(text.Codes.Pointer + coming);
                Prefetch.Line(names.Pointer + _cover.NumberOf(coming));
                int common = order.CommonLength(previous, positions[i], SuffixOrder.MostLetters);
                count += common < SuffixOrder.MostLetters ? 1 : 0;
                names[_cover.NumberOf(positions[i])] = (uint)(count - 1);
                previous = positions[i];
            }
        }

        return count;

        void ReportSample(double done) => Report(SampleShare * done);
    }

    /// <summary>The names of a suffix and of those a period apart spell it, so they sort as it does.</summary>
    [MethodImpl(Kernel.Hot)]
    private unsafe void TurnNamesIntoRanks(LargeArray<uint> names, long nameCount)
    {
        using var sorted = LargeArray<uint>.Allocate(names.Length);
        SuffixSort.Sort(names.Pointer, names.Length, nameCount, sorted.Pointer, build.Execution.Cancellation);
        for (long rank = 0; rank < sorted.Length; rank++)
        {
            names[sorted[rank]] = (uint)rank;
        }
    }

    private void Report(double done) => build.Reporter.Progress(IndexBuild.SortingStatus, done);
}
