using StringIndex.Hosting.Tests.Support;

namespace StringIndex.Hosting.Tests;

public sealed class StoppingTests(Genomes genomes) : IClassFixture<Genomes>
{
    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    public async Task Stopping_at_the_first_result_releases_the_file(string command)
    {
        using Session session = genomes.Open($"{command} -LiteralPath $Large | Watch-Stop $Stopped");
        bool wasOpen = false;
        session.Output.DataAdded += (_, _) =>
        {
            wasOpen = genomes.LargeIsOpen;
            session.Interrupt();
        };

        await Assert.ThrowsAsync<PipelineStoppedException>(() => session.Run());

        Assert.True(wasOpen);
        Assert.Single(session.Output);
        Assert.Empty(session.Shell.Streams.Error);
        Assert.False(genomes.LargeIsOpen);
    }

    [Theory]
    [MemberData(nameof(Commands.Collecting), MemberType = typeof(Commands))]
    [MemberData(nameof(Commands.Indexing), MemberType = typeof(Commands))]
    public async Task Stopping_before_any_result_writes_none_and_releases_the_file(string command)
    {
        using Session session = genomes.Open($"{Scripts.SlowInput} | {command} | Watch-Stop $Stopped");
        session.Shell.Streams.Progress.DataAdded += (_, _) => session.Interrupt();

        await Assert.ThrowsAsync<PipelineStoppedException>(() => session.Run());

        Assert.Empty(session.Output);
        Assert.Empty(session.Shell.Streams.Error);
        Assert.False(genomes.LargeIsOpen);
    }

    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    public async Task Select_first_ends_the_command_and_releases_the_file(string command)
    {
        using Session session = genomes.Open(
            $"$seen = 0; {command} -LiteralPath $Large | ForEach-Object {{ (++$seen) }} | Select-Object -First 3; $seen");

        PSDataCollection<PSObject> output = await session.Run();

        Assert.Equal([1, 2, 3, 3], output.Select(item => (int)item.BaseObject));
        Assert.False(genomes.LargeIsOpen);
    }

    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    public async Task An_error_further_down_the_pipeline_arrives_unchanged_and_releases_the_file(string command)
    {
        using Session session = genomes.Open($"try {{ {command} -LiteralPath $Large | ForEach-Object {{ throw 'mine' }} }} catch {{ \"$_\" }}");

        Assert.Equal("mine", Assert.Single(await session.Run()).ToString());
        Assert.False(genomes.LargeIsOpen);
    }
}
