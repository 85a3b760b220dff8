using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Makes the prefix table of text or protein, from the letters alone. A prefix's number in the table has one digit a
/// letter, and the blank is the highest digit: with the codes a = 0 and b = 1, "ba" is 1 * 3 + 0.
/// </summary>
internal static unsafe class BytePrefixTable
{
    public const int LettersPerBucket = 16;

    private const int ShortestPart = 1 << 20;

    /// <summary>Each part has its own counts, and so many fit in the room that the sort has freed.</summary>
    private const int MostParts = 4;

    public static int LettersFor(ByteText text)
    {
        int letters = 1;
        while (PrefixCount(text, letters + 1) + 1 <= text.Length / LettersPerBucket)
        {
            letters++;
        }

        return letters;
    }

    public static long LengthFor(ByteText text) => PrefixCount(text, LettersFor(text)) + 1;

    public static long PrefixCount(ByteText text, int letters)
    {
        long count = 1;
        for (int i = 0; i < letters; i++)
        {
            count *= Radix(text);
        }

        return count;
    }

    public static LargeArray<uint> Build(ByteText text, MemoryArena memory, Execution execution)
    {
        LargeArray<uint> table = memory.Allocate<uint>(LengthFor(text));
        Fill(text, table, execution);
        return table;
    }

    private static long Radix(ByteText text) => Math.Max(2, text.CodeCount + 1);

    /// <summary>Counts the keys of each part of the text, and sums the counts.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Fill(ByteText text, LargeArray<uint> table, Execution execution)
    {
        long parts = Math.Clamp(text.Length / ShortestPart, 1, Math.Min(execution.Threads, MostParts));
        long keys = table.Length - 1;
        using var counts = LargeArray<uint>.Allocate(parts * keys);
        Chunks.For(parts, 1, execution, (part, _) => CountKeys(
            text,
            text.Length * part / parts,
            text.Length * (part + 1) / parts,
            counts.Pointer + (part * keys),
            execution.Cancellation));
        uint sum = 0;
        for (long key = 0; key < keys; key++)
        {
            for (long part = 0; part < parts; part++)
            {
                sum += counts[(part * keys) + key];
            }

            table[key + 1] = sum;
        }
    }

    /// <summary>
    /// Slides over the positions from first up to end. Letters past the text's end count as digit 0, which keeps the
    /// order because a shorter suffix sorts first.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static void CountKeys(ByteText text, long first, long end, uint* counts, CancellationToken cancellation)
    {
        // The last prefixes read zeros from the padding, which is longer than any prefix. No digit is above the
        // blank's, so no key is past the table.
        int letters = LettersFor(text);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(letters, LargeArray.Padding);
        byte* codes = text.Codes.Pointer;
        long radix = Radix(text);
        long* digits = stackalloc long[byte.MaxValue + 1];
        for (int code = 0; code <= byte.MaxValue; code++)
        {
            digits[code] = Math.Min(code, text.CodeCount);
        }

        long key = 0;
        for (int i = 0; i < letters; i++)
        {
            key = (key * radix) + digits[codes[first + i]];
        }

        long leavingWeight = PrefixCount(text, letters);
        for (long position = first; position < end; position++)
        {
            if ((position & (ShortestPart - 1)) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            counts[key]++;
            long change = digits[codes[position + letters]] - (leavingWeight * digits[codes[position]]);
            key = (key * radix) + change;
        }
    }
}
