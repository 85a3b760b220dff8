using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Entries whose suffixes begin with the last <paramref name="Length"/> symbols of a match that has errors to spare.</summary>
internal readonly record struct EntryRange(long First, long End, long Length, int Spare);

/// <summary>
/// Searches an <see cref="ErrataTree"/>. On each centroid path one query tells how far the pattern follows it, and O(log n) groups
/// cover all the strings that have left by then. A trie that is entered with no error left needs only two predecessor searches.
/// </summary>
internal sealed class ErrataSearch<TMeter>(ErrataTree tree, PatternLoci<TMeter> pattern, IndexJob job, TMeter meter)
    where TMeter : struct, IBlockMeter
{
    private const long AtRoot = -1;

    private readonly Stack<Step> _steps = [];
    private readonly Stack<(long Group, long First, long End)> _groups = [];
    private readonly List<(long Cell, long End)> _cover = [];
    private readonly bool _allowsGaps = job.Kind == JobKind.Edit;

    public List<EntryRange> Found { get; } = [];

    public long NodesVisited { get; private set; }

    /// <summary>Finds the strings that begin with the pattern's suffix. The stack takes the shortest rests first, whose failure rules out the others.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Run(int start, int errors)
    {
        Found.Clear();
        _steps.Clear();
        Enter(tree.Root, tree.Budget, start, errors);
        while (_steps.TryPop(out Step step))
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            Locus rest = default;
            if (step.Spare == 0 && !pattern.TryGetWhole(step.Start, out rest))
            {
                continue;
            }

            NodesVisited++;
            if (step.Depth != AtRoot)
            {
                Follow(step);
            }
            else if (step.Spare > 0)
            {
                Follow(step with { Record = Read(step.Record - 1), Depth = 0 });
            }
            else
            {
                OrderedSet<uint> ranks = SetAt(step.Record);
                Add(ranks.First + ranks.CountBelow(rest.First, meter), ranks.First + ranks.CountBelow(rest.End, meter), rest.Length, 0);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Follow(Step step)
    {
        long path = step.Record;
        var depths = new OrderedSet<uint>(tree.Cells, path + ErrataTree.PathDepths, Read(path + ErrataTree.PathNodeCount));
        int matched = pattern.SharedWith(step.Start, Read(path + ErrataTree.PathPosition) + step.Depth);
        Step stop = step with { Depth = step.Depth + matched, Start = step.Start + matched };
        long next = depths.CountBelow((uint)stop.Depth, meter), nodes = depths.First + depths.Count, node = nodes + (ErrataTree.NodeSize * next);
        if (step.Spare > 0)
        {
            Cover(nodes + (ErrataTree.NodeSize * depths.Count), 1 + step.Budget, depths.Count, depths.CountBelow((uint)step.Depth, meter), next);
            foreach ((long group, long end) in _cover)
            {
                long passed = Read(depths.First + end - 1) + 1 - step.Depth;
                for (int errors = 1; errors <= step.Spare; errors++)
                {
                    Enter(Read(group + errors), step.Budget - errors, step.Start + (int)Math.Clamp(passed, 0, matched), step.Spare - errors);
                }
            }
        }

        if (stop.Start == pattern.Length)
        {
            long entries = next < depths.Count ? node : path + ErrataTree.PathLeaf;
            Add(Read(entries), Read(entries + 1), stop.Depth, stop.Spare);
            return;
        }

        if (stop.Spare > 0)
        {
            Step paid = stop with { Spare = stop.Spare - 1 };
            if (_allowsGaps)
            {
                _steps.Push(paid with { Depth = stop.Depth + 1 });
                _steps.Push(paid with { Start = stop.Start + 1 });
            }

            _steps.Push(paid with { Depth = stop.Depth + 1, Start = stop.Start + 1 });
        }

        if (next < depths.Count && Read(depths.First + next) == stop.Depth)
        {
            Branch(SetAt(Read(node + ErrataTree.NodeChildren)), stop);
        }
    }

    /// <summary>The light child with the pattern's letter is entered free, and the groups on both sides of it for one error.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Branch(OrderedSet<uint> symbols, Step stop)
    {
        uint symbol = (uint)pattern.Symbols[stop.Start];
        long before = symbols.CountBelow(symbol, meter), paths = symbols.First + symbols.Count, groups = paths + symbols.Count;
        long after = before < symbols.Count && Read(symbols.First + before) == symbol ? before + 1 : before;
        foreach ((long first, long end) in (ReadOnlySpan<(long, long)>)(stop.Spare > 0 ? [(0, before), (after, symbols.Count)] : []))
        {
            Cover(groups, 2, symbols.Count, first, end);
            foreach ((long group, _) in _cover)
            {
                Enter(_allowsGaps ? Read(group + 1) : 0, stop.Budget - 1, stop.Start, stop.Spare - 1);
                Enter(Read(group + 1), stop.Budget - 1, stop.Start + 1, stop.Spare - 1);
            }
        }

        if (after > before && stop.Spare > 0)
        {
            _steps.Push(stop with { Record = Read(paths + before), Depth = stop.Depth + 1, Start = stop.Start + 1 });
        }
        else if (after > before)
        {
            Cover(groups, 2, symbols.Count, before, after);
            Enter(Read(_cover[0].Cell + 1), stop.Budget - 1, stop.Start + 1, 0);
        }
    }

    /// <summary>Lists the largest groups that make up a range of members, each with the end of its own range.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Cover(long root, int groupSize, long count, long first, long end)
    {
        _cover.Clear();
        _groups.Clear();
        _groups.Push((0, 0, count));
        while (first < end && _groups.TryPop(out (long Group, long First, long End) part))
        {
            long cell = root + (part.Group * groupSize);
            if (first <= part.First && part.End <= end && (part.Group > 0 || count == 1))
            {
                _cover.Add((cell, part.End));
            }
            else if (first < part.End && part.First < end)
            {
                long split = Read(cell) is var stored && stored > part.First && stored < part.End ? stored : throw new InvalidDataException("A group is split outside itself.");
                _groups.Push((part.Group + (2 * (split - part.First)), split, part.End));
                _groups.Push((part.Group + 1, part.First, split));
            }
        }
    }

    private void Enter(long trie, int budget, int start, int spare)
    {
        if (trie != 0)
        {
            _steps.Push(new Step(trie, budget, AtRoot, start, spare));
        }
    }

    private void Add(long first, long end, long length, int spare)
    {
        if (first < end)
        {
            Found.Add(new EntryRange(first, end, length, spare));
        }
    }

    private OrderedSet<uint> SetAt(long countCell) => new(tree.Cells, countCell + 1, Read(countCell));

    [MethodImpl(Kernel.Inline)]
    private long Read(long cell) => meter.Read(tree.Cells, cell);

    /// <param name="Record">A trie if the depth is <see cref="AtRoot"/>, else a path.</param>
    /// <param name="Budget">The trie's.</param>
    /// <param name="Depth">In the trie.</param>
    /// <param name="Start">Of the pattern's rest.</param>
    /// <param name="Spare">The errors left.</param>
    private readonly record struct Step(long Record, int Budget, long Depth, int Start, int Spare);
}
