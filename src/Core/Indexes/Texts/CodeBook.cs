using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>
/// Gives normalised characters their codes in order of first appearance, so appending text changes no code. ASCII always
/// has codes of its own. Other characters have <see cref="WideCodes"/>; when those run out, newcomers take turns at
/// sharing the later half, since what appears late tends to be rare.
/// </summary>
internal sealed class CodeBook
{
    public const string Section = "text.characters";

    private const int Ascii = 128;
    private const int WideCodes = IndexText.Absent - Ascii;
    private const int SharedCodes = WideCodes / 2;

    private readonly List<int> _characters = [];
    private readonly byte[] _ascii = [.. Enumerable.Repeat(IndexText.Absent, Ascii)];
    private readonly Dictionary<int, byte> _wide = [];
    private readonly byte[] _wideCodes = new byte[WideCodes];

    public int CodeCount { get; private set; }

    public bool IsLossy => _wide.Count > WideCodes;

    /// <summary>The characters in order of first appearance, which is all that needs saving. Null until sealed.</summary>
    public ReadOnlyArray<int>? Characters { get; private set; }

    public static CodeBook Open(IndexReader reader)
    {
        var book = new CodeBook { Characters = reader.Array<int>(Section) };
        for (long i = 0; i < book.Characters.Length; i++)
        {
            int character = book.Characters[i];
            reader.Require(Rune.IsValid(character) && book.CodeOf(character) == IndexText.Absent, "its list of characters is inconsistent");
            book.Add(character);
        }

        return book;
    }

    [MethodImpl(Kernel.Inline)]
    public byte CodeOf(int character) =>
        character < Ascii ? _ascii[character] : _wide.TryGetValue(character, out byte code) ? code : IndexText.Absent;

    [MethodImpl(Kernel.Inline)]
    public byte GetOrAdd(int character) => CodeOf(character) is var code and not IndexText.Absent ? code : Add(character);

    public void Seal(MemoryArena memory) => Characters = memory.Copy<int>(CollectionsMarshal.AsSpan(_characters));

    private byte Add(int character)
    {
        _characters.Add(character);
        if (character < Ascii)
        {
            return _ascii[character] = (byte)CodeCount++;
        }

        int seen = _wide.Count;
        return _wide[character] = seen < WideCodes ? _wideCodes[seen] = (byte)CodeCount++ : _wideCodes[WideCodes - 1 - (seen % SharedCodes)];
    }
}
