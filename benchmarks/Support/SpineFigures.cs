using StringIndex.Indexes;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Spine;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Benchmarks;

/// <summary>Counts for the tables of the SPINE paper, which no cmdlet reports.</summary>
public static class SpineFigures
{
    /// <summary>The percentage of the links that lead into each of some equal parts of the backbone.</summary>
    public static double[] LinkDestinations(SpineIndex index, int parts)
    {
        double[] shares = new double[parts];
        for (uint node = 1; node < index.NodeCount; node++)
        {
            shares[index.Graph.Link(node).Node * parts / index.NodeCount] += 100.0 / (index.NodeCount - 1);
        }

        return shares;
    }

    /// <summary>The pages read and written by a build on disk in which the link table's top keeps a share of the frames.</summary>
    public static long[] Transfers(SpineIndex index, long allowedBytes, double pinnedShare, string scratchPath)
    {
        using var memory = new MemoryArena();
        using var writer = new IndexWriter(index.Kind);
        using FileStream scratch = File.Create(scratchPath, bufferSize: 0, FileOptions.DeleteOnClose);
        var recipe = new SpineDiskRecipe { PinnedShare = pinnedShare };
        var build = new IndexBuild(memory, new Execution(), SilentReporter.Instance, (_, _) => { });
        recipe.Build(index.Text, build, allowedBytes, scratch, writer);
        return [recipe.Transfers.Reads, recipe.Transfers.Writes];
    }

    /// <summary>Finds the matching statistics of a query of plain bases, with a count of what that takes.</summary>
    public static MatchingWork Match(TextIndex index, string query) =>
        index is SpineIndex spine ? Match(spine.Graph, query) : Match(((ErrorTree)index).Tree, query);

    private static MatchingWork Match(SpineGraph graph, string query)
    {
        long links = 0;
        long extribs = 0;
        long lengthSum = 0;
        Reach matched = default;
        foreach (char letter in query)
        {
            // The links that Step would follow are taken here, where they can be counted.
            byte code = (byte)"ACGT".IndexOf(letter, StringComparison.Ordinal);
            while (matched.Node != 0
                && graph.Vertebra(matched.Node) != code
                && !graph.TryFollowRib(matched.Node, code, length: 0, out _, out _))
            {
                matched = graph.Link(matched.Node);
                links++;
            }

            extribs += ChainNodes(graph, matched, code);
            matched = graph.Step(matched, code);
            lengthSum += matched.Length;
        }

        return new MatchingWork(links, query.Length + links + extribs, lengthSum);
    }

    /// <summary>The nodes that a step asks for their extrib.</summary>
    private static int ChainNodes(SpineGraph graph, Reach matched, byte code)
    {
        if (!graph.TryFollowRib(matched.Node, code, length: 0, out Reach rib, out _) || rib.Length >= matched.Length)
        {
            return 0;
        }

        graph.TryFollowRib(matched.Node, code, matched.Length, out Reach edge, out uint chainEnd);
        int count = edge.Length < matched.Length ? 1 : 0;
        for (uint node = rib.Node; node != chainEnd && graph.TryGetExtrib(node, out Reach next, out _); node = next.Node)
        {
            count++;
        }

        return count;
    }

    private static MatchingWork Match(SuffixTree tree, string query)
    {
        byte[] letters = [.. query.Select(letter => Nucleotides.PatternSet(letter))];
        long links = 0;
        long nodes = 0;
        long lengthSum = 0;
        uint node = 0;
        int matched = 0;
        for (int start = 0; start < letters.Length; start++)
        {
            uint first = node;
            tree.Descend(letters.AsSpan(start), ref node, ref matched);
            nodes++;
            for (uint passed = node; passed != first; passed = tree.Nodes[passed].Parent)
            {
                nodes++;
            }

            lengthSum += matched;
            links += node == 0 ? 0 : 1;
            matched = Math.Max(matched - 1, 0);
            node = tree.Links[node];
        }

        return new MatchingWork(links, nodes, lengthSum);
    }
}

/// <param name="Links">The nodes reached by a link, to try a shorter suffix after a mismatch.</param>
/// <param name="Nodes">All nodes at which an edge was sought.</param>
/// <param name="Substrings">The query's substrings that occur in the text, on which all indexes must agree.</param>
public sealed record MatchingWork(long Links, long Nodes, long Substrings);
