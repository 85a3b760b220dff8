using System.Diagnostics;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Benchmarks;

/// <summary>Times scans whose engine is forced, which no parameter of a cmdlet can do, to see how near the best the choice is.</summary>
public static class ForcedEngines
{
    /// <summary>The seconds of the chosen filter, and of each forced one that can take the job and is not hopeless.</summary>
    public static OrderedDictionary<string, double> Approximate(string path, string[] patterns, int maxDistance, bool isHamming)
    {
        var seconds = new OrderedDictionary<string, double>();
        foreach (FilterKind? filter in (FilterKind?[])[null, .. Enum.GetValues<FilterKind>()])
        {
            var query = new ApproximateQuery
            {
                Patterns = [.. patterns.Select(pattern => new Pattern(pattern))],
                MaxDistance = maxDistance,
                Metric = isHamming ? DistanceMetric.Hamming : DistanceMetric.Edit,
                ForcedFilter = filter,
            };
            string engine = "";
            double best = Best(seconds.Count == 0 ? 60 : 0.2 + (3 * seconds.GetAt(0).Value), cancellation =>
            {
                var search = new PatternSearch(query, OutputMode.Count, new Execution { Cancellation = cancellation }, SilentReporter.Instance);
                _ = search.Run([new FileSource(path)], new ReadOptions()).Count();
                engine = search.Counters.Engine;
            });
            if (filter is null || engine == filter.ToString())
            {
                seconds[filter is null ? $"chosen: {engine}" : engine] = best;
            }
        }

        return seconds;
    }

    private static double Best(double patience, Action<CancellationToken> run)
    {
        double best = double.PositiveInfinity;
        for (int round = 0; round < 3; round++)
        {
            using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(patience));
            long start = Stopwatch.GetTimestamp();
            try
            {
                run(limit.Token);
            }
            catch (OperationCanceledException)
            {
                break;
            }

            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return best;
    }
}
