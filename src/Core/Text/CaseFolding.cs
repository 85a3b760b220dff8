using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// Maps each character to its one upper-case form, by <see cref="CaseTable"/>. The runtime's own mapping will not do:
/// it comes from ICU or from Windows, so it differs from one machine to the next.
/// </summary>
internal static class CaseFolding
{
    [MethodImpl(Kernel.Inline)]
    public static byte FoldAscii(byte letter) => (uint)(letter - 'a') < 26 ? (byte)(letter - 0x20) : letter;

    [MethodImpl(Kernel.Inline)]
    public static int Fold(int character)
    {
        if (character < 0x80)
        {
            return FoldAscii((byte)character);
        }

        return character <= CaseTable.LastLetter ? character + Unpacked.Shifts[character] : character;
    }

    /// <summary>A class of its own, so that work on ASCII never unpacks the table.</summary>
    private static class Unpacked
    {
        /// <summary>What to add to each character. Most need nothing, so unpacking writes only 1,500 entries.</summary>
        public static readonly int[] Shifts = Unpack();

        private static int[] Unpack()
        {
            int[] shifts = new int[CaseTable.LastLetter + 1];
            for (ReadOnlySpan<int> runs = CaseTable.Runs; !runs.IsEmpty; runs = runs[4..])
            {
                (int first, int last, int step, int shift) = (runs[0], runs[1], runs[2], runs[3]);
                for (int letter = first; letter <= last; letter += step)
                {
                    shifts[letter] = shift;
                }
            }

            return shifts;
        }
    }
}
