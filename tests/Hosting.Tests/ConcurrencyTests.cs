using StringIndex.Hosting.Tests.Support;

namespace StringIndex.Hosting.Tests;

public sealed class ConcurrencyTests(Genomes genomes) : IClassFixture<Genomes>
{
    private const int Runspaces = 4;
    private const int Rounds = 3;

    [Theory]
    [MemberData(nameof(Commands.Streaming), MemberType = typeof(Commands))]
    public Task Runspaces_reading_one_file_each_get_the_whole_answer(string command) =>
        AssertSameInEveryRunspace($"{command} -LiteralPath $Source", genomes.Medium);

    [Theory]
    [MemberData(nameof(Commands.Indexing), MemberType = typeof(Commands))]
    public async Task Runspaces_sharing_one_index_each_get_the_whole_answer(string command)
    {
        using Session builder = genomes.Open($"{command} -LiteralPath $Small");
        using var index = (IDisposable)Assert.Single(await builder.Run()).BaseObject;

        await AssertSameInEveryRunspace(
            "@(Find-MultiplePattern GAATTCA, TTGACAT -Index $Source) + @(Find-ApproximateMatch GAATTCAGGT, TTGACATATA -Index $Source)", index);
    }

    private static async Task AssertSameInEveryRunspace(string pipeline, object source)
    {
        string answer = $"({pipeline} | ConvertTo-Csv) -join \"`n\"";
        using var single = new Session(answer, ("Source", source));
        string expected = Assert.Single(await single.Run()).ToString();
        Assert.NotEmpty(expected);

        using var together = new Barrier(Runspaces);
        await Task.WhenAll(Enumerable.Range(0, Runspaces).Select(async _ =>
        {
            using var session = new Session($"$Together.SignalAndWait(); 1..{Rounds} | ForEach-Object {{ {answer} }}", ("Source", source), ("Together", together));
            Assert.Equal(Enumerable.Repeat(expected, Rounds), (await session.Run()).Select(item => item.ToString()));
        }));
    }
}
