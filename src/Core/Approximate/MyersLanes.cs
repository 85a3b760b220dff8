using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Approximate;

/// <summary>
/// <see cref="MyersColumn"/> with a pattern's last letters in each lane of a vector. If a pattern is within k of a
/// substring then so is its suffix, and 16 letters are enough to tell for a few errors. Each step waits for the last, so four
/// stretches of the text take turns. The time is one step for each position and vector, whatever the text.
/// </summary>
/// <remarks>
/// A part fills its lane from the top, and the rows below it match everything. The score starts at the part's length less
/// (limit + 1), so its sign bit says that the part is within the limit.
/// </remarks>
internal sealed unsafe class MyersLanes<T> : IEndFilter
    where T : unmanaged, IBinaryInteger<T>
{
    private const int Streams = 4;
    private const int RisesRow = 256;
    private const int ScoresRow = 257;
    private const int Rows = 258;

    private readonly FilterJob _job;
    private readonly List<(int Variant, int LettersAfter)> _parts = [];
    private readonly int _vectorBits;
    private readonly int _lanes;

    /// <summary>For each vector of parts: a row of matches for each code, and then the first column.</summary>
    private readonly T[] _tables;

    [MethodImpl(Kernel.Hot)]
    public MyersLanes(FilterJob job, List<int> variants)
    {
        _job = job;
        int count = variants.Sum(variant => FilterChoice.LaneParts(job, job.Variants.LengthOf(variant)));
        _vectorBits = job.Execution.Width == VectorWidth.None ? 0 : (int)Math.Clamp(BitOperations.RoundUpToPowerOf2((ulong)count * (ulong)Bits), 128, (ulong)job.Execution.Width);
        _lanes = Math.Max(1, _vectorBits / Bits);
        _tables = new T[(count + _lanes - 1L) / _lanes * _lanes * Rows];
        byte[][] codesOfSymbol = new byte[256][];
        foreach (int variant in variants)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            int parts = FilterChoice.LaneParts(job, pattern.Length);
            for (int after = 0; after < parts * Bits; after += Bits)
            {
                Enter(pattern[Math.Max(0, pattern.Length - after - Bits)..^after], job.MaxDistance / parts, codesOfSymbol);
                _parts.Add((variant, after));
            }
        }
    }

    private static int Bits => 8 * sizeof(T);

    public void Find(in FilterScan scan)
    {
        fixed (T* tables = _tables)
        fixed (byte* codes = scan.Codes)
        {
            for (int first = 0; first < _parts.Count && !scan.IsFull; first += _lanes)
            {
                _job.Execution.Cancellation.ThrowIfCancellationRequested();
                T* table = tables + ((long)first * Rows);
                switch (_vectorBits)
                {
                    case 512:
                        Run<Lanes512<T>>(scan, codes, table, first);
                        break;
                    case 256:
                        Run<Lanes256<T>>(scan, codes, table, first);
                        break;
                    case 128:
                        Run<Lanes128<T>>(scan, codes, table, first);
                        break;
                    default:
                        RunOne(scan, codes, table, first);
                        break;
                }
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void Step<TLanes>(TLanes matches, ref TLanes rises, ref TLanes falls, ref TLanes scores)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes vertical = matches | falls, horizontal = TLanes.XorOr((matches & rises) + rises, rises, matches);
        TLanes rose = TLanes.OrNor(falls, horizontal, rises), fell = rises & horizontal;
        scores = scores + (rose >>> ((8 * sizeof(T)) - 1)) - (fell >>> ((8 * sizeof(T)) - 1));
        rose += rose;
        rises = TLanes.OrNor(fell + fell, vertical, rose);
        falls = rose & vertical;
    }

    /// <summary>Runs until a step has a hit, and returns the steps done. It makes no calls, so the columns stay in registers.</summary>
    [MethodImpl(Kernel.Hot | MethodImplOptions.NoInlining)]
    private static nint Advance<TLanes>(byte* codes, nint gap, nint done, nint steps, TLanes* table, TLanes* state)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes rises0 = state[0], rises1 = state[1], rises2 = state[2], rises3 = state[3];
        TLanes falls0 = state[4], falls1 = state[5], falls2 = state[6], falls3 = state[7];
        TLanes scores0 = state[8], scores1 = state[9], scores2 = state[10], scores3 = state[11];
        do
        {
            byte* here = codes + done++;
            Step(table[here[0]], ref rises0, ref falls0, ref scores0);
            Step(table[here[gap]], ref rises1, ref falls1, ref scores1);
            Step(table[here[2 * gap]], ref rises2, ref falls2, ref scores2);
            Step(table[here[3 * gap]], ref rises3, ref falls3, ref scores3);
        }
        while ((scores0 | scores1 | scores2 | scores3).TopBits() == 0 && done < steps);

        (state[0], state[1], state[2], state[3]) = (rises0, rises1, rises2, rises3);
        (state[4], state[5], state[6], state[7]) = (falls0, falls1, falls2, falls3);
        (state[8], state[9], state[10], state[11]) = (scores0, scores1, scores2, scores3);
        return done;
    }

    private void Enter(ReadOnlySpan<byte> part, int limit, byte[][] codesOfSymbol)
    {
        Span<T> table = _tables.AsSpan((_parts.Count / _lanes * _lanes * Rows) + (_parts.Count % _lanes));
        T rows = T.AllBitsSet << (Bits - part.Length);
        for (int code = 0; code < 256; code++)
        {
            table[code * _lanes] = ~rows;
        }

        for (int i = 0; i < part.Length; i++)
        {
            byte symbol = part[i];
            foreach (byte code in codesOfSymbol[symbol] ??= [.. Enumerable.Range(0, 256).Where(code => _job.Matches(symbol, code)).Select(code => (byte)code)])
            {
                table[code * _lanes] |= T.One << (Bits - part.Length + i);
            }
        }

        table[RisesRow * _lanes] = rows;
        table[ScoresRow * _lanes] = T.CreateTruncating(part.Length - Math.Min(limit, part.Length) - 1);
    }

    /// <summary>Each stream also runs through the start of the next, until that one has read enough to be right.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Run<TLanes>(in FilterScan scan, byte* codes, T* table, int firstPart)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        int length = scan.To - scan.From, lead = Bits + Math.Min(_job.MaxDistance, Bits);
        int gap = Math.Max(0, length - lead + Streams - 1) / Streams;
        TLanes* state = stackalloc TLanes[3 * Streams];
        for (int stream = 0; stream < Streams; stream++)
        {
            (state[stream], state[Streams + stream], state[(2 * Streams) + stream]) = (((TLanes*)table)[RisesRow], default, ((TLanes*)table)[ScoresRow]);
        }

        // The last stream may read three codes of the padding.
        int steps = Math.Min(length, gap + lead);
        for (nint done = 0; done < steps && !scan.IsFull;)
        {
            done = Advance(codes + scan.From, gap, done, steps, (TLanes*)table, state);
            for (int stream = 0; stream < (gap == 0 ? 1 : Streams); stream++)
            {
                for (ulong hits = state[(2 * Streams) + stream].TopBits(); hits != 0; hits &= hits - 1)
                {
                    Propose(scan, firstPart + BitOperations.TrailingZeroCount(hits), scan.From + ((long)stream * gap) + done);
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RunOne(in FilterScan scan, byte* codes, T* table, int part)
    {
        var column = new MyersColumn { Pv = ulong.CreateTruncating(table[RisesRow]) };
        int score = short.CreateTruncating(table[ScoresRow]);
        for (int at = scan.From; at < scan.To; at++)
        {
            score += column.Step(ulong.CreateTruncating(table[codes[at]]), 0, Bits - 1);
            if (score < 0)
            {
                Propose(scan, part, at + 1);
            }
        }
    }

    /// <summary>The unused lanes of the last vector match nothing, so their scores never fall.</summary>
    [MethodImpl(Kernel.Inline)]
    private void Propose(in FilterScan scan, int part, long end)
    {
        (int variant, int after) = _parts[part];
        scan.Propose(variant, end + after, after == 0 ? 0 : _job.MaxGaps);
    }
}
