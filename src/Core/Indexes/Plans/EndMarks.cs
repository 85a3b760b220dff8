using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes;

/// <summary>
/// A bit for each position at which a match of one pattern may end, for each of its variants. A pattern that occurs
/// nearly everywhere takes far less room so than as hits, and comes out in text order without a sort.
/// </summary>
internal sealed class EndMarks(long textLength, int firstVariant, int variantCount) : IDisposable
{
    public const int PositionsPerWord = 64;

    private readonly LargeArray<ulong> _words =
        LargeArray<ulong>.Allocate(((textLength / PositionsPerWord) + 1) * variantCount);

    [MethodImpl(Kernel.Inline)]
    public void Add(int variant, long first, long last)
    {
        last = Math.Min(last, textLength - 1);
        while (first <= last)
        {
            int offset = (int)(first % PositionsPerWord);
            int count = (int)Math.Min(PositionsPerWord - offset, last + 1 - first);
            WordAt(variant, first) |= (ulong.MaxValue >> (PositionsPerWord - count)) << offset;
            first += count;
        }
    }

    /// <summary>
    /// Lists the marks from one position up to another. Both are whole words, or else the text's end.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void List(long from, long to, BoundedBuffer<EndRange> ranges)
    {
        for (int variant = firstVariant; variant < firstVariant + variantCount; variant++)
        {
            for (long position = from; position < to; position += PositionsPerWord)
            {
                ulong word = WordAt(variant, position);
                while (word != 0)
                {
                    // Adding its lowest bit carries through the lowest run of ones, and clears it.
                    ulong rest = word & (word + (word & (0 - word)));
                    long first = position + BitOperations.TrailingZeroCount(word);
                    long last = position + BitOperations.Log2(word ^ rest);
                    ranges.Add(new EndRange(variant, (uint)first, (uint)last));
                    word = rest;
                }
            }
        }
    }

    public void Dispose() => _words.Dispose();

    [MethodImpl(Kernel.Inline)]
    private ref ulong WordAt(int variant, long position) =>
        ref _words[(position / PositionsPerWord * variantCount) + variant - firstVariant];
}
