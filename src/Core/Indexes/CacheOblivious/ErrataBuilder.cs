using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Where a string stands in some trie.</summary>
internal readonly record struct ErrataCopy(uint Entry, uint Owner, int Budget);

/// <summary>Writes an <see cref="ErrataTree"/>. What a record points to comes just before it, so a small subtree is one stretch of cells.</summary>
/// <param name="ancestors">Of the text.</param>
/// <param name="heap">Takes the records.</param>
/// <param name="copies">If given, takes every entry in order.</param>
internal sealed class ErrataBuilder(CommonAncestors ancestors, CellHeap heap, List<ErrataCopy>? copies = null)
{
    private const long SameString = long.MaxValue;

    private readonly SortedText _text = ancestors.Text;

    /// <summary>A string is its rank above its owner, a number that all its copies keep.</summary>
    public ulong StringAt(long position, uint owner) => ((ulong)ancestors.Ranks[position] << 32) | owner;

    public ErrataTree Build(List<ulong> strings, int budget)
    {
        uint root = AddTrie(strings, budget);
        return new ErrataTree(heap.ToArray(), root, budget);
    }

    [MethodImpl(Kernel.Hot)]
    private uint AddTrie(List<ulong> list, int budget)
    {
        Span<ulong> strings = CollectionsMarshal.AsSpan(list);
        strings.Sort();
        int count = 0;
        foreach (ulong entry in strings)
        {
            strings[count] = entry;
            count += count == 0 || entry != strings[count - 1] ? 1 : 0;
        }

        if (count == 0)
        {
            return 0;
        }

        uint[] ranks = new uint[count];
        for (int i = 0; i < count; i++)
        {
            ranks[i] = (uint)(strings[i] >> 32);
        }

        heap.Reserve(budget > 0 ? 1 : 0);
        uint start = heap.Add((uint)count), first = (uint)heap.AddSet(ranks).First;
        for (int i = 0; copies is not null && i < count; i++)
        {
            copies.Add(new ErrataCopy(first + (uint)i, (uint)strings[i], budget));
        }

        if (budget > 0)
        {
            var trie = new Trie(list, Array.ConvertAll(ranks, rank => _text.Suffixes[rank]), new long[count], first, budget);
            for (int i = 1; i < count; i++)
            {
                trie.Common[i] = ranks[i] == ranks[i - 1] ? SameString : ancestors.SharedAt(trie.Positions[i - 1], trie.Positions[i], long.MaxValue);
            }

            uint path = AddPath(trie, new Run(0, count));
            heap[start - 1] = path;
        }

        return start;
    }

    /// <summary>
    /// The path leads to the middle string, so no light child has more than half of them. Its nodes are where the symbols shared
    /// with that string fall, read outwards from it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private uint AddPath(Trie trie, Run all)
    {
        int middle = all.First + (all.Count / 2);
        long position = trie.Positions[middle];
        List<(long Depth, Run Strings)> nodes = [];
        for ((long depth, int first, int end) = (SameString, middle, middle + 1); depth >= 0;)
        {
            while (first > all.First && trie.Common[first] >= depth)
            {
                first--;
            }

            while (end < all.End && trie.Common[end] >= depth)
            {
                end++;
            }

            nodes.Add((depth, new Run(first, end)));
            depth = Math.Max(first > all.First ? trie.Common[first] : -1, end < all.End ? trie.Common[end] : -1);
        }

        // The leaf is now the last of the list.
        nodes.Reverse();
        int count = nodes.Count - 1;
        List<uint> tail = [];
        for (int i = 0; i < count; i++)
        {
            tail.AddRange(trie.EntryOf(nodes[i].Strings.First), trie.EntryOf(nodes[i].Strings.End), AddChildren(trie, nodes[i].Depth, nodes[i].Strings, nodes[i + 1].Strings));
        }

        AddGroups(nodes.ConvertAll(node => all.Count - node.Strings.Count), new Run(0, count), tail, trie.Budget, group => AddPathGroup(trie, position, nodes, group));
        uint path = heap.Add((uint)position, (uint)count, trie.EntryOf(nodes[^1].Strings.First), trie.EntryOf(nodes[^1].Strings.End));
        heap.AddSet(CollectionsMarshal.AsSpan(nodes.ConvertAll(node => (uint)node.Depth))[..count]);
        heap.Add(CollectionsMarshal.AsSpan(tail));
        return path;
    }

