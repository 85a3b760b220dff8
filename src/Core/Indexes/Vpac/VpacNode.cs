using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>The least and greatest of some distances.</summary>
internal readonly record struct DistanceRange(byte Least, byte Greatest)
{
    /// <summary>Negative if no value within the radius of a distance is in the range.</summary>
    [MethodImpl(Kernel.Inline)]
    public int MarginOf(int distance, int radius)
    {
        // The OR of two numbers is negative if either is, and needs no branch.
        return (distance + radius - Least) | (Greatest - (distance - radius));
    }
}

/// <summary>
/// A subtree is a range of the array of windows: first those equal to its vantage point, then the nearer half of the
/// rest, then the farther half. Its root is stored at the range's start, so the tree needs no pointers. A <i>window</i>
/// here is the tree's WindowLength letters from some position, the paper's data point, and not a part of a scan.
/// </summary>
/// <param name="Vantage">The position of the vantage point.</param>
/// <param name="EqualCount">The subtree's windows that equal it.</param>
/// <param name="Median">No window of the near half is farther from it, and none of the far half nearer.</param>
/// <param name="NearFromParent">
/// The near half's distances to the parent's vantage point. The alliance cut of the paper's section 3.3 is sound only
/// for a radius of 0; with this range it is for any.
/// </param>
/// <param name="FarFromParent">The same for the far half.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct VpacNode(
    uint Vantage, uint EqualCount, byte Median, DistanceRange NearFromParent, DistanceRange FarFromParent);

/// <summary>The windows from <paramref name="First"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct Subtree(uint First, uint End)
{
    public uint Size => End - First;

    [MethodImpl(Kernel.Inline)]
    public (Subtree Near, Subtree Far) Halves(uint equalCount)
    {
        uint middle = End - ((Size - equalCount) / 2);
        return (new Subtree(First + equalCount, middle), new Subtree(middle, End));
    }
}

/// <summary>Nodes and positions have an element for each window, in the order of <see cref="VpacNode"/>.</summary>
internal sealed record VpacArrays(BitPlanes Planes, ReadOnlyArray<VpacNode> Nodes, ReadOnlyArray<uint> Positions);
