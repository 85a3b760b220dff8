using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Neighbouring entries of a trie that a search has found.</summary>
/// <param name="First">The first entry.</param>
/// <param name="End">The entry after the last.</param>
/// <param name="Length">The match ends this many symbols into each entry's suffix.</param>
/// <param name="Spare">The errors that the match has not used.</param>
/// <param name="Shift">What the search's own gaps add to the match's length. An entry's note has the rest.</param>
/// <param name="TrieCount">The trie's entries, which is how far each lies before its place.</param>
/// <param name="AreCopies">False in the first trie.</param>
internal readonly record struct EntryRange(
    long First, long End, long Length, int Spare, int Shift, long TrieCount, bool AreCopies);

/// <summary>
/// Searches an <see cref="ErrataTree"/>, as in section 3 and figure 1 of the paper. On each centroid path one query
/// tells how far the pattern follows it, and O(log n) groups cover all the strings that have left by then, so k errors
/// take O(log^k n) steps, of O(log_B n) pages each where Theorem 1 has O(log log_B n). A trie that is entered with no
/// error left needs only two predecessor searches.
/// </summary>
internal sealed class ErrataSearch<TMeter>(ErrataTree tree, PatternSuffixes<TMeter> pattern, IndexJob job, TMeter meter)
    where TMeter : struct, IPageMeter
{
    private const long AtRoot = -1;

    /// <summary>A group of light children is its split and one trie.</summary>
    private const int ChildGroupSize = 2;

    private readonly Stack<Step> _steps = [];
    private readonly Stack<(long Number, long FirstMember, long EndMember)> _groups = [];
    private readonly List<(long Cell, long EndMember)> _cover = [];
    private readonly bool _allowsGaps = job.Kind == JobKind.Edit;

    public List<EntryRange> Found { get; } = [];

    public long NodesVisited { get; private set; }

    /// <summary>
    /// Finds the strings that begin with a suffix of the pattern. Steps are pushed so that the shortest rests of the
    /// pattern are taken first: if one of those does not occur, no longer one needs a query.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void Run(int start, int errors)
    {
        Found.Clear();
        _steps.Clear();
        Enter(tree.Root, tree.Budget, start, errors, shift: 0);
        while (_steps.TryPop(out Step step))
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            PrefixRange rest = default;
            if (step.Spare == 0 && !pattern.TryGetWhole(step.Start, out rest))
            {
                continue;
            }

            NodesVisited++;
            if (step.Depth != AtRoot)
            {
                FollowPath(step);
            }
            else if (step.Spare > 0)
            {
                long rootPathCell = Read(step.Cell - 1);
                FollowPath(step with { Cell = rootPathCell, Depth = 0, TrieCount = Read(step.Cell) });
            }
            else
            {
                OrderedSet<uint> ranks = SetAt(step.Cell);
                long firstEntry = ranks.FirstValueCell + ranks.CountBelow(rest.FirstRank, meter);
                long endEntry = ranks.FirstValueCell + ranks.CountBelow(rest.EndRank, meter);
                Add(firstEntry, endEntry, step with { Depth = rest.Length, TrieCount = ranks.Count });
            }
        }
    }

    /// <summary>Matches along a centroid path as far as possible, and then tries every way to go on.</summary>
    [MethodImpl(Kernel.Hot)]
    private void FollowPath(Step step)
    {
        long pathCell = step.Cell;
        long nodeCount = Read(pathCell + ErrataTree.PathNodeCount);
        var depths = new OrderedSet<uint>(tree.Cells, pathCell + ErrataTree.PathDepths, nodeCount);
        int matched = pattern.SharedWith(step.Start, Read(pathCell + ErrataTree.PathPosition) + step.Depth);
        Step stop = step with { Depth = step.Depth + matched, Start = step.Start + matched };

        // The first node at or below the stop, counted along the path.
        long nextNode = depths.CountBelow((uint)stop.Depth, meter);
        long nextNodeCell = depths.EndCell + (ErrataTree.NodeSize * nextNode);
        if (step.Spare > 0)
        {
            EnterPassedGroups(step, depths, nextNode, matched);
        }

        if (stop.Start == pattern.Length)
        {
            long entriesCell = nextNode < nodeCount ? nextNodeCell : pathCell + ErrataTree.PathLeaf;
            Add(Read(entriesCell), Read(entriesCell + 1), stop);
            return;
        }

        if (stop.Spare > 0)
        {
            // One error keeps the search on the path: a gap on either side, or a substitution.
            Step paid = stop with { Spare = stop.Spare - 1 };
            if (_allowsGaps)
            {
                _steps.Push(paid with { Depth = stop.Depth + 1, Shift = stop.Shift + 1 });
                _steps.Push(paid with { Start = stop.Start + 1, Shift = stop.Shift - 1 });
            }

            _steps.Push(paid with { Depth = stop.Depth + 1, Start = stop.Start + 1 });
        }

        bool stopsAtNode = nextNode < nodeCount && Read(depths.FirstValueCell + nextNode) == stop.Depth;
        if (stopsAtNode)
        {
            long childrenCell = Read(nextNodeCell + ErrataTree.NodeChildren);
            Branch(SetAt(childrenCell), stop);
        }
    }

    /// <summary>Goes on in the copies of the strings that left the path while the pattern stayed on it.</summary>
    [MethodImpl(Kernel.Hot)]
    private void EnterPassedGroups(Step step, OrderedSet<uint> depths, long endNode, int matched)
    {
        long groupsCell = depths.EndCell + (ErrataTree.NodeSize * depths.Count);
        long firstNode = depths.CountBelow((uint)step.Depth, meter);
        Cover(groupsCell, groupSize: 1 + step.Budget, depths.Count, firstNode, endNode);
        foreach ((long groupCell, long endMember) in _cover)
        {
            // The copies start just past the group's last node. Only a damaged file needs the clamp.
            long passed = Read(depths.FirstValueCell + endMember - 1) + 1 - step.Depth;
            int start = step.Start + (int)Math.Clamp(passed, 0, matched);
            for (int errors = 1; errors <= step.Spare; errors++)
            {
                Enter(Read(groupCell + errors), step.Budget - errors, start, step.Spare - errors, step.Shift);
            }
        }
    }

    /// <summary>The light child with the pattern's letter is entered free, and the others for one error.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Branch(OrderedSet<uint> symbols, Step stop)
    {
        uint symbol = (uint)pattern.Symbols[stop.Start];
        long pathsCell = symbols.EndCell;
        long groupsCell = pathsCell + symbols.Count;
        long child = symbols.CountBelow(symbol, meter);
        bool childMatches = child < symbols.Count && Read(symbols.FirstValueCell + child) == symbol;
        if (stop.Spare > 0)
        {
            EnterChildGroups(groupsCell, symbols.Count, 0, child, stop);
            EnterChildGroups(groupsCell, symbols.Count, childMatches ? child + 1 : child, symbols.Count, stop);
            if (childMatches)
            {
                long pathCell = Read(pathsCell + child);
                _steps.Push(stop with { Cell = pathCell, Depth = stop.Depth + 1, Start = stop.Start + 1 });
            }
        }
        else if (childMatches)
        {
            // With no error left, the trie of the child's own group answers at once, where its paths would be walked.
            Cover(groupsCell, ChildGroupSize, symbols.Count, child, child + 1);
            Enter(Read(_cover[0].Cell + 1), stop.Budget - 1, stop.Start + 1, spare: 0, stop.Shift);
        }
    }

    /// <summary>Pays one error for the first symbol of some light children: as a gap, or as a substitution.</summary>
    [MethodImpl(Kernel.Hot)]
    private void EnterChildGroups(long groupsCell, long childCount, long firstChild, long endChild, Step stop)
    {
        Cover(groupsCell, ChildGroupSize, childCount, firstChild, endChild);
        foreach ((long groupCell, _) in _cover)
        {
            long trieCell = Read(groupCell + 1);
            if (_allowsGaps)
            {
                Enter(trieCell, stop.Budget - 1, stop.Start, stop.Spare - 1, stop.Shift + 1);
            }

            Enter(trieCell, stop.Budget - 1, stop.Start + 1, stop.Spare - 1, stop.Shift);
        }
    }

    /// <summary>Lists in <see cref="_cover"/> the largest groups that make up a range of members.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Cover(long groupsCell, int groupSize, long memberCount, long first, long end)
    {
        _cover.Clear();
        _groups.Clear();
        _groups.Push((0, 0, memberCount));
        while (first < end && _groups.TryPop(out (long Number, long FirstMember, long EndMember) group))
        {
            long cell = groupsCell + (group.Number * groupSize);
            bool hasTries = group.Number > 0 || memberCount == 1;
            if (hasTries && first <= group.FirstMember && group.EndMember <= end)
            {
                _cover.Add((cell, group.EndMember));
            }
            else if (first < group.EndMember && group.FirstMember < end)
            {
                long split = Read(cell);
                if (split <= group.FirstMember || split >= group.EndMember)
                {
                    throw new InvalidDataException("A group is split outside itself.");
                }

                // In preorder the right half comes after this group and the 2m - 1 groups of a left half of m members.
                long leftMembers = split - group.FirstMember;
                _groups.Push((group.Number + (2 * leftMembers), split, group.EndMember));
                _groups.Push((group.Number + 1, group.FirstMember, split));
            }
        }
    }

    private void Enter(long trieCell, int budget, int start, int spare, int shift)
    {
        if (trieCell != 0)
        {
            _steps.Push(new Step(trieCell, budget, AtRoot, start, spare, shift, TrieCount: 0));
        }
    }

    private void Add(long firstEntry, long endEntry, Step last)
    {
        if (firstEntry < endEntry)
        {
            bool areCopies = last.Budget < tree.Budget;
            Found.Add(
                new EntryRange(firstEntry, endEntry, last.Depth, last.Spare, last.Shift, last.TrieCount, areCopies));
        }
    }

    private OrderedSet<uint> SetAt(long countCell) => new(tree.Cells, countCell + 1, Read(countCell));

    [MethodImpl(Kernel.Inline)]
    private long Read(long cell) => meter.Read(tree.Cells, cell);

    /// <param name="Cell">That of a trie if the depth is <see cref="AtRoot"/>, else that of a path.</param>
    /// <param name="Budget">The errors that the trie was built for.</param>
    /// <param name="Depth">The symbols read from the trie's root.</param>
    /// <param name="Start">Where the rest of the pattern starts.</param>
    /// <param name="Spare">The errors left.</param>
    /// <param name="Shift">The symbols of the text that gaps have passed, less those of the pattern.</param>
    /// <param name="TrieCount">The entries of a path's trie.</param>
    private readonly record struct Step(
        long Cell, int Budget, long Depth, int Start, int Spare, int Shift, long TrieCount);
}