    [MethodImpl(Kernel.Hot)]
    private uint AddChildren(Trie trie, long depth, Run node, Run heavy)
    {
        List<Run> children = [];
        List<int> weights = [0];
        for (int first = node.First, end; first < node.End; first = end)
        {
            for (end = first == heavy.First ? heavy.End : first + 1; end < node.End && trie.Common[end] > depth;)
            {
                end++;
            }

            if (first != heavy.First)
            {
                children.Add(new Run(first, end));
                weights.Add(weights[^1] + end - first);
            }
        }

        List<uint> tail = children.ConvertAll(child => AddPath(trie, child));
        AddGroups(weights, new Run(0, children.Count), tail, 1, group =>
        {
            List<ulong> strings = new(weights[group.End] - weights[group.First]);
            foreach (Run child in CollectionsMarshal.AsSpan(children)[group.First..group.End])
            {
                for (int i = child.First; i < child.End && trie.Positions[i] + depth + 1 < _text.Length; i++)
                {
                    strings.Add(StringAt(trie.Positions[i] + depth + 1, (uint)trie.Strings[i]));
                }
            }

            return [AddTrie(strings, trie.Budget - 1)];
        });
        uint start = heap.Add((uint)children.Count);
        heap.AddSet(CollectionsMarshal.AsSpan(children.ConvertAll(child => (uint)_text.Symbols[trie.Positions[child.First] + depth])));
        heap.Add(CollectionsMarshal.AsSpan(tail));
        return start;
    }

    /// <summary>
    /// A search uses a group only when it has matched the path past the group's last node. So a string is copied from there on, into the
    /// trie for the errors that it has by then, and is left out if those are too many. Every trie thus holds plain suffixes.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private uint[] AddPathGroup(Trie trie, long path, List<(long Depth, Run Strings)> nodes, Run group)
    {
        List<ulong>[] byErrors = new List<ulong>[trie.Budget];
        foreach (ref List<ulong> strings in byErrors.AsSpan())
        {
            strings = [];
        }

        Span<int> costs = stackalloc int[(2 * trie.Budget) + 1];
        long end = nodes[group.End - 1].Depth + 1;
        for (int member = group.First; member < group.End; member++)
        {
            (long depth, Run node) = nodes[member];
            Run heavy = nodes[member + 1].Strings;
            for (int light = 0; light < node.Count - heavy.Count; light++)
            {
                int i = node.First + light + (node.First + light < heavy.First ? 0 : heavy.Count);
                ShiftCosts.Compute(ancestors, path + depth, end - depth, trie.Positions[i] + depth, costs);
                for (int shift = -trie.Budget; shift <= trie.Budget; shift++)
                {
                    if (costs[trie.Budget + shift] <= trie.Budget)
                    {
                        byErrors[costs[trie.Budget + shift] - 1].Add(StringAt(trie.Positions[i] + end + shift, (uint)trie.Strings[i]));
                    }
                }
            }
        }

        uint[] tries = new uint[trie.Budget];
        for (int errors = 1; errors <= trie.Budget; errors++)
        {
            tries[errors - 1] = AddTrie(byErrors[errors - 1], trie.Budget - errors);
        }

        return tries;
    }

    /// <summary>Halves the members by weight and not by number, so that a string is in O(log n) groups over all the paths above it.</summary>
    private static void AddGroups(List<int> weightsBefore, Run members, List<uint> cells, int triesPerGroup, Func<Run, uint[]> addTries)
    {
        if (members.Count == 0)
        {
            return;
        }

        int split = members.First + 1;
        while (split < members.End - 1 && (long)weightsBefore[split] + weightsBefore[split + 1] < (long)weightsBefore[members.First] + weightsBefore[members.End])
        {
            split++;
        }

        cells.Add((uint)split);
        cells.AddRange(members.Count > 1 && members.Count == weightsBefore.Count - 1 ? new uint[triesPerGroup] : addTries(members));
        if (members.Count > 1)
        {
            AddGroups(weightsBefore, members with { End = split }, cells, triesPerGroup, addTries);
            AddGroups(weightsBefore, members with { First = split }, cells, triesPerGroup, addTries);
        }
    }

    private readonly record struct Run(int First, int End)
    {
        public int Count => End - First;
    }

    /// <summary>Sorted strings, each with its position and the symbols that it shares with the one before.</summary>
    private sealed record Trie(List<ulong> Strings, uint[] Positions, long[] Common, uint FirstEntry, int Budget)
    {
        public uint EntryOf(int index) => FirstEntry + (uint)index;
    }
}
