using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>Maps each character to its one upper-case form, as <see cref="StringComparison.OrdinalIgnoreCase"/> does.</summary>
internal static class CaseFolding
{
    [MethodImpl(Kernel.Inline)]
    public static byte FoldAscii(byte letter) => (uint)(letter - 'a') < 26 ? (byte)(letter - 0x20) : letter;

    [MethodImpl(Kernel.Inline)]
    public static int Fold(int character) =>
        character < 0x80 ? FoldAscii((byte)character)
        : character <= char.MaxValue ? BasicPlane.Upper[character]
        : Rune.ToUpperInvariant(new Rune(character)).Value;

    /// <summary>A class of its own, so that ASCII work never builds the table.</summary>
    private static class BasicPlane
    {
        public static readonly char[] Upper = Build();

        private static char[] Build()
        {
            char[] characters = new char[char.MaxValue + 1];
            for (int i = 0; i < characters.Length; i++)
            {
                characters[i] = char.IsSurrogate((char)i) ? '\uFFFD' : (char)i;
            }

            char[] upper = new char[characters.Length];
            characters.AsSpan().ToUpperInvariant(upper);

            // Ordinal comparison keeps dotless i and long s apart from I and S.
            upper['ı'] = 'ı';
            upper['ſ'] = 'ſ';
            return upper;
        }
    }
}
