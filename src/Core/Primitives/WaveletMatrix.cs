using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StringIndex.Primitives;

/// <summary>64 bits of one level, and the number of ones before them.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct RankedWord(ulong Bits, uint OnesBefore);

/// <summary>
/// Lists the distinct values of a range of an array that lie between two bounds, in log n steps each, from 1.5 log n
/// bits a value: Claude, Navarro and Ordóñez, "The wavelet matrix". Level 0 holds each value's top bit. Each later
/// level holds the next bit, with the values rearranged so that those whose last bit was 0 come first; counting ones
/// therefore follows a range from level to level.
/// </summary>
/// <param name="words">The levels, one after another.</param>
/// <param name="length">The number of values, which are all below it.</param>
internal sealed class WaveletMatrix(ReadOnlyArray<RankedWord> words, long length)
{
    private readonly int _levels = LevelsFor(length);
    private readonly long _wordsPerLevel = (length / 64) + 1;

    public ReadOnlyArray<RankedWord> Words => words;

    public static long WordsFor(long length) => LevelsFor(length) * ((length / 64) + 1);

    public static unsafe WaveletMatrix Build(
        LargeArray<uint> values, MemoryArena memory, ProgressMeter progress, CancellationToken cancellation)
    {
        var matrix = new WaveletMatrix(memory.Allocate<RankedWord>(WordsFor(values.Length)), values.Length);
        using LargeArray<uint> arranged = LargeArray<uint>.Allocate(values.Length);
        using LargeArray<uint> ones = LargeArray<uint>.Allocate(values.Length + 1);
        for (int level = 0; level < matrix._levels; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            LargeArray<uint> source = level == 0 ? values : arranged;
            matrix.FillLevel(level, source.Pointer, arranged.Pointer, ones.Pointer);
            progress.Add(1, matrix._levels);
        }

        return matrix;
    }

    /// <summary>Adds, in rising order, the values at [first, end) that are in [least, limit).</summary>
    public void List(long first, long end, long least, long limit, List<uint> found) =>
        List(level: 0, prefix: 0, first, end, least, limit, found);

    private static int LevelsFor(long length) => BitOperations.Log2((ulong)Math.Max(length - 1, 1)) + 1;

    /// <summary>The same for a range of one level, whose values have the higher bits of the prefix.</summary>
    [MethodImpl(Kernel.Hot)]
    private void List(int level, long prefix, long first, long end, long least, long limit, List<uint> found)
    {
        // Only the branch for zeros is a call, so the depth of calls is at most the number of levels.
        while (first < end)
        {
            long valuesWithPrefix = 1L << (_levels - level);
            if (prefix >= limit || prefix + valuesWithPrefix <= least)
            {
                return;
            }

            if (level == _levels)
            {
                found.Add((uint)prefix);
                return;
            }

            long onesBeforeFirst = Ones(level, first);
            long onesBeforeEnd = Ones(level, end);
            long zeroCount = length - Ones(level, length);
            if (onesBeforeEnd < onesBeforeFirst || onesBeforeEnd - onesBeforeFirst > end - first)
            {
                throw new InvalidDataException("A level of the wavelet matrix is miscounted.");
            }

            level++;
            List(level, prefix, first - onesBeforeFirst, end - onesBeforeEnd, least, limit, found);
            prefix += valuesWithPrefix >> 1;
            first = zeroCount + onesBeforeFirst;
            end = zeroCount + onesBeforeEnd;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private long Ones(int level, long before)
    {
        RankedWord word = words[(level * _wordsPerLevel) + (before >> 6)];
        ulong earlierBits = (1UL << (int)(before & 63)) - 1;
        return word.OnesBefore + BitOperations.PopCount(word.Bits & earlierBits);
    }

    /// <summary>Writes each value to both sides and advances one of them, so that nothing branches on a bit.</summary>
    /// <remarks>
    /// Unchecked: all three arrays have room for every value, and neither side is ever ahead of the value being read.
    /// So a store stays within its array, and <paramref name="arranged"/> may be <paramref name="values"/> itself.
    /// </remarks>
    [MethodImpl(Kernel.Hot)]
    private unsafe void FillLevel(int level, uint* values, uint* arranged, uint* ones)
    {
        int shift = _levels - level - 1;
        long oneCount = 0;
        for (long word = 0; word < _wordsPerLevel; word++)
        {
            ulong bits = 0;
            uint onesBefore = (uint)oneCount;
            long i = 64 * word;
            long end = Math.Min(i + 64, length);
            for (; Avx512F.IsSupported && i + Vector512<uint>.Count <= end; i += Vector512<uint>.Count)
            {
                // The level's bit moves to the top, and the signed shift spreads it over the lane.
                Vector512<uint> some = Vector512.Load(values + i);
                Vector512<uint> areOnes = ((some << (31 - shift)).AsInt32() >> 31).AsUInt32();
                Avx512F.Compress(default, ~areOnes, some).Store(arranged + i - oneCount);
                Avx512F.Compress(default, areOnes, some).Store(ones + oneCount);
                ulong mask = areOnes.ExtractMostSignificantBits();
                oneCount += BitOperations.PopCount(mask);
                bits |= mask << (int)(i & 63);
            }

            for (; i < end; i++)
            {
                uint value = values[i];
                uint bit = (value >> shift) & 1;
                arranged[i - oneCount] = value;
                ones[oneCount] = value;
                oneCount += bit;
                bits |= (ulong)bit << (int)(i & 63);
            }

            words.Writable[(level * _wordsPerLevel) + word] = new RankedWord(bits, onesBefore);
        }

        Buffer.MemoryCopy(ones, arranged + length - oneCount, sizeof(uint) * oneCount, sizeof(uint) * oneCount);
    }
}
