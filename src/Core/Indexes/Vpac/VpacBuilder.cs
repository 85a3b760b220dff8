using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Splits subtrees, as in the paper's sections 3.1 and 3.3 (algorithms 1 and 3). Each of the log n levels measures
/// every window once and sorts by counting. One thread owns a builder, and those on different subtrees share the
/// arrays.
/// </summary>
/// <remarks>
/// The sort by distance is stable, so windows at the median stay in order of their earlier distances: equal windows
/// keep together, and the halves differ in what the alliance cut looks at. It moves the windows from one of two sets of
/// arrays to the other, so a subtree's depth tells where it lies.
/// </remarks>
internal sealed unsafe class VpacBuilder(VpacBuilder.Shared shared) : IDisposable
{
    /// <summary>A smaller subtree leaves too many lanes empty, so it waits to be measured with others.</summary>
    private const int LeastMeasuredAlone = 48;
    private const int SmallTreesAtOnce = 256;
    private const int MostPairs = SmallTreesAtOnce * LeastMeasuredAlone;

    private readonly WindowDistances _distances = WindowDistances.Create(shared.Window, shared.Execution.Width);
    private readonly uint[] _starts = new uint[MostPairs];
    private readonly uint[] _vantages = new uint[MostPairs];
    private readonly byte[] _results = new byte[MostPairs + DistanceVectors.MostSorted];

    public long NodeCount { get; private set; }

    public int Height { get; private set; }

