using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Finds the base paths: the internal nodes A above B for which no symbol c makes both cA and cB nodes. The ancestors of B
/// that c does not extend are those that the links of cB's ancestors pass over, so only such gaps are visited.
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
            (_nextExtension[node], _firstExtension[tree.Links[node]]) = (_firstExtension[tree.Links[node]], node);
            _nearestGap[node] = ParentOf(tree.Links[node]) != LinkOfParent(node) ? node : _nearestGap[ParentOf(node)];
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

        AddPassedOver(extension, tops);
        while (tops.Count > 0 && (extension = _nextExtension[extension]) != 0)
        {
            _passedOver.Clear();
            AddPassedOver(extension, _passedOver);
            int kept = 0;
            for (int i = 0, other = 0; i < tops.Count; i++)
            {
                while (other < _passedOver.Count && _passedOver[other] > tops[i])
                {
                    other++;
                }

                tops[kept] = tops[i];
                kept += other < _passedOver.Count && _passedOver[other] == tops[i] ? 1 : 0;
            }

            tops.RemoveRange(kept, tops.Count - kept);
        }
    }

    public void Dispose() => _memory.Dispose();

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
        while ((node = ParentOf(node)) != until)
        {
            tops.Add(node);
        }
    }
}
