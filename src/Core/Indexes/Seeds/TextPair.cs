using System.Buffers.Binary;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>A reference beside one strand of a query in the same codes, for comparing the two 32 bases or 8 letters at a step.</summary>
internal sealed unsafe class TextPair
{
    private readonly DnaText? _dna;
    private readonly ulong* _referenceWords;
    private readonly byte* _referenceCodes;

    /// <summary>On the reverse strand, position p is the complement of the query's position length - 1 - p.</summary>
    public TextPair(IndexText reference, IndexText query, Strand strand, MemoryArena memory)
    {
        ReferenceLength = reference.Length;
        if (reference is DnaText dna)
        {
            _dna = dna;
            _referenceWords = dna.Words.Pointer;
            QueryWords = (strand == Strand.Forward ? ((DnaText)query).Words : ReverseComplement((DnaText)query, memory)).Pointer;
        }
        else
        {
            _referenceCodes = ((ByteText)reference).Codes.Pointer;
            QueryCodes = ((ByteText)reference).Recode((ByteText)query, memory).Pointer;
        }
    }

    public long ReferenceLength { get; }

    /// <summary>Packed like <see cref="DnaText.Words"/>; null outside DNA.</summary>
    public ulong* QueryWords { get; }

    /// <summary>Null for DNA.</summary>
    public byte* QueryCodes { get; }

    /// <summary>For a position in a stretch.</summary>
    [MethodImpl(Kernel.Inline)]
    public byte QueryCodeAt(long position) => _dna is null ? QueryCodes[position] : (byte)(DnaText.Bases32(QueryWords, position) >> 62);

    [MethodImpl(Kernel.Inline)]
    public void PrefetchReference(long position) => Prefetch.Line(_dna is null ? _referenceCodes + position : _referenceWords + (position >> 5));

    /// <summary>How many letters before the two positions are equal, up to a limit within the query's stretch.</summary>
    [MethodImpl(Kernel.Inline)]
    public long Backward(long end, long queryEnd, long limit)
    {
        Debug.Assert(end <= ReferenceLength && limit <= queryEnd);
        limit = Math.Min(limit, end);
        long length = 0;
        for (int stride = _dna is null ? 8 : 32, equal = stride; equal == stride && length < limit; length += equal)
        {
            equal = _dna is null
                ? BitOperations.LeadingZeroCount(Eight(_referenceCodes, end - length - 8) ^ Eight(QueryCodes, queryEnd - length - 8)) >> 3
                : BitOperations.TrailingZeroCount(DnaText.Bases32(_referenceWords, end - length - 32) ^ DnaText.Bases32(QueryWords, queryEnd - length - 32)) >> 1;
        }

        length = Math.Min(length, limit);
        return _dna is not null && length > 0 && _dna.HasBlank(end - length, length) ? end - EndOfLastBlank(end - length, end) : length;
    }

    /// <summary>The same after them. A packed blank reads as A, so a result below <paramref name="wanted"/> may be too high: nobody looks at it.</summary>
    [MethodImpl(Kernel.Inline)]
    public long Forward(long start, long queryStart, long limit, long wanted)
    {
        limit = Math.Min(limit, ReferenceLength - start);
        long length = 0;
        for (int stride = _dna is null ? 8 : 32, equal = stride; equal == stride && length < limit; length += equal)
        {
            equal = _dna is null
                ? BitOperations.TrailingZeroCount(Eight(_referenceCodes, start + length) ^ Eight(QueryCodes, queryStart + length)) >> 3
                : BitOperations.LeadingZeroCount(DnaText.Bases32(_referenceWords, start + length) ^ DnaText.Bases32(QueryWords, queryStart + length)) >> 1;
        }

        length = Math.Min(length, limit);
        return _dna is not null && length >= wanted && _dna.HasBlank(start, length) ? _dna.Blanks.NextSet(start) - start : length;
    }

    [MethodImpl(Kernel.Inline)]
    private static ulong Eight(byte* codes, long position) => Unsafe.ReadUnaligned<ulong>(codes + position);

    [MethodImpl(Kernel.Hot)]
    private static LargeArray<ulong> ReverseComplement(DnaText text, MemoryArena memory)
    {
        LargeArray<ulong> reversed = memory.Allocate<ulong>(text.Words.Length);
        for (long word = 0; word < reversed.Length; word++)
        {
            ulong bases = BinaryPrimitives.ReverseEndianness(~text.Bases32(text.Length - (32 * (word + 1))));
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
