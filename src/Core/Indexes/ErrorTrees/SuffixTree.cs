using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>The ranks of the suffixes that start with a string, and the deepest node whose string is a prefix of it.</summary>
internal readonly record struct Locus(uint First, uint End, uint Node)
{
    public bool Occurs => End > First;
}

/// <summary>A suffix tree in flat arrays. Its suffix links, read as parent pointers, are the OSHR tree.</summary>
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
            int found = text.Symbols[text.Suffixes[child.First] + depth];
            if (found >= symbol)
            {
                return found == symbol ? child : default;
            }
        }

        return default;
    }

    /// <summary>Finds the locus of each suffix of a variant, in linear time. A suffix with an ambiguity code gets none.</summary>
    [MethodImpl(Kernel.Hot)]
    public void FindLoci(ReadOnlySpan<byte> letters, Span<Locus> loci)
    {
        uint node = 0;
        for (int start = 0, matched = 0; start < letters.Length; start++)
        {
            loci[start] = Descend(letters[start..], ref node, ref matched);
            matched = Math.Max(matched - 1, 0);
            node = links[node];
        }
    }

    /// <summary>Goes on from a node on the way to <paramref name="letters"/>, skipping over those already known to be <paramref name="matched"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    public Locus Descend(ReadOnlySpan<byte> letters, ref uint node, ref int matched)
    {
        while (nodes[node].Depth < letters.Length)
        {
            TreeChild child = ChildOf(node, text.SymbolOf(letters[(int)nodes[node].Depth]));
            if (child.End == 0)
            {
                return default;
            }

            long start = text.Suffixes[child.First], end = Math.Min(child.Depth, letters.Length);
            while (matched < end && text.Symbols[start + matched] == text.SymbolOf(letters[matched]))
            {
                matched++;
            }

            if (matched < child.Depth)
            {
                return matched == letters.Length ? new Locus(child.First, child.End, node) : default;
            }

            node = child.Node;
        }

        return new Locus(nodes[node].First, nodes[node].End, node);
    }

    /// <summary>Adds the starts of a child's leaves if the text goes on with the letters after its first <paramref name="depth"/> symbols.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddIfEdgeMatches(TreeChild child, uint depth, ReadOnlySpan<byte> letters, List<uint> starts)
    {
        int matched = 0;
        while (child.End > 0 && matched < letters.Length && text.Matches(letters[matched], text.Symbols[(long)text.Suffixes[child.First] + depth + matched]))
        {
            matched++;
        }

        if (matched == letters.Length)
        {
            starts.AddRange(text.Suffixes.Span(child.First, (int)(child.End - child.First)));
        }
    }
}
