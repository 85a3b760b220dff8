using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The answer to an LCP query: the length of a string's longest prefix that occurs, and the ranks of the suffixes that
/// start with it (the paper's SA range).
/// </summary>
internal readonly record struct PrefixRange(uint FirstRank, uint EndRank, int Length)
{
    /// <summary>The number of occurrences.</summary>
    public uint Count => EndRank - FirstRank;
}

/// <summary>
/// Answers LCP queries from <i>keys</i> in an <see cref="OrderedSet{T}"/>: each suffix's first symbols, packed into a
/// word above its position. Only suffixes with the same symbols there are told apart by binary search in the text. So a
/// query touches O(log_B n) pages, and in a repeat reads the text O(log n) times. It stands in for Brodal and
/// Fagerberg's dictionary, of the paper's section 2.2, which has O(m/B + log_B n) for any text by Lemma 2.
/// </summary>
internal sealed class StringDictionary(SortedText text, ReadOnlyArray<ulong> cells)
{
    private readonly int _symbolBits = BitOperations.Log2((uint)text.LetterCount + 1) + 1;
    private readonly int _positionBits = BitOperations.Log2((ulong)text.Length) + 1;

    public SortedText Text => text;

    /// <summary>A string of so many symbols is found without reading the text.</summary>
    public int KeyLength => (64 - _positionBits) / _symbolBits;

    private OrderedSet<ulong> Keys => new(cells, 0, text.Length);

    public static StringDictionary Build(SortedText text, IndexBuild build)
    {
        LargeArray<ulong> cells = build.Memory.Allocate<ulong>(OrderedSet<ulong>.CellsFor(text.Length));
        var dictionary = new StringDictionary(text, cells);
        Chunks.For(text.Length, SortedText.ChunkLength, build.Execution, dictionary.WriteKeys);
        dictionary.Keys.WriteTree();
        return dictionary;
    }

    public static StringDictionary Open(IndexText text, IndexReader reader, string prefix)
    {
        ReadOnlyArray<byte> symbols = reader.Array<byte>(prefix + "symbols", text.Length);
        ReadOnlyArray<uint> suffixes = reader.Array<uint>(prefix + "suffixes", text.Length);
        ReadOnlyArray<ulong> keys = reader.Array<ulong>(prefix + "keys", OrderedSet<ulong>.CellsFor(text.Length));
        return new StringDictionary(new SortedText(text, symbols, suffixes), keys);
    }

    public void Save(IndexWriter writer, string prefix)
    {
        writer.Write(prefix + "symbols", text.Symbols);
        writer.Write(prefix + "suffixes", text.Suffixes);
        writer.Write(prefix + "keys", cells);
    }

    /// <summary>The LCP query. A symbol of -1 matches nothing.</summary>
    [MethodImpl(Kernel.Hot)]
    public PrefixRange Find<TMeter>(ReadOnlySpan<int> symbols, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        int firstAbsent = symbols.IndexOf(-1);
        if (firstAbsent >= 0)
        {
            symbols = symbols[..firstAbsent];
        }

        if (symbols.IsEmpty)
        {
            return new PrefixRange(0, (uint)text.Length, 0);
        }

        int inKey = Math.Min(symbols.Length, KeyLength);
        ulong key = 0;
        for (int i = 0; i < inKey; i++)
        {
            key |= (ulong)(uint)symbols[i] << ShiftOf(i);
        }

        long firstRank = Keys.CountBelow(key, meter);
        long endRank = Keys.CountBelow(key + (1UL << ShiftOf(inKey - 1)), meter);
        if (firstRank >= endRank)
        {
            // No key starts so. One of the two neighbours shares the longest prefix that does occur.
            int shared = Math.Max(SharedWithKey(key, firstRank - 1, meter), SharedWithKey(key, firstRank, meter));
            return Find(symbols[..Math.Min(inKey - 1, shared)], meter);
        }

        int longest = inKey;
        if (symbols.Length > inKey)
        {
            long sortsAt = Bound(firstRank, endRank, symbols, ref longest, isUpper: false, meter);
            if (longest > inKey && endRank - firstRank > 1)
            {
                firstRank = Bound(firstRank, sortsAt, symbols[..longest], ref longest, isUpper: false, meter);
                endRank = Bound(sortsAt, endRank, symbols[..longest], ref longest, isUpper: true, meter);
            }
        }

        return new PrefixRange((uint)firstRank, (uint)endRank, longest);
    }

