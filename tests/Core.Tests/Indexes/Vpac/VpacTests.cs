using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Indexes.Vpac;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes.Vpac;

public class VpacTests
{
    [Theory]
    [Trait("Category", "Portable")]
    [InlineData("ACGT")]
    [InlineData("ABCDEFGHIJKLMNOPQRSTUVW")]
    public void Lanes_give_the_distances_of_the_full_table(string letters)
    {
        var random = new Random(1);
        string text = random.Repetitive(letters, 700);
        using VpacTree tree = Build(new VpacRecipe(), text);
        foreach (int window in new[] { 1, 7, 16, 17, 32, 33, 56, 57, 64, 113, 255 })
        {
            uint[] left =
                [.. Enumerable.Range(0, window < 60 ? 150 : 35).Select(_ => (uint)random.Next(text.Length - window))];
            uint Partner(uint start) =>
                random.Pick([start, (uint)Math.Max(0, (int)start - 2), (uint)random.Next(text.Length - window)]);
            string At(uint start) => text.Substring((int)start, window);
            uint[] right = [.. left.Select(Partner)];
            int[] expected = [.. left.Zip(right, (a, b) => Distance(At(a), At(b)))];
            int[] toFirst = [.. left.Select(a => Distance(At(a), At(right[0])))];
            foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
            {
                using var distances = WindowDistances.Create(window, width);
                byte[] found = new byte[left.Length];
                distances.Compute(tree.Arrays.Planes, left, tree.Arrays.Planes, right, found);
                Assert.Equal(expected, found.Select(distance => (int)distance));
                distances.Compute(tree.Arrays.Planes, left, right[0], found);
                Assert.Equal(toFirst, found.Select(distance => (int)distance));
            }
        }
    }

    [Fact]
    public void Every_node_splits_its_windows_evenly_at_the_median()
    {
        const int Window = 5;
        string text = new Random(2).Repetitive("ACGT", 900);
        using VpacTree tree = Build(new VpacRecipe(Window), text);
        int nodes = 0, height = 0;
        var waiting = new Stack<(Subtree, int)>([(new Subtree(0, (uint)text.Length + 1), 1)]);
        while (waiting.TryPop(out (Subtree Tree, int Depth) next))
        {
            VpacNode node = tree.Arrays.Nodes[next.Tree.First];
            (Subtree near, Subtree far) = next.Tree.Halves(node.EqualCount);

            // Windows that reach the record's end read filler there.
            string At(uint start) => text.Substring((int)start, Window);
            IEnumerable<int> Distances(uint first, uint end) => tree.Arrays.Positions
                .Span(first, (int)(end - first)).ToArray()
                .Where(start => Math.Max(start, node.Vantage) + Window <= text.Length)
                .Select(start => Distance(At(start), At(node.Vantage)));
            Assert.All(Distances(next.Tree.First, near.First), distance => Assert.Equal(0, distance));
            Assert.All(Distances(near.First, near.End), distance => Assert.InRange(distance, 1, node.Median));
            Assert.All(Distances(far.First, far.End), distance => Assert.InRange(distance, node.Median, Window));
            Assert.InRange(near.Size - far.Size, 0u, 1u);
            (nodes, height) = (nodes + 1, Math.Max(height, next.Depth));
            foreach (Subtree half in new[] { near, far }.Where(half => half.Size > 0))
            {
                waiting.Push((half, next.Depth + 1));
            }
        }

        Assert.Equal((nodes, height), (tree.NodeCount, tree.Height));
    }

    [Fact]
    public void A_seed_gives_one_tree_on_any_threads_and_the_alliance_cut_saves_visits()
    {
        var random = new Random(3);
        string text = random.Letters("ACGT", 150_000);
        Pattern Stretch(int number) => new(text.Substring(number * 700, 20));
        var query = new ExactQuery { Patterns = [.. Enumerable.Range(0, 200).Select(Stretch)] };
        using VpacTree one = Build(new VpacRecipe(16), text, threads: 1);
        using VpacTree many = Build(new VpacRecipe(16), text, threads: 3);
        using VpacTree other = Build(new VpacRecipe(16, seed: 1), text);
        using VpacTree plain = Build(new VpacRecipe(16, allianceCut: false), text);

        Assert.Equal(IndexUnderTest.Serialize(one), IndexUnderTest.Serialize(many));
        Assert.NotEqual(one.Arrays.Nodes[0], other.Arrays.Nodes[0]);
        (List<long> starts, SearchStatistics with) = Search(one, query);
        (List<long> plainStarts, SearchStatistics without) = Search(plain, query);
        Assert.All(
            [starts, plainStarts], found => Assert.Equal(Enumerable.Range(0, 200).Select(i => (i * 700L) + 1), found));
        Assert.InRange(with.Counters["NodesVisited"], 1, without.Counters["NodesVisited"] * 9 / 10);
        Assert.Equal(0, without.Counters["AllianceCuts"]);
    }

    [Fact]
    public void The_printed_cuts_counterexamples_lose_nothing_whatever_the_vantage_points()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            using VpacTree tree = Build(new VpacRecipe(2, seed: seed), "aaacc");
            Assert.Equal([1, 2], Search(tree, new ExactQuery { Patterns = [new("aa")] }).Starts);
            Assert.Equal(
                [1, 2, 3],
                Search(tree, new ApproximateQuery { Patterns = [new("aa")], Metric = DistanceMetric.Hamming }).Starts);
        }
    }

    [Fact]
    public void Distance_0_ends_the_branch_of_an_exact_query()
    {
        const int Window = 6;
        string text = new Random(4).Letters("ACGT", 20_000);
        using VpacTree tree = Build(new VpacRecipe(Window), text);
        string root = text.Substring((int)tree.Arrays.Nodes[0].Vantage, Window);

        (List<long> starts, SearchStatistics statistics) = Search(tree, new ExactQuery { Patterns = [new(root)] });

        IEnumerable<int> expected = Enumerable.Range(0, text.Length).Where(i => text.AsSpan(i).StartsWith(root));
        Assert.Equal(expected.Select(start => start + 1L), starts);
        Assert.Equal(1, statistics.Counters["NodesVisited"]);
    }

    [Fact]
    public void A_tail_never_runs_past_the_text()
    {
        using VpacTree tree = Build(new VpacRecipe(1), "ab");
        Assert.Equal([2], Search(tree, new ExactQuery { Patterns = [new("b"), new("ba")] }).Starts);
    }

    [Fact]
    public void One_repeated_letter_makes_a_few_nodes()
    {
        using VpacTree tree = Build(new VpacRecipe(100), new string('a', 70_000));
        Assert.InRange(tree.NodeCount, 1, 102);
        Assert.Equal(
            70_000 - 119, Search(tree, new ExactQuery { Patterns = [new(new string('a', 120))] }).Starts.Count);
    }

    private static VpacTree Build(VpacRecipe recipe, string text, int threads = 2) =>
        (VpacTree)IndexBuilder.Build(
            recipe,
            [new StringSource([text])],
            new ReadOptions(),
            false,
            new Execution { Threads = threads },
            new RecordingReporter());

    private static (List<long> Starts, SearchStatistics Statistics) Search(VpacTree tree, PatternQuery query)
    {
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
        List<long> starts = [.. new IndexSearch(search, tree).Run().Select(match => match.Start)];
        Assert.Equal(0, search.Counters.ToStatistics().ScannedPatterns);
        return (starts, search.Counters.ToStatistics());
    }

    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int aligned = diagonal + (letter == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(aligned, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
