using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// What a structure finds for one batch of variants. It may hold repeats and stretches across records, which the driver
/// drops.
/// </summary>
internal sealed class IndexHits(long textLength, KeywordSet variants) : IDisposable
{
    private Func<EndMarks>? _newMarks;
    private EndMarks? _marks;
    private int _mostUnmarked = int.MaxValue;

    /// <summary>
    /// Hits were dropped, and the batch will be redone in parts. A searcher that sees this may return at once.
    /// </summary>
    public bool Overflowed => Hits.Overflowed || Ends.Overflowed;

    /// <summary>
    /// The job is exact and only numbers are wanted: a variant's starts may be replaced by <see cref="AddCount"/>.
    /// </summary>
    public bool CountsOnly { get; init; }

    /// <summary>Only whether there is any match is wanted.</summary>
    public bool OneIsEnough { get; init; }

    /// <summary>Verifies what has been added, for a searcher that would stop at the first true match.</summary>
    public Func<IndexHits, bool>? HoldsMatch { get; set; }

    /// <summary>
    /// Stands for one call of the searcher, which need add to it only if it asks for all variants at once.
    /// </summary>
    public ProgressMeter Progress { get; set; } = ProgressMeter.None;

    public HitBuffer Hits { get; } = new();

    public BoundedBuffer<EndRange> Ends { get; } = new();

    public List<(int Variant, long Count)> Counts { get; } = [];

    /// <summary>For exact and Hamming jobs. The distance is that on codes, and within the limit.</summary>
    [MethodImpl(Kernel.Inline)]
    public void AddStart(int variant, long start, int distance = 0)
    {
        if ((ulong)start < (ulong)textLength)
        {
            Hits.Add(new Hit(start, variants.LengthOf(variant), variant, distance));
            if (Hits.Count > _mostUnmarked)
            {
                MoveToMarks();
            }
        }
    }

    /// <summary>Starts at distance 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddStarts(int variant, ReadOnlySpan<uint> starts)
    {
        for (int i = 0; i < starts.Length && !Hits.Overflowed; i++)
        {
            AddStart(variant, starts[i]);
        }
    }

    /// <summary>
    /// For edit jobs: an inclusive range of positions at which a match's last letter may lie. Together a variant's
    /// ranges must hold every such position within the limit. They are all verified, so they may hold more.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public void AddEnds(int variant, long firstEnd, long lastEnd)
    {
        firstEnd = Math.Max(firstEnd, 0);
        lastEnd = Math.Min(lastEnd, textLength - 1);
        if (firstEnd <= lastEnd)
        {
            Ends.Add(new EndRange(variant, (uint)firstEnd, (uint)lastEnd));
            if (Ends.Count > _mostUnmarked)
            {
                MoveToMarks();
            }
        }
    }

    /// <summary>For edit jobs, instead of its end: a match within one record, just as the verifier gives it.</summary>
    public void AddMatch(int variant, long start, long end, int distance)
    {
        Hits.Add(new Hit(start, (int)(end - start), variant, distance));
        if (Hits.Count > _mostUnmarked)
        {
            MoveToMarks();
        }
    }

    /// <summary>For scaled jobs. <paramref name="end"/> is the position after the last letter.</summary>
    public void AddScaled(int variant, long start, long end, OuterRuns outerRuns)
    {
        if (start < 0 || end <= start || end >= textLength)
        {
            throw new InvalidDataException("A match lies outside the text.");
        }

        Hits.Add(new Hit(start, checked((int)(end - start)), variant) { OuterRuns = outerRuns });
    }

    /// <summary>Occurrences that hold no blank, none of them counted twice or also given as a start.</summary>
    public void AddCount(int variant, long count) => Counts.Add((variant, count));

    /// <summary>
    /// Until <see cref="Clear"/>, the batch is one pattern, whose starts and ends become marks once they are many.
    /// </summary>
    public void MarkBeyond(int limit, int firstVariant, int variantCount)
    {
        // Fewer than that take little more room than the marks would.
        _mostUnmarked = (int)Math.Max(limit, textLength / EndMarks.PositionsPerWord);
        _newMarks = () => new EndMarks(textLength, firstVariant, variantCount);
    }

    /// <summary>Null if there were few starts and ends. Otherwise it has them all, and the caller owns it.</summary>
    public EndMarks? TakeMarks()
    {
        if (_marks is not null)
        {
            MoveToMarks();
        }

        EndMarks? marks = _marks;
        _marks = null;
        return marks;
    }

    public void Clear(int limit)
    {
        _marks?.Dispose();
        _marks = null;
        _mostUnmarked = int.MaxValue;
        Hits.Clear();
        Ends.Clear();
        Counts.Clear();
        Hits.Limit = limit;
        Ends.Limit = limit;
    }

    public void Dispose()
    {
        Hits.Dispose();
        Ends.Dispose();
        _marks?.Dispose();
    }

    [MethodImpl(Kernel.Hot)]
    private void MoveToMarks()
    {
        EndMarks marks = _marks ??= _newMarks!();
        foreach (Hit hit in Hits.Hits)
        {
            marks.Add(hit.Variant, hit.End - 1, hit.End - 1);
        }

        foreach (EndRange range in Ends.Items)
        {
            marks.Add(range.Variant, range.First, range.Last);
        }

        Hits.Truncate(0);
        Ends.Truncate(0);
    }
}
