using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Approximate;

/// <summary>Some letters of a text, by their number, and their distance from a pattern.</summary>
internal readonly record struct Stretch(int Length, int Distance);

/// <summary>Aligns a pattern to the stretches that share a start, or an end. One thread owns it.</summary>
/// <param name="limit">The most errors.</param>
/// <param name="gaps">How much longer or shorter than the pattern a stretch can be: the limit, or 0.</param>
/// <param name="cancellation">Obeyed after each number of errors.</param>
internal sealed class PinnedAligner(int limit, int gaps, CancellationToken cancellation)
{
    private int[] _reversed = [];
    private int[] _wave = [];
    private bool[] _isListed = [];
    private Stretch[] _stretches = [];

    /// <summary>
    /// The stretches within the limit that start at a position, closest first: by distance, then by the length nearest
    /// the pattern's, then the longer. The result is valid until the next call.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<Stretch> From(scoped in LetterPair pair, int start, bool closestOnly)
    {
        int rows = pair.Pattern.Length;
        int columns = Math.Min(pair.Text.Length - start, rows + gaps);
        if (gaps == 0)
        {
            return columns == rows ? WithoutGaps(pair, start) : [];
        }

        ReadOnlySpan<int> text = pair.Text.Slice(start, columns);
        return Align(new LetterPair(pair.Pattern, text, pair.AreSets, pair.Classes), closestOnly);
    }

    /// <summary>Likewise, those that end at a position.</summary>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<Stretch> To(scoped in LetterPair pair, int end, bool closestOnly)
    {
        int rows = pair.Pattern.Length;
        int columns = Math.Min(end, rows + gaps);
        if (gaps == 0)
        {
            return columns == rows ? WithoutGaps(pair, end - rows) : [];
        }

        // One reversal of text and pattern together turns both round, and puts the pattern first.
        Span<int> reversed = Scratch.Reserve(ref _reversed, columns + rows);
        pair.Text[(end - columns)..end].CopyTo(reversed);
        pair.Pattern.CopyTo(reversed[columns..]);
        reversed.Reverse();
        return Align(new LetterPair(reversed[..rows], reversed[rows..], pair.AreSets, pair.Classes), closestOnly);
    }

    [MethodImpl(Kernel.Inline)]
    private Span<Stretch> WithoutGaps(scoped in LetterPair pair, int start)
    {
        Span<Stretch> only = Scratch.Reserve(ref _stretches, 1);
        only[0] = new Stretch(pair.Pattern.Length, pair.Mismatches(start, limit));
        return only[0].Distance <= limit ? only : [];
    }

    [MethodImpl(Kernel.Hot)]
    private Span<Stretch> Align(scoped in LetterPair pair, bool closestOnly)
    {
        int rows = pair.Pattern.Length;
        Span<Stretch> stretches = Scratch.Reserve(ref _stretches, (2 * limit) + 1);
        Span<bool> isListed = Scratch.Reserve(ref _isListed, stretches.Length);
        isListed.Clear();
        int count = 0;
        var wave = new Wavefront(Scratch.Reserve(ref _wave, Wavefront.SizeFor(-limit, limit)), -limit, limit);
        wave.Begin(pair, 0, 0);
        for (int errors = 0; errors <= limit; errors++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (errors > 0)
            {
                wave.Advance(pair, -errors, errors);
            }

            // The diagonals in the order 0, 1, -1, 2, -2 and so on.
            for (int diagonal = 0; diagonal <= errors; diagonal = diagonal > 0 ? -diagonal : 1 - diagonal)
            {
                if (wave[diagonal] != rows || isListed[limit + diagonal])
                {
                    continue;
                }

                isListed[limit + diagonal] = true;
                stretches[count++] = new Stretch(rows + diagonal, errors);
                if (closestOnly)
                {
                    return stretches[..count];
                }
            }
        }

        return stretches[..count];
    }
}
