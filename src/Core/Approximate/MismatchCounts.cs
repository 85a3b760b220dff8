using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Hamming distance with a start of the text in each byte of a vector: each of the pattern's first letters is compared with
/// the text at that offset, and the equal lanes count up. The time is one comparison for each letter and vector.
/// </summary>
internal sealed unsafe class MismatchCounts(FilterJob job, List<int> variants) : IEndFilter
{
    /// <summary>Keeps the counts in a byte, and the reads within the padding.</summary>
    private const int MostLetters = 120;

    /// <summary>The text that stays in the first-level cache while all variants pass over it.</summary>
    private const int StartsPerRound = 1 << 14;

    private const byte NoBase = 16;

    /// <summary>The bases differ in their low nibbles. Other letters that share one only let more through.</summary>
    private static readonly byte[] BaseOfNibble =
        [.. Enumerable.Range(0, 64).Select(i => "ACGTU".FirstOrDefault(letter => (letter & 15) == (i & 15)) is > '\0' and char letter ? Nucleotides.TextSet(letter) : NoBase)];

    private readonly int[] _letters = [.. variants.Select(variant => LettersFor(job, job.Variants[variant]))];

    /// <summary>How many of a pattern's first letters to compare so that few strangers pass.</summary>
    public static int LettersFor(FilterJob job, ReadOnlySpan<byte> pattern)
    {
        int most = Math.Min(pattern.Length, MostLetters), letters = (int)Math.Min(most, FilterChoice.LettersToTell(job, job.MaxDistance));
        while (letters < most && FilterChoice.Letters(job, pattern[..letters]) < FilterChoice.LettersToTell(job, job.MaxDistance))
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

    [MethodImpl(Kernel.Hot)]
    private void Find<TLanes>(in FilterScan scan)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        byte[] bases = ArrayPool<byte>.Shared.Rent(StartsPerRound + (2 * TextBlock.Padding));
        fixed (byte* codes = scan.Codes, translated = bases, table = BaseOfNibble)
        {
            for (int first = scan.From, count; first < scan.To && !scan.IsFull; first += count)
            {
                count = Math.Min(StartsPerRound, scan.To - first);
                for (int at = 0; job.IsDna && at < count + MostLetters; at += TLanes.Count)
                {
                    TLanes.LookUpBytes(TLanes.Load(table), TLanes.Load(codes + first + at) & TLanes.Broadcast(15)).Store(translated + at);
                }

                for (int i = 0; i < _letters.Length; i++)
                {
                    job.Execution.Cancellation.ThrowIfCancellationRequested();
                    Count<TLanes>(scan, job.IsDna ? translated : codes + first, first, count, variants[i], _letters[i]);
                }
            }
        }

        ArrayPool<byte>.Shared.Return(bases);
    }

    /// <summary>A letter matches where the code, under the letter's mask, has the letter's value.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Count<TLanes>(in FilterScan scan, byte* codes, int origin, int starts, int variant, int letters)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        ReadOnlySpan<byte> pattern = job.Variants[variant];
        TLanes* tests = stackalloc TLanes[2 * MostLetters];
        for (int i = 0; i < letters; i++)
        {
            bool eitherCase = job.Mode == KeywordMode.IgnoreAsciiCase && char.IsAsciiLetter((char)pattern[i]);
            tests[2 * i] = TLanes.Broadcast(job.IsDna ? (byte)~pattern[i] : eitherCase ? (byte)0xDF : (byte)0xFF);
            tests[(2 * i) + 1] = TLanes.Broadcast(job.IsDna ? (byte)0 : pattern[i]);
        }

        // An equal lane is -1, so a sum that starts at the equal letters needed, less one, turns negative when it has them.
        TLanes needed = TLanes.Broadcast((byte)(letters - job.MaxDistance - 1));
        for (int at = 0; at < starts; at += 2 * TLanes.Count)
        {
            TLanes low = needed, high = needed;
            byte* here = codes + at;
            for (TLanes* test = tests, end = tests + (2 * letters); test < end; test += 2, here++)
            {
                low += TLanes.EqualTo(TLanes.Load(here) & test[0], test[1]);
                high += TLanes.EqualTo(TLanes.Load(here + TLanes.Count) & test[0], test[1]);
            }

            if ((low | high).TopBits() != 0)
            {
                Propose(scan, variant, (long)origin + at + pattern.Length, low.TopBits());
                Propose(scan, variant, (long)origin + at + pattern.Length + TLanes.Count, high.TopBits());
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Propose(in FilterScan scan, int variant, long firstEnd, ulong lanes)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            scan.Propose(variant, firstEnd + BitOperations.TrailingZeroCount(lanes), 0);
        }
    }
}
