using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Builds a SPINE online, a letter at a time, starting from nothing or from a copy of part of another. A blank is a
/// letter that occurs nowhere else and that no search reads, so it needs no ribs and its node links to the root.
/// </summary>
internal sealed class SpineBuilder
{
    private const int NodesBetweenReports = 1 << 16;

    private readonly IndexBuild _build;
    private readonly SpineGraph _graph;
    private uint _tail;
    private uint _largestLabel;

    public SpineBuilder(IndexText text, IndexBuild build)
    {
        _build = build;
        MemoryArena memory = build.Memory;
        long pageCount = (SpineRecipe.RibBytesFor(text.Shape) / RibTables.PageSize) + 1;
        var ribs = new RibTables(
            new LargeList<byte>(memory, pageCount * RibTables.PageSize), new LargeList<ushort>(memory, pageCount),
            memory.Allocate<RibTable>(2 * (text.CodeCount + 1)), SpineGraph.RibSizeFor(text));
        _graph = new SpineGraph(
            text, memory.Allocate<LinkRow>(text.Length + 1), ribs, new(new LargeList<OverflowEntry>(memory)), new(new LargeList<OverflowEntry>(memory)));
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
        (_tail, _largestLabel) = ((uint)old.Text.Length, start.OwnLargestLabel);
    }

    /// <summary>
    /// Starts from another index's nodes up to <paramref name="last"/>. An edge is made with the node that it leads to, so
    /// the index of a prefix is those nodes with the edges among them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void CopyPrefix(SpineGraph old, uint last)
    {
        for (uint node = 0; node <= last; node++)
        {
            Report(node, last);
            SetLink(node, node == 0 ? default : old.Link(node));
            if (old.Links[node].HasEdges)
            {
                RibEntry entry = old.Ribs[old.Links[node].Target];
                int count = 0;
                while (count < entry.RibCount && old.Rib(node, count).Edge.Node <= last)
                {
                    count++;
                }

                bool keepsExtrib = old.TryGetExtrib(node, out Reach extrib, out _) && extrib.Node <= last;
                AddEdges(node, keepsExtrib ? entry.Extrib : [], entry.Ribs[..(count * old.RibSize)]);
            }
        }

        _graph.LongEdges.Entries.AddFrom(old.LongEdges.Entries, old.LongEdges.CountUpTo(SpineGraph.EdgeKey(0, last)));
        _tail = last;
    }

    /// <summary>Appends the rest of the text, and ends the builder's life.</summary>
    [MethodImpl(Kernel.Hot)]
    public SpineIndex Finish()
    {
        for (Reach link = _tail == 0 ? default : _graph.Link(_tail); _tail < _graph.Text.Length;)
        {
            Report(_tail, _graph.Text.Length);
            byte letter = _graph.Vertebra(_tail++);
            link = letter == IndexText.Blank || _tail == 1 ? default : ExtendSuffixes(link, letter);
            SetLink(_tail, link);
        }

        _graph.Ribs.Pages.ToArray();
        _graph.Ribs.ShapeOfPage.ToArray();
        _graph.LongLinks.Entries.ToArray();
        _graph.LongEdges.Entries.ToArray();
        return new SpineIndex(_graph, _largestLabel, _build.Memory);
    }

    /// <summary>Gives each suffix that ends earlier a way on by the new letter, longest first, until one has a way. Returns the new node's link.</summary>
    [MethodImpl(Kernel.Inline)]
    private Reach ExtendSuffixes(Reach suffix, byte letter)
    {
        for (; _graph.Vertebra(suffix.Node) != letter; suffix = _graph.Link(suffix.Node))
        {
            if (_graph.TryFollowRib(suffix.Node, letter, suffix.Length, out Reach edge, out uint chainEnd))
            {
                if (edge.Length < suffix.Length)
                {
                    AddExtrib(chainEnd, suffix);
                }

                return new Reach(edge.Node, Math.Min(suffix.Length, edge.Length) + 1);
            }

            AddRib(suffix, letter);
            if (suffix.Node == 0)
            {
                return default;
            }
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
            if (runs.Count == 0 || runs[runs.Count - 1].Value + (node - (long)runs[runs.Count - 1].Key) != link.Length)
            {
                runs.Add(new OverflowEntry(node, link.Length));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddRib(Reach suffix, byte letter)
    {
        ulong rib = _tail | ((ulong)letter << 32) | ((ulong)StoreThreshold(suffix) << (32 + _graph.LetterBits));
        AddEdges(suffix.Node, [], MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in rib))[.._graph.RibSize]);
    }

    [MethodImpl(Kernel.Hot)]
    private void AddExtrib(uint chainEnd, Reach suffix)
    {
        var extrib = new StoredExtrib(_tail, suffix.Node, StoreThreshold(suffix));
        AddEdges(chainEnd, MemoryMarshal.AsBytes(new ReadOnlySpan<StoredExtrib>(in extrib)), []);
    }

    [MethodImpl(Kernel.Inline)]
    private ushort StoreThreshold(Reach suffix)
    {
        if (suffix.Length >= _graph.EdgeOverflow)
        {
            _graph.LongEdges.Entries.Add(new OverflowEntry(SpineGraph.EdgeKey(suffix.Node, _tail), suffix.Length));
        }

        return (ushort)Math.Min(suffix.Length, _graph.EdgeOverflow);
    }

    /// <summary>Moves a node to the table of its new fan-out.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddEdges(uint node, ReadOnlySpan<byte> extrib, ReadOnlySpan<byte> ribs)
    {
        if (extrib.IsEmpty && ribs.IsEmpty)
        {
            return;
        }

        RibTables tables = _graph.Ribs;
        ref LinkRow row = ref _graph.Links.Writable[node];
        int shape = (row.HasEdges ? tables[row.Target].Shape : 0) + (2 * ribs.Length / _graph.RibSize) + (extrib.IsEmpty ? 0 : 1);
        uint place = tables.Allocate(shape);
        Span<byte> entry = tables.WritableBytes(place);
        int ribsStart = RibEntry.LinkSize + ((shape & 1) * RibEntry.ExtribSize);
        MemoryMarshal.Write(entry, row.Target);
        if (row.HasEdges)
        {
            RibEntry old = tables[row.Target];
            MemoryMarshal.Write(entry, old.LinkDestination);
            old.Extrib.CopyTo(entry[RibEntry.LinkSize..ribsStart]);
            old.Ribs.CopyTo(entry[ribsStart..]);
            ribsStart += old.Ribs.Length;
            tables.Free(row.Target);
        }

        extrib.CopyTo(entry[RibEntry.LinkSize..]);
        ribs.CopyTo(entry[ribsStart..]);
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
