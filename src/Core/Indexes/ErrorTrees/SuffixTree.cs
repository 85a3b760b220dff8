using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>Where a string ends in the suffix tree, which texts on suffix trees call its locus.</summary>
/// <param name="FirstRank">That of the first suffix that starts with the string.</param>
/// <param name="EndRank">The rank after the last.</param>
/// <param name="Node">The deepest node whose string is a prefix of it.</param>
internal readonly record struct TreePoint(uint FirstRank, uint EndRank, uint Node)
{
    public bool Occurs => EndRank > FirstRank;
}

/// <summary>
/// A suffix tree in flat arrays, of linear size. Its suffix links, as parent pointers, are the OSHR tree (the paper's
/// "OSHR tree structure", and section 2 of its supplement).
/// </summary>
internal sealed class SuffixTree(SortedText text, ReadOnlyArray<TreeNode> nodes, ReadOnlyArray<uint> links)
{
    public SortedText Text => text;

    public ReadOnlyArray<TreeNode> Nodes => nodes;

    /// <summary>For each node, that of its string without the first symbol; 0 for the root.</summary>
    public ReadOnlyArray<uint> Links => links;

    public TreeChildren ChildrenOf(uint node) => new(nodes, node);

    /// <summary>The child whose edge starts with a symbol; an empty one if there is none.</summary>
    [MethodImpl(Kernel.Hot)]
    public TreeChild ChildOf(uint node, int symbol)
    {
        long depth = nodes[node].Depth;
        foreach (TreeChild child in ChildrenOf(node))
        {
            int found = text.Symbols[text.Suffixes[child.FirstRank] + depth];
            if (found >= symbol)
            {
                return found == symbol ? child : default;
            }
        }

        return default;
    }

    /// <summary>
    /// Finds each suffix of a variant, in linear time (the first step of the supplement's section 6.2). One with an
    /// ambiguity code does not occur.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void FindSuffixPoints(ReadOnlySpan<byte> letters, Span<TreePoint> points)
    {
        uint node = 0;
        int matched = 0;
        for (int start = 0; start < letters.Length; start++)
        {
            points[start] = Descend(letters[start..], ref node, ref matched);
            matched = Math.Max(matched - 1, 0);
            node = links[node];
        }
    }

    /// <summary>Finds a string, starting from what is known about it.</summary>
    /// <param name="letters">The string.</param>
    /// <param name="node">A node on the way to it; afterwards the deepest one.</param>
    /// <param name="matched">Letters that are known to occur, and are not compared; afterwards all that do.</param>
    [MethodImpl(Kernel.Hot)]
    public TreePoint Descend(ReadOnlySpan<byte> letters, ref uint node, ref int matched)
    {
        while (nodes[node].Depth < letters.Length)
        {
            TreeChild child = ChildOf(node, text.SymbolOf(letters[(int)nodes[node].Depth]));
            if (!child.Exists)
            {
                return default;
            }

            long start = text.Suffixes[child.FirstRank];
            long endDepth = Math.Min(child.Depth, letters.Length);
            while (matched < endDepth && text.Symbols[start + matched] == text.SymbolOf(letters[matched]))
            {
                matched++;
            }

            if (matched < child.Depth)
            {
                return matched == letters.Length ? new TreePoint(child.FirstRank, child.EndRank, node) : default;
            }

            node = child.Node;
        }

        return new TreePoint(nodes[node].FirstRank, nodes[node].EndRank, node);
    }

    /// <summary>Adds the starts of a child's leaves if its string goes on with the letters from a depth.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddIfEdgeMatches(TreeChild child, uint depth, ReadOnlySpan<byte> letters, List<uint> starts)
    {
        if (!child.Exists)
        {
            return;
        }

        long position = (long)text.Suffixes[child.FirstRank] + depth;
        for (int i = 0; i < letters.Length; i++)
        {
            if (!text.Matches(letters[i], text.Symbols[position + i]))
            {
                return;
            }
        }

        starts.AddRange(text.Suffixes.Span(child.FirstRank, (int)child.LeafCount));
    }
}
