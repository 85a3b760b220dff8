using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Traces one optimal alignment back from its end. Each step back needs the wavefront of one error fewer; halving the
/// range of errors recomputes those, so that d errors take memory for log d wavefronts and not for d.
/// GATTAC against GATAC gives 2=1I3=: two equal letters, one that only the pattern has, and three more equal ones.
/// </summary>
internal ref struct Alignment
{
    private readonly LetterPair _pair;
    private readonly List<(char Operation, int Count)> _runsFromEnd = [];
    private int _row;
    private int _column;

    private Alignment(LetterPair pair)
    {
        _pair = pair;
        _row = pair.Pattern.Length;
        _column = pair.Text.Length;
    }

    /// <summary>Has no gaps if changed letters alone explain the distance, as in any Hamming match.</summary>
    public static string Cigar(PatternSet patterns, int variant, string value, int distance, Pam? pam)
    {
        // The PAM is left out of the alignment, so that no gap can slide into it.
        int pamBefore = pam?.Side == PamSide.Start ? pam.Length : 0;
        int pamAfter = pam?.Side == PamSide.End ? pam.Length : 0;
        LetterPair pair = PairOf(patterns, variant, value[pamBefore..^pamAfter]);
        var alignment = new Alignment(pair);
        alignment.Prepend('=', pamAfter);
        if (pair.Pattern.Length != pair.Text.Length || pair.Mismatches(0, distance) != distance)
        {
            var exact = new Wavefront(new int[Wavefront.SizeFor(-distance, distance)], -distance, distance);
            exact.Begin(pair, 0, 0);
            alignment.TraceErrors(exact, 0, distance);
        }

        // What is left has no gaps.
        while (alignment._row > 0)
        {
            alignment.StepBack(pair.Matches(alignment._row - 1, alignment._column - 1) ? '=' : 'X');
        }

        alignment.Prepend('=', pamBefore);
        var cigar = new StringBuilder();
        for (int i = alignment._runsFromEnd.Count - 1; i >= 0; i--)
        {
            cigar.Append(alignment._runsFromEnd[i].Count).Append(alignment._runsFromEnd[i].Operation);
        }

        return cigar.ToString();
    }

    /// <summary>A variant and the value of its match, both in the pattern's direction.</summary>
    private static LetterPair PairOf(PatternSet patterns, int variant, string value)
    {
        LetterCodes codes = LetterCodes.For(patterns.Rules);
        Span<int> pattern = new int[patterns.Keywords.LengthOf(variant)];
        pattern = pattern[..codes.EncodeVariant(patterns, variant, pattern)];
        bool isReverse = patterns.StrandOf(variant) == Strand.Reverse;
        Span<int> text = Encode(isReverse ? Nucleotides.ReverseComplement(value) : value, codes);

        // Both now read on the forward strand. Complementing both again would change no comparison.
        if (isReverse)
        {
            pattern.Reverse();
            text.Reverse();
        }

        return new LetterPair(pattern, text, patterns.Rules.IsDna, patterns.Classes);
    }

    private static Span<int> Encode(string letters, LetterCodes letterCodes)
    {
        int[] codes = new int[letters.Length];
        int length = 0;
        foreach (Rune letter in letters.EnumerateRunes())
        {
            codes[length++] = letterCodes.OfText(letter.Value);
        }

        return codes.AsSpan(0, length);
    }

    /// <summary>
    /// Goes from the current cell, which has <paramref name="most"/> errors, back to one with
    /// <paramref name="fewest"/>. The wave is that of the fewest.
    /// </summary>
    private void TraceErrors(scoped Wavefront wave, int fewest, int most)
    {
        while (most - fewest > 1)
        {
            int middle = (fewest + most) / 2;
            Wavefront later = wave.Copy();
            for (int errors = fewest + 1; errors <= middle; errors++)
            {
                // Only these diagonals can still lead to the current cell.
                int diagonal = _column - _row;
                int reach = most - errors;
                later.Advance(_pair, Math.Max(-errors, diagonal - reach), Math.Min(errors, diagonal + reach));
            }

            TraceErrors(later, middle, most);
            most = middle;
        }

        while (_row > 0 && _column > 0 && _pair.Matches(_row - 1, _column - 1))
        {
            StepBack('=');
        }

        StepBack(LastError(wave));
    }

    /// <summary>The step that leads to the current cell from one that the wave, with an error fewer, reaches.</summary>
    private readonly char LastError(scoped Wavefront wave)
    {
        int diagonal = _column - _row;
        if (_row > 0 && _column > 0 && wave[diagonal] >= _row - 1)
        {
            return 'X';
        }

        return _column > 0 && wave[diagonal - 1] >= _row ? 'D' : 'I';
    }

    private void StepBack(char operation)
    {
        _row -= operation == 'D' ? 0 : 1;
        _column -= operation == 'I' ? 0 : 1;
        Prepend(operation, 1);
    }

    private readonly void Prepend(char operation, int count)
    {
        if (_runsFromEnd.Count > 0 && _runsFromEnd[^1].Operation == operation)
        {
            _runsFromEnd[^1] = (operation, _runsFromEnd[^1].Count + count);
        }
        else if (count > 0)
        {
            _runsFromEnd.Add((operation, count));
        }
    }
}
