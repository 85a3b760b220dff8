using System.Diagnostics;
using System.Runtime.CompilerServices;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Gathers one call's statistics from any thread. It locks, so add once per batch, not per hit.</summary>
internal sealed class SearchCounters
{
    private readonly Lock _gate = new();
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private readonly List<string> _engines = [];
    private readonly List<PatternSet> _scanned = [];

    /// <summary>In the order of their first use. With boxed values the dictionary's code comes precompiled.</summary>
    private readonly OrderedDictionary<string, StrongBox<long>> _counters = [];
    private int _scannedRecords;

    public string Engine
    {
        get
        {
            lock (_gate)
            {
                return _engines.Count == 0 ? "None" : string.Join('+', _engines);
            }
        }
    }

    public void NoteEngine(string name)
    {
        lock (_gate)
        {
            if (!_engines.Contains(name))
            {
                _engines.Add(name);
            }
        }
    }

    public void NoteScanned(PatternSet patterns)
    {
        lock (_gate)
        {
            _scanned.Add(patterns);
        }
    }

    /// <summary>For a job whose query records take the place of patterns.</summary>
    public void NoteScanned(long queryRecords) => _scannedRecords = (int)Math.Min(queryRecords, int.MaxValue);

    /// <summary>The name becomes a property of the statistics, so it is part of the interface.</summary>
    public void Add(string counter, long amount)
    {
        lock (_gate)
        {
            if (!_counters.TryGetValue(counter, out StrongBox<long>? sum))
            {
                sum = new StrongBox<long>();
                _counters.Add(counter, sum);
            }

            sum.Value += amount;
        }
    }

    public bool Has(string counter)
    {
        lock (_gate)
        {
            return _counters.ContainsKey(counter);
        }
    }

    public SearchStatistics ToStatistics()
    {
        lock (_gate)
        {
            int scannedPatterns =
                _scannedRecords + _scanned.SelectMany(set => set.PatternNumbers.ToArray()).Distinct().Count();
            IEnumerable<KeyValuePair<string, long>> sums =
                _counters.Select(counter => KeyValuePair.Create(counter.Key, counter.Value.Value));
            return new SearchStatistics(Engine, scannedPatterns, Stopwatch.GetElapsedTime(_startedAt), new(sums));
        }
    }
}
