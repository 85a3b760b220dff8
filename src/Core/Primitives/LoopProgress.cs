using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Adds a hot loop's way from <paramref name="first"/> up to <paramref name="end"/> to a meter, in a few hundred steps
/// at most. Between those, a round of the loop pays one comparison.
/// </summary>
internal struct LoopProgress(ProgressMeter meter, long first, long end)
{
    private const int MostSteps = 256;
    private const int ShortestStep = 1 << 12;

    private readonly long _length = end - first;
    private readonly long _step = Math.Max(ShortestStep, (end - first) / MostSteps);
    private long _added = first;

    [MethodImpl(Kernel.Inline)]
    public void Reach(long position)
    {
        if (position - _added >= _step)
        {
            meter.Add(position - _added, _length);
            _added = position;
        }
    }
}
