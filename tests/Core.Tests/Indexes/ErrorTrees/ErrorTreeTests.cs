using StringIndex.Approximate;
using StringIndex.Indexes;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.ErrorTrees;

public class ErrorTreeTests
{
    private const string Example = "AGCATAATTTAACTAAG";

    public static TheoryData<ErrorTreeIndexing> Indexings =>
        [ErrorTreeIndexing.BaseSuffix, ErrorTreeIndexing.BasePath, ErrorTreeIndexing.BaseUncleSuffix];

    [Fact]
    public void The_example_has_the_published_base_suffixes()
    {
        using var parts = new Parts(Example);
        Assert.Equal(
            [":1", "A:2,5,7,12,16", "AG:3,18", "AT:6,9", "C:4,14", "T:15", "TAA:8,13,17", "TT:10,11"],
            Enumerable.Range(0, 18)
                .GroupBy(p => parts.Name(parts.Owners[p]))
                .Select(group => $"{group.Key}:{string.Join(',', group.Select(p => p + 1))}")
                .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_example_has_the_published_base_paths()
    {
        using var parts = new Parts(Example);
        Assert.Equal([">AG", ">AT", ">C", ">TAA", ">TT", "A>AA", "A>AG", "A>AT", "T>TAA", "T>TT"], parts.BasePaths());
    }

    [Fact]
    public void The_example_has_one_base_uncle_suffix()
    {
        using var parts = new Parts(Example);
        using var uncles = new UncleSuffixes(parts.Tree);
        IEnumerable<string> found = Enumerable.Range(0, 18)
            .Select(p => (Position: p, Node: uncles.BaseUncleNodeOf(p, parts.Owners[p])))
            .Where(uncle => uncle.Node is not null)
            .Select(uncle => $"{parts.Name(uncle.Node!.Value)}:{uncle.Position + 1}");

        Assert.Equal([":12"], found);
    }

    [Fact]
    public void Links_base_suffixes_and_base_paths_follow_their_definitions()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string text = random.Repetitive(random.Pick(["A", "AB", "ABC", "ABCDEFG"]), random.Next(50));
            string ended = text + "$";
            using var parts = new Parts(text);

            // A node is a string that two different symbols follow.
            IEnumerable<(string Name, char Next)> continued =
                from end in Enumerable.Range(0, ended.Length)
                from start in Enumerable.Range(0, end + 1)
                select (ended[start..end], ended[end]);
            IEnumerable<string> branching = continued.Distinct()
                .CountBy(pair => pair.Name)
                .Where(name => name.Value > 1)
                .Select(name => name.Key);
            HashSet<string> nodes = ["", .. branching];

            Assert.Equal(nodes, parts.Numbers.Select(parts.Name).ToHashSet());
            Assert.All(
                parts.Numbers.Skip(1), node => Assert.Equal(parts.Name(node)[1..], parts.Name(parts.Tree.Links[node])));
            string? BaseNodeOf(int position) => nodes.Where(ended[..position].EndsWith).MaxBy(name => name.Length);
            Assert.All(
                Enumerable.Range(0, ended.Length), p => Assert.Equal(BaseNodeOf(p), parts.Name(parts.Owners[p])));
            IEnumerable<string> basePaths =
                from top in nodes
                from bottom in nodes
                where bottom != top && bottom.StartsWith(top, StringComparison.Ordinal)
                where !text.Any(c => nodes.Contains(c + top) && nodes.Contains(c + bottom))
                select $"{top}>{bottom}";
            Assert.Equal(basePaths.Order(StringComparer.Ordinal), parts.BasePaths());
        }
    }

    [Fact]
    public void Uncle_indexing_lists_each_position_at_its_base_uncle_node_or_else_its_base_node()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string text = random.Repetitive(random.Pick(["A", "AB", "ABC", "ABCDEFG"]), random.Next(1, 50));
            using ErrorTree index = Build(ErrorTreeIndexing.BaseUncleSuffix, text);
            SuffixLists lists = Assert.IsType<UncleLists>(index.OtIndex).Lists;
            string[] nodes =
                [.. Enumerable.Range(0, (int)index.NodeCount).Select(node => NameOf(index.Tree, text, (uint)node))];

