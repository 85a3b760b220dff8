using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Finds all occurrences of a batch of strings in one pass down the backbone. A string ends at a node exactly if it first
/// ends there, or it ends at the node's link and is no longer than the link's label.
/// </summary>
/// <remarks>
/// The strings that end at a node are suffixes of each other, so they form a list by falling length, and a node shares
/// the tail of its link's list.
/// </remarks>
internal sealed class BackbonePass(SpineGraph graph, CancellationToken cancellation)
{
    private const int None = -1;

    private readonly List<Target> _targets = [];

    /// <summary>Takes a tag and where its string ends; false stops the pass.</summary>
    public delegate bool Visitor(int tag, uint end);

    public void Add(int tag, uint firstEnd, int length) => _targets.Add(new Target(firstEnd, length, tag));

    /// <summary>Visits the occurrences in order of their ends, and returns the nodes passed.</summary>
    [MethodImpl(Kernel.Hot)]
    public long Run(Visitor visit)
    {
        if (_targets.Count == 0)
        {
            return 0;
        }

        _targets.Sort(static (a, b) => a.FirstEnd != b.FirstEnd ? a.FirstEnd.CompareTo(b.FirstEnd) : a.Length - b.Length);
        Span<Target> targets = CollectionsMarshal.AsSpan(_targets);
        int shortest = Math.Min(_targets.Min(static target => target.Length), LinkRow.Overflow);

        // The nodes that have a list, as bits; such a node's rank among them finds the list's head.
        ulong[] marks = new ulong[(graph.Links.Length >> 6) + 1];
        int[] marksBefore = new int[marks.Length];
        var heads = new List<int>();
        uint node = targets[0].FirstEnd;
        for (int next = 0; node < graph.Links.Length; node++)
        {
            node = SkipShortLinks(node, next < targets.Length ? targets[next].FirstEnd : (uint)graph.Links.Length - 1, shortest);
            cancellation.ThrowIfCancellationRequested();
            Reach link = graph.Link(node);
            ulong below = marks[link.Node >> 6] << (63 - (int)(link.Node & 63));
            int head = (long)below < 0 ? heads[marksBefore[link.Node >> 6] + BitOperations.PopCount(below) - 1] : None;
            while (head != None && targets[head].Length > link.Length)
            {
                head = targets[head].Shorter;
            }

            for (; next < targets.Length && targets[next].FirstEnd == node; head = next++)
            {
                targets[next].Shorter = head;
            }

            if (head != None)
            {
                marksBefore[node >> 6] = heads.Count - BitOperations.PopCount(marks[node >> 6]);
                marks[node >> 6] |= 1UL << (int)node;
                heads.Add(head);
            }

            for (; head != None; head = targets[head].Shorter)
            {
                if (!visit(targets[head].Tag, node))
                {
                    return node - targets[0].FirstEnd;
                }
            }
        }

        return node - targets[0].FirstEnd;
    }

    /// <summary>Most links are shorter than every string sought, and the link table alone tells that.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint SkipShortLinks(uint node, uint last, int shortest)
    {
        ReadOnlySpan<LinkRow> rows = graph.Links.Span(node, (int)Math.Min(last - node, 1 << 20));
        int skipped = 0;
        while (skipped < rows.Length && rows[skipped].ShortLength < shortest)
        {
            skipped++;
        }

        return node + (uint)skipped;
    }

    private record struct Target(uint FirstEnd, int Length, int Tag, int Shorter = None);
}
