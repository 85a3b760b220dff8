using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Packs a <see cref="DnaText"/> in linear time, a tile of <see cref="SparseBits"/> at a time. A, C, G, T and U differ
/// in their low four bits, so one table look-up gives the base that a byte would have to be, and another its code.
/// Both c (0x63) and S (0x53) would have to be C, and only the first is.
/// </summary>
internal sealed unsafe class DnaCoder(MemoryArena memory, VectorWidth width) : ILetterCoder
{
    private const int TileLength = SparseBits.TileBits;
    private const int TileWords = SparseBits.TileWords;

    // Where each row of a tile's flags starts. A row has one bit a letter.
    private const int BlankRow = 0;
    private const int LowerCaseRow = TileWords;
    private const int UracilRow = 2 * TileWords;
    private const int OtherRow = 3 * TileWords;

    /// <summary>Clears the bit that makes an ASCII letter lower case.</summary>
    private const byte ToUpper = 0xDF;

    /// <summary>An entry that stands for no base never equals a byte with that nibble.</summary>
    private static readonly byte[] BaseOfNibble =
        Repeated([0xFF, (byte)'A', 0, (byte)'C', (byte)'T', (byte)'U', 0, (byte)'G', 0, 0, 0, 0, 0, 0, 0, 0]);

    private static readonly byte[] CodeOfNibble = Repeated([0, 0, 0, 1, 3, 3, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0]);

    private readonly LargeList<ulong> _words = new(memory);
    private readonly LargeList<LetterRun> _others = new(memory);
    private readonly SparseBits.Builder _blanks = new(memory);
    private readonly SparseBits.Builder _lowerCase = new(memory);
    private readonly SparseBits.Builder _uracil = new(memory);
    private readonly byte[] _tile = new byte[TileLength];

    /// <summary>The tile's characters beyond ASCII, each of which has a zero byte standing in for it.</summary>
    private readonly int[] _wide = new int[TileLength];
    private int _filled;

    /// <summary>The last tile as it was before <see cref="Build"/> packed it, if it was not full.</summary>
    private OpenTile? _openTile;

    public int CodeCount => 4;

    public long SizeInBytes =>
        _words.SizeInBytes + _others.SizeInBytes + _blanks.SizeInBytes + _lowerCase.SizeInBytes + _uracil.SizeInBytes;

    public long BytesToGrow => Math.Max(_words.SizeInBytes, _others.SizeInBytes);

    [MethodImpl(Kernel.Hot)]
    public void AddAscii(ReadOnlySpan<byte> letters)
    {
        while (!letters.IsEmpty)
        {
            int count = Math.Min(letters.Length, TileLength - _filled);
            letters[..count].CopyTo(_tile.AsSpan(_filled));
            letters = letters[count..];
            _filled += count;
            if (_filled == TileLength)
            {
                PackTile();
            }
        }
    }

    public void Add(Rune letter)
    {
        _wide[_filled] = letter.Value;
        AddAscii([0]);
    }

    public IndexText Build(TextFrame frame)
    {
        long length = (32 * _words.Count) + _filled;
        if (_filled > 0)
        {
            LetterRun lastRun = _others.Count > 0 ? _others[_others.Count - 1] : default;
            _openTile = new OpenTile(_wide[.._filled], _others.Count, lastRun);

            // A is packed as 0 and sets no flag, so it leaves the padding empty.
            _tile.AsSpan(_filled).Fill((byte)'A');
            PackTile();
        }

        LargeArray<ulong> words = _words.ToArray();
        words.Truncate((length + 31) / 32);
        return new DnaText(
            frame, words, _blanks.Build(length), _lowerCase.Build(length), _uracil.Build(length), _others.ToArray());
    }

    public void Reopen()
    {
        RemoveTileOfBits();
        if (_openTile is not { } tile)
        {
            return;
        }

        RemoveTileOfBits();
        _words.Shorten(_words.Count - (TileLength / 32));
        _others.Shorten(tile.RunsBefore);
        if (tile.RunsBefore > 0)
        {
            _others[tile.RunsBefore - 1] = tile.LastRun;
        }

        tile.Wide.CopyTo(_wide, 0);
        _filled = tile.Wide.Length;
        _openTile = null;
    }

    /// <summary>A copy for each 16 bytes of the widest vector.</summary>
    private static byte[] Repeated(ReadOnlySpan<byte> table) => [.. table, .. table, .. table, .. table];

