using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// The arrays of a SPINE in memory, with room at their ends. A version that is made later changes them, so the one
/// before must not be read again.
/// </summary>
internal sealed class GrowingSpine
{
    private readonly MemoryArena _memory;
    private readonly GrowingText _text;
    private readonly LargeList<LinkRow> _links;
    private readonly LargeList<byte> _ribPages;
    private readonly LargeList<ushort> _shapeOfPage;
    private readonly LargeList<RibTable> _tables;
    private readonly OverflowTable _longLinks;
    private readonly OverflowTable _longEdges;

    public GrowingSpine(MemoryArena memory, GrowingText text)
    {
        _memory = memory;
        _text = text;

        // Room that is never written costs nothing, and spares the first appends a move.
        TextShape room = text.Shape with { Length = text.Shape.Length + (text.Shape.Length / 16) };
        long pageCount = (SpineRecipe.RibBytesFor(room) / RibTable.PageSize) + 1;
        _links = new LargeList<LinkRow>(memory, room.Length + 1);
        _ribPages = new LargeList<byte>(memory, pageCount * RibTable.PageSize);
        _shapeOfPage = new LargeList<ushort>(memory, pageCount);
        _tables = new LargeList<RibTable>(memory, RibTable.CountFor(room.CodeCount));
        _longLinks = new OverflowTable(new LargeList<OverflowEntry>(memory));
        _longEdges = new OverflowTable(new LargeList<OverflowEntry>(memory));
    }

    /// <summary>Fills the empty arrays with those of another index, to go on from its last node.</summary>
    public void CopyAll(SpineGraph old)
    {
        _links.AddFrom(old.Links, old.Links.Length);
        _tables.AddFrom(old.Ribs.Tables, old.Ribs.Tables.Length);
        _ribPages.AddFrom(old.Store.RibPages.Items, old.Store.RibPages.Count);
        _shapeOfPage.AddFrom(old.Ribs.ShapeOfPage.Items, old.Ribs.ShapeOfPage.Count);
        _longLinks.Entries.AddFrom(old.LongLinks.Entries.Items, old.LongLinks.Entries.Count);
        _longEdges.Entries.AddFrom(old.LongEdges.Entries.Items, old.LongEdges.Entries.Count);
    }

    /// <summary>Adds a text's records from a position on. <see cref="Extend"/> then gives them their nodes.</summary>
    public void AddText(IndexText text, long start)
    {
        var reader = new IndexTextReader(text, text.Length, new ReadOptions { Overlap = 0 }) { Start = start };
        foreach (TextBlock block in reader.ReadBlocks(SilentReporter.Instance, default))
        {
            _text.Add(block);
        }
    }

    /// <summary>The version after <paramref name="last"/>, which was the last one made of these arrays.</summary>
    public SpineIndex Extend(SpineIndex last) => Build(_text.Build(), builder => builder.Resume(last), report: null);

    /// <param name="text">The whole text.</param>
    /// <param name="start">Gives the builder the nodes that need not be built.</param>
    /// <param name="report">For the builder.</param>
    public SpineIndex Build(IndexText text, Action<SpineBuilder<SpineArrays>>? start, Action<double>? report)
    {
        _links.Append((int)(text.Length + 1 - _links.Count));
        _tables.Append((int)(RibTable.CountFor(text.CodeCount) - _tables.Count));
        var store = new SpineArrays(_links.ToArray(), _ribPages);
        var ribs = new RibTables<SpineArrays>(store, _shapeOfPage, _tables.ToArray(), SpineGraph.RibSizeFor(text));
        var graph = new SpineGraph(text, ribs, _longLinks, _longEdges);
        var builder = new SpineBuilder<SpineArrays>(graph, report);
        start?.Invoke(builder);
        builder.Finish();
        _ribPages.TrimExcess();
        return new SpineIndex(graph, builder.LargestLabel, _memory) { Growing = this };
    }
}
