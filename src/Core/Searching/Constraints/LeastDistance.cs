using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Drops a hit if its pattern has had a closer one. A still closer one may come later, so the output waits for the end.
/// </summary>
internal sealed class LeastDistance(PatternSet patterns, LeastDistances least) : HitConstraint
{
    [MethodImpl(Kernel.Hot)]
    public override void Narrow(RecordCursor text, HitBuffer hits)
    {
        foreach (Hit hit in hits.Hits)
        {
            least.Note(patterns.PatternNumberOf(hit.Variant), hit.Distance);
        }

        base.Narrow(text, hits);
    }

    [MethodImpl(Kernel.Hot)]
    protected override bool Accepts(RecordCursor text, in Hit hit) =>
        least.IsLeast(patterns.PatternNumberOf(hit.Variant), hit.Distance);
}

/// <summary>Each pattern's least distance so far in a call. Any thread may use it.</summary>
internal sealed class LeastDistances
{
    private readonly int[] _least;

    public LeastDistances(int patternCount)
    {
        _least = new int[patternCount];
        Array.Fill(_least, int.MaxValue);
    }

    [MethodImpl(Kernel.Inline)]
    public bool IsLeast(int patternNumber, int distance) => distance <= _least[patternNumber];

    public bool IsLeast(PatternMatch match) => IsLeast(match.PatternNumber, match.Errors);

    [MethodImpl(Kernel.Inline)]
    public void Note(int patternNumber, int distance)
    {
        ref int least = ref _least[patternNumber];
        for (int seen = least; distance < seen; seen = Volatile.Read(ref least))
        {
            Interlocked.CompareExchange(ref least, distance, seen);
        }
    }
}
