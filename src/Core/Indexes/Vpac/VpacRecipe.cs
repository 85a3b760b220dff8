using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Builds the tree of all windows (the paper's section 3.1), with O(n log n) edit distances and in linear space.
/// </summary>
/// <param name="windowLength">Null for the alphabet's default.</param>
/// <param name="allianceCut">False for the plain vantage-point tree.</param>
/// <param name="seed">Picks the vantage points.</param>
internal sealed unsafe class VpacRecipe(int? windowLength = null, bool allianceCut = true, int seed = 0) : IndexRecipe
{
    public const string KindName = "Vpac";

    /// <summary>A distance is stored in a byte.</summary>
    public const int LongestWindow = byte.MaxValue;

    private const int PositionsPerChunk = 1 << 16;
    private const int LargestTask = 1 << 22;

    public override string Kind => KindName;

    /// <summary>
    /// Long enough for most windows of a large text to differ, and short enough for a primer, a peptide or a word.
    /// </summary>
    public static int DefaultWindowFor(Alphabet alphabet) => alphabet switch
    {
        Alphabet.Dna => 16,
        Alphabet.Protein => 6,
        _ => 8,
    };

    public override long EstimateBytes(TextShape shape)
    {
        int bytesPerWindow = Unsafe.SizeOf<VpacNode>() + VpacBuilder.Shared.BytesPerWindow;
        long planeWords = BitPlanes.WordsFor(shape.Length, BitPlanes.CountFor(shape.CodeCount));
        return (shape.Length * bytesPerWindow) + (sizeof(ulong) * planeWords);
    }

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        MemoryArena memory = build.Memory;
        int planeCount = BitPlanes.CountFor(text.CodeCount);
        var planes = new BitPlanes(memory.Allocate<ulong>(BitPlanes.WordsFor(text.Length, planeCount)), planeCount);
        int window = windowLength ?? DefaultWindowFor(text.Rules.Alphabet);
        var shared = new VpacBuilder.Shared(planes, window, seed, text.Length, build);
        Chunks.For(text.Length, PositionsPerChunk, build.Execution, (start, count) =>
            Prepare(text, shared, start, count));

        (long nodeCount, int height) = Grow(shared, build);
        shared.FreeScratch();
        return new VpacTree(text, new VpacArrays(planes, shared.Nodes, shared.FinalPositions), memory)
        {
            WindowLength = shared.Window,
            AllianceCut = allianceCut,
            Seed = seed,
            NodeCount = nodeCount,
            Height = height,
        };
    }

    /// <summary>Writes some codes to the planes, and lists their windows as the root's.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Prepare(IndexText text, VpacBuilder.Shared shared, long start, int count)
    {
        byte[] codes = new byte[BitPlanes.RoundUpToWriteUnit(count)];
        text.CopyCodes(start, codes.AsSpan(0, count));
        shared.Planes.Write(start, codes);
        Span<uint> positions = shared.PositionsAt(depth: 1).Span(start, count);
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = (uint)(start + i);
        }
    }

    /// <summary>Threads share the measuring of each large subtree, until there are enough to take one each.</summary>
    private static (long NodeCount, int Height) Grow(VpacBuilder.Shared shared, IndexBuild build)
    {
        long length = shared.Nodes.Length;
        long taskSize = Math.Clamp(length / build.Execution.Threads, PositionsPerChunk, LargestTask);
        var progress = new ProgressMeter(build.Reporter, "Building the tree");

        // Each level of the tree takes about as long as any other.
        double levels = Math.Log2(length + 2.0);
        double topLevels = Math.Max(0, Math.Ceiling(Math.Log2((double)length / taskSize)));
        ProgressMeter ofTasks = progress.Part(1 - (topLevels / levels));
        using var top = new VpacBuilder(shared);
        var tasks = new List<(Subtree Tree, int Depth)>();
        var large = new Queue<(Subtree Tree, int Depth)>([(new Subtree(0, (uint)length), 1)]);
        while (large.TryDequeue(out (Subtree Tree, int Depth) next))
        {
            (Subtree tree, int depth) = next;
            if (tree.Size > taskSize)
            {
                uint vantage = top.VantageOf(tree, depth);
                Chunks.For(tree.Size, PositionsPerChunk, build.Execution, (start, count) =>
                {
                    using var builder = new VpacBuilder(shared);
                    uint first = tree.First + (uint)start;
                    builder.Measure(new Subtree(first, first + (uint)count), depth, vantage);
                    progress.Add(count, (long)(levels * length));
                });
                (Subtree near, Subtree far) = top.Split(tree, depth, shared.Distances.Pointer + tree.First);
                large.Enqueue((near, depth + 1));
                large.Enqueue((far, depth + 1));
            }
            else if (tree.Size > 0)
            {
                tasks.Add(next);
            }
        }

        long nodeCount = top.NodeCount;
        int height = top.Height;
        IEnumerable<VpacBuilder> builders =
            Chunks.Select(tasks.Count, 1, build.Execution, (task, _) => Finish(shared, tasks[(int)task], ofTasks));
        foreach (VpacBuilder finished in builders)
        {
            nodeCount += finished.NodeCount;
            height = Math.Max(height, finished.Height);
        }

        return (nodeCount, height);
    }

    private static VpacBuilder Finish(VpacBuilder.Shared shared, (Subtree Tree, int Depth) task, ProgressMeter progress)
    {
        using var builder = new VpacBuilder(shared);
        builder.Build(task.Tree, task.Depth, progress.Part((double)task.Tree.Size / shared.Nodes.Length));
        return builder;
    }
}
