using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>A match as a scanner reports it, in bytes of its block. Hits compare in the order of the output.</summary>
/// <remarks>The last two fields go into the <see cref="MatchRow"/> as they are.</remarks>
internal record struct Hit(int Start, int Length, int Variant, int Distance = 0, int EarlierStarts = 0) : IComparable<Hit>
{
    public readonly int End => Start + Length;

    [MethodImpl(Kernel.Inline)]
    public readonly int CompareTo(Hit other) =>
        Start != other.Start ? Start - other.Start
        : Length != other.Length ? Length - other.Length
        : Variant - other.Variant;
}