    /// <summary>
    /// Writes the code of each letter of a tile, and sets its bits in the zeroed flags. A tile is a whole number of
    /// vectors, so no load or store passes its end.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static void Classify<TLanes>(byte* letters, byte* codes, ulong* flags)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        fixed (byte* bases = BaseOfNibble, baseCodes = CodeOfNibble)
        {
            for (int i = 0; i < TileLength; i += TLanes.Count)
            {
                TLanes letter = TLanes.Load(letters + i);
                TLanes nibble = letter & TLanes.Broadcast(15);
                TLanes upper = letter & TLanes.Broadcast(ToUpper);
                TLanes isBase = TLanes.EqualTo(TLanes.LookUpBytes(TLanes.Load(bases), nibble), upper);
                TLanes isN = TLanes.EqualTo(upper, TLanes.Broadcast((byte)'N'));
                TLanes isSeparator = TLanes.EqualTo(letter, TLanes.Broadcast(TextBlock.Separator));
                TLanes isLowerCase = TLanes.LessThan(letter - TLanes.Broadcast((byte)'a'), TLanes.Broadcast(26));
                TLanes isUracil = TLanes.EqualTo(upper, TLanes.Broadcast((byte)'U'));
                TLanes code = TLanes.LookUpBytes(TLanes.Load(baseCodes), nibble) & isBase;
                code.Store(codes + i);

                ulong* word = flags + (i >> 6);
                int shift = i & 63;
                word[BlankRow] |= (~isBase).TopBits() << shift;
                word[LowerCaseRow] |= isLowerCase.TopBits() << shift;
                word[UracilRow] |= isUracil.TopBits() << shift;
                word[OtherRow] |= (~(isBase | isN | isSeparator)).TopBits() << shift;
            }
        }
    }

    /// <summary>The same without vectors.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Classify(byte* letters, byte* codes, ulong* flags)
    {
        for (int i = 0; i < TileLength; i++)
        {
            int letter = letters[i];
            int upper = letter & ToUpper;
            bool isBase = BaseOfNibble[letter & 15] == upper;
            bool isOther = !isBase && upper != 'N' && letter != TextBlock.Separator;
            codes[i] = isBase ? CodeOfNibble[letter & 15] : (byte)0;

            ulong* word = flags + (i >> 6);
            int shift = i & 63;
            word[BlankRow] |= (isBase ? 0UL : 1) << shift;
            word[LowerCaseRow] |= (char.IsAsciiLetterLower((char)letter) ? 1UL : 0) << shift;
            word[UracilRow] |= (upper == 'U' ? 1UL : 0) << shift;
            word[OtherRow] |= (isOther ? 1UL : 0) << shift;
        }
    }

    /// <summary>
    /// Packs eight codes of a byte each into 16 bits, the first on top. The product adds up four shifted copies, which
    /// gathers the first four codes in byte 3 and the next four in byte 7.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong Pack8(ulong codes)
    {
        ulong gathered = codes * 0x40100401;
        return ((gathered >> 16) & 0xFF00) | (gathered >> 56);
    }

    [MethodImpl(Kernel.Hot)]
    private void PackTile()
    {
        ulong* codes = stackalloc ulong[TileLength / 8];
        ulong* flags = stackalloc ulong[4 * TileWords];
        fixed (byte* letters = _tile)
        {
            delegate*<byte*, byte*, ulong*, void> classify = width switch
            {
                VectorWidth.Bits512 => &Classify<Lanes512<byte>>,
                VectorWidth.Bits256 => &Classify<Lanes256<byte>>,
                VectorWidth.Bits128 => &Classify<Lanes128<byte>>,
                _ => &Classify,
            };
            classify(letters, (byte*)codes, flags);
        }

        _blanks.AddTile(new(flags + BlankRow, TileWords));
        _lowerCase.AddTile(new(flags + LowerCaseRow, TileWords));
        _uracil.AddTile(new(flags + UracilRow, TileWords));
        for (int word = 0; word < TileWords; word++)
        {
            for (ulong others = flags[OtherRow + word]; others != 0; others &= others - 1)
            {
                AddOther((64 * word) + BitOperations.TrailingZeroCount(others));
            }
        }

        foreach (ref ulong word in _words.Append(TileLength / 32))
        {
            word = (Pack8(codes[0]) << 48) | (Pack8(codes[1]) << 32) | (Pack8(codes[2]) << 16) | Pack8(codes[3]);
            codes += 4;
        }

        _filled = 0;
    }

    private void RemoveTileOfBits()
    {
        _blanks.RemoveTile();
        _lowerCase.RemoveTile();
        _uracil.RemoveTile();
    }

    private void AddOther(int offset)
    {
        uint position = (uint)((32 * _words.Count) + offset);
        int letter = _tile[offset] == 0 ? _wide[offset] : CaseFolding.FoldAscii(_tile[offset]);

        // Cleared, so that a true zero byte in a later tile is not taken for this character.
        _wide[offset] = 0;
        if (_others.Count > 0)
        {
            ref LetterRun last = ref _others[_others.Count - 1];
            if (last.Letter == letter && last.Start + last.Length == position)
            {
                last.Length++;
                return;
            }
        }

        _others.Add(new LetterRun(position, 1, letter));
    }

    /// <param name="Wide">An element for each of its letters.</param>
    /// <param name="RunsBefore">The runs of other letters in the tiles before it.</param>
    /// <param name="LastRun">The last of those, which this tile may lengthen.</param>
    private sealed record OpenTile(int[] Wide, long RunsBefore, LetterRun LastRun);
}
