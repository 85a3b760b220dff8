using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>The edit distances of many pairs of windows of one length. One thread owns it.</summary>
internal abstract class WindowDistances : IDisposable
{
    /// <summary>Picks the narrowest lanes that hold a window.</summary>
    public static WindowDistances Create(int window, VectorWidth width) => window switch
    {
        <= 16 => Create<ushort>(window, width),
        <= 32 => Create<uint>(window, width),
        _ => Create<ulong>(window, width),
    };

    /// <summary>The planes are read unchecked, so the caller makes sure that no start lies past their text.</summary>
    public abstract void Compute(
        BitPlanes left,
        ReadOnlySpan<uint> leftStarts,
        BitPlanes right,
        ReadOnlySpan<uint> rightStarts,
        Span<byte> distances);

    /// <summary>The same with one window on the right of every pair.</summary>
    public abstract void Compute(BitPlanes planes, ReadOnlySpan<uint> starts, uint vantage, Span<byte> distances);

    public abstract void Dispose();

    private static WindowDistances Create<T>(int window, VectorWidth width)
        where T : unmanaged, IBinaryInteger<T> => width switch
        {
            VectorWidth.Bits512 => new WindowDistances<Lanes512<T>, T>(window),
            VectorWidth.Bits256 => new WindowDistances<Lanes256<T>, T>(window),
            _ => new WindowDistances<Lanes128<T>, T>(window),
        };
}

