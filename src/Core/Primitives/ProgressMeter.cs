using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Sums up the work of several threads as one fraction. Any thread may add to it, but only the one that made it passes
/// the sum on to the reporter. That thread does its share of all parallel work, so the sum is shown often.
/// </summary>
/// <remarks>
/// Each task gets a <see cref="Part"/> and counts its own way from 0 to 1. What it adds beyond 1 is dropped,
/// so work that is done again does no harm.
/// </remarks>
internal sealed class ProgressMeter
{
    /// <summary>Fractions are summed as whole numbers, which threads can add without a lock.</summary>
    private const long All = 1L << 40;

    private readonly IReporter? _reporter;
    private readonly int _reportingThread;
    private readonly ProgressMeter? _parent;
    private readonly double _weight;
    private readonly string _status;
    private long _done;

    public ProgressMeter(IReporter reporter, string status)
    {
        _reporter = reporter;
        _reportingThread = Environment.CurrentManagedThreadId;
        _status = status;
    }

    private ProgressMeter(ProgressMeter? parent, double weight, string status)
    {
        _parent = parent;
        _weight = weight;
        _status = status;
    }

    /// <summary>For work that nobody watches.</summary>
    public static ProgressMeter None { get; } = new(parent: null, weight: 0, status: "");

    /// <summary>The meter that this is a part of.</summary>
    public ProgressMeter Parent => _parent ?? None;

    /// <param name="weight">The fraction of this work that the part is.</param>
    /// <param name="status">What to show while the part adds, if not the status of this meter.</param>
    [MethodImpl(Kernel.Inline)]
    public ProgressMeter Part(double weight, string? status = null) =>
        this == None ? None : new ProgressMeter(this, weight, status ?? _status);

    /// <summary>Notes that so many more units of the work's total are done.</summary>
    public void Add(long count, long total) => Add((double)count / Math.Max(1, total), _status);

    /// <summary>Shows the sum as it stands.</summary>
    public void Show() => Add(0, _status);

    public void Finish() => Add(1, _status);

    private void Add(double fraction, string status)
    {
        if (this == None)
        {
            return;
        }

        long amount = (long)(Math.Clamp(fraction, 0, 1) * All);
        long sum = Interlocked.Add(ref _done, amount);
        long done = Math.Min(sum, All);
        if (_parent is not null)
        {
            long gain = done - Math.Min(sum - amount, All);
            _parent.Add(_weight * gain / All, status);
        }
        else if (Environment.CurrentManagedThreadId == _reportingThread)
        {
            _reporter!.Progress(status, (double)done / All);
        }
    }
}
