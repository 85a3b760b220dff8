using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// A word of up to 32 bases that the seed at <see cref="Offset"/> may match, and the suffixes that may start with it.
/// </summary>
internal struct Probe(ulong bases, int length, int offset)
{
    public readonly ulong Bases = bases & DnaSuffixes.MaskOf(length);
    public readonly int Length = length;
    public readonly int Offset = offset;
    public Ranks Ranks;
}

/// <summary>
/// Turns the seeds of several DNA patterns into ranges of suffixes. Each step is done for all of them before the next,
/// and prefetches what the next will read, so that their cache misses overlap.
/// </summary>
/// <remarks>
/// The exact seed ACR gives the probes ACA and ACG. A plain seed of n bases with one mismatch gives 3n + 1.
/// </remarks>
internal sealed unsafe class ProbeList(DnaSuffixes suffixes, bool allowsGaps)
{
    private const int Ahead = 16;

    private Probe[] _probes = new Probe[256];
    private int _count;

    public Span<Probe> Probes => _probes.AsSpan(0, _count);

    public void Clear() => _count = 0;

    [MethodImpl(Kernel.Hot)]
    public void Add(PackedPattern pattern, Seed seed)
    {
        if (pattern.IsPlain && seed.Errors == 0)
        {
            int length = Math.Min(seed.Length, DnaSuffixes.SortedDepth);
            Add(new Probe(pattern.BasesAt(seed.Offset), length, seed.Offset));
            return;
        }

        int first = _count;
        AddWords(pattern.Sets.Slice(seed.Offset, seed.Length), 0, 0, seed.Errors, seed.Offset);
        if (allowsGaps && seed.Errors > 0)
        {
            DropCovered(first);
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void LookUp<TMeter>(TMeter meter)
        where TMeter : struct, IPageMeter
    {
        Span<Probe> probes = Probes;
        for (int i = 0; i < probes.Length; i++)
        {
            ulong coming = probes[Math.Min(i + Ahead, probes.Length - 1)].Bases;
            Prefetch.Line(suffixes.Table.Pointer + suffixes.KeyOf(coming));
            ref Probe probe = ref probes[i];
            probe.Ranks = suffixes.BucketsOf(probe.Bases, probe.Length, meter);
            Prefetch.Line(suffixes.Positions.Pointer + probe.Ranks.First);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void Add(Probe probe)
    {
        if (_count == _probes.Length)
        {
            Array.Resize(ref _probes, 2 * _count);
        }

        Prefetch.Line(suffixes.Table.Pointer + suffixes.KeyOf(probe.Bases));
        _probes[_count++] = probe;
    }

    /// <summary>Adds every way to go on from a word of so many bases through the seed's remaining letters.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddWords(ReadOnlySpan<byte> sets, ulong word, int length, int errors, int offset)
    {
        if (sets.IsEmpty || length == DnaSuffixes.SortedDepth)
        {
            Add(new Probe(word, length, offset));
            return;
        }

        bool mayGap = allowsGaps && errors > 0;
        if (mayGap)
        {
            // The text lacks the seed's next letter.
            AddWords(sets[1..], word, length, errors - 1, offset);
        }

        for (int code = 0; code < 4; code++)
        {
            ulong longer = word | ((ulong)code << (62 - (2 * length)));
            bool matches = ((sets[0] >> code) & 1) != 0;
            if (matches || errors > 0)
            {
                AddWords(sets[1..], longer, length + 1, matches ? errors : errors - 1, offset);
            }

            // The text has an extra base. Before the first letter it would lie outside the seed, and one that matches
            // the letter may as well come after it.
            if (mayGap && length > 0 && !matches)
            {
                AddWords(sets, longer, length + 1, errors - 1, offset);
            }
        }
    }

    /// <summary>Different edits often spell the same word, or one that starts with another.</summary>
    [MethodImpl(Kernel.Hot)]
    private void DropCovered(int first)
    {
        Span<Probe> probes = Probes[first..];
        probes.Sort(static (a, b) => a.Bases != b.Bases ? a.Bases.CompareTo(b.Bases) : a.Length - b.Length);
        int kept = 1;
        foreach (Probe probe in probes[1..])
        {
            Probe last = probes[kept - 1];
            bool startsWithLast = (probe.Bases & DnaSuffixes.MaskOf(last.Length)) == last.Bases;
            if (!startsWithLast)
            {
                probes[kept++] = probe;
            }
        }

        _count = first + kept;
    }
}
