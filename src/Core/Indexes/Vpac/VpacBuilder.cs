using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>Splits subtrees. One thread owns it, and builders that work on different subtrees share the arrays.</summary>
/// <remarks>
/// The sort by distance is stable, so windows at the median stay in order of their earlier distances: equal windows keep
/// together, and the halves differ in what the alliance cut looks at. It moves the windows from one of two sets of arrays
/// to the other, so a subtree's depth tells where it lies.
/// </remarks>
internal sealed unsafe class VpacBuilder(VpacBuilder.Shared shared) : IDisposable
{
    /// <summary>A smaller subtree leaves too many lanes empty, so it waits to be measured with others.</summary>
    private const int LeastMeasuredAlone = 48;
    private const int SmallTreesAtOnce = 256;

    private readonly WindowDistances _distances = WindowDistances.Create(shared.Window, shared.Execution.Width);
    private readonly uint[] _starts = new uint[SmallTreesAtOnce * LeastMeasuredAlone];
    private readonly uint[] _vantages = new uint[SmallTreesAtOnce * LeastMeasuredAlone];
    private readonly byte[] _results = new byte[(SmallTreesAtOnce * LeastMeasuredAlone) + DistanceVectors.MostRanked];

    public long NodeCount { get; private set; }

    public int Height { get; private set; }

    /// <summary>Builds a whole subtree whose root is at a depth, counted from 1.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Build(Subtree root, int rootDepth)
    {
        var large = new Stack<(Subtree Tree, int Depth)>([(root, rootDepth)]);
        var small = new List<(Subtree Tree, int Depth)>();
        while (large.TryPop(out (Subtree Tree, int Depth) next))
        {
            if (next.Tree.Size < LeastMeasuredAlone)
            {
                Defer(next.Tree, next.Depth, small);
            }
            else
            {
                Measure(next.Tree, next.Depth, VantageOf(next.Tree, next.Depth));
                (Subtree near, Subtree far) = Split(next.Tree, next.Depth, shared.Distances.Pointer + next.Tree.First);
                large.Push((far, next.Depth + 1));
                large.Push((near, next.Depth + 1));
            }

            if (small.Count >= SmallTreesAtOnce || large.Count == 0)
            {
                BuildSmall(small);
            }
        }
    }

