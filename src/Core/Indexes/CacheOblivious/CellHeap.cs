using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Records of any length, end to end in 32-bit cells. A record is known by the number of its first cell. None starts at
/// cell 0, so that stands for none.
/// </summary>
internal sealed class CellHeap
{
    private const int CellsBetweenChecks = 1 << 16;

    private readonly LargeList<uint> _cells;
    private readonly MemoryBudget _budget;
    private long _cellsPaidFor;

    public CellHeap(MemoryBudget budget, double expectedCells)
    {
        _budget = budget;
        _cells = new LargeList<uint>(budget.Build.Memory, (long)Math.Min(expectedCells, uint.MaxValue));
        _cells.Add(0);
    }

    public uint Count => (uint)_cells.Count;

    public ref uint this[long cell] => ref _cells[cell];

    public static StringIndexException TooLarge() =>
        IndexErrors.TextTooLong("16 GB in each part of a cache-oblivious index", new IndexAdvice.UseSmallerIndex());

    /// <summary>Returns the first cell.</summary>
    [MethodImpl(Kernel.Hot)]
    public uint Add(params ReadOnlySpan<uint> cells)
    {
        uint start = Reserve(cells.Length);
        cells.CopyTo(_cells.Span(start, cells.Length));
        return start;
    }

    /// <summary>Adds ascending values as an <see cref="OrderedSet{T}"/>, which is valid until the heap grows.</summary>
    [MethodImpl(Kernel.Hot)]
    public OrderedSet<uint> AddSet(ReadOnlySpan<uint> values)
    {
        uint start = Reserve(checked((int)OrderedSet<uint>.CellsFor(values.Length)));
        var set = new OrderedSet<uint>(_cells.Items, start, values.Length);
        values.CopyTo(_cells.Span(set.FirstValueCell, values.Length));
        set.WriteTree();
        return set;
    }

    /// <summary>Adds cells that are zero, and returns the first.</summary>
    [MethodImpl(Kernel.Inline)]
    public uint Reserve(int count)
    {
        if (_cells.Count + count > _cellsPaidFor)
        {
            PayAhead(count);
        }

        _cells.Append(count);
        return Count - (uint)count;
    }

    public LargeArray<uint> ToArray() => _cells.ToArray();

    private void PayAhead(int count)
    {
        long cells = _cells.Count + count + CellsBetweenChecks;
        if (cells > uint.MaxValue)
        {
            throw TooLarge();
        }

        _budget.Spend(sizeof(uint) * (cells - _cellsPaidFor));
        _cellsPaidFor = cells;
    }
}
