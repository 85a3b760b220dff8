using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Gathers one variant's candidates for edit distance, and reports the possible ends of those that may be matches.
/// A match with k errors stays within k diagonals of its seed's, so it ends within k of where the candidate does.
/// </summary>
internal abstract unsafe class BandFilter(IndexText text, IndexJob job) : IDisposable
{
    /// <summary>The band of 2k + 1 diagonals must fit a 32-bit lane. With more errors every candidate passes.</summary>
    public const int MostErrors = 15;

    protected const int Capacity = 512;

    private readonly LargeArray<long> _candidates = LargeArray<long>.Allocate(Capacity);
    private IndexHits? _hits;
    private int _variant;
    private int _length;
    private int _count;

    protected int Errors { get; } = job.MaxDistance;

    public static BandFilter Create(IndexText text, IndexJob job) => job.Execution.Width switch
    {
        VectorWidth.Bits512 => new BandKernel<Lanes512<uint>>(text, job),
        VectorWidth.Bits256 => new BandKernel<Lanes256<uint>>(text, job),
        _ => new BandKernel<Lanes128<uint>>(text, job),
    };

    [MethodImpl(Kernel.Inline)]
    public void Begin(int variant, IndexHits hits)
    {
        _variant = variant;
        _length = job.Variants.LengthOf(variant);
        _hits = hits;
        _count = 0;
    }

    /// <summary>Ignores a candidate that hangs over the text by more than k. The kernel's reads rely on that.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Add(long candidate)
    {
        if (candidate >= -Errors && candidate + _length <= text.Length + Errors)
        {
            // There is room, because a full array is flushed at once.
            _candidates.Pointer[_count++] = candidate;
            if (_count == Capacity)
            {
                Flush();
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Flush()
    {
        int kept = _count;
        if (_count > 0 && Errors <= MostErrors)
        {
            kept = Keep(job.Variants[_variant], _candidates.Pointer, _count);
        }

        foreach (long candidate in _candidates.Span(0, kept))
        {
            long last = candidate + _length - 1;
            _hits!.AddEnds(_variant, last - Errors, last + Errors);
        }

        _count = 0;
    }

    public virtual void Dispose() => _candidates.Dispose();

    /// <summary>Moves the candidates that may be matches to the front, and returns their number.</summary>
    protected abstract int Keep(ReadOnlySpan<byte> pattern, long* candidates, int count);
}
