using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>Moves a pattern's exact seeds to where the text has the fewest copies.</summary>
/// <remarks>
/// A read from an Alu shares most of its words with thousands of other Alus, but the words that hold its own mutations
/// with few. The table gives every word's count, and dynamic programming picks the words that do not overlap and have
/// the least sum, in time proportional to the seeds times the pattern's length.
/// Source: Xin and others, "Optimal Seed Solver", here with seeds of one length.
/// </remarks>
internal sealed unsafe class RareSeeds(DnaSuffixes suffixes)
{
    /// <summary>Bounds the work on a very long pattern, whose seeds then come from its beginning.</summary>
    private const int MostCells = 1 << 16;

    private Ranks[] _buckets = [];
    private long[] _sums = [];

    /// <summary>Replaces the probes of a plain pattern, one for each exact seed.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Choose<TMeter>(PackedPattern pattern, Span<Probe> probes, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        // Packed to the left, seed s would start at s * wordLength. Its shift is how much later it starts.
        int wordLength = suffixes.TableLetters;
        int shifts = Math.Min(pattern.Length - (probes.Length * wordLength) + 1, MostCells / probes.Length);
        if (shifts < 2)
        {
            return;
        }

        LookUpWords(pattern, ((probes.Length - 1) * wordLength) + shifts, meter);
        Span<long> sums = Scratch.Reserve(ref _sums, (probes.Length + 1) * shifts);

        // Row s + 1 holds the least sum of seeds 0 to s, when seed s has at most each shift.
        sums[..shifts].Clear();
        for (int seed = 0; seed < probes.Length; seed++)
        {
            long least = long.MaxValue;
            for (int shift = 0; shift < shifts; shift++)
            {
                long sum = sums[(seed * shifts) + shift] + _buckets[(seed * wordLength) + shift].Count;

                // The minimum of the two, without a branch that could not be predicted.
                long change = sum - least;
                least += change & (change >> 63);
                sums[((seed + 1) * shifts) + shift] = least;
            }
        }

        PlaceSeeds(pattern, probes, sums, shifts);
    }

    /// <summary>From the last seed back, takes the smallest shift with the least sum.</summary>
    [MethodImpl(Kernel.Hot)]
    private void PlaceSeeds(PackedPattern pattern, Span<Probe> probes, ReadOnlySpan<long> sums, int shifts)
    {
        int shift = shifts - 1;
        int end = pattern.Length;
        for (int seed = probes.Length - 1; seed >= 0; seed--)
        {
            ReadOnlySpan<long> row = sums.Slice((seed + 1) * shifts, shifts);
            while (shift > 0 && row[shift - 1] == row[shift])
            {
                shift--;
            }

            // A seed takes all the letters up to the next one.
            int offset = (seed * suffixes.TableLetters) + shift;
            int length = Math.Min(end - offset, DnaSuffixes.SortedDepth);
            probes[seed] = new Probe(pattern.BasesAt(offset), length, offset) { Ranks = _buckets[offset] };
            Prefetch.Line(suffixes.Positions.Pointer + _buckets[offset].First);
            end = offset;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void LookUpWords<TMeter>(PackedPattern pattern, int count, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (_buckets.Length < count)
        {
            _buckets = new Ranks[2 * count];
        }

        for (int offset = 0; offset < count; offset++)
        {
            Prefetch.Line(suffixes.Table.Pointer + suffixes.KeyOf(pattern.BasesAt(offset)));
        }

        for (int offset = 0; offset < count; offset++)
        {
            long key = suffixes.KeyOf(pattern.BasesAt(offset));
            meter.Touch(suffixes.Table, key, 2);
            _buckets[offset] = suffixes.Buckets(key, key + 1);
        }
    }
}
