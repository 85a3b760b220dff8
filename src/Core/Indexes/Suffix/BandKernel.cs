using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Banded bit-vector edit distance with one candidate in each lane. The pattern gets 2k wildcards on both sides, which
/// makes a match's start and end free. Column j reads the text k letters before the candidate plus j, and bit b of a lane
/// compares that letter with letter j + b of the padded pattern. After every 16 columns the candidates whose whole band
/// is above k are dropped and the rest close ranks, so the lanes stay full. A candidate takes at most m + 2k columns.
/// Source: Hyyrö, "A Bit-Vector Algorithm for Computing Levenshtein and Damerau Edit Distances".
/// </summary>
internal sealed unsafe class BandKernel<TLanes>(IndexText text, IndexJob job) : BandFilter(text, job)
    where TLanes : unmanaged, ILanes<TLanes, uint>
{
    private const int Columns = 16;
    private const int MostLanes = 16;

    /// <summary>A stage's bands reach this far into the padded pattern.</summary>
    private const int Reach = 48;

    private readonly DnaText? _dna = text as DnaText;
    private readonly ByteText? _bytes = text as ByteText;

    /// <summary>By candidate: where its column rises, where it falls, and the distance on its first diagonal.</summary>
    private readonly LargeArray<uint> _state = LargeArray<uint>.Allocate(3 * Capacity);

    /// <summary>Room for <see cref="StoredColumns"/>, or for the bases of <see cref="BaseColumns"/>.</summary>
    private readonly LargeArray<uint> _matches = LargeArray<uint>.Allocate(Columns * MostLanes);

    private byte[] _padded = [];

    private interface IColumns
    {
        /// <summary>By lane: the diagonals on which the letters match.</summary>
        TLanes At(int column);
    }

    private uint BandBits => (2u << (2 * Errors)) - 1;

    public override void Dispose()
    {
        _state.Dispose();
        _matches.Dispose();
        base.Dispose();
    }

    [MethodImpl(Kernel.Hot)]
    protected override int Keep(ReadOnlySpan<byte> pattern, long* candidates, int count)
    {
        int columns = pattern.Length + (2 * Errors);
        if (_padded.Length < columns + Reach)
        {
            _padded = new byte[columns + Reach];
        }

        pattern.CopyTo(_padded.AsSpan(2 * Errors));
        uint* state = _state.Pointer;
        for (int column = 0; column < columns && count > 0; column += Columns)
        {
            ReadOnlySpan<byte> letters = _padded.AsSpan(column, Reach);
            ulong wildcards = BitsBelow((2 * Errors) - column) | ~BitsBelow(columns - column);
            var bases = new BaseLetters(LettersWith(letters, 7) | wildcards, LettersWith(letters, 6) | wildcards, LettersWith(letters, 5) | wildcards, LettersWith(letters, 4) | wildcards);
            int width = Math.Min(Columns, columns - column), kept = 0;
            for (int first = 0; first < count; first += TLanes.Count)
            {
                int lanes = Math.Min(TLanes.Count, count - first);
                ulong alive = _dna is not null
                    ? Advance(MatchBases(bases, candidates + first, lanes, column - Errors), state + first, width, isFirst: column == 0)
                    : Advance(MatchBytes(letters, wildcards, candidates + first, lanes, column - Errors), state + first, width, isFirst: column == 0);
                for (alive &= BitsBelow(lanes); alive != 0; alive &= alive - 1, kept++)
                {
                    int from = first + BitOperations.TrailingZeroCount(alive);
                    candidates[kept] = candidates[from];
                    state[kept] = state[from];
                    state[Capacity + kept] = state[Capacity + from];
                    state[(2 * Capacity) + kept] = state[(2 * Capacity) + from];
                }
            }

            count = kept;
        }

        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private static ulong BitsBelow(int count) => (1UL << Math.Clamp(count, 0, 63)) - 1;

    [MethodImpl(Kernel.Inline)]
    private static ulong LettersWith(ReadOnlySpan<byte> sets, [System.Diagnostics.CodeAnalysis.ConstantExpected] int shiftToTop)
    {
        ulong bits = 0;
        for (int i = 0; i < Reach; i += Vector128<byte>.Count)
        {
            bits |= (ulong)(Vector128.Create(sets[i..]).AsUInt16() << shiftToTop).AsByte().ExtractMostSignificantBits() << i;
        }

        return bits;
    }

    /// <summary>A blank is read as A, which can only let more candidates pass.</summary>
    [MethodImpl(Kernel.Inline)]
    private BaseColumns MatchBases(BaseLetters letters, long* candidates, int lanes, int offset)
    {
        uint* bases = _matches.Pointer;
        ulong* words = _dna!.Words.Pointer;
        for (int lane = 0; lane < lanes; lane++)
        {
            Debug.Assert(candidates[lane] + offset >= -2 * MostErrors && candidates[lane] + offset < _dna.Length + (2 * MostErrors));
            bases[lane] = (uint)(DnaText.Bases32(words, candidates[lane] + offset) >> 32);
        }

        return new BaseColumns(letters, bases, BandBits);
    }

    [MethodImpl(Kernel.Hot)]
    private StoredColumns MatchBytes(ReadOnlySpan<byte> letters, ulong wildcards, long* candidates, int lanes, int offset)
    {
        uint band = BandBits;
        byte* codes = _bytes!.Codes.Pointer + offset;
        for (int column = 0; column < Columns; column++)
        {
            uint* matches = _matches.Pointer + (column * MostLanes);
            (Vector128<byte> low, Vector128<byte> high) = (Vector128.Create(letters[column..]), Vector128.Create(letters[(column + 16)..]));
            uint always = (uint)(wildcards >> column);
            for (int lane = 0; lane < lanes; lane++)
            {
                Debug.Assert(candidates[lane] + offset >= -LargeArray.Padding && candidates[lane] + offset + column < _bytes.Length + LargeArray.Padding);
                var letter = Vector128.Create(codes[candidates[lane] + column]);
                uint same = Vector128.Equals(low, letter).ExtractMostSignificantBits();
                same |= band > ushort.MaxValue ? Vector128.Equals(high, letter).ExtractMostSignificantBits() << 16 : 0;
                matches[lane] = (same | always) & band;
            }
        }

        return new StoredColumns(_matches.Pointer);
    }

    /// <summary>Takes one vector of candidates through some columns, and returns the lanes that are still within the limit.</summary>
    [MethodImpl(Kernel.Hot)]
    private ulong Advance<TColumns>(TColumns matches, uint* state, int columns, bool isFirst)
        where TColumns : struct, IColumns
    {
        TLanes one = TLanes.Broadcast(1);
        TLanes rises = default, falls = default, distance = default;
        if (!isFirst)
        {
            (rises, falls, distance) = (TLanes.Load(state), TLanes.Load(state + Capacity), TLanes.Load(state + (2 * Capacity)));
        }

        for (int column = 0; column < columns; column++)
        {
            TLanes free = matches.At(column) | falls;
            TLanes level = (((free & rises) + rises) ^ rises) | free;
            TLanes risesAcross = falls | ~(rises | level);
            TLanes fallsAcross = rises & level;
            TLanes below = level >>> 1;
            falls = below & risesAcross;
            rises = fallsAcross | ~(below | risesAcross);
            distance += ~level & one;
        }

        rises.Store(state);
        falls.Store(state + Capacity);
        distance.Store(state + (2 * Capacity));
        TLanes least = distance;
        for (int diagonal = 2 * Errors; diagonal > 0; diagonal--, rises >>>= 1, falls >>>= 1)
        {
            distance += (rises & one) - (falls & one);
            least = TLanes.Min(least, distance);
        }

        return TLanes.LessThan(least, TLanes.Broadcast((uint)Errors + 1)).TopBits();
    }

    /// <summary>For each base, the letters of the padded pattern that it matches.</summary>
    private readonly record struct BaseLetters(ulong A, ulong C, ulong G, ulong T);

    /// <summary>Works a column out when it is asked for, in the gaps of the distance's long chain of dependent steps.</summary>
    private readonly struct BaseColumns(BaseLetters letters, uint* basesByLane, uint band) : IColumns
    {
        [MethodImpl(Kernel.Inline)]
        public TLanes At(int column)
        {
            TLanes bases = TLanes.Load(basesByLane) << (2 * column);
            TLanes belowTop = TLanes.Broadcast(int.MaxValue);
            TLanes isOdd = TLanes.LessThan(belowTop, bases << 1);
            TLanes ifLow = TLanes.Select(isOdd, TLanes.Broadcast((uint)(letters.C >> column)), TLanes.Broadcast((uint)(letters.A >> column)));
            TLanes ifHigh = TLanes.Select(isOdd, TLanes.Broadcast((uint)(letters.T >> column)), TLanes.Broadcast((uint)(letters.G >> column)));
            return TLanes.Select(TLanes.LessThan(belowTop, bases), ifHigh, ifLow) & TLanes.Broadcast(band);
        }
    }

    private readonly struct StoredColumns(uint* matches) : IColumns
    {
        [MethodImpl(Kernel.Inline)]
        public TLanes At(int column) => TLanes.Load(matches + (column * MostLanes));
    }
}
