using StringIndex.Indexes;
using StringIndex.Indexes.Spine;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Spine;

public class SpineStructureTests
{
    [Theory]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void The_example_has_the_published_edges(Alphabet alphabet)
    {
        using SpineIndex index = Build(alphabet, "aaccacaaca");

        Assert.Equal(
            [
                "rib 0>3 c 0", "link 1>0 0", "rib 1>3 c 1", "link 2>1 1", "link 3>0 0", "rib 3>5 a 1", "link 4>3 1",
                "link 5>1 1", "rib 5>8 a 2", "extrib 5>7 of 3 2", "link 6>3 2", "link 7>5 2", "extrib 7>10 of 3 3",
                "link 8>2 2", "link 9>3 3", "link 10>7 3", "link 11>0 0",
            ],
            Edges(index));
        Assert.Equal((12, 4, 2, 3), (index.NodeCount, index.RibCount, index.ExtribCount, index.LargestLabel));
        Assert.Equal([7, 4, 1], index.GetFanOuts());
    }

    [Theory]
    [InlineData("ababbb", "link 6>5 2")]
    [InlineData("abbbababba", "link 10>5 3")]
    public void Links_that_the_printed_construction_gets_wrong_are_right(string text, string link)
    {
        using SpineIndex index = Build(Alphabet.Text, text);
        Assert.Contains(link, Edges(index));
    }

    [Theory]
    [InlineData("abbbbaabbaaabaaba", "abbba")]
    [InlineData("abbbaba", "abba")]
    [InlineData("aaccacaaca", "accaa")]
    public void Strings_that_the_printed_search_accepts_or_loops_on_are_absent(string text, string absent)
    {
        using SpineIndex index = Build(Alphabet.Text, text);
        Assert.Null(index.FindFirst(absent));
    }

    [Fact]
    public void A_link_as_long_as_the_pattern_is_an_occurrence()
    {
        using SpineIndex index = Build(Alphabet.Text, "aa");
        var pass = new BackbonePass(index.Graph, default);
        var ends = new List<uint>();
        pass.Add(0, 1, 1);

        pass.Run((_, end) =>
        {
            ends.Add(end);
            return true;
        });

        Assert.Equal([1u, 2u], ends);
    }

    [Fact]
    public void Matching_statistics_take_the_last_edge_of_a_family()
    {
        using SpineIndex index = Build(Alphabet.Text, "abba");
        Assert.Equal([1, 2, 2], index.GetMatchingStatistics("aba"));
    }

