using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Approximate;

/// <summary>
/// Runs a <see cref="MyersColumn"/> in each lane of a vector, with a pattern's last letters as its rows. If a pattern
/// is within k of a substring then so is its suffix, and 16 letters are enough to tell for a few errors: the last 16
/// of each of 32 patterns fill one 512-bit vector. The time is one step for each position and vector, whatever the
/// text. Each step waits for the last, so four <i>streams</i>, a quarter of the text each, take turns.
/// </summary>
/// <remarks>
/// <para>
/// A <i>part</i> is the letters in one lane. A pattern with many errors has several (see
/// <see cref="FilterChoice.LaneParts"/>). A part fills its lane from the top bit, and the bits left over match
/// everything. The score starts at the part's length less (limit + 1), so its sign bit says that the part is within
/// the limit.
/// </para>
/// <para>
/// Source of packing several patterns: Hyyrö, Fredriksson and Navarro, "Increased bit-parallelism for approximate and
/// multiple string matching".
/// </para>
/// </remarks>
internal sealed unsafe class MyersLanes<T> : IEndFilter
    where T : unmanaged, IBinaryInteger<T>
{
    private const int Streams = 4;

    // A table is a vector of Eq for each code, and then the first column's Pv and scores.
    private const int Codes = 256;
    private const int FirstPv = Codes;
    private const int FirstScores = Codes + 1;
    private const int VectorsPerTable = Codes + 2;

    private readonly FilterJob _job;
    private readonly List<(int Variant, int LettersAfter)> _parts = [];

    /// <summary>0 without vectors; then there is one lane.</summary>
    private readonly int _vectorBits;
    private readonly int _lanes;

    /// <summary>A table for each vector of parts.</summary>
    private readonly T[] _tables;

    [MethodImpl(Kernel.Hot)]
    public MyersLanes(FilterJob job, List<int> variants)
    {
        _job = job;
        int partCount = variants.Sum(variant => FilterChoice.LaneParts(job, job.Variants.LengthOf(variant)));
        if (job.Execution.Width != VectorWidth.None)
        {
            ulong bitsNeeded = BitOperations.RoundUpToPowerOf2((ulong)partCount * (ulong)LaneBits);
            _vectorBits = (int)Math.Clamp(bitsNeeded, 128, (ulong)job.Execution.Width);
        }

        _lanes = Math.Max(1, _vectorBits / LaneBits);
        long tableCount = (partCount + _lanes - 1L) / _lanes;
        _tables = new T[tableCount * VectorsPerTable * _lanes];
        byte[]?[] codesOfSymbol = new byte[256][];
        foreach (int variant in variants)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            int parts = FilterChoice.LaneParts(job, pattern.Length);
            for (int after = 0; after < parts * LaneBits; after += LaneBits)
            {
                int end = pattern.Length - after;
                Enter(pattern[Math.Max(0, end - LaneBits)..end], job.MaxDistance / parts, codesOfSymbol);
                _parts.Add((variant, after));
            }
        }
    }

    private static int LaneBits
    {
        [MethodImpl(Kernel.Inline)]
        get => 8 * sizeof(T);
    }

    public void Find(in FilterScan scan)
    {
        fixed (T* tables = _tables)
        fixed (byte* codes = scan.Codes)
        {
            for (int firstPart = 0; firstPart < _parts.Count && !scan.IsFull; firstPart += _lanes)
            {
                _job.Execution.Cancellation.ThrowIfCancellationRequested();
                T* table = tables + ((long)firstPart * VectorsPerTable);
                switch (_vectorBits)
                {
                    case 512:
                        Run(scan, codes, (Lanes512<T>*)table, firstPart);
                        break;
                    case 256:
                        Run(scan, codes, (Lanes256<T>*)table, firstPart);
                        break;
                    case 128:
                        Run(scan, codes, (Lanes128<T>*)table, firstPart);
                        break;
                    default:
                        RunWithoutVectors(scan, codes, table, firstPart);
                        break;
                }
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void Step<TLanes>(TLanes eq, ref TLanes pv, ref TLanes mv, ref TLanes scores)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        MyersStep<TLanes, T>.Horizontal(eq, pv, mv, out TLanes d0, out TLanes ph, out TLanes mh);
        scores = scores + (ph >>> ((8 * sizeof(T)) - 1)) - (mh >>> ((8 * sizeof(T)) - 1));
        MyersStep<TLanes, T>.Vertical(d0, ph + ph, mh + mh, out pv, out mv);
    }

    /// <summary>
    /// Runs all streams until some part is within its limit, and returns the steps done. It makes no calls, so the
    /// columns stay in registers.
    /// </summary>
    [MethodImpl(Kernel.Hot | MethodImplOptions.NoInlining)]
    private static nint Advance<TLanes>(
        byte* codes, nint spacing, nint done, nint steps, TLanes* table, Column<TLanes>* columns)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes pv0 = columns[0].Pv, mv0 = columns[0].Mv, scores0 = columns[0].Scores;
        TLanes pv1 = columns[1].Pv, mv1 = columns[1].Mv, scores1 = columns[1].Scores;
        TLanes pv2 = columns[2].Pv, mv2 = columns[2].Mv, scores2 = columns[2].Scores;
        TLanes pv3 = columns[3].Pv, mv3 = columns[3].Mv, scores3 = columns[3].Scores;
        do
        {
            // Safe: Run bounds the steps, and the table has a vector for every byte.
            byte* here = codes + done;
            Step(table[here[0]], ref pv0, ref mv0, ref scores0);
            Step(table[here[spacing]], ref pv1, ref mv1, ref scores1);
            Step(table[here[2 * spacing]], ref pv2, ref mv2, ref scores2);
            Step(table[here[3 * spacing]], ref pv3, ref mv3, ref scores3);
            done++;
        }
        while (!(scores0 | scores1 | scores2 | scores3).HasTopBit && done < steps);

        (columns[0].Pv, columns[0].Mv, columns[0].Scores) = (pv0, mv0, scores0);
        (columns[1].Pv, columns[1].Mv, columns[1].Scores) = (pv1, mv1, scores1);
        (columns[2].Pv, columns[2].Mv, columns[2].Scores) = (pv2, mv2, scores2);
        (columns[3].Pv, columns[3].Mv, columns[3].Scores) = (pv3, mv3, scores3);
        return done;
    }

    /// <summary>Fills the next free lane.</summary>
    private void Enter(ReadOnlySpan<byte> part, int limit, byte[]?[] codesOfSymbol)
    {
        (int tableNumber, int lane) = Math.DivRem(_parts.Count, _lanes);

        // Element v * _lanes of this span is the lane in vector v.
        Span<T> table = _tables.AsSpan((tableNumber * VectorsPerTable * _lanes) + lane);
        int spareBits = LaneBits - part.Length;
        T rows = T.AllBitsSet << spareBits;
        for (int code = 0; code < Codes; code++)
        {
            table[code * _lanes] = ~rows;
        }

        for (int i = 0; i < part.Length; i++)
        {
            byte[] matching = codesOfSymbol[part[i]] ??= _job.CodesThatMatch(part[i]);
            foreach (byte code in matching)
            {
                table[code * _lanes] |= T.One << (spareBits + i);
            }
        }

        table[FirstPv * _lanes] = rows;
        table[FirstScores * _lanes] = T.CreateTruncating(part.Length - Math.Min(limit, part.Length) - 1);
    }

    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Run<TLanes>(in FilterScan scan, byte* codes, TLanes* table, int firstPart)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        // A stream is right only once it has read the longest match of a part. The one before it covers that stretch.
        int length = scan.To - scan.From;
        int overlap = LaneBits + Math.Min(_job.MaxDistance, LaneBits);
        int spacing = Math.Max(0, length - overlap + Streams - 1) / Streams;
        int distinctStreams = spacing == 0 ? 1 : Streams;
        Column<TLanes>* columns = stackalloc Column<TLanes>[Streams];
        for (int stream = 0; stream < Streams; stream++)
        {
            columns[stream] = new Column<TLanes> { Pv = table[FirstPv], Scores = table[FirstScores] };
        }

        // Safe: the spacing is rounded up, so the last stream reads at most three codes of the padding.
        int steps = Math.Min(length, spacing + overlap);
        nint done = 0;
        while (done < steps && !scan.IsFull)
        {
            done = Advance(codes + scan.From, spacing, done, steps, table, columns);
            for (int stream = 0; stream < distinctStreams; stream++)
            {
                long end = scan.From + ((long)stream * spacing) + done;
                for (ulong lanes = columns[stream].Scores.TopBits(); lanes != 0; lanes &= lanes - 1)
                {
                    Propose(scan, firstPart + BitOperations.TrailingZeroCount(lanes), end);
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RunWithoutVectors(in FilterScan scan, byte* codes, T* table, int part)
    {
        var column = new MyersColumn { Pv = ulong.CreateTruncating(table[FirstPv]) };

        // The score may be negative, and fits the narrowest lane.
        int score = short.CreateTruncating(table[FirstScores]);
        for (int at = scan.From; at < scan.To; at++)
        {
            // Safe: the position is within the codes, and the table has an element for every byte.
            score += column.Step(ulong.CreateTruncating(table[codes[at]]), 0, LaneBits - 1);
            if (score < 0)
            {
                Propose(scan, part, at + 1);
            }
        }
    }

    /// <summary>The unused lanes of the last vector match nothing, so they are never proposed.</summary>
    [MethodImpl(Kernel.Inline)]
    private void Propose(in FilterScan scan, int part, long endOfPart)
    {
        // Gaps among the letters after the part may move the pattern's end.
        (int variant, int lettersAfter) = _parts[part];
        scan.Propose(variant, endOfPart + lettersAfter, lettersAfter == 0 ? 0 : _job.MaxGaps);
    }

    /// <summary>One stream's column in each lane.</summary>
    private struct Column<TLanes>
        where TLanes : unmanaged
    {
        public TLanes Pv;
        public TLanes Mv;
        public TLanes Scores;
    }
}
