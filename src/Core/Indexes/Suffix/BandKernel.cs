using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>Banded bit-vector edit distance, with one candidate in each lane.</summary>
/// <remarks>
/// The pattern gets 2k wildcards on both sides, which makes a match's start and end free. Column j reads the text at
/// the candidate - k + j, and bit b of a lane compares that letter with letter j + b of the padded pattern. With k = 1,
/// GATC becomes ??GATC??, and column 2 compares the candidate's second letter with G, A and T.
/// <para>
/// After each stage of 16 columns, the candidates whose whole band is above k are dropped and the rest move up, so the
/// lanes stay full. A candidate takes at most m + 2k columns.
/// Source: Hyyrö, "A Bit-Vector Algorithm for Computing Levenshtein and Damerau Edit Distances".
/// </para>
/// </remarks>
internal sealed unsafe class BandKernel<TLanes>(IndexText text, IndexJob job) : BandFilter(text, job)
    where TLanes : unmanaged, ILanes<TLanes, uint>
{
    private const int Columns = 16;
    private const int MostLanes = 16;

    /// <summary>A stage's bands reach this far into the padded pattern.</summary>
    private const int Reach = 48;

    private readonly DnaText? _dna = text as DnaText;
    private readonly ByteText? _bytes = text as ByteText;

    /// <summary>
    /// Three rows with a value for each candidate: Pv, Mv, and the distance on its first diagonal. The length of a row
    /// is a multiple of every vector's, so a vector never crosses its end.
    /// </summary>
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
            var bases = new BaseLetters(
                A: LettersWith(letters, 7) | wildcards,
                C: LettersWith(letters, 6) | wildcards,
                G: LettersWith(letters, 5) | wildcards,
                T: LettersWith(letters, 4) | wildcards);
            int width = Math.Min(Columns, columns - column);
            int offset = column - Errors;
            int kept = 0;
            for (int first = 0; first < count; first += TLanes.Count)
            {
                int lanes = Math.Min(TLanes.Count, count - first);
                ulong alive;
                if (_dna is not null)
                {
                    BaseColumns matches = MatchBases(bases, candidates + first, lanes, offset);
                    alive = Advance(matches, state + first, width, isFirst: column == 0);
                }
                else
                {
                    StoredColumns matches = MatchBytes(letters, wildcards, candidates + first, lanes, offset);
                    alive = Advance(matches, state + first, width, isFirst: column == 0);
                }

                // Lanes past the last candidate hold what an earlier call left there.
                alive &= BitsBelow(lanes);
                for (; alive != 0; alive &= alive - 1)
                {
                    int from = first + BitOperations.TrailingZeroCount(alive);
                    candidates[kept] = candidates[from];
                    state[kept] = state[from];
                    state[Capacity + kept] = state[Capacity + from];
                    state[(2 * Capacity) + kept] = state[(2 * Capacity) + from];
                    kept++;
                }
            }

            count = kept;
        }

        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private static ulong BitsBelow(int count) => (1UL << Math.Clamp(count, 0, 63)) - 1;

    /// <summary>A bit for each letter whose set holds one base: the base that the shift moves to the top bit.</summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong LettersWith(ReadOnlySpan<byte> sets, [ConstantExpected] int shiftToTop)
    {
        ulong bits = 0;
        for (int i = 0; i < Reach; i += Vector128<byte>.Count)
        {
            Vector128<byte> shifted = (Vector128.Create(sets[i..]).AsUInt16() << shiftToTop).AsByte();
            bits |= (ulong)shifted.ExtractMostSignificantBits() << i;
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
            // Add has bounded the candidate, so this is at most 2k outside the text: well within the padding.
            long position = candidates[lane] + offset;
            Debug.Assert(position >= -2 * MostErrors && position < _dna.Length + (2 * MostErrors));
            bases[lane] = (uint)(DnaText.Bases32(words, position) >> 32);
        }

        return new BaseColumns(letters, bases, BandBits);
    }

    [MethodImpl(Kernel.Hot)]
    private StoredColumns MatchBytes(
        ReadOnlySpan<byte> letters, ulong wildcards, long* candidates, int lanes, int offset)
    {
        uint band = BandBits;
        byte* codes = _bytes!.Codes.Pointer;
        for (int column = 0; column < Columns; column++)
        {
            uint* matches = _matches.Pointer + (column * MostLanes);
            Vector128<byte> low = Vector128.Create(letters[column..]);
            Vector128<byte> high = Vector128.Create(letters[(column + 16)..]);
            uint always = (uint)(wildcards >> column);
            byte* shifted = codes + offset + column;
            for (int lane = 0; lane < lanes; lane++)
            {
                // Add has bounded the candidate, so this is at most 2k + 15 outside the text: within the padding.
                byte* code = shifted + candidates[lane];
                Debug.Assert(code >= codes - LargeArray.Padding && code < codes + _bytes.Length + LargeArray.Padding);
                var letter = Vector128.Create(*code);
                uint same = Vector128.Equals(low, letter).ExtractMostSignificantBits();
                if (band > ushort.MaxValue)
                {
                    same |= Vector128.Equals(high, letter).ExtractMostSignificantBits() << 16;
                }

                matches[lane] = (same | always) & band;
            }
        }

        return new StoredColumns(_matches.Pointer);
    }

    /// <summary>Takes one vector of candidates through some columns. Returns the lanes still within k.</summary>
    [MethodImpl(Kernel.Hot)]
    private ulong Advance<TColumns>(TColumns matches, uint* state, int columns, bool isFirst)
        where TColumns : struct, IColumns
    {
        TLanes one = TLanes.Broadcast(1);
        TLanes pv = default;
        TLanes mv = default;
        TLanes distance = default;
        if (!isFirst)
        {
            pv = TLanes.Load(state);
            mv = TLanes.Load(state + Capacity);
            distance = TLanes.Load(state + (2 * Capacity));
        }

        for (int column = 0; column < columns; column++)
        {
            TLanes eq = matches.At(column);
            MyersStep<TLanes, uint>.Horizontal(eq, pv, mv, out TLanes d0, out TLanes ph, out TLanes mh);
            MyersStep<TLanes, uint>.Vertical(d0 >>> 1, ph, mh, out pv, out mv);
            distance += ~d0 & one;
        }

        pv.Store(state);
        mv.Store(state + Capacity);
        distance.Store(state + (2 * Capacity));

        // The distances on the other diagonals follow from the first one and the differences down the column.
        TLanes least = distance;
        for (int diagonal = 2 * Errors; diagonal > 0; diagonal--)
        {
            distance += (pv & one) - (mv & one);
            least = TLanes.Min(least, distance);
            pv >>>= 1;
            mv >>>= 1;
        }

        return TLanes.LessThan(least, TLanes.Broadcast((uint)Errors + 1)).TopBits();
    }

    /// <summary>For each base, the letters of the padded pattern that it matches.</summary>
    private readonly record struct BaseLetters(ulong A, ulong C, ulong G, ulong T);

    /// <summary>
    /// Works a column out only when it is asked for. Each Myers step waits for the last, and this fills the waits.
    /// </summary>
    private readonly struct BaseColumns(BaseLetters letters, uint* basesByLane, uint band) : IColumns
    {
        [MethodImpl(Kernel.Inline)]
        public TLanes At(int column)
        {
            // The column's base is now in the top two bits of each lane.
            TLanes bases = TLanes.Load(basesByLane) << (2 * column);
            TLanes belowTop = TLanes.Broadcast(int.MaxValue);
            TLanes isCOrT = TLanes.LessThan(belowTop, bases << 1);
            TLanes isGOrT = TLanes.LessThan(belowTop, bases);
            TLanes ifAOrC = TLanes.Select(isCOrT, From(letters.C, column), From(letters.A, column));
            TLanes ifGOrT = TLanes.Select(isCOrT, From(letters.T, column), From(letters.G, column));
            return TLanes.Select(isGOrT, ifGOrT, ifAOrC) & TLanes.Broadcast(band);
        }

        [MethodImpl(Kernel.Inline)]
        private static TLanes From(ulong letterBits, int column) => TLanes.Broadcast((uint)(letterBits >> column));
    }

    private readonly struct StoredColumns(uint* matches) : IColumns
    {
        [MethodImpl(Kernel.Inline)]
        public TLanes At(int column) => TLanes.Load(matches + (column * MostLanes));
    }
}
