using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Where a string stands in some trie.</summary>
/// <param name="Entry">The cell of its rank.</param>
/// <param name="Owner">The number given to the string that it is a copy of.</param>
/// <param name="Budget">The errors that the trie still allows.</param>
internal readonly record struct ErrataCopy(uint Entry, uint Owner, int Budget);

/// <summary>
/// Writes an <see cref="ErrataTree"/>, whose remarks give the records. Each error copies a string O(log n) times, and
/// each trie is sorted once. What a record points to comes just before it, so a small subtree is one stretch of cells.
/// That takes O(n log^(k+1) n) time, in memory. The paper gives no construction; its section 6 leaves a cache-oblivious
/// one open.
/// </summary>
/// <param name="ancestors">Of the text.</param>
/// <param name="heap">Takes the records.</param>
/// <param name="notes">Those that the copies get.</param>
/// <param name="copies">If given, takes every entry in order. Places then name owners, not suffixes.</param>
internal sealed class ErrataBuilder(
    CommonAncestors ancestors, CellHeap heap, CopyNotes notes, List<ErrataCopy>? copies = null)
{
    /// <summary>What a suffix shares with itself, and so the depth of a leaf.</summary>
    private const long SameString = long.MaxValue;

    private readonly SortedText _text = ancestors.Text;

    /// <summary>A string for the first trie.</summary>
    public ulong Original(uint rank, uint owner) => ((ulong)rank << 32) | notes.Pack(owner, notes.Original);

    public ErrataTree Build(List<ulong> strings, int budget)
    {
        uint rootCell = AddTrie(strings, budget);
        return new ErrataTree(heap.ToArray(), rootCell, budget);
    }

    /// <summary>A string is its suffix's rank above its owner and note, so sorting the numbers sorts them.</summary>
    private ulong CopyOf(ulong source, long position, int shift, bool isGapless)
    {
        uint note = CopyNotes.After(notes.NoteIn((uint)source), shift, isGapless);
        return ((ulong)ancestors.Ranks[position] << 32) | notes.Pack(notes.PositionIn((uint)source), note);
    }

    /// <summary>Moves the distinct strings to the front, in order and with all their notes. Returns how many.</summary>
    [MethodImpl(Kernel.Hot)]
    private int SortDistinct(Span<ulong> strings)
    {
        strings.Sort();
        int noteBits = notes.Bits;
        int count = 0;
        foreach (ulong next in strings)
        {
            if (count == 0 || next >> noteBits != strings[count - 1] >> noteBits)
            {
                strings[count++] = next;
            }
            else
            {
                strings[count - 1] |= next;
            }
        }

        return count;
    }

    /// <summary>
    /// The centroid path from its top to its leaf. It leads to the middle string, so no light child has more than half
    /// of them. Its nodes are where the symbols shared with that string fall, read outwards from it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static List<PathNode> FindPath(Trie trie, Interval all)
    {
        List<PathNode> nodes = [];
        int first = all.Middle;
        int end = first + 1;
        long depth = SameString;
        while (depth >= 0)
        {
            while (first > all.First && trie.Common[first] >= depth)
            {
                first--;
            }

            while (end < all.End && trie.Common[end] >= depth)
            {
                end++;
            }

            nodes.Add(new PathNode(depth, new Interval(first, end)));
            long sharedOnLeft = first > all.First ? trie.Common[first] : -1;
            long sharedOnRight = end < all.End ? trie.Common[end] : -1;
            depth = Math.Max(sharedOnLeft, sharedOnRight);
        }

        nodes.Reverse();
        return nodes;
    }

    /// <summary>
    /// Adds the cells of a tree of groups. It halves the members by weight and not by number, so that a string is in
    /// O(log n) groups over all the paths above it.
    /// </summary>
    /// <param name="weightsBefore">For each member and for their end, the strings in the members before.</param>
    /// <param name="members">Those of the tree's root.</param>
    /// <param name="cells">Takes the groups in preorder.</param>
    /// <param name="triesPerGroup">The number of cells that <paramref name="addTries"/> returns.</param>
    /// <param name="addTries">Writes a group's tries.</param>
    private static void AddGroups(
        List<int> weightsBefore, Interval members, List<uint> cells, int triesPerGroup, Func<Interval, uint[]> addTries)
    {
        if (members.Count == 0)
        {
            return;
        }

        // A member goes left if its middle is left of the whole's middle. Both sides of the comparison are doubled.
        long twiceMiddle = (long)weightsBefore[members.First] + weightsBefore[members.End];
        int split = members.First + 1;
        while (split < members.End - 1 && (long)weightsBefore[split] + weightsBefore[split + 1] < twiceMiddle)
        {
            split++;
        }

        // A root of several members gets no tries, which saves a copy of every string. Searches use its halves.
        bool isRootOfSeveral = members.Count > 1 && members.Count == weightsBefore.Count - 1;
        cells.Add((uint)split);
        cells.AddRange(isRootOfSeveral ? new uint[triesPerGroup] : addTries(members));
        if (members.Count > 1)
        {
            AddGroups(weightsBefore, members with { End = split }, cells, triesPerGroup, addTries);
            AddGroups(weightsBefore, members with { First = split }, cells, triesPerGroup, addTries);
        }
    }

    /// <summary>Returns the trie's cell, or 0 if it has no strings.</summary>
    [MethodImpl(Kernel.Hot)]
    private uint AddTrie(List<ulong> strings, int budget)
    {
        int count = SortDistinct(CollectionsMarshal.AsSpan(strings));
        if (count == 0)
        {
            return 0;
        }

        uint[] ranks = new uint[count];
        for (int i = 0; i < count; i++)
        {
            ranks[i] = (uint)(strings[i] >> 32);
        }

        uint rootPathPointer = budget > 0 ? heap.Reserve(1) : 0;
        uint trieCell = heap.Add((uint)count);
        uint firstEntry = (uint)heap.AddSet(ranks).FirstValueCell;
        if (copies is not null)
        {
            for (int i = 0; i < count; i++)
            {
                copies.Add(new ErrataCopy(firstEntry + (uint)i, Owner: notes.PositionIn((uint)strings[i]), budget));
            }
        }

        if (notes.AreKept)
        {
            long firstPlace = heap.Reserve(count);
            for (int i = 0; i < count; i++)
            {
                uint owned = (uint)strings[i];
                heap[firstPlace + i] = copies is null
                    ? notes.Pack(_text.Suffixes[ranks[i]], notes.NoteIn(owned))
                    : owned;
            }
        }

        if (budget > 0)
        {
            // Adding may move the heap, so the pointer's cell is looked up only afterwards.
            uint pathCell = AddPath(Describe(strings, ranks, firstEntry, budget), new Interval(0, count));
            heap[rootPathPointer] = pathCell;
        }

        return trieCell;
    }

    [MethodImpl(Kernel.Hot)]
    private Trie Describe(List<ulong> strings, uint[] ranks, uint firstEntry, int budget)
    {
        uint[] positions = Array.ConvertAll(ranks, rank => _text.Suffixes[rank]);
        long[] common = new long[ranks.Length];
        for (int i = 1; i < ranks.Length; i++)
        {
            common[i] = ranks[i] == ranks[i - 1]
                ? SameString
                : ancestors.SharedAt(positions[i - 1], positions[i], long.MaxValue);
        }

        return new Trie(strings, positions, common, firstEntry, budget);
    }

    /// <summary>Writes the centroid path of a subtree and all that hangs from it. Returns the path's cell.</summary>
    [MethodImpl(Kernel.Hot)]
    private uint AddPath(Trie trie, Interval all)
    {
        long position = trie.Positions[all.Middle];
        List<PathNode> nodes = FindPath(trie, all);
        int innerCount = nodes.Count - 1;
        List<uint> nodesAndGroups = [];
        for (int i = 0; i < innerCount; i++)
        {
            Interval strings = nodes[i].Strings;
            uint childrenCell = AddChildren(trie, nodes[i], heavy: nodes[i + 1].Strings);
            nodesAndGroups.AddRange(trie.EntryOf(strings.First), trie.EntryOf(strings.End), childrenCell);
        }

        // A node's weight is the number of strings that leave the path there.
        List<int> weightsBefore = nodes.ConvertAll(node => all.Count - node.Strings.Count);
        AddGroups(
            weightsBefore,
            new Interval(0, innerCount),
            nodesAndGroups,
            triesPerGroup: trie.Budget,
            group => AddPathGroup(trie, position, nodes, group));

        Interval leaf = nodes[^1].Strings;
        List<uint> depths = nodes.ConvertAll(node => (uint)node.Depth);
        uint pathCell = heap.Add((uint)position, (uint)innerCount, trie.EntryOf(leaf.First), trie.EntryOf(leaf.End));
        heap.AddSet(CollectionsMarshal.AsSpan(depths)[..innerCount]);
        heap.Add(CollectionsMarshal.AsSpan(nodesAndGroups));
        return pathCell;
    }

    /// <summary>Writes the light children of a node, and returns their record's cell.</summary>
    [MethodImpl(Kernel.Hot)]
    private uint AddChildren(Trie trie, PathNode node, Interval heavy)
    {
        List<Interval> children = [];
        List<int> weightsBefore = [0];
        int first = node.Strings.First;
        while (first < node.Strings.End)
        {
            if (first == heavy.First)
            {
                first = heavy.End;
                continue;
            }

            int end = first + 1;
            while (end < node.Strings.End && trie.Common[end] > node.Depth)
            {
                end++;
            }

            children.Add(new Interval(first, end));
            weightsBefore.Add(weightsBefore[^1] + end - first);
            first = end;
        }

        List<uint> pathsAndGroups = children.ConvertAll(child => AddPath(trie, child));
        AddGroups(weightsBefore, new Interval(0, children.Count), pathsAndGroups, triesPerGroup: 1, AddChildGroup);

        List<uint> symbols =
            children.ConvertAll(child => (uint)_text.Symbols[trie.Positions[child.First] + node.Depth]);
        uint childrenCell = heap.Add((uint)children.Count);
        heap.AddSet(CollectionsMarshal.AsSpan(symbols));
        heap.Add(CollectionsMarshal.AsSpan(pathsAndGroups));
        return childrenCell;

        // One error pays for the symbol on which the children branch, so their strings are copied from after it.
        uint[] AddChildGroup(Interval group)
        {
            long skipped = node.Depth + 1;
            List<ulong> strings = new(weightsBefore[group.End] - weightsBefore[group.First]);
            foreach (Interval child in CollectionsMarshal.AsSpan(children)[group.First..group.End])
            {
                for (int i = child.First; i < child.End && trie.Positions[i] + skipped < _text.Length; i++)
                {
                    strings.Add(CopyOf(trie.Strings[i], trie.Positions[i] + skipped, shift: 0, isGapless: true));
                }
            }

            return [AddTrie(strings, trie.Budget - 1)];
        }
    }

    /// <summary>
    /// A search uses a group only when it has matched the path past the group's last node. So a string is copied from
    /// there on, into the trie for the errors that it has by then, and is left out if those are too many. Every trie
    /// thus holds plain suffixes.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private uint[] AddPathGroup(Trie trie, long pathPosition, List<PathNode> nodes, Interval group)
    {
        var byErrors = new List<ulong>[trie.Budget];
        for (int i = 0; i < byErrors.Length; i++)
        {
            byErrors[i] = [];
        }

        Span<int> costs = stackalloc int[(2 * trie.Budget) + 1];
        long endDepth = nodes[group.End - 1].Depth + 1;
        for (int member = group.First; member < group.End; member++)
        {
            (long depth, Interval strings) = nodes[member];
            Interval heavy = nodes[member + 1].Strings;
            for (int light = strings.First; light < strings.End - heavy.Count; light++)
            {
                int i = light < heavy.First ? light : light + heavy.Count;
                long position = trie.Positions[i];
                ShiftCosts.Compute(ancestors, pathPosition + depth, endDepth - depth, position + depth, costs);
                int mismatches = costs[trie.Budget];
                if (mismatches > 1 && mismatches <= trie.Budget)
                {
                    mismatches = Mismatches(pathPosition + depth, position + depth, endDepth - depth, trie.Budget);
                }

                for (int shift = -trie.Budget; shift <= trie.Budget; shift++)
                {
                    int errors = costs[trie.Budget + shift];
                    if (errors <= trie.Budget)
                    {
                        bool isGapless = shift == 0 && errors == mismatches;
                        byErrors[errors - 1].Add(
                            CopyOf(trie.Strings[i], position + endDepth + shift, shift, isGapless));
                    }
                }

                // Where two gaps are cheaper than the substitutions, a Hamming search needs a copy at its own price.
                if (notes.AreKept && mismatches > costs[trie.Budget] && mismatches <= trie.Budget)
                {
                    byErrors[mismatches - 1].Add(CopyOf(trie.Strings[i], position + endDepth, 0, isGapless: true));
                }
            }
        }

        uint[] trieCells = new uint[trie.Budget];
        for (int errors = 1; errors <= trie.Budget; errors++)
        {
            trieCells[errors - 1] = AddTrie(byErrors[errors - 1], trie.Budget - errors);
        }

        return trieCells;
    }

    /// <summary>Between two stretches of the text. Counting stops just above the limit.</summary>
    private int Mismatches(long position, long other, long length, int limit)
    {
        int count = 0;
        long offset = 0;
        while (offset < length && count <= limit)
        {
            offset += ancestors.SharedAt(position + offset, other + offset, length - offset);
            count += offset < length ? 1 : 0;
            offset++;
        }

        return count;
    }

    /// <summary>Neighbours in a list: of a trie's strings, or of the members of a tree of groups.</summary>
    private readonly record struct Interval(int First, int End)
    {
        public int Count => End - First;

        public int Middle => First + (Count / 2);
    }

    private readonly record struct PathNode(long Depth, Interval Strings);

    /// <summary>Sorted strings, each with its position and the symbols that it shares with the one before.</summary>
    private sealed record Trie(List<ulong> Strings, uint[] Positions, long[] Common, uint FirstEntry, int Budget)
    {
        public uint EntryOf(int index) => FirstEntry + (uint)index;
    }
}
