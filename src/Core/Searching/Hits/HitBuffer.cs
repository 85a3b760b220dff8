using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>The hits of one step of a search.</summary>
internal sealed class HitBuffer(int limit = int.MaxValue) : BoundedBuffer<Hit>(limit)
{
    public Span<Hit> Hits => Items;

    /// <summary>Stands for the step. A scanner that may take long over it adds to this as it goes.</summary>
    public ProgressMeter Progress { get; set; } = ProgressMeter.None;

    /// <summary>Into text order.</summary>
    public void Sort() => Sort(HitOrder.ByText);

    public void Sort(HitOrder order) => KeySorter.Sort(Hits, order);
}
