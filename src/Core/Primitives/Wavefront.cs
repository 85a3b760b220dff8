using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Edit distance by diagonals. Values never fall along a diagonal (column minus row) of the table, so it is enough to
/// know the furthest row that each diagonal reaches with d errors. One more error steps over from a neighbour and then
/// slides along equal letters. For GATTAC against GATAC, diagonal 0 reaches row 3 without an error. With one,
/// diagonal -1 takes over at row 4 and slides to row 6, the end.
/// </summary>
/// <remarks>
/// There is no set-up, and d errors take about d² steps; at worst, on periodic strings, d times the length.
/// Source: Ukkonen, "Algorithms for approximate string matching".
/// </remarks>
internal readonly ref struct Wavefront
{
    private const int Unreached = int.MinValue / 2;

    private readonly Span<int> _rows;
    private readonly int _origin;

    /// <summary>Uses <see cref="SizeFor"/> numbers of <paramref name="memory"/>. No diagonal is reached yet.</summary>
    [MethodImpl(Kernel.Inline)]
    public Wavefront(Span<int> memory, int lowest, int highest)
    {
        _rows = memory[..SizeFor(lowest, highest)];
        _origin = 1 - lowest;
        _rows.Fill(Unreached);
    }

    /// <summary>The furthest row, or a negative number.</summary>
    public int this[int diagonal] => _rows[_origin + diagonal];

    /// <summary>The diagonals, and an unreached neighbour on either side.</summary>
    public static int SizeFor(int lowest, int highest) => highest - lowest + 3;

    /// <summary>Lets alignments begin, without errors, at each of these columns.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Begin(scoped in LetterPair pair, int firstColumn, int lastColumn)
    {
        for (int diagonal = firstColumn; diagonal <= lastColumn; diagonal++)
        {
            int end = Math.Min(pair.Pattern.Length, pair.Text.Length - diagonal);
            _rows[_origin + diagonal] = pair.Slide(0, diagonal, end);
        }
    }

    /// <summary>Allows one more error on these diagonals.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Advance(scoped in LetterPair letters, int lowest, int highest)
    {
        // A local copy stays in registers.
        LetterPair pair = letters;
        lowest = Math.Max(lowest, -pair.Pattern.Length);
        highest = Math.Min(highest, pair.Text.Length);
        Span<int> rows = _rows;
        int at = _origin + lowest;

        // The row of the diagonal below, from before it was advanced.
        int below = rows[at - 1];
        for (int diagonal = lowest; diagonal <= highest; diagonal++, at++)
        {
            // An extra text letter keeps the row. A changed letter or an extra pattern letter goes one row down.
            int end = Math.Min(pair.Pattern.Length, pair.Text.Length - diagonal);
            int row = Larger(below, Larger(rows[at], rows[at + 1]) + 1);
            below = rows[at];
            rows[at] = row < 0 ? Unreached : pair.Slide(Math.Min(row, end), diagonal, end);
        }
    }

    public Wavefront Copy()
    {
        int lowest = 1 - _origin;
        int highest = _rows.Length - 2 - _origin;
        var copy = new Wavefront(new int[_rows.Length], lowest, highest);
        _rows.CopyTo(copy._rows);
        return copy;
    }

    /// <summary>The JIT makes a branch of Math.Max in a loop, and this one cannot be predicted.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int Larger(int left, int right)
    {
        int difference = left - right;
        int onesIfNegative = difference >> 31;
        return left - (difference & onesIfNegative);
    }
}
