using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Maximal matches through the suffix array. A match of length L holds a seed of length K at one of every L - K + 1
/// query positions, so only those are looked up, and each occurrence is extended both ways. For L = 20 and K = 14 that
/// is every seventh. The time follows the lookups and the occurrences.
/// </summary>
internal sealed unsafe class SuffixMaximalFinder(
    IndexText text, SortedSuffixes suffixes, int minimumLength, CancellationToken cancellation) : MaximalFinder
{
    private const int SeedsAtOnce = 32;

    private readonly int _seedLength = SeedLengthFor(text, minimumLength);

    public override string Engine => "SuffixSeeds";

    [MethodImpl(Kernel.Hot)]
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit, ProgressMeter progress)
    {
        int step = minimumLength - _seedLength + 1;
        long end = stretch.End - _seedLength + 1;
        long candidates = 0;
        var extender = new SeedExtender(pair, stretch, step, minimumLength, found);
        Span<Ranks> room = stackalloc Ranks[SeedsAtOnce];
        long first = stretch.FirstMultipleOf(step);
        var way = new LoopProgress(progress, first, end);
        while (first < end && found.Count <= limit)
        {
            cancellation.ThrowIfCancellationRequested();
            way.Reach(first);
            Span<Ranks> seeds = room[..(int)Math.Min(SeedsAtOnce, (end - first + step - 1) / step)];
            LookUp(pair, first, step, seeds);
            foreach (Ranks ranks in seeds)
            {
                candidates += ranks.Count;
                long listId = ((long)ranks.First << 32) | ranks.End;
                extender.Extend(listId, suffixes.Positions.Span(ranks.First, checked((int)ranks.Count)), first);
                first += step;
            }
        }

        return candidates;
    }

    /// <summary>The seeds lie in a stretch, which the extender has checked to be within the query.</summary>
    [MethodImpl(Kernel.Hot)]
    private void LookUp(TextPair pair, long first, long step, Span<Ranks> seeds)
    {
        if (suffixes is ByteSuffixes bytes)
        {
            for (int i = 0; i < seeds.Length; i++)
            {
                var letters = new ReadOnlySpan<byte>(pair.QueryCodes + first + (i * step), _seedLength);
                seeds[i] = bytes.Descend(bytes.Root, letters).Ranks;
            }

            return;
        }

        var dna = (DnaSuffixes)suffixes;
        ulong mask = DnaSuffixes.MaskOf(_seedLength);
        for (int i = 0; i < seeds.Length; i++)
        {
            ulong bases = DnaText.Bases32(pair.QueryWords, first + (i * step)) & mask;
            seeds[i] = dna.BucketsOf(bases, _seedLength, default(NoMeter));
            Prefetch.Line(dna.Positions.Pointer + seeds[i].First);
        }

        for (int i = 0; i < seeds.Length; i++)
        {
            ulong bases = DnaText.Bases32(pair.QueryWords, first + (i * step)) & mask;
            seeds[i] = dna.Narrow(seeds[i], bases, _seedLength, default(NoMeter));
        }
    }
}