    /// <summary>Builds a whole subtree whose root is at a depth, counted from 1.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Build(Subtree root, int rootDepth, ProgressMeter progress)
    {
        // The near half is built first, so all windows before the subtree at hand are done.
        var way = new LoopProgress(progress, root.First, root.End);
        var large = new Stack<(Subtree Tree, int Depth)>([(root, rootDepth)]);
        var small = new List<(Subtree Tree, int Depth)>();
        while (large.TryPop(out (Subtree Tree, int Depth) next))
        {
            way.Reach(next.Tree.First);
            if (next.Tree.Size < LeastMeasuredAlone)
            {
                Defer(next.Tree, next.Depth, small);
            }
            else
            {
                Measure(next.Tree, next.Depth, VantageOf(next.Tree, next.Depth));
                byte* distances = shared.Distances.Pointer + next.Tree.First;
                (Subtree near, Subtree far) = Split(next.Tree, next.Depth, distances);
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
        ulong range = ((ulong)tree.First << 32) | tree.End;
        ulong hash = (range + ((ulong)shared.Seed * 0xC2B2AE3D27D4EB4F)) * 0x9E3779B97F4A7C15;
        hash = ((hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93) >> 32;

        // The hash has 32 bits, so this takes it as a fraction of the size.
        long offset = (long)((hash * tree.Size) >> 32);
        return shared.PositionsAt(depth)[tree.First + offset];
    }

    /// <summary>Gives some windows their distances to a vantage point.</summary>
    public void Measure(Subtree windows, int depth, uint vantage)
    {
        shared.Execution.Cancellation.ThrowIfCancellationRequested();
        Span<uint> starts = shared.PositionsAt(depth).Span(windows.First, (int)windows.Size);
        _distances.Compute(shared.Planes, starts, vantage, shared.Distances.Span(windows.First, (int)windows.Size));
    }

    /// <summary>Makes the root of a subtree from its windows' distances, and returns its halves.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public (Subtree Near, Subtree Far) Split(Subtree tree, int depth, byte* distances)
    {
        // Unchecked: the subtree is a range of the shared arrays, and the places are a permutation of that range. No
        // distance is above the window's length.
        uint* positions = shared.PositionsAt(depth).Pointer + tree.First;
        byte* fromParent = shared.FromParentAt(depth).Pointer + tree.First;
        uint* sortedPositions = shared.PositionsAt(depth + 1).Pointer + tree.First;
        byte* sortedDistances = shared.FromParentAt(depth + 1).Pointer + tree.First;
        byte* sortedFromParent = shared.SortedFromParent.Pointer + tree.First;
        uint* places = stackalloc uint[VpacRecipe.LongestWindow + 1];
        if (tree.Size <= DistanceVectors.MostSorted)
        {
            // Here there is a place for each window.
            DistanceVectors.FindSortedPlaces(distances, (int)tree.Size, places);
            for (nint i = 0; i < tree.Size; i++)
            {
                uint place = places[i];
                sortedPositions[place] = positions[i];
                sortedDistances[place] = distances[i];
                sortedFromParent[place] = fromParent[i];
            }
        }
        else
        {
            // Here there is a next free place for each distance.
            FindFirstPlaces(distances, tree.Size, new Span<uint>(places, shared.Window + 1));
            nint count = (nint)tree.Size;
            for (nint i = 0; i < count; i++)
            {
                byte distance = distances[i];
                uint place = places[distance]++;
                sortedPositions[place] = positions[i];
                sortedDistances[place] = distance;
                sortedFromParent[place] = fromParent[i];
            }
        }

        // The vantage point and its equals never move again, so they go into both sets of arrays.
        uint equalCount = 0;
        do
        {
            positions[equalCount] = sortedPositions[equalCount];
            equalCount++;
        }
        while (equalCount < tree.Size && sortedDistances[equalCount] == 0);

        (Subtree near, Subtree far) = tree.Halves(equalCount);
        byte median = sortedDistances[near.End - tree.First - 1];
        var node = new VpacNode(sortedPositions[0], equalCount, median, RangeFromParent(near), RangeFromParent(far));
        AddNode(tree.First, node, depth);
        return (near, far);
    }

    public void Dispose() => _distances.Dispose();

    /// <summary>For each distance, the number of smaller ones.</summary>
    [MethodImpl(Kernel.Inline)]
    private static void FindFirstPlaces(byte* distances, long count, Span<uint> places)
    {
        places.Clear();
        for (long i = 0; i < count; i++)
        {
            places[distances[i]]++;
        }

        uint smaller = 0;
        foreach (ref uint place in places)
        {
            uint equal = place;
            place = smaller;
            smaller += equal;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private DistanceRange RangeFromParent(Subtree half) =>
        DistanceVectors.RangeOf(shared.SortedFromParent.Pointer + half.First, half.Size);

    /// <summary>Builds the subtrees a level at a time, with another vantage point in each lane.</summary>
    [MethodImpl(Kernel.Hot)]
    private void BuildSmall(List<(Subtree Tree, int Depth)> trees)
    {
        // Unchecked: the first level has at most SmallTreesAtOnce subtrees, each below LeastMeasuredAlone, and a later
        // level has fewer windows. So there are at most MostPairs.
        fixed (uint* starts = _starts, vantages = _vantages)
        fixed (byte* results = _results)
        {
            int levelStart = 0;
            while (levelStart < trees.Count)
            {
                int levelEnd = trees.Count;
                int pairs = 0;
                foreach ((Subtree tree, int depth) in CollectionsMarshal.AsSpan(trees)[levelStart..])
                {
                    uint vantage = VantageOf(tree, depth);
                    uint* positions = shared.PositionsAt(depth).Pointer;
                    for (uint place = tree.First; place < tree.End; place++)
                    {
                        starts[pairs] = positions[place];
                        vantages[pairs] = vantage;
                        pairs++;
                    }
                }

                _distances.Compute(shared.Planes, _starts, shared.Planes, _vantages, _results.AsSpan(0, pairs));
                byte* distances = results;
                for (int i = levelStart; i < levelEnd; i++)
                {
                    (Subtree tree, int depth) = trees[i];
                    (Subtree near, Subtree far) = Split(tree, depth, distances);
                    Defer(near, depth + 1, trees);
                    Defer(far, depth + 1, trees);
                    distances += tree.Size;
                }

                levelStart = levelEnd;
            }
        }

        trees.Clear();
    }

    /// <summary>Lets a small subtree wait. One of a single window needs no measuring, and is made at once.</summary>
    [MethodImpl(Kernel.Inline)]
    private void Defer(Subtree tree, int depth, List<(Subtree, int)> waiting)
    {
        if (tree.Size > 1)
        {
            waiting.Add((tree, depth));
        }
        else if (tree.Size == 1)
        {
            uint position = shared.PositionsAt(depth)[tree.First];
            shared.PositionsAt(depth + 1)[tree.First] = position;
            AddNode(tree.First, new VpacNode(position, EqualCount: 1, Median: 0, default, default), depth);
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

        private readonly LargeArray<uint>[] _positions =
            [build.Memory.Allocate<uint>(length), build.Memory.Allocate<uint>(length)];

        private readonly LargeArray<byte>[] _fromParent =
            [build.Memory.Allocate<byte>(length), build.Memory.Allocate<byte>(length)];

        public BitPlanes Planes => planes;

        public int Window => window;

        public int Seed => seed;

        public Execution Execution => build.Execution;

        public LargeArray<VpacNode> Nodes { get; } = build.Memory.Allocate<VpacNode>(length);

        public LargeArray<byte> Distances { get; } = build.Memory.Allocate<byte>(length);

        /// <summary>The distances to the parent, in the order of those to the vantage point.</summary>
        public LargeArray<byte> SortedFromParent { get; } = build.Memory.Allocate<byte>(length);

        public LargeArray<uint> FinalPositions => _positions[0];

        /// <summary>The set that holds the windows of the subtrees at a depth.</summary>
        [MethodImpl(Kernel.Inline)]
        public LargeArray<uint> PositionsAt(int depth) => _positions[depth & 1];

        /// <summary>Those windows' distances to the vantage point above their subtree.</summary>
        [MethodImpl(Kernel.Inline)]
        public LargeArray<byte> FromParentAt(int depth) => _fromParent[depth & 1];

        /// <summary>Frees all but the nodes and the final positions.</summary>
        public void FreeScratch()
        {
            _positions[1].Dispose();
            _fromParent[0].Dispose();
            _fromParent[1].Dispose();
            Distances.Dispose();
            SortedFromParent.Dispose();
        }
    }
}
