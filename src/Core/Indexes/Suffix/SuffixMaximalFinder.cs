using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Maximal matches through the suffix array. A match of length L holds a seed of length K at one of every L - K + 1
/// query positions, so only those are looked up, and each occurrence is extended both ways.
/// </summary>
internal sealed unsafe class SuffixMaximalFinder(IndexText text, SortedSuffixes suffixes, int minimumLength, CancellationToken cancellation) : MaximalFinder
{
    private const int SeedsAtOnce = 32;

    private readonly int _seedLength = SeedLengthFor(text, minimumLength);

    public override string Engine => "SuffixSeeds";

    [MethodImpl(Kernel.Hot)]
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit)
    {
        int step = minimumLength - _seedLength + 1;
        long end = stretch.End - _seedLength + 1, candidates = 0;
        var extender = new SeedExtender(pair, stretch, step, minimumLength, found);
        Span<Ranks> seeds = stackalloc Ranks[SeedsAtOnce];
        for (long first = (stretch.Start + step - 1) / step * step; first < end && found.Count <= limit; first += (long)SeedsAtOnce * step)
        {
            cancellation.ThrowIfCancellationRequested();
            seeds = seeds[..(int)Math.Min(SeedsAtOnce, (end - first + step - 1) / step)];
            LookUp(pair, first, step, seeds);
            for (int i = 0; i < seeds.Length; i++)
            {
                candidates += seeds[i].Count;
                extender.Extend(((long)seeds[i].First << 32) | seeds[i].End, suffixes.Positions.Span(seeds[i].First, checked((int)seeds[i].Count)), first + ((long)i * step));
            }
        }

        return candidates;
    }

    [MethodImpl(Kernel.Hot)]
    private void LookUp(TextPair pair, long first, long step, Span<Ranks> seeds)
    {
        if (suffixes is ByteSuffixes bytes)
        {
            for (int i = 0; i < seeds.Length; i++)
            {
                seeds[i] = bytes.Descend(bytes.Root, new ReadOnlySpan<byte>(pair.QueryCodes + first + (i * step), _seedLength)).Ranks;
            }

            return;
        }

        var dna = (DnaSuffixes)suffixes;
        ulong mask = DnaSuffixes.MaskOf(_seedLength);
        for (int i = 0; i < seeds.Length; i++)
        {
            seeds[i] = dna.BucketsOf(DnaText.Bases32(pair.QueryWords, first + (i * step)) & mask, _seedLength, default(NoMeter));
            Prefetch.Line(dna.Positions.Pointer + seeds[i].First);
        }

        for (int i = 0; i < seeds.Length; i++)
        {
            seeds[i] = dna.Narrow(seeds[i], DnaText.Bases32(pair.QueryWords, first + (i * step)) & mask, _seedLength, default(NoMeter));
        }
    }
}
