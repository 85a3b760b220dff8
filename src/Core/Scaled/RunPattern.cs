using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Scaled;

/// <summary>A text as its runs of one symbol.</summary>
internal interface IRuns
{
    int SymbolOf(long run);

    /// <summary>In characters. The run after the last has a start too.</summary>
    long StartOf(long run);
}

/// <summary>How far a text has been read for one pattern, and how many of its inner runs match there.</summary>
internal record struct RunProgress(long NextRun, int Matched);

/// <summary>
/// A pattern as its runs. Its first and last may cover part of a text's run, and the inner ones must cover one whole. At any
/// scale equal runs stay equal and unequal ones unequal, so the inner runs match only where the text's lengths repeat as the
/// pattern's do. That is an equivalence, which the Knuth-Morris-Pratt method finds without reading a run twice; then one run
/// of each distinct length decides the scales. A pattern of m letters has fewer than √(2m) distinct lengths.
/// </summary>
internal sealed class RunPattern
{
    private readonly int[] _symbols;
    private readonly int[] _starts;

    // For the inner runs, counted from 0: how far back the same length last stood, or 0; those where it is 0; the failure function.
    private readonly int[] _distanceBack;
    private readonly int[] _firstOfLength;
    private readonly int[] _fallback;

    public RunPattern(ReadOnlySpan<int> letters)
    {
        List<int> symbols = [], starts = [];
        for (int i = 0; i < letters.Length; i++)
        {
            if (i == 0 || letters[i] != letters[i - 1])
            {
                symbols.Add(letters[i]);
                starts.Add(i);
            }
        }

        (_symbols, _starts) = ([.. symbols], [.. starts, letters.Length]);
        _distanceBack = new int[Math.Max(0, Count - 2)];
        var lastOfLength = new Dictionary<int, int>();
        for (int inner = 0; inner < _distanceBack.Length; inner++)
        {
            _distanceBack[inner] = inner - lastOfLength.GetValueOrDefault(LengthOf(inner + 1), inner);
            lastOfLength[LengthOf(inner + 1)] = inner;
        }

        _firstOfLength = [.. Enumerable.Range(0, _distanceBack.Length).Where(inner => _distanceBack[inner] == 0)];
        _fallback = new int[_distanceBack.Length + 1];
        for (int inner = 1; inner < _distanceBack.Length; inner++)
        {
            _fallback[inner + 1] = Extend(new OwnRuns(this), inner + 1, _fallback[inner]);
        }
    }

    public int Count => _symbols.Length;

    public ReadOnlySpan<int> Symbols => _symbols;

    [MethodImpl(Kernel.Inline)]
    public int LengthOf(int run) => _starts[run + 1] - _starts[run];

    /// <summary>The scales at which the inner runs fit, if the pattern starts in a run; null for none.</summary>
    /// <param name="text">Has as many runs from <paramref name="first"/> on as the pattern.</param>
    /// <param name="first">Rises from call to call.</param>
    /// <param name="rounding">How lengths are rounded.</param>
    /// <param name="progress">Kept from call to call.</param>
    [MethodImpl(Kernel.Hot)]
    public ScaleRange? FitInner<TRuns>(TRuns text, long first, ScaleRounding rounding, ref RunProgress progress)
        where TRuns : IRuns
    {
        ScaleRange scales = ScaleRange.All(rounding);
        foreach (int inner in _firstOfLength)
        {
            if ((scales = scales.Exactly(LengthOf(inner + 1), text.LengthOf(first + 1 + inner))).IsEmpty)
            {
                return null;
            }
        }

        progress = progress.NextRun > first + 1 ? progress : new RunProgress(first + 1, 0);
        for (long end = first + Count - 1; progress.NextRun < end && progress.NextRun - progress.Matched <= first + 1; progress.NextRun++)
        {
            progress.Matched = Extend(text, progress.NextRun, progress.Matched);
        }

        bool innerMatch = Count < 3 || (progress.NextRun == first + Count - 1 && progress.Matched == _distanceBack.Length);
        return innerMatch && text.SymbolOf(first) == _symbols[0] && text.SymbolOf(first + Count - 1) == _symbols[^1] ? scales : null;
    }

    /// <summary>The inner runs matched after one more run of the text.</summary>
    [MethodImpl(Kernel.Inline)]
    private int Extend<TRuns>(TRuns text, long run, int matched)
        where TRuns : IRuns
    {
        while (matched == _distanceBack.Length || !GoesOn(text, run, matched))
        {
            if (matched == 0)
            {
                return 0;
            }

            matched = _fallback[matched];
        }

        return matched + 1;
    }

    [MethodImpl(Kernel.Inline)]
    private bool GoesOn<TRuns>(TRuns text, long run, int inner)
        where TRuns : IRuns
    {
        bool fits = text.SymbolOf(run) == _symbols[inner + 1];
        if (_distanceBack[inner] > 0)
        {
            return fits && text.LengthOf(run) == text.LengthOf(run - _distanceBack[inner]);
        }

        for (int i = 0; fits && _firstOfLength[i] < inner; i++)
        {
            fits = text.LengthOf(run) != text.LengthOf(run - inner + _firstOfLength[i]);
        }

        return fits;
    }

    private readonly struct OwnRuns(RunPattern pattern) : IRuns
    {
        public int SymbolOf(long run) => pattern._symbols[run];

        public long StartOf(long run) => pattern._starts[run];
    }
}

internal static class Runs
{
    [MethodImpl(Kernel.Inline)]
    public static long LengthOf<TRuns>(this TRuns runs, long run)
        where TRuns : IRuns => runs.StartOf(run + 1) - runs.StartOf(run);
}