    /// <summary>Depends only on the seed and the range, so the tree is the same on any number of threads.</summary>
    [MethodImpl(Kernel.Inline)]
    public uint VantageOf(Subtree tree, int depth)
    {
        ulong hash = ((((ulong)tree.First << 32) | tree.End) + ((ulong)shared.Seed * 0xC2B2AE3D27D4EB4F)) * 0x9E3779B97F4A7C15;
        hash = ((hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93) >> 32;
        return shared.Positions[depth & 1][tree.First + (long)((hash * tree.Size) >> 32)];
    }

    /// <summary>Gives some windows their distances to a vantage point.</summary>
    public void Measure(Subtree windows, int depth, uint vantage)
    {
        shared.Execution.Cancellation.ThrowIfCancellationRequested();
        _distances.Compute(
            shared.Planes, shared.Positions[depth & 1].Span(windows.First, (int)windows.Size), vantage, shared.Distances.Span(windows.First, (int)windows.Size));
    }

    /// <summary>Makes the root of a subtree from its windows' distances, and returns its halves.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public (Subtree Near, Subtree Far) Split(Subtree tree, int depth, byte* distances)
    {
        uint* positions = shared.Positions[depth & 1].Pointer + tree.First, sorted = shared.Positions[~depth & 1].Pointer + tree.First;
        byte* fromParent = shared.FromParent[depth & 1].Pointer + tree.First, fromHere = shared.FromParent[~depth & 1].Pointer + tree.First;
        byte* movedFromParent = shared.Moved.Pointer + tree.First;
        uint* next = stackalloc uint[VpacRecipe.LongestWindow + 1];
        if (tree.Size <= DistanceVectors.MostRanked)
        {
            DistanceVectors.Rank(distances, (int)tree.Size, next);
            for (nint i = 0; i < tree.Size; i++)
            {
                uint place = next[i];
                (sorted[place], fromHere[place], movedFromParent[place]) = (positions[i], distances[i], fromParent[i]);
            }
        }
        else
        {
            FindFirstPlaces(distances, tree.Size, new Span<uint>(next, shared.Window + 1));
            for (nint i = 0, count = (nint)tree.Size; i < count; i++)
            {
                byte distance = distances[i];
                uint place = next[distance]++;
                (sorted[place], fromHere[place], movedFromParent[place]) = (positions[i], distance, fromParent[i]);
            }
        }

        // The equal windows have found their last place, in both sets.
        uint equalCount = 0;
        do
        {
            positions[equalCount] = sorted[equalCount];
        }
        while (++equalCount < tree.Size && fromHere[equalCount] == 0);

        (Subtree near, Subtree far) = tree.Halves(equalCount);
        byte* moved = shared.Moved.Pointer;
        AddNode(tree.First, new VpacNode(sorted[0], equalCount, fromHere[near.End - tree.First - 1], RangeOf(moved, near), RangeOf(moved, far)), depth);
        return (near, far);
    }

    public void Dispose() => _distances.Dispose();

    [MethodImpl(Kernel.Inline)]
    private static void FindFirstPlaces(byte* distances, long count, Span<uint> places)
    {
        places.Clear();
        for (long i = 0; i < count; i++)
        {
            places[distances[i]]++;
        }

        uint start = 0;
        foreach (ref uint place in places)
        {
            (place, start) = (start, start + place);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static DistanceRange RangeOf(byte* values, Subtree half) => DistanceVectors.RangeOf(values + half.First, half.Size);

    /// <summary>Builds the subtrees a level at a time, with another vantage point in each lane.</summary>
    [MethodImpl(Kernel.Hot)]
    private void BuildSmall(List<(Subtree Tree, int Depth)> trees)
    {
        fixed (uint* starts = _starts, vantages = _vantages)
        fixed (byte* results = _results)
        {
            for (int first = 0, end; first < trees.Count; first = end)
            {
                end = trees.Count;
                int pairs = 0;
                foreach ((Subtree tree, int depth) in CollectionsMarshal.AsSpan(trees)[first..])
                {
                    uint vantage = VantageOf(tree, depth);
                    uint* positions = shared.Positions[depth & 1].Pointer;
                    for (uint place = tree.First; place < tree.End; place++, pairs++)
                    {
                        (starts[pairs], vantages[pairs]) = (positions[place], vantage);
                    }
                }

                _distances.Compute(shared.Planes, _starts, shared.Planes, _vantages, _results.AsSpan(0, pairs));
                for (byte* distances = results; first < end; distances += trees[first++].Tree.Size)
                {
                    (Subtree tree, int depth) = trees[first];
                    (Subtree near, Subtree far) = Split(tree, depth, distances);
                    Defer(near, depth + 1, trees);
                    Defer(far, depth + 1, trees);
                }
            }
        }

        trees.Clear();
    }

    [MethodImpl(Kernel.Inline)]
    private void Defer(Subtree tree, int depth, List<(Subtree, int)> waiting)
    {
        if (tree.Size > 1)
        {
            waiting.Add((tree, depth));
        }
        else if (tree.Size == 1)
        {
            uint position = shared.Positions[~depth & 1][tree.First] = shared.Positions[depth & 1][tree.First];
            AddNode(tree.First, new VpacNode(position, 1, 0, default, default), depth);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void AddNode(uint place, VpacNode node, int depth)
    {
        shared.Nodes[place] = node;
        NodeCount++;
        Height = Math.Max(Height, depth);
    }

    /// <summary>Every array has an element for each window. At the end both sets of positions are the same.</summary>
    internal sealed class Shared(BitPlanes planes, int window, int seed, long length, IndexBuild build)
    {
        public const int BytesPerWindow = (2 * sizeof(uint)) + 4;

        public BitPlanes Planes => planes;

        public int Window => window;

        public int Seed => seed;

        public Execution Execution => build.Execution;

        public LargeArray<VpacNode> Nodes { get; } = build.Memory.Allocate<VpacNode>(length);

        public LargeArray<uint>[] Positions { get; } = [build.Memory.Allocate<uint>(length), build.Memory.Allocate<uint>(length)];

        public LargeArray<byte>[] FromParent { get; } = [build.Memory.Allocate<byte>(length), build.Memory.Allocate<byte>(length)];

        public LargeArray<byte> Distances { get; } = build.Memory.Allocate<byte>(length);

        /// <summary>The distances to the parent, in the order of those to the vantage point.</summary>
        public LargeArray<byte> Moved { get; } = build.Memory.Allocate<byte>(length);

        /// <summary>Frees all but the nodes and the first set of positions.</summary>
        public void FreeScratch() => Array.ForEach<LargeArray>([Positions[1], .. FromParent, Distances, Moved], array => array.Dispose());
    }
}
