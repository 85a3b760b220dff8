using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes.Suffix;

/// <summary>For 32 letters of a pattern and each base, the letters that the base does not match: 01 in their places.</summary>
internal readonly record struct BaseMisses(ulong A, ulong C, ulong G, ulong T)
{
    /// <summary>01 in the place of each of 32 bases that its letter does not stand for.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong Against(ulong bases)
    {
        ulong ifLow = A ^ ((A ^ C) & bases);
        ulong ifHigh = G ^ ((G ^ T) & bases);
        return ifLow ^ ((ifLow ^ ifHigh) & (bases >> 1));
    }
}

/// <summary>A DNA variant laid out like the packed text, two bits a letter. One object is loaded again and again.</summary>
internal sealed class PackedPattern(KeywordSet variants)
{
    private const ulong LowBits = 0x5555_5555_5555_5555;

    private BaseMisses[] _misses = [];
    private ulong[] _bases = [];

    public int Variant { get; private set; }

    public int Length { get; private set; }

    /// <summary>Each letter is one base.</summary>
    public bool IsPlain { get; private set; }

    public ReadOnlySpan<byte> Sets => variants[Variant];

    [MethodImpl(Kernel.Inline)]
    public static ulong PlacesOf(int letters) => LowBits & DnaSuffixes.MaskOf(Math.Min(letters, 32));

    [MethodImpl(Kernel.Hot)]
    public void Load(int variant)
    {
        (Variant, Length) = (variant, variants.LengthOf(variant));
        int words = (Length + 31) / 32;
        if (_bases.Length <= words)
        {
            (_bases, _misses) = (new ulong[2 * words], new BaseMisses[2 * words]);
        }

        ulong ambiguous = 0;
        for (int word = 0; word < words; word++)
        {
            ReadOnlySpan<byte> sets = variants.Bytes.AsSpan(variants.OffsetOf(variant) + (32 * word), 32);
            ulong ac = 0, gt = 0;
            for (int i = 0; i < 32; i += 8)
            {
                ulong eight = BinaryPrimitives.ReadUInt64BigEndian(sets[i..]);
                ac = (ac << 16) | LowPairs(eight);
                gt = (gt << 16) | LowPairs(eight >> 2);
            }

            ulong places = PlacesOf(Length - (32 * word));
            (ulong a, ulong c, ulong g, ulong t) = (ac & places, (ac >> 1) & places, gt & places, (gt >> 1) & places);
            _misses[word] = new BaseMisses(a ^ places, c ^ places, g ^ places, t ^ places);
            _bases[word] = ((g | t) << 1) | c | t;
            ambiguous |= (a & c) | (g & t) | ((a | c) & (g | t));
        }

        (_bases[words], _misses[words], IsPlain) = (0, default, ambiguous == 0);
    }

    /// <summary>The 32 bases from an offset on; right only where the letters are plain.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong BasesAt(int offset) => Join(_bases[offset >> 5], _bases[(offset >> 5) + 1], offset);

    [MethodImpl(Kernel.Inline)]
    public ref readonly BaseMisses MissesOfWord(int word) => ref _misses[word];

    [MethodImpl(Kernel.Inline)]
    public BaseMisses MissesAt(int offset)
    {
        ref BaseMisses first = ref _misses[offset >> 5];
        ref BaseMisses next = ref _misses[(offset >> 5) + 1];
        return new(Join(first.A, next.A, offset), Join(first.C, next.C, offset), Join(first.G, next.G, offset), Join(first.T, next.T, offset));
    }

    [MethodImpl(Kernel.Inline)]
    private static ulong Join(ulong first, ulong next, int offset) => (first << (2 * offset)) | (next >> 1 >> (63 - (2 * offset)));

    /// <summary>Gathers the two low bits of each of eight bytes.</summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong LowPairs(ulong bytes)
    {
        bytes &= 0x0303_0303_0303_0303;
        bytes = (bytes | (bytes >> 6)) & 0x000F_000F_000F_000F;
        bytes = (bytes | (bytes >> 12)) & 0x0000_00FF_0000_00FF;
        return (bytes | (bytes >> 24)) & 0xFFFF;
    }
}
