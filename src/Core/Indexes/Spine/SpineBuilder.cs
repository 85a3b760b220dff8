using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Builds a SPINE online, a letter at a time, starting from nothing or from a copy of part of another. It follows the
/// paper's section 3 and figure 4, where each step up the links adds a rib; random text has about one a letter. A blank
/// is a letter that occurs nowhere else and that no search reads, so it needs no ribs and its node links to the root.
/// </summary>
internal sealed class SpineBuilder
{
    private const int NodesBetweenReports = 1 << 16;

    private readonly IndexBuild _build;
    private readonly SpineGraph _graph;
    private uint _tailNode;
    private uint _largestLabel;

    public SpineBuilder(IndexText text, IndexBuild build)
    {
        _build = build;
        MemoryArena memory = build.Memory;
        long pageCount = (SpineRecipe.RibBytesFor(text.Shape) / RibTables.PageSize) + 1;
        var ribs = new RibTables(
            new LargeList<byte>(memory, pageCount * RibTables.PageSize),
            new LargeList<ushort>(memory, pageCount),
            memory.Allocate<RibTable>(2 * (text.CodeCount + 1)),
            SpineGraph.RibSizeFor(text));
        _graph = new SpineGraph(
            text,
            memory.Allocate<LinkRow>(text.Length + 1),
            ribs,
            longLinks: new OverflowTable(new LargeList<OverflowEntry>(memory)),
            longEdges: new OverflowTable(new LargeList<OverflowEntry>(memory)));
    }

    /// <summary>Starts from the whole of an index whose text is the start of this one's.</summary>
    public void CopyAll(SpineIndex start)
    {
        SpineGraph old = start.Graph;
        old.Links.CopyTo(_graph.Links.Writable);
        old.Ribs.Tables.CopyTo(_graph.Ribs.Tables.Writable);
        _graph.Ribs.Pages.AddFrom(old.Ribs.Pages, old.Ribs.Pages.Count);
        _graph.Ribs.ShapeOfPage.AddFrom(old.Ribs.ShapeOfPage, old.Ribs.ShapeOfPage.Count);
        _graph.LongLinks.Entries.AddFrom(old.LongLinks.Entries, old.LongLinks.Entries.Count);
        _graph.LongEdges.Entries.AddFrom(old.LongEdges.Entries, old.LongEdges.Entries.Count);
        _tailNode = (uint)old.Text.Length;
        _largestLabel = start.OwnLargestLabel;
    }

    /// <summary>
    /// Starts from another index's nodes up to <paramref name="lastNode"/>. An edge is made with the node that it leads
    /// to (the paper's Lemma 1), so the index of a prefix is those nodes with the edges among them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void CopyPrefix(SpineGraph old, uint lastNode)
    {
        for (uint node = 0; node <= lastNode; node++)
        {
            Report(node, lastNode);
            SetLink(node, node == 0 ? default : old.Link(node));
            if (old.Links[node].HasEdges)
            {
                RibEntry entry = old.Ribs[old.Links[node].Target];
                int keptRibs = 0;
                while (keptRibs < entry.RibCount && old.Rib(node, keptRibs).Edge.Node <= lastNode)
                {
                    keptRibs++;
                }

                bool keepsExtrib = old.TryGetExtrib(node, out Reach extrib, out _) && extrib.Node <= lastNode;
                AddEdges(node, keepsExtrib ? entry.Extrib : [], entry.Ribs[..(keptRibs * old.RibSize)]);
            }
        }

        long keptLongEdges = old.LongEdges.CountUpTo(SpineGraph.EdgeKey(0, lastNode));
        _graph.LongEdges.Entries.AddFrom(old.LongEdges.Entries, keptLongEdges);
        _tailNode = lastNode;
    }

    /// <summary>Appends the rest of the text, and ends the builder's life.</summary>
    [MethodImpl(Kernel.Hot)]
    public SpineIndex Finish()
    {
        Reach link = _tailNode == 0 ? default : _graph.Link(_tailNode);
        while (_tailNode < _graph.Text.Length)
        {
            Report(_tailNode, _graph.Text.Length);
            byte letter = _graph.Vertebra(_tailNode);
            _tailNode++;
            bool linksToRoot = letter == IndexText.Blank || _tailNode == 1;
            link = linksToRoot ? default : ExtendSuffixes(link, letter);
            SetLink(_tailNode, link);
        }

        _graph.Ribs.Pages.TrimExcess();
        _graph.Ribs.ShapeOfPage.TrimExcess();
        _graph.LongLinks.Entries.TrimExcess();
        _graph.LongEdges.Entries.TrimExcess();
        return new SpineIndex(_graph, _largestLabel, _build.Memory);
    }

