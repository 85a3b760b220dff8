using StringIndex.Hosting.Tests.Support;

namespace StringIndex.Hosting.Tests;

public sealed class StreamingTests(Genomes genomes) : IClassFixture<Genomes>
{
    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    public async Task Results_come_before_the_input_ends(string command)
    {
        using Session session = genomes.Open($"Get-Item -LiteralPath $Small, $Small | ForEach-Object {{ $_; $log.Add('input') }} | {command} | ForEach-Object {{ $log.Add('result') }}");
        var log = new List<string>();
        session.Shell.Runspace.SessionStateProxy.SetVariable("log", log);

        await session.Run();

        // A piped object goes all the way down the pipeline before its writer continues.
        Assert.Equal(["result", "input", "result", "input"], log.Where((entry, i) => i == 0 || entry != log[i - 1]));
    }

    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    [MemberData(nameof(Commands.Collecting), MemberType = typeof(Commands))]
    [MemberData(nameof(Commands.Indexing), MemberType = typeof(Commands))]
    public async Task Long_work_shows_progress_and_then_removes_it(string command)
    {
        using Session session = new($"$null = {Scripts.SlowInput} | {command}", ("Small", genomes.Small), ("Large", genomes.Small));

        await session.Run();

        ProgressRecord[] records = [.. session.Shell.Streams.Progress.Where(record => command.StartsWith(record.Activity, StringComparison.Ordinal))];
        Assert.Contains(records, record => record.RecordType == ProgressRecordType.Processing);
        Assert.Equal(ProgressRecordType.Completed, records[^1].RecordType);
        Assert.Single(records.DistinctBy(record => record.ActivityId));
    }

    [Fact]
    public async Task The_bar_stands_for_all_files_and_states_its_percentage()
    {
        // The pause makes the call last. The next step is then still in the first of four equal files, or just past it.
        using Session session = genomes.Open("""
            Find-MultiplePattern GAATTC -LiteralPath $Small, $Small, $Small, $Small -ThrottleLimit 1 |
                ForEach-Object { if (-not $paused) { $paused = $true; Start-Sleep -Milliseconds 600 } }
            """);

        await session.Run();

        ProgressRecord first = session.Shell.Streams.Progress.First(record => record.Activity == "Find-MultiplePattern");
        Assert.InRange(first.PercentComplete, 1, 50);
        Assert.Matches($@"^{first.PercentComplete}[.,]\d% ", first.StatusDescription);
    }
}
