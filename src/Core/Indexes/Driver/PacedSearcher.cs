using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes;

/// <summary>
/// Gives a plan's searcher a batch in portions, and notes the progress after each. A variant may take a microsecond or
/// a second, so the portions grow while they are quick. They never change the matches.
/// </summary>
internal sealed class PacedSearcher(IndexPlan plan) : IDisposable
{
    private const int FirstPortion = 4;
    private const int Growth = 4;
    private const int QuickMilliseconds = 20;
    private const int SlowMilliseconds = 200;

    private readonly IndexSearcher _searcher = plan.CreateSearcher();
    private int _portion = plan.BatchSize == int.MaxValue ? int.MaxValue : FirstPortion;

    [MethodImpl(Kernel.Hot)]
    public void Search(ReadOnlySpan<int> variants, IndexHits hits, ProgressMeter progress)
    {
        ReadOnlySpan<int> rest = variants;
        while (!rest.IsEmpty && !hits.Overflowed)
        {
            int count = Math.Min(_portion, rest.Length);
            long began = Environment.TickCount64;
            hits.Progress = progress.Part((double)count / variants.Length);
            _searcher.Search(rest[..count], hits);
            Adapt(Environment.TickCount64 - began);
            if (!hits.Overflowed)
            {
                hits.Progress.Finish();
            }

            rest = rest[count..];
        }
    }

    public void Report(SearchCounters counters) => _searcher.Report(counters);

    public void Dispose() => (_searcher as IDisposable)?.Dispose();

    private void Adapt(long milliseconds)
    {
        if (milliseconds < QuickMilliseconds)
        {
            _portion = (int)Math.Min((long)Growth * _portion, Math.Max(FirstPortion, plan.BatchSize));
        }
        else if (milliseconds > SlowMilliseconds && plan.BatchSize != int.MaxValue)
        {
            _portion = Math.Max(1, _portion / Growth);
        }
    }
}
