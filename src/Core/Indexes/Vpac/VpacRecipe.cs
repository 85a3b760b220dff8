using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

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

    /// <summary>Long enough for most windows of a large text to differ, and short enough for a primer, a peptide or a word.</summary>
    public static int DefaultWindowFor(Alphabet alphabet) => alphabet == Alphabet.Dna ? 16 : alphabet == Alphabet.Protein ? 6 : 8;

    public override long EstimateBytes(TextShape shape) =>
        (shape.Length * (Unsafe.SizeOf<VpacNode>() + VpacBuilder.Shared.BytesPerWindow)) + (sizeof(ulong) * BitPlanes.WordsFor(shape.Length, BitPlanes.CountFor(shape.CodeCount)));

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        MemoryArena memory = build.Memory;
        int planeCount = BitPlanes.CountFor(text.CodeCount);
        var shared = new VpacBuilder.Shared(
            new BitPlanes(memory.Allocate<ulong>(BitPlanes.WordsFor(text.Length, planeCount)), planeCount),
            windowLength ?? DefaultWindowFor(text.Rules.Alphabet), seed, text.Length, build);
        Chunks.For(text.Length, PositionsPerChunk, build.Execution, (start, count) => Prepare(text, shared, start, count));

        (long nodeCount, int height) = Grow(shared, build);
        shared.FreeScratch();
        return new VpacTree(text, new VpacArrays(shared.Planes, shared.Nodes, shared.Positions[0]), memory)
        {
            WindowLength = shared.Window,
            AllianceCut = allianceCut,
            Seed = seed,
            NodeCount = nodeCount,
            Height = height,
        };
    }

    [MethodImpl(Kernel.Hot)]
    private static void Prepare(IndexText text, VpacBuilder.Shared shared, long start, int count)
    {
        byte[] codes = new byte[(count + 15) & ~15];
        text.CopyCodes(start, codes.AsSpan(0, count));
        shared.Planes.Write(start, codes);
        Span<uint> positions = shared.Positions[1].Span(start, count);
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = (uint)(start + i);
        }
    }

    /// <summary>The threads share the measuring of each large subtree, until there are enough small ones to take one each.</summary>
    private static (long NodeCount, int Height) Grow(VpacBuilder.Shared shared, IndexBuild build)
    {
        long length = shared.Nodes.Length, taskSize = Math.Clamp(length / build.Execution.Threads, PositionsPerChunk, LargestTask);
        using var top = new VpacBuilder(shared);
        var tasks = new List<(Subtree Tree, int Depth)>();
        var large = new Queue<(Subtree Tree, int Depth)>([(new Subtree(0, (uint)length), 1)]);
        while (large.TryDequeue(out (Subtree Tree, int Depth) next))
        {
            if (next.Tree.Size <= taskSize)
            {
                tasks.AddRange(next.Tree.Size > 0 ? [next] : []);
                continue;
            }

            build.Reporter.Progress("Splitting the top of the tree", null);
            uint vantage = top.VantageOf(next.Tree, next.Depth), first = next.Tree.First;
            Chunks.For(next.Tree.Size, PositionsPerChunk, build.Execution, (start, count) =>
            {
                using var builder = new VpacBuilder(shared);
                builder.Measure(new Subtree(first + (uint)start, first + (uint)(start + count)), next.Depth, vantage);
            });
            (Subtree near, Subtree far) = top.Split(next.Tree, next.Depth, shared.Distances.Pointer + first);
            large.Enqueue((near, next.Depth + 1));
            large.Enqueue((far, next.Depth + 1));
        }

        (long nodeCount, int height, double done) = (top.NodeCount, top.Height, 0);
        foreach (VpacBuilder finished in Chunks.Select(tasks.Count, 1, build.Execution, (task, _) => Finish(shared, tasks[(int)task])))
        {
            (nodeCount, height) = (nodeCount + finished.NodeCount, Math.Max(height, finished.Height));
            build.Reporter.Progress("Building the subtrees", ++done / tasks.Count);
        }

        return (nodeCount, height);
    }

    private static VpacBuilder Finish(VpacBuilder.Shared shared, (Subtree Tree, int Depth) task)
    {
        using var builder = new VpacBuilder(shared);
        builder.Build(task.Tree, task.Depth);
        return builder;
    }
}
