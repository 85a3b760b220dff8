using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

internal static class PatternList
{
    /// <summary>Keeps the first of the entries that have the same name and the same text, letter for letter.</summary>
    [MethodImpl(Kernel.Hot)]
    public static Pattern[] WithoutRepeats(List<Pattern> patterns)
    {
        Span<Pattern> all = CollectionsMarshal.AsSpan(patterns);
        int[] slots = new int[System.Numerics.BitOperations.RoundUpToPowerOf2(((uint)all.Length * 2) + 1)];
        int mask = slots.Length - 1, kept = 0;
        foreach (Pattern pattern in all)
        {
            int slot = (pattern.Text.GetHashCode() + (pattern.Name == pattern.Text ? 0 : pattern.Name.GetHashCode())) & mask;
            while (slots[slot] != 0 && (all[slots[slot] - 1].Text != pattern.Text || all[slots[slot] - 1].Name != pattern.Name))
            {
                slot = (slot + 1) & mask;
            }

            if (slots[slot] == 0)
            {
                all[kept++] = pattern;
                slots[slot] = kept;
            }
        }

        return all[..kept].ToArray();
    }
}
