using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>The edit distances of many pairs of windows of one length. One thread owns it.</summary>
internal abstract class WindowDistances : IDisposable
{
    public static WindowDistances Create(int window, VectorWidth width) =>
        window <= 16 ? Create<ushort>(window, width) : window <= 32 ? Create<uint>(window, width) : Create<ulong>(window, width);

    /// <summary>Every start lies within its planes' text, which the caller has made sure of.</summary>
    public abstract void Compute(BitPlanes left, ReadOnlySpan<uint> leftStarts, BitPlanes right, ReadOnlySpan<uint> rightStarts, Span<byte> distances);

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
/// <see cref="MyersColumn"/> with another pair of windows in each lane. The rows that match a column's letter are those
/// where every bit plane agrees with it, so no lane needs a table. The last column's rises less its falls, added to the
/// window's length, are the distance. Four vectors take turns, because each step waits for the last.
/// </summary>
internal sealed unsafe class WindowDistances<TLanes, T>(int window) : WindowDistances
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int Vectors = 4;

    /// <summary>An unaligned load of eight bytes holds this many letters from any position.</summary>
    private const int Strip = 56;

    /// <summary>For each column and vector: the rows that match it, and what the strip above passed down.</summary>
    private readonly LargeArray<TLanes> _scratch = LargeArray<TLanes>.Allocate(Vectors * ((3 * window) + 4));

    [MethodImpl(Kernel.Hot)]
    public override void Compute(BitPlanes left, ReadOnlySpan<uint> leftStarts, BitPlanes right, ReadOnlySpan<uint> rightStarts, Span<byte> distances)
    {
        TLanes* words = _scratch.Pointer, matching = words + (4 * Vectors), carries = matching + (Vectors * window);
        for (int first = 0; first < distances.Length; first += Vectors * TLanes.Count)
        {
            int count = Math.Min(Vectors * TLanes.Count, distances.Length - first);
            Span<byte> sums = distances.Slice(first, count);
            sums.Fill((byte)window);
            for (int top = 0; top < window; top += Strip)
            {
                for (int plane = 0; plane < left.Count; plane += 2)
                {
                    Gather(left.Plane(plane), left.Plane(plane + 1), leftStarts.Slice(first, count), top, (T*)words);
                    for (int column = 0; column < window; column += Strip)
                    {
                        Gather(right.Plane(plane), right.Plane(plane + 1), rightStarts.Slice(first, count), column, (T*)(words + (2 * Vectors)));
                        Compare(words, matching + (Vectors * column), Math.Min(Strip, window - column), isFirstPair: plane == 0);
                    }
                }

                if (window <= Strip)
                {
                    CrossAll(matching, null, window, words);
                }
                else
                {
                    CrossStrip(matching, carries, top == 0, words);
                }

                AddColumn(words, Math.Min(Strip, window - top), sums);
            }
        }
    }

    /// <summary>With four letters it is cheaper to find the rows of each letter, and let every column pick its own.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public override void Compute(BitPlanes planes, ReadOnlySpan<uint> starts, uint vantage, Span<byte> distances)
    {
        const int Letters = 4;
        Span<uint> vantages = stackalloc uint[Vectors * TLanes.Count];
        vantages.Fill(vantage);
        byte* low = planes.Plane(0), high = planes.Plane(1), letters = stackalloc byte[Strip];
        ulong lowBits = Bits(low, (nint)vantage), highBits = Bits(high, (nint)vantage);
        for (int column = 0; column < Math.Min(window, Strip); column++)
        {
            letters[column] = (byte)(((lowBits >> column) & 1) + (2 * ((highBits >> column) & 1)));
        }

        TLanes* words = _scratch.Pointer, matching = words + (4 * Vectors);
        for (int first = 0; first < distances.Length; first += vantages.Length)
        {
            Span<byte> sums = distances.Slice(first, Math.Min(vantages.Length, distances.Length - first));
            if (planes.Count > 2 || window is > Strip or < Letters)
            {
                Compute(planes, starts[first..], planes, vantages, sums);
                continue;
            }

            Gather(low, high, starts.Slice(first, sums.Length), 0, (T*)words);
            for (int vector = 0; vector < Vectors; vector++)
            {
                TLanes odd = words[vector], upper = words[Vectors + vector], both = odd & upper;
                (matching[vector], matching[Vectors + vector]) = (TLanes.OrNor(default, odd, upper), odd ^ both);
                (matching[(2 * Vectors) + vector], matching[(3 * Vectors) + vector]) = (upper ^ both, both);
            }

            CrossAll(matching, letters, window, words);
            sums.Fill((byte)window);
            AddColumn(words, window, sums);
        }
    }

    public override void Dispose() => _scratch.Dispose();

    [MethodImpl(Kernel.Inline)]
    private static ulong Bits(byte* plane, nint position) => Unsafe.ReadUnaligned<ulong>(plane + (position >> 3)) >> (int)(position & 7);

