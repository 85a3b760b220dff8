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

    /// <summary>The first commands are stopped by their input's warning, and the others by their own progress.</summary>
    [Theory]
    [InlineData("& { Find-MultiplePattern GAATTCA $Small; Write-Warning stop } | Export-Match $Target -Format Sam -Force")]
    [InlineData("& { Find-MaximalMatch -QueryPath $Small $Small; Write-Warning stop } | Export-DotPlot $Target -Force")]
    [InlineData("& { Write-Warning stop; New-SpineIndex -Text abc } | Export-IndexGraph $Target -Force")]
    [InlineData("& { Start-Sleep -Milliseconds 600; New-SuffixIndex $Small } | Export-StringIndex $Target -Force")]
    [InlineData("New-SuffixIndex $Small | Export-StringIndex \"$Small.sidx\" -Force; & { Start-Sleep -Milliseconds 600; \"$Small.sidx\" } | Import-StringIndex")]
    [InlineData("$spine = New-SpineIndex $Small; " + Scripts.SlowInput + " | Add-SpineText -Index $spine -PassThru")]
    public async Task Stopping_midway_writes_nothing_and_leaves_the_old_file(string script)
    {
        DirectoryInfo folder = Directory.CreateDirectory(genomes.Small + Path.GetRandomFileName());
        string target = Path.Join(folder.FullName, "old");
        File.WriteAllText(target, "old");
        using var session = new Session($"{script} | Watch-Stop $Stopped", ("Small", genomes.Small), ("Large", genomes.Large), ("Target", target));
        string stopped = script.Split('|')[^1].Trim().Split(' ')[0];
        session.Shell.Streams.Warning.DataAdded += (_, _) => session.Interrupt();
        session.Shell.Streams.Progress.DataAdded += (_, added) =>
        {
            if (session.Shell.Streams.Progress[added.Index].Activity == stopped)
            {
                session.Interrupt();
            }
        };

        await Assert.ThrowsAsync<PipelineStoppedException>(() => session.Run());

        Assert.Empty(session.Output);
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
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
