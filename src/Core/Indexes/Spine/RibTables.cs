using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Spine;

/// <summary>One rib table's allocation state. Places are in units of two bytes.</summary>
/// <param name="Free">
/// One more than the place of the first entry that a node has left; 0 for none. Each such entry starts with the same
/// for the next.
/// </param>
/// <param name="Next">The next unused place in the table's last page.</param>
/// <param name="End">The end of that page.</param>
/// <param name="Count">The nodes in the table.</param>
internal record struct RibTable(uint Free, uint Next, uint End, uint Count)
{
    /// <summary>Holds the largest entry, of 254 ribs.</summary>
    public const int PageSize = PagePool.PageSize;

    /// <summary>A node has a rib for all letters but one at most, and perhaps an extrib.</summary>
    public static int CountFor(int codeCount) => 2 * (codeCount + 1);
}

/// <summary>
/// A node's entry in its rib table: its link's destination, its extrib if it has one, then its ribs in order of age.
/// </summary>
internal readonly ref struct RibEntry(ReadOnlySpan<byte> bytes, int shape, int ribSize)
{
    public const int LinkSize = sizeof(uint);
    public const int ExtribSize = 10;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>Twice the number of ribs, plus one for an extrib. Each shape has its own table.</summary>
    public int Shape => shape;

    public int RibCount => shape >> 1;

    public bool HasExtrib => (shape & 1) != 0;

    public uint LinkDestination => MemoryMarshal.Read<uint>(Bytes);

    public ReadOnlySpan<byte> Extrib => Bytes.Slice(LinkSize, HasExtrib ? ExtribSize : 0);

    public ReadOnlySpan<byte> Ribs
    {
        [MethodImpl(Kernel.Inline)]
        get => Bytes.Slice(RibsOffsetFor(shape), RibCount * ribSize);
    }

    [MethodImpl(Kernel.Inline)]
    public static int RibsOffsetFor(int shape) => LinkSize + ((shape & 1) * ExtribSize);
}

/// <summary>
/// The rib tables of the paper's section 5.1.3: one for each fan-out, so that a node pays only for the edges it has.
/// The tables share one array, in pages, and a page's number tells its table, so an entry needs no header. An entry is
/// known by its <i>place</i> in that array.
/// </summary>
internal sealed class RibTables<TStore>(
    TStore store, LargeList<ushort> shapeOfPage, ReadOnlyArray<RibTable> tables, int ribSize)
    where TStore : struct, ISpineStore
{
    private const int UnitsPerPage = RibTable.PageSize / 2;

    public TStore Store => store;

    public LargeList<ushort> ShapeOfPage => shapeOfPage;

    public ReadOnlyArray<RibTable> Tables => tables;

    public RibEntry this[uint place]
    {
        [MethodImpl(Kernel.Inline)]
        get
        {
            int shape = ShapeAt(place);
            return new RibEntry(store.RibBytes(2L * place, 2 * UnitsOf(shape)), shape, ribSize);
        }
    }

    [MethodImpl(Kernel.Inline)]
    public int ShapeAt(uint place) => shapeOfPage.Items[place / UnitsPerPage];

    /// <summary>The bytes of an entry, for the build.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<byte> WritableBytes(uint place) =>
        store.WritableRibBytes(2L * place, 2 * UnitsOf(ShapeAt(place)));

    [MethodImpl(Kernel.Inline)]
    public uint Allocate(int shape)
    {
        ref RibTable table = ref tables.Writable[shape];
        table.Count++;
        if (table.Free != 0)
        {
            uint reused = table.Free - 1;
            table.Free = this[reused].LinkDestination;
            return reused;
        }

        uint units = (uint)UnitsOf(shape);
        if (table.End - table.Next < units)
        {
            AddPage(shape, ref table);
        }

        table.Next += units;
        return table.Next - units;
    }

    [MethodImpl(Kernel.Inline)]
    public void Free(uint place)
    {
        ref RibTable table = ref tables.Writable[ShapeAt(place)];
        MemoryMarshal.Write(WritableBytes(place), table.Free);
        table.Free = place + 1;
        table.Count--;
    }

    [MethodImpl(Kernel.Inline)]
    private int UnitsOf(int shape)
    {
        int bytes = RibEntry.RibsOffsetFor(shape) + ((shape >> 1) * ribSize);
        return (bytes + 1) >> 1;
    }

    private void AddPage(int shape, ref RibTable table)
    {
        if ((shapeOfPage.Count + 1) * UnitsPerPage >= uint.MaxValue)
        {
            throw SpineRecipe.TooLong();
        }

        table.Next = (uint)(shapeOfPage.Count * UnitsPerPage);
        table.End = table.Next + UnitsPerPage;
        shapeOfPage.Add((ushort)shape);
        store.AddRibPage();
    }
}