    /// <summary>Adds each lane's rises less its falls, counted in all lanes at once by adding neighbouring fields.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void AddColumn(TLanes* column, int height, Span<byte> sums)
    {
        TLanes rows = TLanes.Broadcast(T.CreateTruncating((1UL << height) - 1)), nibbles = TLanes.Broadcast(T.CreateTruncating(0x0F0F0F0F0F0F0F0F));
        for (int vector = 0; vector < Vectors; vector++)
        {
            // Counting the rows that do not fall keeps every field positive.
            TLanes counts = CountInNibbles(column[vector] & rows) + CountInNibbles((column[Vectors + vector] & rows) ^ rows);
            counts = (counts & nibbles) + ((counts >>> 4) & nibbles);
            counts += counts >>> 8;
            counts += sizeof(T) > 2 ? counts >>> 16 : default;
            column[vector] = counts + (sizeof(T) > 4 ? counts >>> 32 : default);
        }

        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += (byte)(byte.CreateTruncating(((T*)column)[i]) - height);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static TLanes CountInNibbles(TLanes bits)
    {
        TLanes pairs = TLanes.Broadcast(T.CreateTruncating(0x3333333333333333));
        bits -= (bits >>> 1) & TLanes.Broadcast(T.CreateTruncating(0x5555555555555555));
        return (bits & pairs) + ((bits >>> 2) & pairs);
    }

    [MethodImpl(Kernel.Hot)]
    private static void Gather(byte* low, byte* high, ReadOnlySpan<uint> starts, nint offset, T* words)
    {
        foreach (uint start in starts)
        {
            nint bit = (nint)start + offset;
            words[0] = T.CreateTruncating(Bits(low, bit));
            words[Vectors * TLanes.Count] = T.CreateTruncating(Bits(high, bit));
            words++;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Compare(TLanes* words, TLanes* matching, int columns, bool isFirstPair)
    {
        TLanes one = TLanes.Broadcast(T.One);
        for (int vector = 0; vector < Vectors; vector++)
        {
            // Subtracting 1 spreads a letter's bit over the lane inverted, so XOR leaves ones where a row agrees.
            TLanes rowsLow = words[vector], rowsHigh = words[Vectors + vector], low = words[(2 * Vectors) + vector], high = words[(3 * Vectors) + vector];
            for (TLanes* column = matching + vector, end = column + (Vectors * columns); column < end; column += Vectors)
            {
                TLanes matches = TLanes.XorAnd((low & one) - one, rowsLow, rowsHigh ^ ((high & one) - one));
                *column = isFirstPair ? matches : matches & *column;
                low >>>= 1;
                high >>>= 1;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void Step(TLanes matches, TLanes one, ref TLanes rises, ref TLanes falls)
    {
        TLanes unchanged = TLanes.XorOr((matches & rises) + rises, rises, matches | falls);
        TLanes rose = TLanes.OrNor(falls, unchanged, rises), fell = rises & unchanged;
        rose = (rose + rose) | one;
        rises = TLanes.OrNor(fell + fell, unchanged, rose);
        falls = rose & unchanged;
    }

    /// <summary>Leaves the last column's rises, and then its falls, in <paramref name="result"/>. The matches are by letter, or by column if there are no letters.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void CrossAll(TLanes* table, byte* letters, int columns, TLanes* result)
    {
        TLanes one = TLanes.Broadcast(T.One), rises0 = ~default(TLanes), rises1 = rises0, rises2 = rises0, rises3 = rises0;
        TLanes falls0 = default, falls1 = default, falls2 = default, falls3 = default;
        for (nint column = 0; column < columns; column++)
        {
            TLanes* matching = table + (Vectors * (letters is null ? column : letters[column]));
            Step(matching[0], one, ref rises0, ref falls0);
            Step(matching[1], one, ref rises1, ref falls1);
            Step(matching[2], one, ref rises2, ref falls2);
            Step(matching[3], one, ref rises3, ref falls3);
        }

        (result[0], result[1], result[2], result[3]) = (rises0, rises1, rises2, rises3);
        (result[4], result[5], result[6], result[7]) = (falls0, falls1, falls2, falls3);
    }

    /// <summary>The same for one strip of a long window, which takes and leaves the changes along its border in <paramref name="carries"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CrossStrip(TLanes* matching, TLanes* carries, bool isTop, TLanes* result)
    {
        TLanes one = TLanes.Broadcast(T.One);
        for (int vector = 0; vector < Vectors; vector++)
        {
            (result[vector], result[Vectors + vector]) = (~default(TLanes), default);
        }

        for (int cell = 0; cell < Vectors * window; cell++, carries += 2)
        {
            TLanes* state = result + (cell % Vectors);
            TLanes rises = state[0], falls = state[Vectors], roseAbove = isTop ? one : carries[0], fellAbove = isTop ? default : carries[1];
            TLanes matches = matching[cell] | fellAbove, unchanged = TLanes.XorOr((matches & rises) + rises, rises, matches | falls);
            TLanes rose = TLanes.OrNor(falls, unchanged, rises), fell = rises & unchanged;
            (carries[0], carries[1]) = ((rose >>> (Strip - 1)) & one, (fell >>> (Strip - 1)) & one);
            rose = (rose + rose) | roseAbove;
            (state[0], state[Vectors]) = (TLanes.OrNor((fell + fell) | fellAbove, unchanged, rose), rose & unchanged);
        }
    }
}
