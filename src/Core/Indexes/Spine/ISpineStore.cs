using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Where the link table and the pages of the rib tables lie. A store is a type parameter, so the one in memory costs
/// no call. A span of rib bytes outlasts the next use of the store, but not the one after that.
/// </summary>
internal interface ISpineStore
{
    LinkRow Row(uint node);

    void SetRow(uint node, LinkRow row);

    /// <summary>Bytes within one page.</summary>
    ReadOnlySpan<byte> RibBytes(long offset, int size);

    Span<byte> WritableRibBytes(long offset, int size);

    void AddRibPage();
}

/// <summary>The tables in memory, or in a mapped file.</summary>
internal readonly struct SpineArrays(ReadOnlyArray<LinkRow> links, LargeList<byte> ribPages) : ISpineStore
{
    public ReadOnlyArray<LinkRow> Links => links;

    public LargeList<byte> RibPages => ribPages;

    [MethodImpl(Kernel.Inline)]
    public LinkRow Row(uint node) => links[node];

    [MethodImpl(Kernel.Inline)]
    public void SetRow(uint node, LinkRow row) => links.Writable[node] = row;

    [MethodImpl(Kernel.Inline)]
    public ReadOnlySpan<byte> RibBytes(long offset, int size) => ribPages.Items.Span(offset, size);

    [MethodImpl(Kernel.Inline)]
    public Span<byte> WritableRibBytes(long offset, int size) => ribPages.Span(offset, size);

    public void AddRibPage() => ribPages.Append(RibTable.PageSize);
}
