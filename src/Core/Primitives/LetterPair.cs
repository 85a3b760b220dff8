using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace StringIndex.Primitives;

/// <summary>
/// A pattern and a text to compare, one number a letter. Letters match when they are equal or, if
/// <paramref name="areSets"/>, when the pattern's letter has every bit of the text's. A negative letter of the
/// pattern is the complement of an index in <paramref name="classes"/>, and matches that class's members.
/// </summary>
internal readonly ref struct LetterPair(
    ReadOnlySpan<int> pattern, ReadOnlySpan<int> text, bool areSets, LetterClass[]? classes)
{
    /// <summary>The letters in one 128-bit vector.</summary>
    private const int Step = 4;

    /// <summary>The bits that the pattern's letter may have and the text's lack: all for sets, else none.</summary>
    private readonly int _spareBits = areSets ? -1 : 0;

    public ReadOnlySpan<int> Pattern { get; } = pattern;

    public ReadOnlySpan<int> Text { get; } = text;

    public bool AreSets => _spareBits != 0;

    /// <summary>Null if the pattern has no class.</summary>
    public LetterClass[]? Classes { get; } = classes;

    private bool UsesVectors
    {
        [MethodImpl(Kernel.Inline)]
        get => Vector128.IsHardwareAccelerated && Classes is null;
    }

    [MethodImpl(Kernel.Inline)]
    public bool Matches(int row, int column)
    {
        int wanted = Pattern[row];
        if (wanted < 0)
        {
            return Classes![~wanted].Contains(Text[column]);
        }

        int mayDiffer = wanted & _spareBits;
        return ((wanted ^ Text[column]) & ~mayDiffer) == 0;
    }

    /// <summary>The first row from this one on that differs from the text's letter at row + diagonal.</summary>
    /// <remarks>Stops at <paramref name="end"/>, which must be within both strings.</remarks>
    [MethodImpl(Kernel.Inline)]
    public int Slide(int row, int diagonal, int end)
    {
        for (; UsesVectors && row + Step <= end; row += Step)
        {
            uint differing = MatchesOfStep(row, row + diagonal).ExtractMostSignificantBits() ^ 0b1111;
            if (differing != 0)
            {
                return row + BitOperations.TrailingZeroCount(differing);
            }
        }

        while (row < end && Matches(row, row + diagonal))
        {
            row++;
        }

        return row;
    }

    /// <summary>The Hamming distance to the text from a start on, or any number above the limit.</summary>
    [MethodImpl(Kernel.Hot)]
    public int Mismatches(int start, int limit)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start + (long)Pattern.Length, Text.Length);
        int row = 0;
        int count = 0;
        for (; UsesVectors && row + Step <= Pattern.Length && count <= limit; row += Step)
        {
            count += Step - BitOperations.PopCount(MatchesOfStep(row, start + row).ExtractMostSignificantBits());
        }

        for (; row < Pattern.Length && count <= limit; row++)
        {
            count += Matches(row, start + row) ? 0 : 1;
        }

        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private Vector128<int> MatchesOfStep(int row, int column)
    {
        // Safe: Mismatches checks its range. Slide gets its end from Wavefront, which keeps it within both lengths
        // and never slides from a cell outside the table.
        Debug.Assert(row >= 0 && column >= 0 && row + Step <= Pattern.Length && column + Step <= Text.Length);
        Vector128<int> wanted = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(Pattern), (nuint)row);
        Vector128<int> seen = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(Text), (nuint)column);
        Vector128<int> mayDiffer = wanted & Vector128.Create(_spareBits);
        return Vector128.Equals((wanted ^ seen) & ~mayDiffer, Vector128<int>.Zero);
    }
}