    [Fact]
    public void A_link_leads_to_the_first_end_of_the_longest_suffix_that_ends_earlier()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            (Alphabet alphabet, string[] records) = RandomRecords(new Random(seed));
            using SpineIndex index = Build(alphabet, records);
            string text = string.Concat(records.Select(record => record + "N"));
            for (int node = 1; node <= text.Length; node++)
            {
                int EndOfFirst(int length) =>
                    text.IndexOf(text[(node - length)..node], StringComparison.Ordinal) + length;
                int length = 0;
                while (length < node && text[node - length - 1] != 'N' && EndOfFirst(length + 1) < node)
                {
                    length++;
                }

                Assert.Equal(new Reach((uint)EndOfFirst(length), (uint)length), index.Graph.Link((uint)node));
            }
        }
    }

    [Fact]
    public void Appending_in_steps_equals_building_at_once_also_after_reopening()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            (Alphabet alphabet, string[] records) = RandomRecords(new Random(seed));
            using SpineIndex whole = Build(alphabet, records), first = Build(alphabet, records[..1]);
            using var file = new TempFile(IndexUnderTest.Serialize(first));
            using var reopened = (SpineIndex)IndexUnderTest.Open(file.Path);
            foreach (SpineIndex grown in new[] { first, reopened })
            {
                Array.ForEach(records[1..], record => Append(grown, record));
                Assert.Equal(IndexUnderTest.Serialize(whole), IndexUnderTest.Serialize(grown));
            }
        }
    }

    [Fact]
    public void A_search_keeps_the_version_that_it_began_with()
    {
        using SpineIndex index = Build(Alphabet.Text, "abc");
        using IndexLease lease = index.Lease();

        Append(index, "xyz");

        Assert.Equal("abc", lease.Index.Text.ReadString(0, lease.Index.Text.Length - 1));
        Assert.Equal((6, 2), (index.Length, index.FindFirst("xyz")!.LineNumber));
    }

    [Fact]
    public void A_prefix_equals_the_index_of_that_text()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            (Alphabet alphabet, string[] records) = RandomRecords(random);
            int last = random.Next(records.Length);
            string[] kept = [.. records[..last], records[last][..random.Next(1, records[last].Length + 1)]];
            using SpineIndex whole = Build(alphabet, records);
            using SpineIndex expected = Build(alphabet, kept);
            using SpineIndex prefix = whole.GetPrefix(expected.Length);

            Assert.Equal(Edges(expected), Edges(prefix));
            Assert.Equal(kept, kept.Select((_, i) => prefix.GetText(i + 1)));
            Assert.Equal(expected.LargestLabel, prefix.LargestLabel);
        }
    }

    [Theory]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void Labels_above_two_bytes_overflow(Alphabet alphabet)
    {
        string unit = new Random(1).Letters("ACGT", 70_000), half = unit[35_000..];
        string[] records =
            [unit + "A", half + "C", unit + "C", unit + "G", new string('N', 1_000_000) + unit[..40_000] + unit];
        using SpineIndex whole = Build(alphabet, records), prefix = whole.GetPrefix(175_003);

        Assert.Equal(alphabet == Alphabet.Dna ? 70_000 : 999_999, whole.LargestLabel);
        Assert.Equal([1, 2, 3, 4], records[..4].Select(record => whole.FindFirst(record)!.LineNumber!.Value));
        Assert.Null(whole.FindFirst(unit + "T"));
        Assert.Equal(70_001, whole.GetMatchingStatistics("N" + unit + "C")[^1]);
        Assert.Equal((3, null), (prefix.FindFirst(unit + "C")!.LineNumber, prefix.FindFirst(unit + "G")));
    }

    [Fact]
    public void The_methods_agree_with_string_search_also_where_letters_share_codes()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(["ab", "abcd", RandomText.TextAlphabets[^1]]);
            string text = random.Repetitive(letters, 900);
            using SpineIndex index = Build(Alphabet.Text, text);
            string query = random.PieceOf(text, random.Next(1, 30)) + random.Letters(letters, random.Next(40));
            bool Occurs(string part) => text.Contains(part, StringComparison.Ordinal);
            string prefix = query[..Enumerable.Range(1, query.Length).Last(length => Occurs(query[..length]))];

            Assert.Equal(text.IndexOf(query, StringComparison.Ordinal) + 1, index.FindFirst(query)?.Start ?? 0);
            Assert.Equal(
                (prefix, text.IndexOf(prefix, StringComparison.Ordinal) + 1),
                (index.FindLongestPrefix(query)!.Value, index.FindLongestPrefix(query)!.Start));
            Assert.Equal(
                Enumerable.Range(1, query.Length)
                    .Select(end => Enumerable.Range(0, end + 1).Last(length => Occurs(query[(end - length)..end]))),
                index.GetMatchingStatistics(query));
        }
    }

    private static (Alphabet, string[]) RandomRecords(Random random)
    {
        string letters = random.Pick(["A", "AC", "AC", "ACG", "ACGT", "ACGTACGTN", "ABCDEFGHIJKLM"]);
        Alphabet alphabet =
            letters.Contains('N') || (letters.Length <= 4 && random.Next(2) == 0) ? Alphabet.Dna : Alphabet.Text;
        string Record() => random.Repetitive(letters, random.Next(1, 120));
        return (alphabet, [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Record())]);
    }

    private static SpineIndex Build(Alphabet alphabet, params string[] records) =>
        (SpineIndex)IndexUnderTest.Named("Spine").Build(alphabet, records);

    private static void Append(SpineIndex index, string record) =>
        index.Append(
            before => [new StringSource([record], before + 1)],
            new ReadOptions(),
            long.MaxValue,
            new Execution(),
            new RecordingReporter());

    private static List<string> Edges(SpineIndex index)
    {
        SpineGraph graph = index.Graph;
        var edges = new List<string>();
        for (uint node = 0; node < graph.Links.Length; node++)
        {
            if (node > 0)
            {
                edges.Add($"link {node}>{graph.Link(node).Node} {graph.Link(node).Length}");
            }

            LinkRow row = graph.Links[node];
            int ribCount = row.HasEdges ? graph.Ribs[row.Target].RibCount : 0;
            for (int number = 0; number < ribCount; number++)
            {
                (byte letter, Reach rib) = graph.Rib(node, number);
                Assert.Equal(graph.Text.CodeAt(rib.Node - 1), letter);
                edges.Add($"rib {node}>{rib.Node} {graph.Text.ReadString(rib.Node - 1, 1)} {rib.Length}");
            }

            if (graph.TryGetExtrib(node, out Reach extrib, out uint family))
            {
                edges.Add($"extrib {node}>{extrib.Node} of {family} {extrib.Length}");
            }
        }

        return edges;
    }
}