    /// <summary>
    /// A string followed by some symbols, or null if that does not occur. Both must fit in <see cref="KeyLength"/>.
    /// </summary>
    public PrefixRange? FindWhole<TMeter>(PrefixRange prefix, ReadOnlySpan<int> rest, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        Span<int> symbols = stackalloc int[prefix.Length + rest.Length];
        ulong key = prefix.Length == 0 ? 0 : KeyAt(prefix.FirstRank, meter);
        ulong symbolMask = (1UL << _symbolBits) - 1;
        for (int i = 0; i < prefix.Length; i++)
        {
            symbols[i] = (int)((key >> ShiftOf(i)) & symbolMask);
        }

        rest.CopyTo(symbols[prefix.Length..]);
        PrefixRange found = Find(symbols, meter);
        return found.Length == symbols.Length ? found : null;
    }

    /// <summary>How many of the symbols stand at a position.</summary>
    [MethodImpl(Kernel.Inline)]
    public int Compare<TMeter>(long position, ReadOnlySpan<int> symbols, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        long most = Math.Min(symbols.Length, text.Length - position);
        int equal = 0;
        while (equal < most && text.Symbols[position + equal] == symbols[equal])
        {
            equal++;
        }

        meter.Touch(text.Symbols, position, Math.Min(equal + 1, symbols.Length));
        return equal;
    }

    /// <summary>The lowest bit of a key's symbol. The first symbol is at the top.</summary>
    [MethodImpl(Kernel.Inline)]
    private int ShiftOf(int offset) => 64 - (_symbolBits * (offset + 1));

    [MethodImpl(Kernel.Inline)]
    private ulong KeyAt<TMeter>(long rank, TMeter meter)
        where TMeter : struct, IPageMeter => meter.Read(cells, Keys.FirstValueCell + rank);

    private int SharedWithKey<TMeter>(ulong key, long rank, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (rank < 0 || rank >= text.Length)
        {
            return 0;
        }

        return BitOperations.LeadingZeroCount(key ^ KeyAt(rank, meter)) / _symbolBits;
    }

    /// <summary>
    /// Among ranks whose keys agree with the symbols, the first whose suffix is not below them or, for the upper bound,
    /// neither is below them nor starts with them. Raises <paramref name="longest"/> to the most that a suffix shared.
    /// </summary>
    /// <remarks>What both ends of the range share with the symbols is not compared again.</remarks>
    [MethodImpl(Kernel.Hot)]
    private long Bound<TMeter>(
        long low, long high, ReadOnlySpan<int> symbols, ref int longest, bool isUpper, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        ulong positionMask = (1UL << _positionBits) - 1;
        int sharedAtLow = KeyLength;
        int sharedAtHigh = KeyLength;
        while (low < high)
        {
            long middle = (low + high) / 2;
            long position = (long)(KeyAt(middle, meter) & positionMask);
            int known = Math.Min(sharedAtLow, sharedAtHigh);
            int shared = known + Compare(position + known, symbols[known..], meter);
            longest = Math.Max(longest, shared);
            bool isBefore = shared == symbols.Length ? isUpper : text.Symbols[position + shared] < symbols[shared];
            if (isBefore)
            {
                low = middle + 1;
                sharedAtLow = shared;
            }
            else
            {
                high = middle;
                sharedAtHigh = shared;
            }
        }

        return low;
    }

    [MethodImpl(Kernel.Hot)]
    private void WriteKeys(long firstRank, int count)
    {
        long keysCell = Keys.FirstValueCell;
        for (long rank = firstRank; rank < firstRank + count; rank++)
        {
            uint position = text.Suffixes[rank];
            ulong key = position;
            int shift = 64;
            foreach (byte symbol in text.Symbols.Span(position, (int)Math.Min(KeyLength, text.Length - position)))
            {
                shift -= _symbolBits;
                key |= (ulong)symbol << shift;
            }

            cells.Writable[keysCell + rank] = key;
        }
    }
}
