using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// For each base, those of 32 letters of a pattern that it does not match. A letter has two bits, as in the packed
/// text, and a miss sets the lower one. For the letters ARC, base A has 00 00 01 and base G has 01 00 01.
/// </summary>
internal readonly record struct BaseMisses(ulong A, ulong C, ulong G, ulong T)
{
    /// <summary>01 in the place of each of 32 bases that its letter does not stand for.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong Against(ulong bases)
    {
        // x ^ ((x ^ y) & bit) is y where the bit is set, and x elsewhere. A base's low bit chooses first.
        ulong ifAOrC = A ^ ((A ^ C) & bases);
        ulong ifGOrT = G ^ ((G ^ T) & bases);
        return ifAOrC ^ ((ifAOrC ^ ifGOrT) & (bases >> 1));
    }
}

/// <summary>A DNA variant laid out like the packed text, two bits a letter. One object serves many in turn.</summary>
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

    /// <summary>01 in the place of each of a word's first letters.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ulong PlacesOf(int letters) => LowBits & DnaSuffixes.MaskOf(Math.Min(letters, 32));

    [MethodImpl(Kernel.Hot)]
    public void Load(int variant)
    {
        Variant = variant;
        Length = variants.LengthOf(variant);
        int words = (Length + 31) / 32;
        if (_bases.Length <= words)
        {
            _bases = new ulong[2 * words];
            _misses = new BaseMisses[2 * words];
        }

        ulong ambiguous = 0;
        for (int word = 0; word < words; word++)
        {
            // The last word reads on into the next variant or the padding. Those letters are masked out below.
            ReadOnlySpan<byte> sets = variants.Bytes.AsSpan(variants.OffsetOf(variant) + (32 * word), 32);

            // A set has one bit for each of A, C, G and T, from the lowest up.
            ulong ac = 0;
            ulong gt = 0;
            for (int i = 0; i < 32; i += 8)
            {
                ulong eight = BinaryPrimitives.ReadUInt64BigEndian(sets[i..]);
                ac = (ac << 16) | LowPairs(eight);
                gt = (gt << 16) | LowPairs(eight >> 2);
            }

            ulong places = PlacesOf(Length - (32 * word));
            ulong a = ac & places;
            ulong c = (ac >> 1) & places;
            ulong g = gt & places;
            ulong t = (gt >> 1) & places;
            _misses[word] = new BaseMisses(a ^ places, c ^ places, g ^ places, t ^ places);
            _bases[word] = ((g | t) << 1) | c | t;
            ambiguous |= (a & c) | (g & t) | ((a | c) & (g | t));
        }

        // A read from an offset in the last word also takes the word after it.
        _bases[words] = 0;
        _misses[words] = default;
        IsPlain = ambiguous == 0;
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
        return new BaseMisses(
            Join(first.A, next.A, offset),
            Join(first.C, next.C, offset),
            Join(first.G, next.G, offset),
            Join(first.T, next.T, offset));
    }

    /// <summary>The 32 letters from an offset on, given the word that it lies in and the next.</summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong Join(ulong first, ulong next, int offset)
    {
        // Two shifts to the right, because one by 64 would do nothing.
        int shift = 2 * (offset & 31);
        return (first << shift) | (next >> 1 >> (63 - shift));
    }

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
