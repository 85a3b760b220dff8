using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

internal static class PatternList
{
    /// <summary>Keeps the first of the entries that have the same name and the same text, letter for letter.</summary>
    public static Pattern[] WithoutRepeats(List<Pattern> patterns)
    {
        Span<Pattern> all = CollectionsMarshal.AsSpan(patterns);

        // A HashSet<Pattern> would be compiled at first use and copy every entry. So this is a table with linear
        // probing, at most 80% full. A slot holds a kept pattern's number, counted from 1 so that 0 means free.
        uint slotCount = BitOperations.RoundUpToPowerOf2((uint)(all.Length + (all.Length / 4) + 1));
        var slots = new (int Hash, int Number)[slotCount];
        int mask = slots.Length - 1;
        int kept = 0;
        foreach (Pattern pattern in all)
        {
            int hash = HashCode.Combine(Sum(pattern.Text), pattern.Name == pattern.Text ? 0 : Sum(pattern.Name));
            int slot = hash & mask;
            while (slots[slot].Number != 0 && (slots[slot].Hash != hash || all[slots[slot].Number - 1] != pattern))
            {
                slot = (slot + 1) & mask;
            }

            if (slots[slot].Number == 0)
            {
                all[kept++] = pattern;
                slots[slot] = (hash, kept);
            }
        }

        return all[..kept].ToArray();
    }

    /// <summary>Several times quicker than a string's own hash on a read.</summary>
    [MethodImpl(Kernel.Inline)]
    private static uint Sum(ReadOnlySpan<char> letters)
    {
        uint sum = (uint)letters.Length;
        foreach (ulong four in MemoryMarshal.Cast<char, ulong>(letters))
        {
            sum = BitOperations.Crc32C(sum, four);
        }

        foreach (char letter in letters[^(letters.Length % 4)..])
        {
            sum = BitOperations.Crc32C(sum, letter);
        }

        return sum;
    }
}
