using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Scaled;

/// <summary>Never negative, and not reduced. Products take 128 bits, so no run is long enough to overflow them.</summary>
internal readonly record struct Fraction(long Numerator, long Denominator)
{
    public static Fraction One => new(1, 1);

    public double Value => (double)Numerator / Denominator;

    [MethodImpl(Kernel.Inline)]
    public static bool operator <(Fraction left, Fraction right) =>
        Math.BigMul(left.Numerator, right.Denominator) < Math.BigMul(right.Numerator, left.Denominator);

    [MethodImpl(Kernel.Inline)]
    public static bool operator >(Fraction left, Fraction right) => right < left;

    public Fraction Reduced() => (long)BigInteger.GreatestCommonDivisor(Numerator, Denominator) is var divisor
        ? new Fraction(Numerator / divisor, Denominator / divisor)
        : this;

    public override string ToString() => Reduced() is { Denominator: > 1 } reduced
        ? FormattableString.Invariant($"{reduced.Numerator}/{reduced.Denominator}")
        : FormattableString.Invariant($"{Numerator / Denominator}");
}