    /// <summary>
    /// Gives each suffix that ends earlier a way on by the new letter, longest first, until one has a way already.
    /// Returns the new node's link.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private Reach ExtendSuffixes(Reach suffix, byte letter)
    {
        while (_graph.Vertebra(suffix.Node) != letter)
        {
            if (_graph.TryFollowRib(suffix.Node, letter, suffix.Length, out Reach edge, out uint chainEnd))
            {
                if (edge.Length < suffix.Length)
                {
                    // The rib and its extribs serve only shorter suffixes.
                    AddExtrib(chainEnd, suffix);
                }

                return new Reach(edge.Node, Math.Min(suffix.Length, edge.Length) + 1);
            }

            AddRib(suffix, letter);
            if (suffix.Node == 0)
            {
                return default;
            }

            suffix = _graph.Link(suffix.Node);
        }

        return new Reach(suffix.Node + 1, suffix.Length + 1);
    }

    [MethodImpl(Kernel.Inline)]
    private void SetLink(uint node, Reach link)
    {
        _graph.Links.Writable[node] = new LinkRow(link.Node, (ushort)Math.Min(link.Length, LinkRow.Overflow));
        _largestLabel = Math.Max(_largestLabel, link.Length);
        if (link.Length >= LinkRow.Overflow)
        {
            LargeList<OverflowEntry> runs = _graph.LongLinks.Entries;
            bool continuesRun = runs.Count > 0 && SpineGraph.LengthInRun(runs[runs.Count - 1], node) == link.Length;
            if (!continuesRun)
            {
                runs.Add(new OverflowEntry(node, link.Length));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddRib(Reach suffix, byte letter)
    {
        // From the low end: the destination, the letter, the threshold.
        ulong label = letter | ((ulong)StoreThreshold(suffix) << _graph.LetterBits);
        ulong rib = _tailNode | (label << 32);
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in rib));
        AddEdges(suffix.Node, extrib: [], ribs: bytes[.._graph.RibSize]);
    }

    [MethodImpl(Kernel.Hot)]
    private void AddExtrib(uint chainEnd, Reach suffix)
    {
        var extrib = new StoredExtrib(_tailNode, Family: suffix.Node, StoreThreshold(suffix));
        AddEdges(chainEnd, MemoryMarshal.AsBytes(new ReadOnlySpan<StoredExtrib>(in extrib)), ribs: []);
    }

    /// <summary>Returns the threshold as the new edge holds it. A long one also goes to the overflow table.</summary>
    [MethodImpl(Kernel.Inline)]
    private ushort StoreThreshold(Reach suffix)
    {
        if (suffix.Length >= _graph.EdgeOverflow)
        {
            _graph.LongEdges.Entries.Add(new OverflowEntry(SpineGraph.EdgeKey(suffix.Node, _tailNode), suffix.Length));
        }

        return (ushort)Math.Min(suffix.Length, _graph.EdgeOverflow);
    }

    /// <summary>Gives a node more edges, which moves its entry to the table of its new shape.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddEdges(uint node, ReadOnlySpan<byte> extrib, ReadOnlySpan<byte> ribs)
    {
        if (extrib.IsEmpty && ribs.IsEmpty)
        {
            return;
        }

        RibTables tables = _graph.Ribs;
        ref LinkRow row = ref _graph.Links.Writable[node];
        int oldShape = row.HasEdges ? tables[row.Target].Shape : 0;
        int shape = oldShape + (2 * ribs.Length / _graph.RibSize) + (extrib.IsEmpty ? 0 : 1);
        uint place = tables.Allocate(shape);
        Span<byte> entry = tables.WritableBytes(place);
        int ribsOffset = RibEntry.RibsOffsetFor(shape);
        if (row.HasEdges)
        {
            RibEntry old = tables[row.Target];
            MemoryMarshal.Write(entry, old.LinkDestination);
            old.Extrib.CopyTo(entry[RibEntry.LinkSize..ribsOffset]);
            old.Ribs.CopyTo(entry[ribsOffset..]);
            ribsOffset += old.Ribs.Length;
            tables.Free(row.Target);
        }
        else
        {
            MemoryMarshal.Write(entry, row.Target);
        }

        extrib.CopyTo(entry[RibEntry.LinkSize..]);
        ribs.CopyTo(entry[ribsOffset..]);
        row = new LinkRow(place, (ushort)(row.Label | LinkRow.HasEdgesFlag));
    }

    [MethodImpl(Kernel.Inline)]
    private void Report(uint node, long total)
    {
        if (node % NodesBetweenReports == 0)
        {
            _build.Execution.Cancellation.ThrowIfCancellationRequested();
            _build.Reporter.Progress("Building the SPINE index", (double)node / Math.Max(1, total));
        }
    }
}
