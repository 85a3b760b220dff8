namespace StringIndex.Reading;

/// <summary>The N blocks or the mask blocks of a 2bit sequence, applied to its bases from left to right.</summary>
internal sealed class TwoBitRuns
{
    private readonly List<(uint Start, uint End)> _runs;
    private int _next;

    public TwoBitRuns(List<(uint Start, uint End)> runs)
    {
        // The format promises no order.
        runs.Sort();
        _runs = runs;
    }

    /// <summary>Calls <paramref name="change"/> on the parts of <paramref name="bases"/> that the runs cover.</summary>
    /// <param name="bases">The bases that follow those of the last call.</param>
    /// <param name="position">Of the first of them in the sequence, from 0.</param>
    /// <param name="change">Rewrites bases in place.</param>
    public void Apply(Span<byte> bases, long position, Action<Span<byte>> change)
    {
        long end = position + bases.Length;
        for (; _next < _runs.Count && _runs[_next].Start < end; _next++)
        {
            long from = Math.Max(_runs[_next].Start, position);
            long to = Math.Min(_runs[_next].End, end);
            if (from < to)
            {
                change(bases[(int)(from - position)..(int)(to - position)]);
            }

            // A run that goes on is needed again. It covers whatever later runs have of these bases.
            if (_runs[_next].End > end)
            {
                return;
            }
        }
    }
}
