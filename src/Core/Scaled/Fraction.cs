using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Scaled;

/// <summary>Never negative, and not reduced. Products take 128 bits, so no run can overflow them.</summary>
internal readonly record struct Fraction(long Numerator, long Denominator)
{
    public static Fraction One => new(1, 1);

    public double Value => (double)Numerator / Denominator;

    [MethodImpl(Kernel.Inline)]
    public static bool operator <(Fraction left, Fraction right) =>
        Math.BigMul(left.Numerator, right.Denominator) < Math.BigMul(right.Numerator, left.Denominator);

    [MethodImpl(Kernel.Inline)]
    public static bool operator >(Fraction left, Fraction right) => right < left;

    public Fraction Reduced()
    {
        long divisor = (long)BigInteger.GreatestCommonDivisor(Numerator, Denominator);
        return new Fraction(Numerator / divisor, Denominator / divisor);
    }

    public override string ToString()
    {
        Fraction reduced = Reduced();
        return reduced.Denominator > 1
            ? FormattableString.Invariant($"{reduced.Numerator}/{reduced.Denominator}")
            : FormattableString.Invariant($"{reduced.Numerator}");
    }
}
