namespace StringIndex.Hosting.Tests;

/// <summary>
/// The commands under test, each without its input. A test gives it a FASTA file of random DNA through -LiteralPath
/// or the pipeline. A new cmdlet joins with one line.
/// </summary>
public static class Commands
{
    /// <summary>Write results all along the file.</summary>
    public static TheoryData<string> Streaming { get; } =
    [
        "Find-MultiplePattern GAATTCA -ThrottleLimit 1",
        "Find-MultiplePattern GAATTCA -ThrottleLimit 2",
        "Find-ApproximateMatch GAATTCAGG -ThrottleLimit 2",
        "Find-ScaledMatch GAATTCA",
        "Find-Amplicon GAATTC GGATCC -ThrottleLimit 2",
        "Import-Sequence",
    ];

    /// <summary>Write nothing until they have read all their input.</summary>
    public static TheoryData<string> Collecting { get; } =
    [
        "Find-MultiplePattern GAATTCA -Count",
        "Find-ApproximateMatch GAATTCAGGTCA -Report Best",
        "Find-MaximalMatch GAATTCAGGTCAGAATTCAGGTCA -MinimumLength 10",
    ];

    /// <summary>Build an index.</summary>
    public static TheoryData<string> Indexing { get; } =
    [
        "New-SuffixIndex",
        "New-SpineIndex",
        "New-VpacTree",
        "New-ScaledIndex",
        "New-ErrorTree",
        "New-CacheObliviousIndex",
    ];
}
