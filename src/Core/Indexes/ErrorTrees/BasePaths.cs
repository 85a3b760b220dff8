using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Finds the base paths (section 5 of the paper's supplement): the internal nodes A above B for which no symbol c makes
/// both cA and cB nodes. A node cB is an <i>extension</i> of B. A node has a <i>gap</i> if its link and its parent's
/// link are not child and parent. The ancestors of B that c does not extend are those in the gaps of cB and its
/// ancestors, so the time is that of listing those. Random text has about n log n base paths, not the paper's O(σn).
/// </summary>
internal sealed class BasePaths : IDisposable
{
    private const uint AboveRoot = uint.MaxValue;

    private readonly SuffixTree _tree;
    private readonly MemoryArena _memory = new();

    // The root is no child in the OSHR tree and has no gap, so 0 stands for none in all three.
    private readonly LargeArray<uint> _firstExtension;
    private readonly LargeArray<uint> _nextExtension;
    private readonly LargeArray<uint> _nearestGap;
    private readonly List<uint> _passedOver = [];

    [MethodImpl(Kernel.Hot)]
    public BasePaths(SuffixTree tree)
    {
        _tree = tree;
        _firstExtension = _memory.Allocate<uint>(tree.Nodes.Length);
        _nextExtension = _memory.Allocate<uint>(tree.Nodes.Length);
        _nearestGap = _memory.Allocate<uint>(tree.Nodes.Length);
        for (uint node = 1; node < tree.Nodes.Length; node++)
        {
            uint link = tree.Links[node];
            _nextExtension[node] = _firstExtension[link];
            _firstExtension[link] = node;
            bool hasGap = ParentOf(link) != LinkOfParent(node);
            _nearestGap[node] = hasGap ? node : _nearestGap[ParentOf(node)];
        }
    }

    /// <summary>Lists the tops of the base paths that end at a node, deepest first.</summary>
    [MethodImpl(Kernel.Hot)]
    public void FindTops(uint bottom, List<uint> tops)
    {
        tops.Clear();
        uint extension = _firstExtension[bottom];
        if (extension == 0)
        {
            AddAncestors(bottom, AboveRoot, tops);
            return;
        }

        // A top is passed over by every extension.
        AddPassedOver(extension, tops);
        extension = _nextExtension[extension];
        while (extension != 0 && tops.Count > 0)
        {
            _passedOver.Clear();
            AddPassedOver(extension, _passedOver);
            KeepCommon(tops, _passedOver);
            extension = _nextExtension[extension];
        }
    }

    public void Dispose() => _memory.Dispose();

    /// <summary>Removes the nodes that the other list lacks. Both lists are in falling order.</summary>
    [MethodImpl(Kernel.Inline)]
    private static void KeepCommon(List<uint> nodes, List<uint> others)
    {
        int kept = 0;
        int other = 0;
        for (int i = 0; i < nodes.Count; i++)
        {
            while (other < others.Count && others[other] > nodes[i])
            {
                other++;
            }

            if (other < others.Count && others[other] == nodes[i])
            {
                nodes[kept++] = nodes[i];
            }
        }

        nodes.RemoveRange(kept, nodes.Count - kept);
    }

    private uint ParentOf(uint node) => node == 0 ? AboveRoot : _tree.Nodes[node].Parent;

    private uint LinkOfParent(uint node) => ParentOf(node) == 0 ? AboveRoot : _tree.Links[ParentOf(node)];

    [MethodImpl(Kernel.Inline)]
    private void AddPassedOver(uint extension, List<uint> tops)
    {
        for (uint gap = _nearestGap[extension]; gap != 0; gap = _nearestGap[ParentOf(gap)])
        {
            AddAncestors(_tree.Links[gap], LinkOfParent(gap), tops);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void AddAncestors(uint node, uint until, List<uint> tops)
    {
        for (uint ancestor = ParentOf(node); ancestor != until; ancestor = ParentOf(ancestor))
        {
            tops.Add(ancestor);
        }
    }
}
