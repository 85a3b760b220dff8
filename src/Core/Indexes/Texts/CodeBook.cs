using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>
/// Gives normalised characters their codes in order of first appearance, so appending text changes no code. ASCII
/// always has codes of its own. Other characters have <see cref="WideCodes"/>; when those run out, newcomers take turns
/// at sharing the later half, since what appears late tends to be rare.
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

    /// <summary>The characters in order of first appearance, all that needs saving. Null until sealed.</summary>
    public ReadOnlyArray<int>? Characters { get; private set; }

    public static CodeBook Open(IndexReader reader)
    {
        var book = new CodeBook { Characters = reader.Array<int>(Section) };
        for (long i = 0; i < book.Characters.Length; i++)
        {
            int character = book.Characters[i];
            bool isNew = Rune.IsValid(character) && book.CodeOf(character) == IndexText.Absent;
            reader.Require(isNew, "its list of characters is inconsistent");
            book.Add(character);
        }

        return book;
    }

    [MethodImpl(Kernel.Inline)]
    public byte CodeOf(int character)
    {
        if (character < Ascii)
        {
            return _ascii[character];
        }

        return _wide.TryGetValue(character, out byte code) ? code : IndexText.Absent;
    }

    [MethodImpl(Kernel.Inline)]
    public byte GetOrAdd(int character)
    {
        byte code = CodeOf(character);
        return code == IndexText.Absent ? Add(character) : code;
    }

    public void Seal(MemoryArena memory)
    {
        if (Characters?.Length != _characters.Count)
        {
            Characters?.Dispose();
            Characters = memory.Copy<int>(CollectionsMarshal.AsSpan(_characters));
        }
    }

    private byte Add(int character)
    {
        _characters.Add(character);
        if (character < Ascii)
        {
            _ascii[character] = NewCode();
            return _ascii[character];
        }

        int earlier = _wide.Count;
        if (earlier < WideCodes)
        {
            _wideCodes[earlier] = NewCode();
        }

        // Saved indexes depend on this order of sharing.
        int owner = earlier < WideCodes ? earlier : WideCodes - 1 - (earlier % SharedCodes);
        _wide[character] = _wideCodes[owner];
        return _wideCodes[owner];
    }

    private byte NewCode() => (byte)CodeCount++;
}