/// <summary>
/// The paper's metric δ (section 3) by <see cref="MyersStep{TLanes, T}"/>, with another pair of windows in each lane.
/// The rows that match a column's letter are those where every bit plane agrees with it, so no lane needs a table. The
/// last column's rises (Pv) less its falls (Mv), added to the window's length, are the distance. A window of w letters
/// takes w steps for each strip of 56 rows. Four vectors take turns, because each step waits for the last.
/// </summary>
/// <remarks>
/// The unchecked accesses stay in the scratch array. It has one vector of each of the four in every slot: four slots of
/// <i>words</i>, then a slot of matching rows for each column, and then two slots of carries for each column. The words
/// hold two planes of the left windows and two of the right, and later the last column's Pv and Mv.
/// </remarks>
internal sealed unsafe class WindowDistances<TLanes, T>(int window) : WindowDistances
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int Vectors = 4;
    private const int WordSlots = 4;

    /// <summary>An unaligned load of eight bytes holds this many letters from any position.</summary>
    private const int Strip = 56;

    private readonly LargeArray<TLanes> _scratch = LargeArray<TLanes>.Allocate(Vectors * (WordSlots + (3 * window)));

    [MethodImpl(Kernel.Hot)]
    public override void Compute(
        BitPlanes left,
        ReadOnlySpan<uint> leftStarts,
        BitPlanes right,
        ReadOnlySpan<uint> rightStarts,
        Span<byte> distances)
    {
        TLanes* words = _scratch.Pointer;
        TLanes* rightWords = words + (2 * Vectors);
        TLanes* matching = words + (WordSlots * Vectors);
        TLanes* carries = matching + (Vectors * window);
        for (int first = 0; first < distances.Length; first += Vectors * TLanes.Count)
        {
            int count = Math.Min(Vectors * TLanes.Count, distances.Length - first);
            ReadOnlySpan<uint> lefts = leftStarts.Slice(first, count);
            ReadOnlySpan<uint> rights = rightStarts.Slice(first, count);
            Span<byte> sums = distances.Slice(first, count);
            sums.Fill((byte)window);
            for (int topRow = 0; topRow < window; topRow += Strip)
            {
                for (int plane = 0; plane < left.Count; plane += 2)
                {
                    Gather(left.Plane(plane), left.Plane(plane + 1), lefts, topRow, (T*)words);
                    for (int column = 0; column < window; column += Strip)
                    {
                        Gather(right.Plane(plane), right.Plane(plane + 1), rights, column, (T*)rightWords);
                        int columns = Math.Min(Strip, window - column);
                        Compare(words, matching + (Vectors * column), columns, isFirstPair: plane == 0);
                    }
                }

                if (window <= Strip)
                {
                    CrossAll(matching, letters: null, window, words);
                }
                else
                {
                    CrossStrip(matching, carries, isTop: topRow == 0, words);
                }

                AddColumn(words, Math.Min(Strip, window - topRow), sums);
            }
        }
    }

    /// <summary>With four letters it is cheaper to find each one's rows, and let every column pick its own.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public override void Compute(BitPlanes planes, ReadOnlySpan<uint> starts, uint vantage, Span<byte> distances)
    {
        const int Letters = 4;
        Span<uint> vantages = stackalloc uint[Vectors * TLanes.Count];
        vantages.Fill(vantage);
        byte* lowPlane = planes.Plane(0);
        byte* highPlane = planes.Plane(1);
        byte* letters = stackalloc byte[Strip];
        ulong lowBits = Bits(lowPlane, (nint)vantage);
        ulong highBits = Bits(highPlane, (nint)vantage);
        for (int column = 0; column < Math.Min(window, Strip); column++)
        {
            letters[column] = (byte)(((lowBits >> column) & 1) + (2 * ((highBits >> column) & 1)));
        }

        // The letters' rows take the slots of the first four columns, so there must be as many.
        bool goesByLetter = planes.Count == 2 && window is >= Letters and <= Strip;
        TLanes* words = _scratch.Pointer;
        TLanes* matching = words + (WordSlots * Vectors);
        for (int first = 0; first < distances.Length; first += vantages.Length)
        {
            Span<byte> sums = distances.Slice(first, Math.Min(vantages.Length, distances.Length - first));
            if (!goesByLetter)
            {
                Compute(planes, starts[first..], planes, vantages, sums);
                continue;
            }

            Gather(lowPlane, highPlane, starts.Slice(first, sums.Length), 0, (T*)words);
            for (int vector = 0; vector < Vectors; vector++)
            {
                // The rows of the codes 0 to 3: neither bit, only the low, only the high, both.
                TLanes low = words[vector];
                TLanes high = words[Vectors + vector];
                TLanes both = low & high;
                matching[vector] = TLanes.OrNor(default, low, high);
                matching[Vectors + vector] = low ^ both;
                matching[(2 * Vectors) + vector] = high ^ both;
                matching[(3 * Vectors) + vector] = both;
            }

            CrossAll(matching, letters, window, words);
            sums.Fill((byte)window);
            AddColumn(words, window, sums);
        }
    }

    public override void Dispose() => _scratch.Dispose();

    /// <summary>A strip of a plane. Past the text, the load falls in the plane's spare words.</summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong Bits(byte* plane, nint position) =>
        Unsafe.ReadUnaligned<ulong>(plane + (position >> 3)) >> (int)(position & 7);

    /// <summary>Adds each lane's rises less its falls, counted in all lanes by adding neighbouring fields.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void AddColumn(TLanes* column, int height, Span<byte> sums)
    {
        TLanes rows = TLanes.Broadcast(T.CreateTruncating((1UL << height) - 1));
        TLanes nibbles = TLanes.Broadcast(T.CreateTruncating(0x0F0F0F0F0F0F0F0F));
        for (int vector = 0; vector < Vectors; vector++)
        {
            // Counting the rows that do not fall keeps every field positive. The height is taken off below.
            TLanes rising = column[vector] & rows;
            TLanes notFalling = (column[Vectors + vector] & rows) ^ rows;
            TLanes counts = CountInNibbles(rising) + CountInNibbles(notFalling);
            counts = (counts & nibbles) + ((counts >>> 4) & nibbles);
            counts += counts >>> 8;
            if (sizeof(T) > 2)
            {
                counts += counts >>> 16;
            }

            if (sizeof(T) > 4)
            {
                counts += counts >>> 32;
            }

            column[vector] = counts;
        }

        // A lane's total is in its lowest byte.
        T* totals = (T*)column;
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += (byte)(byte.CreateTruncating(totals[i]) - height);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static TLanes CountInNibbles(TLanes bits)
    {
        TLanes pairs = TLanes.Broadcast(T.CreateTruncating(0x3333333333333333));
        bits -= (bits >>> 1) & TLanes.Broadcast(T.CreateTruncating(0x5555555555555555));
        return (bits & pairs) + ((bits >>> 2) & pairs);
    }

    /// <summary>Loads a strip of each window into its lane, from two planes into two slots.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Gather(byte* lowPlane, byte* highPlane, ReadOnlySpan<uint> starts, nint offset, T* words)
    {
        foreach (uint start in starts)
        {
            nint position = (nint)start + offset;
            words[0] = T.CreateTruncating(Bits(lowPlane, position));
            words[Vectors * TLanes.Count] = T.CreateTruncating(Bits(highPlane, position));
            words++;
        }
    }

    /// <summary>Narrows each column's matching rows to those that agree with it in two more planes.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Compare(TLanes* words, TLanes* matching, int columns, bool isFirstPair)
    {
        TLanes one = TLanes.Broadcast(T.One);
        for (int vector = 0; vector < Vectors; vector++)
        {
            TLanes rowsLow = words[vector];
            TLanes rowsHigh = words[Vectors + vector];
            TLanes columnsLow = words[(2 * Vectors) + vector];
            TLanes columnsHigh = words[(3 * Vectors) + vector];
            TLanes* end = matching + vector + (Vectors * columns);
            for (TLanes* column = matching + vector; column < end; column += Vectors)
            {
                // Subtracting 1 spreads a letter's bit over the lane inverted, so XOR leaves ones where a row agrees.
                TLanes notLow = (columnsLow & one) - one;
                TLanes notHigh = (columnsHigh & one) - one;
                TLanes matches = TLanes.XorAnd(notLow, rowsLow, rowsHigh ^ notHigh);
                *column = isFirstPair ? matches : matches & *column;
                columnsLow >>>= 1;
                columnsHigh >>>= 1;
            }
        }
    }

    /// <summary>One column of a global distance, whose top row rises by one at every step.</summary>
    [MethodImpl(Kernel.Inline)]
    private static void Step(TLanes eq, TLanes one, ref TLanes pv, ref TLanes mv)
    {
        MyersStep<TLanes, T>.Horizontal(eq, pv, mv, out TLanes d0, out TLanes ph, out TLanes mh);
        MyersStep<TLanes, T>.Vertical(d0, (ph + ph) | one, mh + mh, out pv, out mv);
    }

    /// <summary>
    /// Leaves the last column's Pv, and then its Mv, in <paramref name="result"/>. The table has the matching rows of
    /// each letter, or of each column if there are no letters.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static void CrossAll(TLanes* table, byte* letters, int columns, TLanes* result)
    {
        TLanes one = TLanes.Broadcast(T.One);
        TLanes pv0 = ~default(TLanes), pv1 = pv0, pv2 = pv0, pv3 = pv0;
        TLanes mv0 = default, mv1 = default, mv2 = default, mv3 = default;
        for (nint column = 0; column < columns; column++)
        {
            TLanes* matching = table + (Vectors * (letters is null ? column : letters[column]));
            Step(matching[0], one, ref pv0, ref mv0);
            Step(matching[1], one, ref pv1, ref mv1);
            Step(matching[2], one, ref pv2, ref mv2);
            Step(matching[3], one, ref pv3, ref mv3);
        }

        (result[0], result[1], result[2], result[3]) = (pv0, pv1, pv2, pv3);
        (result[4], result[5], result[6], result[7]) = (mv0, mv1, mv2, mv3);
    }

    /// <summary>
    /// The same for one strip of a long window. For each column it takes Ph and Mh of the row above from
    /// <paramref name="carries"/>, and leaves those of its own last row there.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void CrossStrip(TLanes* matching, TLanes* carries, bool isTop, TLanes* result)
    {
        TLanes one = TLanes.Broadcast(T.One);
        for (int vector = 0; vector < Vectors; vector++)
        {
            result[vector] = ~default(TLanes);
            result[Vectors + vector] = default;
        }

        for (int step = 0; step < Vectors * window; step++)
        {
            TLanes* pv = result + (step % Vectors);
            TLanes* mv = pv + Vectors;
            TLanes phAbove = isTop ? one : carries[0];
            TLanes mhAbove = isTop ? default : carries[1];
            TLanes eq = matching[step] | mhAbove;
            MyersStep<TLanes, T>.Horizontal(eq, *pv, *mv, out TLanes d0, out TLanes ph, out TLanes mh);
            carries[0] = (ph >>> (Strip - 1)) & one;
            carries[1] = (mh >>> (Strip - 1)) & one;
            carries += 2;
            MyersStep<TLanes, T>.Vertical(d0, (ph + ph) | phAbove, (mh + mh) | mhAbove, out *pv, out *mv);
        }
    }
}
