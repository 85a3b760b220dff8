using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>A match as a scanner reports it, in bytes of its block. Hits compare in the order of the output.</summary>
internal record struct Hit(int Start, int Length, int Variant, int Distance = 0) : IComparable<Hit>
{
    public readonly int End => Start + Length;

    [MethodImpl(Kernel.Inline)]
    public readonly int CompareTo(Hit other) =>
        Start != other.Start ? Start - other.Start
        : Length != other.Length ? Length - other.Length
        : Variant - other.Variant;
}
