using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>The answer to an LCP query: the length of a string's longest prefix that occurs, and the ranks of the suffixes that start with it.</summary>
internal readonly record struct Locus(uint First, uint End, int Length);

/// <summary>
/// Answers LCP queries from each suffix's first symbols, packed into a word above its position, in an <see cref="OrderedSet{T}"/>.
/// Only suffixes with the same symbols there are told apart by binary search in the text. It stands in for Brodal and Fagerberg's dictionary.
/// </summary>
internal sealed class StringDictionary(SortedText text, ReadOnlyArray<ulong> cells)
{
    private readonly int _bits = BitOperations.Log2((uint)text.LetterCount + 1) + 1;
    private readonly int _positionBits = BitOperations.Log2((ulong)text.Length) + 1;

    public SortedText Text => text;

    /// <summary>A string of so many symbols is found without reading the text.</summary>
    public int KeyLength => (64 - _positionBits) / _bits;

    private OrderedSet<ulong> Keys => new(cells, 0, text.Length);

    public static StringDictionary Build(SortedText text, IndexBuild build)
    {
        var dictionary = new StringDictionary(text, build.Memory.Allocate<ulong>(OrderedSet<ulong>.CellsFor(text.Length)));
        Chunks.For(text.Length, SortedText.ChunkLength, build.Execution, dictionary.WriteKeys);
        dictionary.Keys.WriteTree();
        return dictionary;
    }

    public static StringDictionary Open(IndexText text, IndexReader reader, string prefix) => new(
        new SortedText(text, reader.Array<byte>(prefix + "symbols", text.Length), reader.Array<uint>(prefix + "suffixes", text.Length)),
        reader.Array<ulong>(prefix + "keys", OrderedSet<ulong>.CellsFor(text.Length)));

    public void Save(IndexWriter writer, string prefix)
    {
        writer.Write(prefix + "symbols", text.Symbols);
        writer.Write(prefix + "suffixes", text.Suffixes);
        writer.Write(prefix + "keys", cells);
    }

    /// <summary>A negative symbol matches nothing.</summary>
    [MethodImpl(Kernel.Hot)]
    public Locus Find<TMeter>(ReadOnlySpan<int> symbols, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        symbols = symbols.IndexOf(-1) is >= 0 and int absent ? symbols[..absent] : symbols;
        if (symbols.IsEmpty)
        {
            return new Locus(0, (uint)text.Length, 0);
        }

        int head = Math.Min(symbols.Length, KeyLength);
        ulong key = 0;
        for (int i = 0; i < head; i++)
        {
            key |= (ulong)(uint)symbols[i] << (64 - (_bits * (i + 1)));
        }

        long first = Keys.CountBelow(key, meter), end = Keys.CountBelow(key + (1UL << (64 - (_bits * head))), meter);
        if (first >= end)
        {
            return Find(symbols[..Math.Min(head - 1, Math.Max(SharedWithKey(key, first - 1, meter), SharedWithKey(key, first, meter)))], meter);
        }

        int longest = head;
        long place = symbols.Length > head ? Bound(first, end, symbols, ref longest, isUpper: false, meter) : first;
        return longest == head || end - first == 1 ? new Locus((uint)first, (uint)end, longest) : new Locus(
            (uint)Bound(first, place, symbols[..longest], ref longest, isUpper: false, meter),
            (uint)Bound(place, end, symbols[..longest], ref longest, isUpper: true, meter),
            longest);
    }

    /// <summary>The locus of a string followed by some symbols, or null if that does not occur. Together they must fit <see cref="KeyLength"/>.</summary>
    public Locus? FindWhole<TMeter>(Locus prefix, ReadOnlySpan<int> rest, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        Span<int> symbols = stackalloc int[prefix.Length + rest.Length];
        ulong key = prefix.Length == 0 ? 0 : meter.Read(cells, Keys.First + prefix.First);
        for (int i = 0; i < prefix.Length; i++)
        {
            symbols[i] = (int)((key << (_bits * i)) >> (64 - _bits));
        }

        rest.CopyTo(symbols[prefix.Length..]);
        return Find(symbols, meter) is var found && found.Length == symbols.Length ? found : null;
    }

    /// <summary>How many of the symbols stand at a position.</summary>
    [MethodImpl(Kernel.Inline)]
    public int Compare<TMeter>(long position, ReadOnlySpan<int> symbols, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        int equal = 0;
        while (equal < symbols.Length && position + equal < text.Length && text.Symbols[position + equal] == symbols[equal])
        {
            equal++;
        }

        meter.Touch(text.Symbols, position, Math.Min(equal + 1, symbols.Length));
        return equal;
    }

    private int SharedWithKey<TMeter>(ulong key, long rank, TMeter meter)
        where TMeter : struct, IBlockMeter =>
        rank < 0 || rank >= text.Length ? 0 : BitOperations.LeadingZeroCount(key ^ meter.Read(cells, Keys.First + rank)) / _bits;

    /// <summary>The first suffix that is not below the symbols or, for the upper bound, that neither is below them nor starts with them.</summary>
    [MethodImpl(Kernel.Hot)]
    private long Bound<TMeter>(long low, long high, ReadOnlySpan<int> symbols, ref int longest, bool isUpper, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        for (int atLow = KeyLength, atHigh = KeyLength; low < high;)
        {
            long middle = (low + high) / 2, position = (long)(meter.Read(cells, Keys.First + middle) & ((1UL << _positionBits) - 1));
            int known = Math.Min(atLow, atHigh), equal = known + Compare(position + known, symbols[known..], meter);
            longest = Math.Max(longest, equal);
            (low, atLow, high, atHigh) = (equal == symbols.Length ? isUpper : text.Symbols[position + equal] < symbols[equal])
                ? (middle + 1, equal, high, atHigh)
                : (low, atLow, middle, equal);
        }

        return low;
    }

    [MethodImpl(Kernel.Hot)]
    private void WriteKeys(long firstRank, int count)
    {
        for (long rank = firstRank, first = Keys.First; rank < firstRank + count; rank++)
        {
            ulong key = text.Suffixes[rank];
            int shift = 64;
            foreach (byte symbol in text.Symbols.Span(text.Suffixes[rank], (int)Math.Min(KeyLength, text.Length - text.Suffixes[rank])))
            {
                key |= (ulong)symbol << (shift -= _bits);
            }

            cells.Writable[first + rank] = key;
        }
    }
}
