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
/// A pattern as its runs. Its first and last may cover part of a text's run, and the inner ones must cover one whole.
/// At any scale equal runs stay equal and unequal ones unequal, so the inner runs match only where the text's lengths
/// repeat as the pattern's do: inner lengths 1 2 1 may fit 3 7 3, but never 3 7 4 or 3 3 3. Then one run of each
/// distinct length decides the scales.
/// </summary>
/// <remarks>
/// Repeating alike is an equivalence, which the Knuth-Morris-Pratt method finds without reading a run twice. A run
/// costs at worst one comparison for each distinct length, and a pattern of m letters has fewer than √(2m) of those.
/// Source: Amir, Farach and Muthukrishnan, "Alphabet dependence in parameterized matching".
/// </remarks>
internal sealed class RunPattern
{
    private readonly int[] _symbols;
    private readonly int[] _starts;

    /// <summary>For each inner run, counted from 0: how far back the same length last stood, or 0 if never.</summary>
    private readonly int[] _distanceBack;

    /// <summary>The inner runs that are the first of their length.</summary>
    private readonly int[] _firstOfLength;

    /// <summary>The failure function: of so many matched inner runs, how many match again after a shift.</summary>
    private readonly int[] _fallback;

    public RunPattern(ReadOnlySpan<int> letters)
    {
        List<int> symbols = [];
        List<int> starts = [];
        for (int i = 0; i < letters.Length; i++)
        {
            if (i == 0 || letters[i] != letters[i - 1])
            {
                symbols.Add(letters[i]);
                starts.Add(i);
            }
        }

        _symbols = [.. symbols];
        _starts = [.. starts, letters.Length];
        int innerCount = Math.Max(0, Count - 2);
        _distanceBack = new int[innerCount];
        var lastOfLength = new Dictionary<int, int>();
        for (int inner = 0; inner < innerCount; inner++)
        {
            int length = LengthOf(inner + 1);
            if (lastOfLength.TryGetValue(length, out int last))
            {
                _distanceBack[inner] = inner - last;
            }

            lastOfLength[length] = inner;
        }

        _firstOfLength = [.. Enumerable.Range(0, innerCount).Where(inner => _distanceBack[inner] == 0)];
        _fallback = new int[innerCount + 1];
        for (int inner = 1; inner < innerCount; inner++)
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
        long firstInner = first + 1;
        long last = first + Count - 1;
        ScaleRange scales = ScaleRange.All(rounding);
        foreach (int inner in _firstOfLength)
        {
            scales = scales.Exactly(LengthOf(inner + 1), text.LengthOf(firstInner + inner));
            if (scales.IsEmpty)
            {
                return null;
            }
        }

        // What earlier calls read helps only if it overlaps this place.
        if (progress.NextRun <= firstInner)
        {
            progress = new RunProgress(firstInner, 0);
        }

        // Reading stops early once the runs that match begin after this place.
        while (progress.NextRun < last && progress.NextRun - progress.Matched <= firstInner)
        {
            progress.Matched = Extend(text, progress.NextRun, progress.Matched);
            progress.NextRun++;
        }

        bool innerRunsFit = Count < 3 || (progress.NextRun == last && progress.Matched == _distanceBack.Length);
        if (innerRunsFit && text.SymbolOf(first) == _symbols[0] && text.SymbolOf(last) == _symbols[^1])
        {
            return scales;
        }

        return null;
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

    /// <summary>Whether a text's run can be this inner run, given that those before it match.</summary>
    [MethodImpl(Kernel.Inline)]
    private bool GoesOn<TRuns>(TRuns text, long run, int inner)
        where TRuns : IRuns
    {
        bool fits = text.SymbolOf(run) == _symbols[inner + 1];
        if (_distanceBack[inner] > 0)
        {
            return fits && text.LengthOf(run) == text.LengthOf(run - _distanceBack[inner]);
        }

        // A length that is new in the pattern must be new in the text.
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
