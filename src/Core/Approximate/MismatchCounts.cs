using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Hamming distance with a start of the text in each byte of a vector. Each of the pattern's first letters is compared
/// with the text at that offset, and the equal lanes count up: CAT in CATCOT counts 3, 0, 0 and 2. The time is one
/// comparison for each letter and vector, whatever the text.
/// </summary>
/// <remarks>
/// Source: Fiori, Pakalén and Tarhio, "Approximate string matching with SIMD".
/// </remarks>
internal sealed unsafe class MismatchCounts(FilterJob job, List<int> variants) : IEndFilter
{
    /// <summary>Keeps the counts in a signed byte, and the reads within the padding.</summary>
    private const int MostLetters = 120;

    /// <summary>The text that stays in the first-level cache while all variants pass over it.</summary>
    private const int StartsPerRound = 1 << 14;

    /// <summary>A bit that no set of bases has.</summary>
    private const byte NoBase = 16;

    /// <summary>For the low four bits of a letter, its base as a set.</summary>
    public static readonly byte[] BaseOfNibble = MakeBaseOfNibble();

    private readonly int[] _letterCounts = [.. variants.Select(variant => LettersFor(job, job.Variants[variant]))];

    /// <summary>How many of a pattern's first letters to compare so that few strangers pass.</summary>
    public static int LettersFor(FilterJob job, ReadOnlySpan<byte> pattern)
    {
        double wanted = FilterChoice.LettersToTell(job, job.MaxDistance);
        int most = Math.Min(pattern.Length, MostLetters);
        int letters = (int)Math.Min(most, wanted);
        while (letters < most && FilterChoice.Worth(job, pattern[..letters]) < wanted)
        {
            letters++;
        }

        return letters;
    }

    public void Find(in FilterScan scan)
    {
        switch (job.Execution.Width)
        {
            case VectorWidth.Bits512:
                Find<Lanes512<byte>>(scan);
                break;
            case VectorWidth.Bits256:
                Find<Lanes256<byte>>(scan);
                break;
            default:
                Find<Lanes128<byte>>(scan);
                break;
        }
    }

    /// <summary>
    /// The bases differ in their low nibbles. Other letters that share one only let more through. The 16 bytes repeat
    /// to fill the widest vector.
    /// </summary>
    private static byte[] MakeBaseOfNibble()
    {
        byte[] table = new byte[64];
        Array.Fill(table, NoBase);
        foreach (byte letter in "ACGTU"u8)
        {
            for (int at = letter & 15; at < table.Length; at += 16)
            {
                table[at] = Nucleotides.TextSet(letter);
            }
        }

        return table;
    }

    [MethodImpl(Kernel.Hot)]
    private static void Propose(in FilterScan scan, int variant, long firstEnd, ulong lanes)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            scan.Propose(variant, firstEnd + BitOperations.TrailingZeroCount(lanes), 0);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Find<TLanes>(in FilterScan scan)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(StartsPerRound + PaddedSpan.Padding);
        fixed (byte* codes = scan.Codes)
        fixed (byte* bases = buffer)
        fixed (byte* table = BaseOfNibble)
        {
            int first = scan.From;
            while (first < scan.To && !scan.IsFull)
            {
                int starts = Math.Min(StartsPerRound, scan.To - first);
                byte* text = codes + first;
                if (job.IsDna)
                {
                    // Safe: this goes less than 120 + 64 bytes past the starts, and both buffers are padded.
                    for (int at = 0; at < starts + MostLetters; at += TLanes.Count)
                    {
                        TLanes nibbles = TLanes.Load(text + at) & TLanes.Broadcast(15);
                        TLanes.LookUpBytes(TLanes.Load(table), nibbles).Store(bases + at);
                    }

                    text = bases;
                }

                for (int i = 0; i < _letterCounts.Length; i++)
                {
                    job.Execution.Cancellation.ThrowIfCancellationRequested();
                    Count<TLanes>(scan, text, first, starts, variants[i], _letterCounts[i]);
                }

                first += starts;
            }
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }

    /// <summary>Proposes one variant's ends for one round, whose text starts at the origin of the codes.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Count<TLanes>(in FilterScan scan, byte* text, int origin, int starts, int variant, int letters)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        // Each letter has two vectors: a mask, and the value that a matching byte has under that mask.
        ReadOnlySpan<byte> pattern = job.Variants[variant];
        TLanes* tests = stackalloc TLanes[2 * MostLetters];
        TLanes* endOfTests = tests + (2 * letters);
        for (int i = 0; i < letters; i++)
        {
            (byte mask, byte value) = TestFor(pattern[i]);
            tests[2 * i] = TLanes.Broadcast(mask);
            tests[(2 * i) + 1] = TLanes.Broadcast(value);
        }

        // An equal lane is -1. A sum that starts one below the equal letters needed turns negative when it has them.
        TLanes needed = TLanes.Broadcast((byte)(letters - job.MaxDistance - 1));
        for (int at = 0; at < starts; at += 2 * TLanes.Count)
        {
            TLanes low = needed;
            TLanes high = needed;
            byte* here = text + at;
            for (TLanes* test = tests; test < endOfTests; test += 2, here++)
            {
                // Safe: two vectors at the last letter end less than 120 + 128 bytes into the padding.
                low += TLanes.EqualTo(TLanes.Load(here) & test[0], test[1]);
                high += TLanes.EqualTo(TLanes.Load(here + TLanes.Count) & test[0], test[1]);
            }

            if ((low | high).HasTopBit)
            {
                long firstEnd = (long)origin + at + pattern.Length;
                Propose(scan, variant, firstEnd, low.TopBits());
                Propose(scan, variant, firstEnd + TLanes.Count, high.TopBits());
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private (byte Mask, byte Value) TestFor(byte symbol)
    {
        if (job.IsDna)
        {
            // The text's base has no bit outside the pattern's set.
            return ((byte)~symbol, 0);
        }

        if (symbol == PatternSet.ClassMark)
        {
            return (0, 0);
        }

        const byte WithoutCaseBit = 0xDF;
        bool ignoresCase = job.Mode == KeywordMode.IgnoreAsciiCase && char.IsAsciiLetter((char)symbol);
        return (ignoresCase ? WithoutCaseBit : byte.MaxValue, symbol);
    }
}
