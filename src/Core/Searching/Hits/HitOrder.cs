using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// One of the two orders of the output: a scan's, by text, or an index's, by pattern and then by text.
/// </summary>
internal readonly struct HitOrder : ISortKey<Hit>
{
    // The bits of a variant's number that count before the position.
    private readonly int _patternBits;

    private HitOrder(int patternBits) => _patternBits = patternBits;

    public static HitOrder ByText => new(0);

    /// <summary>
    /// The two strands of a pattern differ in the lowest bit of their variants, and are sorted together.
    /// </summary>
    public static HitOrder ByPattern(PatternSet patterns) => new(patterns.VariantsPerPattern == 2 ? ~1 : ~0);

    [MethodImpl(Kernel.Inline)]
    public ulong Of(in Hit item) => ((ulong)(item.Variant & _patternBits) << 32) | (ulong)item.Start;
}
