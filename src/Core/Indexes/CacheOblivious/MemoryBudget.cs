namespace StringIndex.Indexes.CacheOblivious;

/// <summary>The trees' size depends on the text's repeats, so they count against the limit as they grow.</summary>
internal sealed class MemoryBudget(IndexBuild build, long fixedBytes, long expectedBytes)
{
    private long _spent = fixedBytes;

    public IndexBuild Build => build;

    /// <summary>Also stops a cancelled build, and shows its progress.</summary>
    public void Spend(long bytes)
    {
        build.Execution.Cancellation.ThrowIfCancellationRequested();
        _spent += bytes;
        build.RequireMemory(_spent, isPartial: true);
        build.Reporter.Progress("Building the trees", (double)_spent / Math.Max(1, expectedBytes));
    }
}
