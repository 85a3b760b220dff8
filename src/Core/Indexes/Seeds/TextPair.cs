using System.Buffers.Binary;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// A reference beside one strand of a query in the same codes, for comparing the two 32 bases or 8 letters at a step.
/// </summary>
/// <remarks>
/// Nothing here checks a position. The caller keeps those of the reference within <see cref="ReferenceLength"/>, and
/// those of the query within a stretch that passed <see cref="CheckedInQuery"/>. A step then reads at most two words
/// outside a text, which is within its padding.
/// </remarks>
internal sealed unsafe class TextPair
{
    private readonly DnaText? _dna;
    private readonly ulong* _referenceWords;
    private readonly byte* _referenceCodes;
    private readonly long _queryLength;
    private readonly LongMatches _longMatches;

    /// <summary>On the reverse strand, position p is the complement of the query's position length - 1 - p.</summary>
    public TextPair(IndexText reference, IndexText query, Strand strand, MemoryArena memory)
    {
        ReferenceLength = reference.Length;
        _queryLength = query.Length;
        if (reference is DnaText dna)
        {
            _dna = dna;
            _referenceWords = dna.Words.Pointer;
            var bases = (DnaText)query;
            QueryWords = strand == Strand.Forward ? bases.Words.Pointer : ReverseComplement(bases, memory).Pointer;
        }
        else
        {
            var bytes = (ByteText)reference;
            _referenceCodes = bytes.Codes.Pointer;
            QueryCodes = bytes.Recode((ByteText)query, memory).Pointer;
        }

        _longMatches = new LongMatches(
            this, new TandemRepeats(ReferenceLength, reference.CodeAt), new TandemRepeats(_queryLength, QueryCodeAt));
    }

    public long ReferenceLength { get; }

    /// <summary>Packed like <see cref="DnaText.Words"/>; null outside DNA.</summary>
    public ulong* QueryWords { get; }

    /// <summary>Null for DNA.</summary>
    public byte* QueryCodes { get; }

    /// <summary>The stretch, if it lies within the query.</summary>
    public Stretch CheckedInQuery(Stretch stretch)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(stretch.Start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stretch.End, _queryLength);
        return stretch;
    }

    /// <summary>In DNA, a blank reads as some base.</summary>
    [MethodImpl(Kernel.Inline)]
    public byte QueryCodeAt(long position) =>
        _dna is null ? QueryCodes[position] : (byte)(DnaText.Bases32(QueryWords, position) >> 62);

    [MethodImpl(Kernel.Inline)]
    public void PrefetchReference(long position) =>
        Prefetch.Line(_dna is null ? _referenceCodes + position : _referenceWords + (position >> 5));

    /// <summary>How many letters before the positions are equal, up to a limit within the query's stretch.</summary>
    [MethodImpl(Kernel.Inline)]
    public long Backward(long end, long queryEnd, long limit)
    {
        long length = CompareBackward(end, queryEnd, Math.Min(limit, LongMatches.Threshold));
        return length < LongMatches.Threshold
            ? length
            : length + _longMatches.Follow(end - length, queryEnd - length, limit - length, isForward: false);
    }

    /// <summary><see cref="Backward"/>, without skipping any letter.</summary>
    [MethodImpl(Kernel.Inline)]
    public long CompareBackward(long end, long queryEnd, long limit)
    {
        Debug.Assert(end <= ReferenceLength && limit <= queryEnd);
        limit = Math.Min(limit, end);
        int stride = _dna is null ? 8 : 32;
        int equal = stride;
        long length = 0;
        while (equal == stride && length < limit)
        {
            // The last of 8 codes is in a word's top bits, and the last of 32 bases in its lowest.
            equal = _dna is null
                ? BitOperations.LeadingZeroCount(CodeDifferences(end - length - 8, queryEnd - length - 8)) >> 3
                : BitOperations.TrailingZeroCount(BaseDifferences(end - length - 32, queryEnd - length - 32)) >> 1;
            length += equal;
        }

        // A packed blank reads as A, so the equal bases may have run over one.
        length = Math.Min(length, limit);
        if (_dna is not null && length > 0 && _dna.HasBlank(end - length, length))
        {
            return end - EndOfLastBlank(end - length, end);
        }

        return length;
    }

    /// <summary>
    /// How many letters from the two positions on are equal, up to a limit within the query's stretch. A result below
    /// <paramref name="wanted"/> is of no use to the caller, so it is not checked for blanks and may be too high.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public long Forward(long start, long queryStart, long limit, long wanted)
    {
        const int Long = LongMatches.Threshold;
        long length = CompareForward(start, queryStart, Math.Min(limit, Long), Math.Min(wanted, Long));
        return length < Long
            ? length
            : length + _longMatches.Follow(start + length, queryStart + length, limit - length, isForward: true);
    }

    /// <summary><see cref="Forward"/>, without skipping any letter.</summary>
    [MethodImpl(Kernel.Inline)]
    public long CompareForward(long start, long queryStart, long limit, long wanted)
    {
        Debug.Assert(start >= 0 && queryStart + limit <= _queryLength);
        limit = Math.Min(limit, ReferenceLength - start);
        int stride = _dna is null ? 8 : 32;
        int equal = stride;
        long length = 0;
        while (equal == stride && length < limit)
        {
            equal = _dna is null
                ? BitOperations.TrailingZeroCount(CodeDifferences(start + length, queryStart + length)) >> 3
                : BitOperations.LeadingZeroCount(BaseDifferences(start + length, queryStart + length)) >> 1;
            length += equal;
        }

        length = Math.Min(length, limit);
        if (_dna is not null && length > 0 && length >= wanted && _dna.HasBlank(start, length))
        {
            return _dna.Blanks.NextSet(start) - start;
        }

        return length;
    }

    [MethodImpl(Kernel.Inline)]
    private ulong CodeDifferences(long start, long queryStart) =>
        Unsafe.ReadUnaligned<ulong>(_referenceCodes + start) ^ Unsafe.ReadUnaligned<ulong>(QueryCodes + queryStart);

    [MethodImpl(Kernel.Inline)]
    private ulong BaseDifferences(long start, long queryStart) =>
        DnaText.Bases32(_referenceWords, start) ^ DnaText.Bases32(QueryWords, queryStart);

    [MethodImpl(Kernel.Hot)]
    private static LargeArray<ulong> ReverseComplement(DnaText text, MemoryArena memory)
    {
        LargeArray<ulong> reversed = memory.Allocate<ulong>(text.Words.Length);
        for (long word = 0; word < reversed.Length; word++)
        {
            // Flipping both bits complements a base. Then the bytes are reversed, their halves, and the bases in those.
            ulong complement = ~text.Bases32(text.Length - (32 * (word + 1)));
            ulong bases = BinaryPrimitives.ReverseEndianness(complement);
            bases = ((bases >> 4) & 0x0F0F0F0F0F0F0F0F) | ((bases & 0x0F0F0F0F0F0F0F0F) << 4);
            reversed[word] = ((bases >> 2) & 0x3333333333333333) | ((bases & 0x3333333333333333) << 2);
        }

        return reversed;
    }

    private long EndOfLastBlank(long start, long end)
    {
        while (start < end && _dna!.HasBlank(start, end - start))
        {
            start = _dna.Blanks.NextClear(_dna.Blanks.NextSet(start));
        }

        return Math.Min(start, end);
    }
}
