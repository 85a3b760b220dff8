using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Construction on disk, from the paper's section 6.2. The builder is the one of section 3, over pages of a scratch
/// file. Most links lead to the top of the backbone, so the paper's policy keeps as much as possible of the top of the
/// link table in memory. A step that leaves the pages in memory costs a read, and perhaps a write.
/// </summary>
internal sealed class SpineDiskRecipe : IDiskRecipe
{
    private const int LeastFrames = 64;

    /// <summary>
    /// The overflow tables stay in memory, in one of so many parts. Only very long repeats fill them.
    /// </summary>
    private const int OverflowParts = 16;

    /// <summary>
    /// The part of the frames that the top of the link table may keep. All other pages need some too.
    /// </summary>
    public double PinnedShare { get; init; } = 0.5;

    /// <summary>The pages that the last build read and wrote, before it copied them into the index's file.</summary>
    public (long Reads, long Writes) Transfers { get; private set; }

    public long LeastBytes(TextShape shape) =>
        (PageTableBytes(shape) + (LeastFrames * PagePool.BytesPerFrame)) * OverflowParts / (OverflowParts - 1);

    /// <summary>Only the link table's size is known ahead, and the scratch file never gets its pinned pages.</summary>
    public DiskNeed DiskNeedOf(IndexText text) => new((text.Length + 1) * LinkRow.Size, ScratchBytes: 0);

    public void Build(IndexText text, IndexBuild build, long allowedBytes, FileStream scratch, IndexWriter writer)
    {
        SpineRecipe.RequireLength(text);
        MemoryArena memory = build.Memory;
        int linkPages = PagedSpineStore.LinkPagesFor(text.Length);
        long frameBytes = allowedBytes - (allowedBytes / OverflowParts) - PageTableBytes(text.Shape);
        int frames = (int)Math.Min(frameBytes / PagePool.BytesPerFrame, PagesFor(text.Shape) + LeastFrames);
        int pinned = Math.Min((int)(PinnedShare * frames), linkPages);
        var pool = new PagePool(scratch.SafeFileHandle, memory, linkPages, frames, pinned);
        var store = new PagedSpineStore(pool, linkPages);
        var ribs = new RibTables<PagedSpineStore>(
            store,
            new LargeList<ushort>(memory),
            memory.Allocate<RibTable>(RibTable.CountFor(text.CodeCount)),
            SpineGraph.RibSizeFor(text));
        var longLinks = new OverflowTable(new LargeList<OverflowEntry>(memory));
        var longEdges = new OverflowTable(new LargeList<OverflowEntry>(memory));
        var graph = new SpineGraph<PagedSpineStore>(text, ribs, longLinks, longEdges);
        var builder = new SpineBuilder<PagedSpineStore>(graph, Report);
        builder.Finish();
        Report(1);
        Transfers = (pool.Reads, pool.Writes);
        build.Reporter.Verbose($"Built on disk with {IndexErrors.Size((long)frames * PagePool.PageSize)} of pages in "
            + $"memory. {pool.Reads} pages were read and {pool.Writes} written.");

        byte[] chunk = new byte[Checksum.ChunkSize];
        long ribBytes = ribs.ShapeOfPage.Count * RibTable.PageSize;
        writer.Write("links", text.Length + 1, LinkRow.Size, (at, size) => store.CopyLinks(at, chunk.AsSpan(0, size)));
        writer.Write("ribs", ribBytes, sizeof(byte), (at, size) => store.CopyRibs(at, chunk.AsSpan(0, size)));
        graph.SaveSmallTables(writer, builder.LargestLabel);

        void Report(double done)
        {
            SpineRecipe.ReportProgress(build, done);
            long overflowBytes = longLinks.Entries.SizeInBytes + longEdges.Entries.SizeInBytes;
            build.RequireMemory(overflowBytes * OverflowParts, isPartial: true);
        }
    }

    private static long PagesFor(TextShape shape) =>
        PagedSpineStore.LinkPagesFor(shape.Length) + (SpineRecipe.RibBytesFor(shape) / RibTable.PageSize);

    /// <summary>Where each page is, and the shape of each page of ribs.</summary>
    private static long PageTableBytes(TextShape shape) => PagesFor(shape) * (PagePool.BytesPerPage + sizeof(ushort));
}
