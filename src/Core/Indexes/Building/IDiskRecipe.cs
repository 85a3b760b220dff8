using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>The room that a structure is sure to take on the disk. It may take more.</summary>
/// <param name="SavedBytes">In the index's file, wherever it is built.</param>
/// <param name="ScratchBytes">In the scratch file, if it is built on disk.</param>
internal readonly record struct DiskNeed(long SavedBytes, long ScratchBytes);

/// <summary>A way to build a structure that does not fit in memory. The text does.</summary>
internal interface IDiskRecipe
{
    /// <summary>The least memory that will do, besides the text. It is asked after every block.</summary>
    long LeastBytes(TextShape shape);

    DiskNeed DiskNeedOf(IndexText text);

    /// <param name="text">The whole text.</param>
    /// <param name="build">Its memory lasts until the writer has written.</param>
    /// <param name="allowedBytes">The memory to use, besides the text.</param>
    /// <param name="scratch">An empty temporary file, which lasts as long.</param>
    /// <param name="writer">Takes the file sections that <see cref="TextIndex.Save"/> would give it.</param>
    void Build(IndexText text, IndexBuild build, long allowedBytes, FileStream scratch, IndexWriter writer);
}
