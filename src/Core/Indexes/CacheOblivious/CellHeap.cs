using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Records of any length, end to end in 32-bit cells. No record starts at cell 0, so that stands for none.</summary>
internal sealed class CellHeap
{
    private const int CellsBetweenChecks = 1 << 16;

    private readonly LargeList<uint> _cells;
    private readonly MemoryBudget _budget;
    private long _checkedCount;

    public CellHeap(MemoryBudget budget, double expectedCells)
    {
        (_budget, _cells) = (budget, new LargeList<uint>(budget.Build.Memory, (long)Math.Min(expectedCells, uint.MaxValue)));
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
        values.CopyTo(_cells.Span(set.First, values.Length));
        set.WriteTree();
        return set;
    }

    [MethodImpl(Kernel.Inline)]
    public uint Reserve(int count)
    {
        if (_cells.Count + count > _checkedCount)
        {
            Check(count);
        }

        _cells.Append(count);
        return Count - (uint)count;
    }

    public LargeArray<uint> ToArray() => _cells.ToArray();

    private void Check(int count)
    {
        long next = _cells.Count + count + CellsBetweenChecks;
        _budget.Spend(next <= uint.MaxValue ? sizeof(uint) * (next - _checkedCount) : throw TooLarge());
        _checkedCount = next;
    }
}
