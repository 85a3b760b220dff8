using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Scaled;

/// <summary>
/// The scales of 1 or more between two bounds: [Low, High) for floor and nearest, and (Low, High] for ceiling. Rounding down turns
/// a run of s into one of r for the scales [r/s, (r+1)/s). Nearest shifts both ends by half a letter, and ceiling by a whole one.
/// </summary>
internal readonly record struct ScaleRange(ScaleRounding Rounding, Fraction Low, Fraction High)
{
    public bool IsEmpty => !(Low < High) || (Rounding == ScaleRounding.Ceiling ? High < Fraction.One : !(Fraction.One < High));

    public Fraction Least => Low < Fraction.One ? Fraction.One : Low;

    private int Halves => Rounding == ScaleRounding.Floor ? 0 : Rounding == ScaleRounding.Nearest ? 1 : 2;

    public static ScaleRange All(ScaleRounding rounding) => new(rounding, new Fraction(0, 1), new Fraction(1L << 40, 1));

    /// <summary>The scales at which a pattern's run becomes no longer than a text's.</summary>
    [MethodImpl(Kernel.Inline)]
    public ScaleRange AtMost(long patternRun, long textRun) =>
        new Fraction((2 * textRun) + 2 - Halves, 2 * patternRun) is var high && high < High ? this with { High = high } : this;

    [MethodImpl(Kernel.Inline)]
    public ScaleRange AtLeast(long patternRun, long textRun) =>
        new Fraction((2 * textRun) - Halves, 2 * patternRun) is var low && low > Low ? this with { Low = low } : this;

    [MethodImpl(Kernel.Inline)]
    public ScaleRange Exactly(long patternRun, long textRun) => AtLeast(patternRun, textRun).AtMost(patternRun, textRun);

    /// <summary>The least length that a pattern's run takes at these scales.</summary>
    [MethodImpl(Kernel.Inline)]
    public long Shortest(long patternRun) => Math.Max(patternRun, Floor(Low, patternRun, 0));

    [MethodImpl(Kernel.Inline)]
    public long Longest(long patternRun) => Floor(High, patternRun, 1);

    /// <summary>The floor of scale × run + halves / 2; with a <paramref name="nudge"/> of 1, that of a value just below it.</summary>
    [MethodImpl(Kernel.Inline)]
    private long Floor(Fraction scale, long run, int nudge)
    {
        Int128 numerator = Math.BigMul(2 * run, scale.Numerator) + (Halves * scale.Denominator) - nudge;
        return numerator <= long.MaxValue ? (long)numerator / (2 * scale.Denominator) : (long)(numerator / (2 * scale.Denominator));
    }
}
