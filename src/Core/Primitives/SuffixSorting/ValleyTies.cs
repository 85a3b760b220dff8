using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>
/// The valleys that comparing letters has left level, because going on could take quadratic time. Tied valleys share
/// their hill, so their order is that of the valleys after them, which a sort of their names finds in linear time.
/// </summary>
internal sealed unsafe class ValleyTies(ValleyText text, long valleyCount) : ITiedGroups, IDisposable
{
    private const int Ahead = 32;
    private const long CancellationMask = (1 << 20) - 1;

    /// <summary>A bit for each rank, set if its valley is tied with the one before.</summary>
    private readonly LargeArray<ulong> _marks = LargeArray<ulong>.Allocate((valleyCount / 64) + 1);

    /// <summary>Few suffixes of prose share so many letters, and a repetitive text wastes only six rounds.</summary>
    public int LeastDepth => 2 + (6 * ValleyText.KeyLetters);

    /// <summary>Marks a group as tied if it is deep enough and shares its hill. Any thread may call this.</summary>
    /// <param name="group">Two valleys or more.</param>
    /// <param name="valley">Any of them.</param>
    [MethodImpl(Kernel.Inline)]
    public bool TryAdd(ValleyGroup group, long valley)
    {
        // Looking for the hill's end only when the depth has doubled keeps a long hill's cost linear.
        if (group.Depth < LeastDepth
            || !BitOperations.IsPow2(((group.Depth - LeastDepth) / ValleyText.KeyLetters) + 1)
            || text.NextValley(valley, group.Depth) == 0)
        {
            return false;
        }

        Mark(group.First + 1, group.First + group.Count);
        return true;
    }

    /// <summary>Puts the tied valleys at the front of the suffix array in order. The marks are used up.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Resolve(uint* suffixes, CancellationToken cancellation)
    {
        long repeats = 0;
        long groups = 0;
        for (long word = 0; word < _marks.Length; word++)
        {
            repeats += BitOperations.PopCount(_marks[word]);
            groups += BitOperations.PopCount(_marks[word] & ~(_marks[word] << 1));
        }

        if (repeats == 0)
        {
            return;
        }

        // Each tied valley may bring in its successor, and each of these takes two slots beside the valleys.
        if (valleyCount + (4 * (repeats + groups)) <= text.Length)
        {
            SortTied(suffixes, cancellation);
        }
        else
        {
            SortAll(suffixes, cancellation);
        }
    }

    public void Dispose() => _marks.Dispose();

    [MethodImpl(Kernel.Inline)]
    private static bool Has(ulong* bits, long index) => ((bits[index >> 6] >> (int)index) & 1) != 0;

    [MethodImpl(Kernel.Inline)]
    private static void Set(ulong* bits, long index) => bits[index >> 6] |= 1UL << (int)index;

    [MethodImpl(Kernel.Inline)]
    private static void Poll(long step, CancellationToken cancellation)
    {
        if ((step & CancellationMask) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Writes the indexes of the set bits, in order.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void List(LargeArray<ulong> bits, uint* indexes)
    {
        for (long word = 0; word < bits.Length; word++)
        {
            for (ulong rest = bits[word]; rest != 0; rest &= rest - 1)
            {
                *indexes++ = (uint)((word * 64) + BitOperations.TrailingZeroCount(rest));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Mark(long first, long end)
    {
        while (first < end)
        {
            int offset = (int)(first % 64);
            int count = (int)Math.Min(64 - offset, end - first);
            Interlocked.Or(ref _marks[first / 64], (ulong.MaxValue >> (64 - count)) << offset);
            first += count;
        }
    }

    /// <summary>Names every valley, in the slots where the recursion of <see cref="SuffixSort"/> expects it.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortAll(uint* suffixes, CancellationToken cancellation)
    {
        uint* slots = suffixes + valleyCount;
        NativeMemory.Clear(slots, (nuint)((text.Length - valleyCount) * sizeof(uint)));
        uint names = 0;
        for (long rank = 0; rank < valleyCount; rank++)
        {
            Poll(rank, cancellation);
            Prefetch.Line(slots + (suffixes[rank + Math.Min(Ahead, valleyCount - rank)] / 2));
            names += Has(_marks.Pointer, rank) ? 0u : 1u;
            slots[suffixes[rank] / 2] = names;
        }

        // The recursion may need all the scratch memory.
        _marks.Dispose();
        SuffixSort.SortNamedValleys(text, suffixes, valleyCount, names, cancellation);
    }

    /// <summary>
    /// No comparison goes past a name that occurs once. So the text of names keeps only the tied valleys, and the
    /// first untied one after each stretch of them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void SortTied(uint* suffixes, CancellationToken cancellation)
    {
        using var kept = LargeArray<ulong>.Allocate((text.Length / 64) + 1);
        for (long rank = 1; rank < valleyCount; rank++)
        {
            Poll(rank, cancellation);
            if (Has(_marks.Pointer, rank))
            {
                // Tied valleys are equally far from their successors.
                long hill = text.NextValley(suffixes[rank], text.Length) - suffixes[rank];
                Set(kept.Pointer, suffixes[rank - 1]);
                Set(kept.Pointer, suffixes[rank - 1] + hill);
                for (; Has(_marks.Pointer, rank); rank++)
                {
                    Set(kept.Pointer, suffixes[rank]);
                    Set(kept.Pointer, suffixes[rank] + hill);
                }
            }
        }

        uint* reduced = suffixes + valleyCount;
        (long count, long names) = NameKept(suffixes, kept, reduced, cancellation);
        uint* order = reduced + count;
        SuffixSort.Sort(reduced, count, names, order, cancellation);

        // The names are done with. Their room now tells which valley each position of theirs stands for.
        List(kept, reduced);
        for (long i = 0; i < count; i++)
        {
            Poll(i, cancellation);
            order[i] = reduced[order[i]];
        }

        List(_marks, reduced);
        for (long i = 0; i < count; i++)
        {
            suffixes[reduced[i]] = order[i];
        }
    }

    /// <summary>
    /// Writes the kept valleys' names in text order. Afterwards the marks are on those valleys' ranks.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private (long Count, long Names) NameKept(
        uint* suffixes, LargeArray<ulong> kept, uint* reduced, CancellationToken cancellation)
    {
        using var keptBefore = LargeArray<uint>.Allocate(kept.Length);
        long count = 0;
        for (long word = 0; word < kept.Length; word++)
        {
            keptBefore[word] = (uint)count;
            count += BitOperations.PopCount(kept[word]);
        }

        ulong* bits = kept.Pointer;
        uint names = 0;
        for (long rank = 0; rank < valleyCount; rank++)
        {
            Poll(rank, cancellation);
            Prefetch.Line(bits + (suffixes[rank + Math.Min(Ahead, valleyCount - rank)] / 64));
            uint valley = suffixes[rank];
            if (Has(bits, valley))
            {
                names += Has(_marks.Pointer, rank) ? 0u : 1u;
                Set(_marks.Pointer, rank);
                ulong earlier = bits[valley / 64] & ((1UL << (int)valley) - 1);
                reduced[keptBefore[valley / 64] + BitOperations.PopCount(earlier)] = names - 1;
            }
        }

        return (count, names);
    }
}
