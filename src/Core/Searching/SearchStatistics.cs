namespace StringIndex;

/// <summary>What one call cost. In PowerShell, each of the engine's counters is a further property.</summary>
public sealed class SearchStatistics
{
    internal SearchStatistics(
        string engine, int scannedPatterns, TimeSpan elapsed, OrderedDictionary<string, long> counters)
    {
        Engine = engine;
        ScannedPatterns = scannedPatterns;
        Elapsed = elapsed;
        Counters = counters;
    }

    /// <summary>The engines that did the work, joined by <c>+</c>.</summary>
    public string Engine { get; }

    /// <summary>How many patterns were answered by scanning the text, not by an index's structure.</summary>
    public int ScannedPatterns { get; }

    public TimeSpan Elapsed { get; }

    internal IReadOnlyDictionary<string, long> Counters { get; }
}
