using System.Diagnostics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Approximate;

/// <summary>Finds where a match starts, by aligning backwards from its end. One thread owns it.</summary>
internal sealed class StartFinder(CancellationToken cancellation)
{
    private int[] _reversed = [];
    private int[] _wave = [];

    /// <summary>
    /// Of the substrings that end at <paramref name="end"/> and have the least <paramref name="distance"/> there,
    /// the length nearest the pattern's; on a tie, the longer.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public int LengthOfMatch(scoped in LetterPair pair, int end, int distance)
    {
        int rows = pair.Pattern.Length;
        if (end >= rows && pair.Mismatches(end - rows, distance) == distance)
        {
            return rows;
        }

        // One reversal of text and pattern together turns both round, and puts the pattern first.
        int columns = Math.Min(end, rows + distance);
        Span<int> reversed = Scratch.Reserve(ref _reversed, columns + rows);
        pair.Text[(end - columns)..end].CopyTo(reversed);
        pair.Pattern.CopyTo(reversed[columns..]);
        reversed.Reverse();
        var backwards = new LetterPair(reversed[..rows], reversed[rows..], pair.AreSets, pair.Classes);
        Span<int> memory = Scratch.Reserve(ref _wave, Wavefront.SizeFor(-distance, distance));
        var wave = new Wavefront(memory, -distance, distance);
        wave.Begin(backwards, 0, 0);
        for (int errors = 1; errors <= distance; errors++)
        {
            cancellation.ThrowIfCancellationRequested();
            wave.Advance(backwards, -errors, errors);
        }

        for (int gaps = 0; gaps <= distance; gaps++)
        {
            if (wave[gaps] == rows)
            {
                return rows + gaps;
            }

            if (wave[-gaps] == rows)
            {
                return rows - gaps;
            }
        }

        throw new UnreachableException("No substring has the distance that was computed for its end.");
    }
}
