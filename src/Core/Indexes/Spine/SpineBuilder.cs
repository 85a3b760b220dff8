using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Builds a SPINE online, a letter at a time, starting from nothing or from part of another. It follows the paper's
/// section 3 and figure 4, where each step up the links adds a rib. The steps are linear in the text, and each may walk
/// a chain of extribs. A blank is a letter that occurs nowhere else and that no search reads, so it needs no ribs and
/// its node links to the root.
/// </summary>
/// <param name="graph">With the whole text, and room for its rows.</param>
/// <param name="report">Hears now and then what part is done. It may throw to end the build.</param>
internal sealed class SpineBuilder<TStore>(SpineGraph<TStore> graph, Action<double>? report)
    where TStore : struct, ISpineStore
{
    private const int NodesBetweenReports = 1 << 16;

    private readonly SpineGraph<TStore> _graph = graph;
    private uint _tailNode;

    public uint LargestLabel { get; private set; }

    /// <summary>Goes on from the nodes of an index that the graph's tables hold already.</summary>
    public void Resume(SpineIndex start)
    {
        _tailNode = (uint)start.Text.Length;
        LargestLabel = start.OwnLargestLabel;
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
        _graph.LongEdges.Entries.AddFrom(old.LongEdges.Entries.Items, keptLongEdges);
        _tailNode = lastNode;
    }

    /// <summary>Appends the rest of the text, and ends the builder's life.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Finish()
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

        _graph.Ribs.ShapeOfPage.TrimExcess();
        _graph.LongLinks.Entries.TrimExcess();
        _graph.LongEdges.Entries.TrimExcess();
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
        _graph.Store.SetRow(node, new LinkRow(link.Node, (ushort)Math.Min(link.Length, LinkRow.Overflow)));
        LargestLabel = Math.Max(LargestLabel, link.Length);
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

        RibTables<TStore> tables = _graph.Ribs;
        LinkRow row = _graph.Store.Row(node);
        int oldShape = row.HasEdges ? tables.ShapeAt(row.Target) : 0;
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
        }
        else
        {
            MemoryMarshal.Write(entry, row.Target);
        }

        extrib.CopyTo(entry[RibEntry.LinkSize..]);
        ribs.CopyTo(entry[ribsOffset..]);

        // Only now is the store used again, which may end the life of the entry's span.
        _graph.Store.SetRow(node, new LinkRow(place, (ushort)(row.Label | LinkRow.HasEdgesFlag)));
        if (row.HasEdges)
        {
            tables.Free(row.Target);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void Report(uint node, long total)
    {
        if (node % NodesBetweenReports == 0)
        {
            report?.Invoke((double)node / Math.Max(1, total));
        }
    }
}
