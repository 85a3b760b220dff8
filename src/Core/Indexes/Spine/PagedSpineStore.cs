using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Spine;

/// <summary>The tables in a <see cref="PagePool"/>: the link table from its top, then the rib tables' pages.</summary>
internal readonly struct PagedSpineStore(PagePool pool, int linkPages) : ISpineStore
{
    /// <summary>No row lies in two pages.</summary>
    private const int RowsPerPage = PagePool.PageSize / LinkRow.Size;

    public static int LinkPagesFor(long textLength) => (int)(textLength / RowsPerPage) + 1;

    [MethodImpl(Kernel.Inline)]
    public LinkRow Row(uint node) => MemoryMarshal.Read<LinkRow>(RowBytes(node, changes: false));

    [MethodImpl(Kernel.Inline)]
    public void SetRow(uint node, LinkRow row) => MemoryMarshal.Write(RowBytes(node, changes: true), row);

    [MethodImpl(Kernel.Inline)]
    public ReadOnlySpan<byte> RibBytes(long offset, int size) => RibBytes(offset, size, changes: false);

    [MethodImpl(Kernel.Inline)]
    public Span<byte> WritableRibBytes(long offset, int size) => RibBytes(offset, size, changes: true);

    public void AddRibPage() => pool.AddPage();

    /// <summary>Copies bytes of the link table as they would lie in one array.</summary>
    public Span<byte> CopyLinks(long offset, Span<byte> bytes) =>
        Copy(firstPage: 0, RowsPerPage * LinkRow.Size, offset, bytes);

    public Span<byte> CopyRibs(long offset, Span<byte> bytes) => Copy(linkPages, RibTable.PageSize, offset, bytes);

    [MethodImpl(Kernel.Inline)]
    private Span<byte> RowBytes(uint node, bool changes) =>
        pool.Use((int)(node / RowsPerPage), changes).Slice((int)(node % RowsPerPage) * LinkRow.Size, LinkRow.Size);

    [MethodImpl(Kernel.Inline)]
    private Span<byte> RibBytes(long offset, int size, bool changes) =>
        pool.Use(linkPages + (int)(offset / RibTable.PageSize), changes).Slice((int)(offset % RibTable.PageSize), size);

    private Span<byte> Copy(int firstPage, int bytesPerPage, long offset, Span<byte> bytes)
    {
        for (int done = 0; done < bytes.Length;)
        {
            (long page, long start) = Math.DivRem(offset + done, bytesPerPage);
            int size = (int)Math.Min(bytesPerPage - start, bytes.Length - done);
            pool.Use(firstPage + (int)page, changes: false).Slice((int)start, size).CopyTo(bytes[done..]);
            done += size;
        }

        return bytes;
    }
}
