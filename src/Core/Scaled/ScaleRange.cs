using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Scaled;

/// <summary>
/// The scales of 1 or more between two bounds: [Low, High) for floor and nearest, and (Low, High] for ceiling.
/// Rounding down turns a run of s into one of r for the scales [r/s, (r+1)/s), so aa becomes aaaaa for [5/2, 3).
/// Nearest lowers r by half a letter at both bounds, and ceiling by a whole one. These are the bounds of the paper's
/// Lemma 1 and section 4, as docs/scaled-matching.md repairs them. Each takes constant time.
/// </summary>
internal readonly record struct ScaleRange(ScaleRounding Rounding, Fraction Low, Fraction High)
{
    /// <summary>More than the length of any run.</summary>
    private const long Unbounded = 1L << 40;

    public bool IsEmpty => !(Low < High) || IsBelowOne;

    public Fraction Least => Low < Fraction.One ? Fraction.One : Low;

    /// <summary>Only with ceiling is High itself a scale of the range.</summary>
    private bool IsBelowOne
    {
        [MethodImpl(Kernel.Inline)]
        get => Rounding == ScaleRounding.Ceiling ? High < Fraction.One : !(Fraction.One < High);
    }

    /// <summary>The half letters by which the rounding lowers the bounds.</summary>
    private int Halves
    {
        [MethodImpl(Kernel.Inline)]
        get => Rounding switch
        {
            ScaleRounding.Floor => 0,
            ScaleRounding.Nearest => 1,
            _ => 2,
        };
    }

    public static ScaleRange All(ScaleRounding rounding) =>
        new(rounding, new Fraction(0, 1), new Fraction(Unbounded, 1));

    /// <summary>The scales at which a pattern's run becomes no longer than a text's.</summary>
    [MethodImpl(Kernel.Inline)]
    public ScaleRange AtMost(long patternRun, long textRun)
    {
        var high = new Fraction((2 * (textRun + 1)) - Halves, 2 * patternRun);
        return high < High ? this with { High = high } : this;
    }

    /// <summary>The scales at which a pattern's run becomes no shorter than a text's.</summary>
    [MethodImpl(Kernel.Inline)]
    public ScaleRange AtLeast(long patternRun, long textRun)
    {
        var low = new Fraction((2 * textRun) - Halves, 2 * patternRun);
        return low > Low ? this with { Low = low } : this;
    }

    [MethodImpl(Kernel.Inline)]
    public ScaleRange Exactly(long patternRun, long textRun) =>
        AtLeast(patternRun, textRun).AtMost(patternRun, textRun);

    /// <summary>The least length that a pattern's run takes at these scales.</summary>
    [MethodImpl(Kernel.Inline)]
    public long Shortest(long patternRun) => Math.Max(patternRun, LengthAt(Low, patternRun, justBelow: false));

    [MethodImpl(Kernel.Inline)]
    public long Longest(long patternRun) => LengthAt(High, patternRun, justBelow: true);

    /// <summary>A run's length just above a bound, or just below it: the floor of scale × run + halves / 2.</summary>
    [MethodImpl(Kernel.Inline)]
    private long LengthAt(Fraction scale, long run, bool justBelow)
    {
        Int128 numerator = Math.BigMul(2 * run, scale.Numerator) + (Halves * scale.Denominator) - (justBelow ? 1 : 0);
        long denominator = 2 * scale.Denominator;

        // Dividing 128 bits is slow, and seldom needed.
        return numerator <= long.MaxValue ? (long)numerator / denominator : (long)(numerator / denominator);
    }
}
