using StringIndex.Indexes;
using StringIndex.Indexes.Vpac;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>
/// A vantage-point tree of a text's windows under edit distance, from Shieh, Shyu and Lee, "Exact Multiple String
/// Matching Problem for DNA Alphabet".
/// </summary>
public sealed class VpacTree : TextIndex
{
    internal VpacTree(IndexText text, VpacArrays arrays, MemoryArena memory)
        : base(text, memory) => Arrays = arrays;

    public override string Kind => VpacRecipe.KindName;

    /// <summary>In characters. A shorter pattern is scanned.</summary>
    public int WindowLength { get; internal init; }

    /// <summary>False for the plain vantage-point tree.</summary>
    public bool AllianceCut { get; internal init; }

    public int Seed { get; internal init; }

    public long NodeCount { get; internal init; }

    /// <summary>The nodes on the longest path from the root.</summary>
    public int Height { get; internal init; }

    internal VpacArrays Arrays { get; }

    internal static VpacTree Open(IndexText text, IndexReader reader)
    {
        int planeCount = BitPlanes.CountFor(text.CodeCount);
        var arrays = new VpacArrays(
            new BitPlanes(reader.Array<ulong>("planes", BitPlanes.WordsFor(text.Length, planeCount)), planeCount),
            reader.Array<VpacNode>("nodes", text.Length),
            reader.Array<uint>("positions", text.Length));
        return new VpacTree(text, arrays, reader.Memory)
        {
            WindowLength = (int)reader.Number("window", 1, VpacRecipe.LongestWindow),
            AllianceCut = reader.Number("allianceCut", 0, 1) == 1,
            Seed = (int)reader.Number("seed", int.MinValue, int.MaxValue),
            NodeCount = reader.Number("nodeCount", 0, text.Length),
            Height = (int)reader.Number("height", 0, 33),
        };
    }

    internal override IndexPlan Plan(IndexJob job) => new VpacPlan(this, job);

    internal override void Save(IndexWriter writer)
    {
        writer.Write("planes", Arrays.Planes.Words);
        writer.Write("nodes", Arrays.Nodes);
        writer.Write("positions", Arrays.Positions);
        writer.Write("window", WindowLength);
        writer.Write("allianceCut", AllianceCut ? 1 : 0);
        writer.Write("seed", Seed);
        writer.Write("nodeCount", NodeCount);
        writer.Write("height", Height);
    }
}
