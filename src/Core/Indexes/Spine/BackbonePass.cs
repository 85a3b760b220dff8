using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Finds all occurrences of a batch of strings in one pass down the backbone, as at the end of the paper's section 4. A
/// string ends at a node exactly if it first ends there, or it ends at the node's link and is no longer than the link's
/// label. The time is that of the text's length and the occurrences, however many strings there are.
/// </summary>
/// <remarks>
/// The strings that end at a node are suffixes of each other, so they form a list by falling length, and a node shares
/// the tail of its link's list.
/// </remarks>
internal sealed class BackbonePass(SpineGraph graph, CancellationToken cancellation)
{
    private const int None = -1;

    /// <summary>A stop is noticed at least this often.</summary>
    private const int MostSkippedAtOnce = 1 << 20;

    private readonly List<Target> _targets = [];

    /// <summary>Takes a tag and where its string ends; false stops the pass.</summary>
    public delegate bool Visitor(int tag, uint end);

    public ProgressMeter Progress { get; init; } = ProgressMeter.None;

    public void Add(int tag, uint firstEnd, int length) => _targets.Add(new Target(firstEnd, length, tag));

    /// <summary>Visits the occurrences in order of their ends, and returns the nodes passed.</summary>
    [MethodImpl(Kernel.Hot)]
    public long Run(Visitor visit)
    {
        if (_targets.Count == 0)
        {
            return 0;
        }

        _targets.Sort(static (a, b) =>
            a.FirstEnd != b.FirstEnd ? a.FirstEnd.CompareTo(b.FirstEnd) : a.Length - b.Length);
        Span<Target> targets = CollectionsMarshal.AsSpan(_targets);
        int shortest = Math.Min(_targets.Min(static target => target.Length), LinkRow.Overflow);
        var heads = new ListHeads(graph.Links.Length);
        uint lastNode = (uint)graph.Links.Length - 1;
        uint firstNode = targets[0].FirstEnd;
        uint node = firstNode;
        int nextTarget = 0;
        var way = new LoopProgress(Progress, firstNode, lastNode);
        for (; node <= lastNode; node++)
        {
            uint nextFirstEnd = nextTarget < targets.Length ? targets[nextTarget].FirstEnd : lastNode;
            node = SkipShortLinks(node, nextFirstEnd, shortest);
            cancellation.ThrowIfCancellationRequested();
            way.Reach(node);

            // The node inherits the strings of its link that fit the label, and those that first end here go in front.
            Reach link = graph.Link(node);
            int head = heads.Of(link.Node);
            while (head != None && targets[head].Length > link.Length)
            {
                head = targets[head].Shorter;
            }

            while (nextTarget < targets.Length && targets[nextTarget].FirstEnd == node)
            {
                targets[nextTarget].Shorter = head;
                head = nextTarget;
                nextTarget++;
            }

            if (head != None)
            {
                heads.Add(node, head);
            }

            for (int target = head; target != None; target = targets[target].Shorter)
            {
                if (!visit(targets[target].Tag, node))
                {
                    return node - firstNode;
                }
            }
        }

        return node - firstNode;
    }

    /// <summary>Most links are shorter than every string sought, and the link table alone tells that.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint SkipShortLinks(uint node, uint lastNode, int shortest)
    {
        ReadOnlySpan<LinkRow> rows = graph.Links.Span(node, (int)Math.Min(lastNode - node, MostSkippedAtOnce));
        int skipped = 0;
        while (skipped < rows.Length && rows[skipped].ShortLength < shortest)
        {
            skipped++;
        }

        return node + (uint)skipped;
    }

    /// <param name="FirstEnd">The node where the string first ends.</param>
    /// <param name="Length">That of the string.</param>
    /// <param name="Tag">The caller's name for it.</param>
    /// <param name="Shorter">The next target in its list.</param>
    private record struct Target(uint FirstEnd, int Length, int Tag, int Shorter = None);

    /// <summary>
    /// The first target in each node's list. Few nodes have a list, so a bit marks those, and counting the marks up to
    /// a node finds its place among the heads.
    /// </summary>
    private readonly struct ListHeads(long nodeCount)
    {
        private readonly ulong[] _marks = new ulong[(nodeCount >> 6) + 1];
        private readonly int[] _marksBeforeWord = new int[(nodeCount >> 6) + 1];
        private readonly List<int> _heads = [];

        [MethodImpl(Kernel.Inline)]
        public int Of(uint node)
        {
            uint word = node >> 6;

            // The shift drops the later nodes' marks, and leaves this one's in the sign bit.
            ulong marksUpToNode = _marks[word] << (63 - (int)(node & 63));
            bool isMarked = (long)marksUpToNode < 0;
            return isMarked ? _heads[_marksBeforeWord[word] + BitOperations.PopCount(marksUpToNode) - 1] : None;
        }

        /// <summary>Nodes must come in order.</summary>
        [MethodImpl(Kernel.Inline)]
        public void Add(uint node, int head)
        {
            uint word = node >> 6;
            _marksBeforeWord[word] = _heads.Count - BitOperations.PopCount(_marks[word]);
            _marks[word] |= 1UL << (int)(node & 63);
            _heads.Add(head);
        }
    }
}
