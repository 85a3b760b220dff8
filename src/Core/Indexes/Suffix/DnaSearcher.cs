using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.Suffix;

/// <summary>Seeds and verifies DNA variants. Exact search is Hamming search with no errors.</summary>
/// <remarks>
/// A read of 100 bases with 3 errors becomes four probes, each a range of the suffix array, and every suffix in them is
/// compared with the read. Nearly every step misses the cache, so each is done for a group of variants at once. The
/// time follows the candidates: at worst, in a text of one repeat, each seed makes every position one.
/// <para>
/// The array is read unchecked only within a probe's ranks, which <see cref="SortedSuffixes.Buckets"/> has bounded.
/// A saved array may name any position, so each is checked before the text is read there. A prefetch needs no check.
/// </para>
/// </remarks>
internal sealed unsafe class DnaSearcher<TMeter>(DnaSuffixes suffixes, SuffixPlan plan, TMeter meter)
    : SeedSearcher(plan, suffixes.Text)
    where TMeter : struct, IPageMeter
{
    private const int GroupSize = 16;
    private const int GroupProbes = 128;
    private const int ProbesAhead = 4;

    private readonly DnaText _text = suffixes.Text;
    private readonly PackedPattern[] _group =
        [.. Enumerable.Range(0, GroupSize).Select(_ => new PackedPattern(plan.Job.Variants))];

    /// <summary>The probes of the group's pattern i lie from border i up to border i + 1.</summary>
    private readonly int[] _borders = new int[GroupSize + 1];

    private readonly ProbeList _probes = new(suffixes, allowsGaps: plan.Job.Kind == JobKind.Edit);
    private readonly RareSeeds _rareSeeds = new(suffixes);
    private readonly uint _mostUnsearched = plan.Costs.MostUnsearched;
    private long _blocks;

    [MethodImpl(Kernel.Hot)]
    public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
    {
        while (!variants.IsEmpty && MayGoOn(hits))
        {
            int size = LookUpGroup(variants);
            variants = variants[size..];
            Span<Probe> probes = _probes.Probes;
            for (int i = 0; i < size; i++)
            {
                Refine(_group[i], probes[_borders[i].._borders[i + 1]], hits);
            }

            for (int i = 0; i < Math.Min(ProbesAhead, probes.Length); i++)
            {
                PrefetchText(probes[i].Ranks, ShiftOf(_group[0], probes[i]));
            }

            for (int i = 0; i < size; i++)
            {
                Verify(_group[i], probes[_borders[i]..], _borders[i + 1] - _borders[i], hits);
            }

            _blocks += meter.TakeCount();
        }
    }

    public override void Report(SearchCounters counters)
    {
        base.Report(counters);
        if (TMeter.IsOn)
        {
            counters.Add(PageMeter.Counter, _blocks);
        }
    }

    /// <summary>Loads the first few variants, finds the ranks of their probes, and returns how many it took.</summary>
    [MethodImpl(Kernel.Hot)]
    private int LookUpGroup(ReadOnlySpan<int> variants)
    {
        _probes.Clear();

        // A meter counts each variant's pages apart.
        int most = Math.Min(TMeter.IsOn ? 1 : GroupSize, variants.Length);
        int size = 0;
        while (size < most && _borders[size] < GroupProbes)
        {
            _group[size].Load(variants[size]);
            foreach (Seed seed in Plan.SchemeOf(variants[size]).Seeds)
            {
                _probes.Add(_group[size], seed);
            }

            size++;
            _borders[size] = _probes.Probes.Length;
        }

        _probes.LookUp(meter);
        Lookups += _borders[size];
        return size;
    }

    /// <summary>Spends more lookups on a pattern that has many candidates.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Refine(PackedPattern pattern, Span<Probe> probes, IndexHits hits)
    {
        long candidates = 0;
        foreach (ref Probe probe in probes)
        {
            candidates += probe.Ranks.Count;
        }

        bool isOneProbe = MaxDistance == 0 && pattern.IsPlain && pattern.Length <= DnaSuffixes.SortedDepth;
        if (!isOneProbe
            && pattern.IsPlain
            && Plan.Costs.PaysToSeekRareSeeds(candidates, pattern.Length)
            && Plan.SchemeOf(pattern.Variant).IsExact)
        {
            _rareSeeds.Choose(pattern, probes, meter);
        }

        foreach (ref Probe probe in probes)
        {
            bool mayCount =
                hits.CountsOnly && probe.Length == pattern.Length && probe.Ranks.Count > DnaSuffixes.ManyRanks;
            if (probe.Length > suffixes.TableLetters && (mayCount || probe.Ranks.Count > _mostUnsearched))
            {
                probe.Ranks = suffixes.Narrow(probe.Ranks, probe.Bases, probe.Length, meter);
            }

            if (mayCount
                && isOneProbe
                && suffixes.CountWithoutBlanks(probe.Ranks, probe.Bases, probe.Length) is long count)
            {
                hits.AddCount(pattern.Variant, count);
                probe.Ranks = default;
            }
        }
    }

    /// <summary>
    /// Verifies the first <paramref name="count"/> probes. Those after them, of other patterns, are only prefetched.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void Verify(PackedPattern pattern, ReadOnlySpan<Probe> probes, int count, IndexHits hits)
    {
        BeginVariant(pattern.Variant, hits);
        for (int i = 0; i < count; i++)
        {
            if (i + (2 * ProbesAhead) < probes.Length)
            {
                suffixes.PrefetchRanks(probes[i + (2 * ProbesAhead)].Ranks);
            }

            if (i + ProbesAhead < probes.Length)
            {
                PrefetchText(probes[i + ProbesAhead].Ranks, ShiftOf(pattern, probes[i + ProbesAhead]));
            }

            ref readonly Probe probe = ref probes[i];
            for (long first = probe.Ranks.First; first < probe.Ranks.End && MayGoOn(hits); first += Stride)
            {
                uint* positions = suffixes.Positions.Pointer + first;
                int size = (int)Math.Min(Stride, probe.Ranks.End - first);
                Candidates += size;
                meter.Touch(suffixes.Positions, first, size);
                if (Band is null)
                {
                    CompareAll(pattern, probe.Offset, positions, size, hits);
                }
                else
                {
                    FilterAll(Band, probe, positions, size, pattern.Length);
                }
            }
        }

        Band?.Flush();
    }

    /// <summary>
    /// Where the 32 letters start that are compared first. Most candidates fail on them, since they are taken from the
    /// end of the pattern that is far from the seed.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private static int TrialOffsetOf(int patternLength, int seedOffset)
    {
        bool seedIsInSecondHalf = 2 * seedOffset >= patternLength - 16;
        return seedIsInSecondHalf ? 0 : Math.Max(0, patternLength - 32);
    }

    /// <summary>From a suffix to the middle of the first 32 bases that are read for it.</summary>
    [MethodImpl(Kernel.Inline)]
    private int ShiftOf(PackedPattern pattern, in Probe probe) =>
        Band is null ? TrialOffsetOf(pattern.Length, probe.Offset) - probe.Offset + 16 : 16;

    /// <summary>Starts loading the text of a probe's first suffixes, <paramref name="shift"/> letters on.</summary>
    [MethodImpl(Kernel.Hot)]
    private void PrefetchText(Ranks ranks, int shift)
    {
        uint* positions = suffixes.Positions.Pointer + ranks.First;
        byte* text = _text.Words.Bytes;
        long count = Math.Min(ranks.Count, Ahead);
        for (long i = 0; i < count; i++)
        {
            Prefetch.Line(text + (((long)positions[i] + shift) >> 2));
        }
    }

    /// <summary>For Hamming distance: tries 32 letters of each candidate, and the rest only if those pass.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CompareAll(PackedPattern pattern, int offset, uint* positions, int count, IndexHits hits)
    {
        long lastStart = _text.Length - pattern.Length;
        if (lastStart < 0)
        {
            return;
        }

        ulong* words = _text.Words.Pointer;
        int trial = TrialOffsetOf(pattern.Length, offset);
        BaseMisses misses = pattern.MissesAt(trial);
        int limit = MaxDistance;
        for (int i = 0; i < count; i++)
        {
            if (i + Ahead < count)
            {
                Prefetch.Line((byte*)words + (((long)positions[i + Ahead] - offset + trial + 16) >> 2));
            }

            long start = (long)positions[i] - offset;
            TouchBases(start + trial, 32);
            if ((ulong)start <= (ulong)lastStart
                && BitOperations.PopCount(misses.Against(DnaText.Bases32(words, start + trial))) <= limit)
            {
                Compare(pattern, start, hits);
            }
        }
    }

    /// <summary>The caller has checked that the pattern, placed at the start, lies within the text.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Compare(PackedPattern pattern, long start, IndexHits hits)
    {
        Debug.Assert(start >= 0 && start + pattern.Length <= _text.Length);
        TouchBases(start, pattern.Length);
        int distance = 0;
        for (int done = 0; done < pattern.Length && distance <= MaxDistance; done += 32)
        {
            ulong bases = DnaText.Bases32(_text.Words.Pointer, start + done);
            distance += BitOperations.PopCount(pattern.MissesOfWord(done >> 5).Against(bases));
        }

        if (distance > MaxDistance || !IsNew(start))
        {
            return;
        }

        if (_text.HasBlank(start, pattern.Length))
        {
            // A blank was read as A, so it has been counted already unless the letter stands for A.
            for (int done = 0; done < pattern.Length; done += 32)
            {
                ulong matchesA = PackedPattern.PlacesOf(pattern.Length - done) & ~pattern.MissesOfWord(done >> 5).A;
                distance += BitOperations.PopCount(_text.BlankMask32(start + done) & matchesA);
            }
        }

        if (distance <= MaxDistance)
        {
            hits.AddStart(pattern.Variant, start, distance);
        }
    }

    /// <summary>For edit distance: gives the band the suffixes that do start with the probe's bases.</summary>
    [MethodImpl(Kernel.Hot)]
    private void FilterAll(BandFilter band, in Probe probe, uint* positions, int count, int patternLength)
    {
        ulong* words = _text.Words.Pointer;
        ulong bases = probe.Bases;
        ulong mask = DnaSuffixes.MaskOf(probe.Length);
        int offset = probe.Offset;
        long length = _text.Length;
        for (int i = 0; i < count; i++)
        {
            if (i + Ahead < count)
            {
                Prefetch.Line(words + (positions[i + Ahead] >> 5));
            }

            long position = positions[i];
            TouchBases(position, 32);
            if (position < length && (DnaText.Bases32(words, position) & mask) == bases && IsNew(position - offset))
            {
                TouchBases(position - offset, patternLength);
                band.Add(position - offset);
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void TouchBases(long start, int count)
    {
        long firstWord = start >> 5;
        long lastWord = (start + count - 1) >> 5;
        meter.Touch(_text.Words, firstWord, lastWord - firstWord + 1);
    }
}
