using StringIndex.Storage;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>The OT test: where a string X occurs right after a node's string A, without reading X from there.</summary>
internal interface IOtIndex
{
    /// <summary>The numbers that are listed, counting each once.</summary>
    long EntryCount { get; }

    /// <summary>Adds the start of every occurrence of AX; some may come twice.</summary>
    /// <param name="node">A.</param>
    /// <param name="rest">The letters of X: at least one, and no ambiguity code.</param>
    /// <param name="point">That of X, which occurs.</param>
    /// <param name="starts">Empty at first.</param>
    void Find(uint node, ReadOnlySpan<byte> rest, TreePoint point, List<uint> starts);

    void Save(IndexWriter writer);
}