            string OwnerOf(int position)
            {
                bool HasUncle(string top)
                {
                    string parent = nodes.Where(text[(position - top.Length)..].StartsWith).MaxBy(n => n.Length)!;
                    return parent != top && nodes.Any(n => n != parent && n.AsSpan().StartsWith(parent));
                }

                string[] over = [.. nodes.Where(text[..position].EndsWith).OrderByDescending(name => name.Length)];
                return over.FirstOrDefault(HasUncle) ?? over[0];
            }

            string[] owners = [.. Enumerable.Range(0, text.Length + 1).Select(OwnerOf)];
            var everywhere = new TreePoint(0, (uint)owners.Length, Node: 0);
            for (uint node = 0; node < nodes.Length; node++)
            {
                var listed = new List<uint>();
                lists.AddPositions(everywhere, lists.RangeOf(node), listed);
                Assert.Equal(
                    Enumerable.Range(0, owners.Length).Where(p => owners[p].AsSpan().EndsWith(nodes[node])),
                    listed.Select(p => (int)p).Order());
            }
        }
    }

    [Fact]
    public void The_printed_test_of_base_uncle_suffixes_misses_a_match()
    {
        using ErrorTree index = Build(ErrorTreeIndexing.BaseUncleSuffix, "AAAA");
        const uint NodeOfTwoLetters = 2;
        byte[] rest = [index.Text.CodeAt(0)];
        var points = new TreePoint[1];
        index.Tree.FindSuffixPoints(rest, points);
        List<uint> printed = [], repaired = [];

        Assert.IsType<UncleLists>(index.OtIndex).Lists.Find(NodeOfTwoLetters, rest, points[0], printed);
        index.OtIndex!.Find(NodeOfTwoLetters, rest, points[0], repaired);

        Assert.Equal("AA", NameOf(index.Tree, "AAAA", NodeOfTwoLetters));
        Assert.Equal([0u, 1u], repaired.Order());
        Assert.NotEmpty(repaired.Except(printed));
    }

    /// <summary>An edge has no way out but its end, so only the leaves below that could be reported.</summary>
    [Theory]
    [MemberData(nameof(Indexings))]
    public void The_heaviest_path_as_one_edge_would_lose_matches(ErrorTreeIndexing indexing)
    {
        const string Text = "AAAAABAA";
        using ErrorTree index = Build(indexing, Text);
        SuffixTree tree = index.Tree;
        List<uint> path = [0];
        while (HeaviestChildOf(tree, path[^1]) is { IsLeaf: false } child)
        {
            path.Add(child.Node);
        }

        var query = new ApproximateQuery { Patterns = [new("AAAA")], Metric = DistanceMetric.Hamming };
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
        long[] starts = [.. new IndexSearch(search, index).Run().Select(match => match.Start)];
        string[] names = [.. path.Select(node => NameOf(tree, Text, node))];
        string LastNodeOnPath(long start) => names.Last(Text[((int)start - 1)..].StartsWith);

        Assert.Equal(["", "A", "AA", "AAA", "AAAA"], names);
        Assert.Equal([1, 2, 3, 4, 5], starts);
        Assert.Equal(["AAAA", "AAAA", "AAA", "AA", "A"], starts.Select(LastNodeOnPath));
    }

    /// <summary>
    /// The first four texts defeat the printed tail-only indexing, uncle indexing, unique labels and links between the
    /// pattern's suffixes.
    /// </summary>
    [Theory]
    [Trait("Category", "Portable")]
    [MemberData(nameof(Indexings))]
    public void The_OT_test_finds_every_string_below_every_node(ErrorTreeIndexing indexing)
    {
        var random = new Random(1);
        string[] texts =
        [
            "AAABAAAB", "AAAA", "AABABBB", "AABAAB", Example, random.Letters("AB", 600),
            .. Enumerable.Range(0, 40).Select(_ => random.Repetitive("ABC", 40)),
        ];
        foreach (string text in texts)
        {
            using ErrorTree index = Build(indexing, text);
            int longest = text.Length > 100 ? 3 : 9;
            IEnumerable<string> substrings =
                from start in Enumerable.Range(0, text.Length)
                from length in Enumerable.Range(1, Math.Min(longest, text.Length - start))
                select text.Substring(start, length);
            string[] strings = [.. substrings.Distinct()];
            for (uint node = 0; node < index.NodeCount; node++)
            {
                string name = NameOf(index.Tree, text, node);
                foreach (string rest in strings)
                {
                    byte[] letters = [.. rest.Select(letter => index.Text.CodeAt(text.IndexOf(letter)))];
                    var points = new TreePoint[letters.Length];
                    var starts = new List<uint>();
                    index.Tree.FindSuffixPoints(letters, points);
                    index.OtIndex!.Find(node, letters, points[0], starts);
                    string whole = name + rest;
                    IEnumerable<uint> expected = Enumerable.Range(0, text.Length)
                        .Where(start => text.AsSpan(start).StartsWith(whole))
                        .Select(start => (uint)start);
                    Assert.True(starts.Distinct().Order().SequenceEqual(expected), $"{rest} below {name} in {text}");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Indexings))]
    public void One_repeated_letter_takes_linear_space(ErrorTreeIndexing indexing)
    {
        using ErrorTree index = Build(indexing, new string('A', 100_000));
        Assert.InRange(index.SizeInBytes, 0, 64 * 100_000);
        Assert.InRange(index.EntryCount, 99_000, 100_001);
    }

    private static ErrorTree Build(ErrorTreeIndexing indexing, string text) =>
        (ErrorTree)IndexBuilder.Build(
            new ErrorTreeRecipe(indexing),
            [new StringSource([text])],
            new ReadOptions(),
            false,
            new Execution(),
            new RecordingReporter());

    private static TreeChild HeaviestChildOf(SuffixTree tree, uint node)
    {
        TreeChild heaviest = default;
        foreach (TreeChild child in tree.ChildrenOf(node))
        {
            heaviest = child.LeafCount > heaviest.LeafCount ? child : heaviest;
        }

        return heaviest;
    }

    private static string NameOf(SuffixTree tree, string text, uint node) =>
        text.Substring((int)tree.Text.Suffixes[tree.Nodes[node].FirstRank], (int)tree.Nodes[node].Depth);

    /// <summary>A suffix tree with its base nodes, which an index does not keep.</summary>
    private sealed class Parts : IDisposable
    {
        private readonly MemoryArena _memory = new();
        private readonly string _text;

        public Parts(string text)
        {
            var builder =
                new IndexTextBuilder(_memory, new ReadOptions(), false, new Execution(), new RecordingReporter());
            _text = text;
            builder.Add(new StringSource([text]));
            var build = new IndexBuild(_memory, new Execution(), new RecordingReporter(), (_, _) => { });
            Tree = ErrorTreeRecipe.BuildTree(builder.Build(), build, out LargeArray<uint> owners);
            Owners = owners;
        }

        public SuffixTree Tree { get; }

        public LargeArray<uint> Owners { get; }

        public IEnumerable<uint> Numbers => Enumerable.Range(0, (int)Tree.Nodes.Length).Select(node => (uint)node);

        public string Name(uint node) => NameOf(Tree, _text, node);

        public List<string> BasePaths()
        {
            using var paths = new BasePaths(Tree);
            var tops = new List<uint>();
            return [.. Numbers.SelectMany(bottom =>
            {
                paths.FindTops(bottom, tops);
                return tops.ConvertAll(top => $"{Name(top)}>{Name(bottom)}");
            }).Order(StringComparer.Ordinal)];
        }

        public void Dispose() => _memory.Dispose();
    }
}
