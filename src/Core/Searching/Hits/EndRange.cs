using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>
/// An inclusive range of positions at which a filter or an index suspects that matches of a variant end. It is a
/// candidate, and becomes hits only when it is verified.
/// </summary>
internal readonly record struct EndRange(int Variant, uint First, uint Last) : IComparable<EndRange>
{
    [MethodImpl(Kernel.Inline)]
    public int CompareTo(EndRange other) => Last.CompareTo(other.Last);

    /// <summary>Brings each variant's ranges together, so that neighbours can be joined.</summary>
    public readonly struct ByVariant : ISortKey<EndRange>
    {
        [MethodImpl(Kernel.Inline)]
        public ulong Of(in EndRange item) => ((ulong)item.Variant << 32) | item.First;
    }
}
