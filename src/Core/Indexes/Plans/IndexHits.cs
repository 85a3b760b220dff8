using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>A start and its distance, or the first and last of a range of ends.</summary>
internal readonly record struct RawHit(int Variant, uint Position, uint Detail);

/// <summary>What a structure finds for one batch. Whatever lies outside the text or crosses a record's end is dropped later.</summary>
internal sealed class IndexHits(long textLength)
{
    private RawHit[] _hits = new RawHit[256];
    private int _count;
    private int _limit = Array.MaxLength;

    /// <summary>Hits were dropped, and the batch will be redone in parts. A searcher that sees this may return at once.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>The job is exact and only numbers are wanted: a variant's starts may be replaced by <see cref="AddCount"/>.</summary>
    public bool CountsOnly { get; init; }

    /// <summary>Only whether there is any match is wanted.</summary>
    public bool OneIsEnough { get; init; }

    /// <summary>Matches that need no checking.</summary>
    public List<TextHit> Whole { get; } = [];

    public ReadOnlySpan<RawHit> Hits => _hits.AsSpan(0, _count);

    public List<(int Variant, long Count)> Counts { get; } = [];

    /// <summary>For exact and Hamming jobs. The distance is that on codes, and within the limit.</summary>
    [MethodImpl(Kernel.Inline)]
    public void AddStart(int variant, long start, int distance = 0)
    {
        if ((ulong)start < (ulong)textLength)
        {
            Add(new RawHit(variant, (uint)start, (uint)distance));
        }
    }

    /// <summary>Starts at distance 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddStarts(int variant, ReadOnlySpan<uint> starts)
    {
        for (int i = 0; i < starts.Length && !Overflowed; i++)
        {
            AddStart(variant, starts[i]);
        }
    }

    /// <summary>
    /// For edit jobs: an inclusive range of positions at which a match's last letter may lie. Together a variant's ranges
    /// must hold every such position within the limit. They are all verified, so they may hold more.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public void AddEnds(int variant, long firstEnd, long lastEnd)
    {
        (firstEnd, lastEnd) = (Math.Max(firstEnd, 0), Math.Min(lastEnd, textLength - 1));
        if (firstEnd <= lastEnd)
        {
            Add(new RawHit(variant, (uint)firstEnd, (uint)lastEnd));
        }
    }

    /// <summary>For scaled jobs: a finished match, with the two numbers of a <see cref="Searching.MatchRow"/>.</summary>
    public void AddWhole(int variant, long start, long end, int distance, long earlierStarts)
    {
        Overflowed = Whole.Count >= _limit;
        if (start < 0 || end <= start || end >= textLength)
        {
            throw new InvalidDataException("A match lies outside the text.");
        }

        if (!Overflowed)
        {
            Whole.Add(new TextHit((uint)start, checked((int)(end - start)), variant, distance, (int)earlierStarts));
        }
    }

    /// <summary>Occurrences that hold no blank, none of them counted twice or also given as a start.</summary>
    public void AddCount(int variant, long count) => Counts.Add((variant, count));

    public void Clear(int limit)
    {
        (_count, _limit, Overflowed) = (0, limit, false);
        Counts.Clear();
        Whole.Clear();
    }

    [MethodImpl(Kernel.Inline)]
    private void Add(RawHit hit)
    {
        if (_count < _hits.Length || Grow())
        {
            _hits[_count++] = hit;
        }
    }

    private bool Grow()
    {
        Overflowed = _count >= _limit;
        if (!Overflowed)
        {
            Array.Resize(ref _hits, (int)Math.Min(2L * _count, _limit));
        }

        return !Overflowed;
    }
}
