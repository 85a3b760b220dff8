using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// Finds the seeds of one <i>shape</i>: the same few of eight neighbouring positions. For <c>C??C?H</c> it loads eight
/// codes, keeps the first, fourth and sixth, and looks those up. The cost is one hash a position, however many seeds
/// there are. Source of such seeds: Ma, Tromp and Li, "PatternHunter: faster and more sensitive homology search".
/// </summary>
internal sealed unsafe class SpacedSeeds : IWildcardSeeds
{
    public const int Width = sizeof(ulong);

    private const int PositionsPerRound = 4096;

    private readonly ulong _mask;
    private readonly GramSieve _sieve;

    /// <summary>A hash table with linear probing, at most a quarter full. An empty slot has no owners.</summary>
    private readonly (ulong Seed, SeedOwner[]? Owners)[] _slots;
    private readonly int _shift;

    /// <param name="mask">The bits of eight codes that a seed keeps.</param>
    /// <param name="seeds">Each is eight codes under the mask, the first in the lowest byte.</param>
    public SpacedSeeds(ulong mask, Dictionary<ulong, List<SeedOwner>> seeds)
    {
        _mask = mask;
        _sieve = new GramSieve(new GramHash(mask), seeds.Count);
        _slots = new (ulong, SeedOwner[]?)[BitOperations.RoundUpToPowerOf2(4 * (uint)seeds.Count)];
        _shift = 64 - BitOperations.Log2((uint)_slots.Length);
        foreach ((ulong seed, List<SeedOwner> owners) in seeds)
        {
            ulong letters = seed;
            _sieve.Add(_sieve.Hash.Of<OneLoad>((byte*)&letters));
            _slots[SlotOf(seed)] = (seed, [.. owners]);
        }

        _sieve.Flush();
    }

    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public void Find(PaddedSpan codes, int from, int to, List<SeedPlace> found)
    {
        // Safe: a round lists each of its positions at most once, and a load there ends within the padding.
        codes.CheckRange(from, to);
        int* passed = stackalloc int[PositionsPerRound];
        fixed (byte* text = codes)
        {
            while (from < to)
            {
                int end = from + Math.Min(PositionsPerRound, to - from);
                int count = _sieve.Sift(text, from, end, 1, passed);
                for (int i = 0; i < count; i++)
                {
                    ulong seed = Unsafe.ReadUnaligned<ulong>(text + passed[i]) & _mask;
                    if (_slots[SlotOf(seed)].Owners is { } owners)
                    {
                        found.Add(new SeedPlace(passed[i], owners));
                    }
                }

                from = end;
            }
        }
    }

    /// <summary>The seed's slot, or the empty one where it would go.</summary>
    [MethodImpl(Kernel.Inline)]
    private int SlotOf(ulong seed)
    {
        int slot = (int)((seed * 0xD6E8FEB86659FD93) >> _shift);
        while (_slots[slot].Owners is not null && _slots[slot].Seed != seed)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return slot;
    }
}
