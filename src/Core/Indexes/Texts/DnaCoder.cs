using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Packs a <see cref="DnaText"/> in linear time, a block of <see cref="SparseBits"/> at a time. A, C, G, T and U differ in
/// their low four bits, so one table look-up gives the base that a byte would have to be, and another its code.
/// </summary>
internal sealed unsafe class DnaCoder(MemoryArena memory, VectorWidth width) : ILetterCoder
{
    private const int BlockLength = SparseBits.BlockBits;
    private const int BlockWords = SparseBits.BlockWords;

    private static readonly byte[] BaseOfNibble = Repeated([0xFF, (byte)'A', 0, (byte)'C', (byte)'T', (byte)'U', 0, (byte)'G', 0, 0, 0, 0, 0, 0, 0, 0]);
    private static readonly byte[] CodeOfNibble = Repeated([0, 0, 0, 1, 3, 3, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0]);

    private readonly LargeList<ulong> _words = new(memory);
    private readonly LargeList<LetterRun> _others = new(memory);
    private readonly SparseBits.Builder _blanks = new(memory), _lowerCase = new(memory), _uracil = new(memory);
    private readonly byte[] _block = new byte[BlockLength];

    /// <summary>The block's characters beyond ASCII, each of which has a zero byte standing in for it.</summary>
    private readonly int[] _wide = new int[BlockLength];
    private int _filled;

    public int CodeCount => 4;

    public long SizeInBytes => _words.SizeInBytes + _others.SizeInBytes + _blanks.SizeInBytes + _lowerCase.SizeInBytes + _uracil.SizeInBytes;

    [MethodImpl(Kernel.Hot)]
    public void AddAscii(ReadOnlySpan<byte> letters)
    {
        while (!letters.IsEmpty)
        {
            int count = Math.Min(letters.Length, BlockLength - _filled);
            letters[..count].CopyTo(_block.AsSpan(_filled));
            letters = letters[count..];
            _filled += count;
            if (_filled == BlockLength)
            {
                PackBlock();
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
            _block.AsSpan(_filled).Fill((byte)'A');
            PackBlock();
        }

        LargeArray<ulong> words = _words.ToArray();
        words.Truncate((length + 31) / 32);
        return new DnaText(frame, words, _blanks.Build(length), _lowerCase.Build(length), _uracil.Build(length), _others.ToArray());
    }

    private static byte[] Repeated(ReadOnlySpan<byte> table) => [.. table, .. table, .. table, .. table];

    /// <summary>Writes each letter's code, and sets its bit among the blanks, lower case, U and other letters.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Classify<TLanes>(byte* letters, byte* codes, ulong* flags)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        fixed (byte* bases = BaseOfNibble, baseCodes = CodeOfNibble)
        {
            for (int i = 0; i < BlockLength; i += TLanes.Count)
            {
                TLanes letter = TLanes.Load(letters + i), nibble = letter & TLanes.Broadcast(15), upper = letter & TLanes.Broadcast(0xDF);
                TLanes isBase = TLanes.EqualTo(TLanes.LookUpBytes(TLanes.Load(bases), nibble), upper);
                TLanes isUsual = isBase | TLanes.EqualTo(upper, TLanes.Broadcast((byte)'N')) | TLanes.EqualTo(letter, TLanes.Broadcast(TextBlock.Separator));
                (TLanes.LookUpBytes(TLanes.Load(baseCodes), nibble) & isBase).Store(codes + i);
                ulong* word = flags + (i >> 6);
                word[0] |= (~isBase).TopBits() << i;
                word[BlockWords] |= TLanes.LessThan(letter - TLanes.Broadcast((byte)'a'), TLanes.Broadcast(26)).TopBits() << i;
                word[2 * BlockWords] |= TLanes.EqualTo(upper, TLanes.Broadcast((byte)'U')).TopBits() << i;
                word[3 * BlockWords] |= (~isUsual).TopBits() << i;
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Classify(byte* letters, byte* codes, ulong* flags)
    {
        for (int i = 0; i < BlockLength; i++)
        {
            int letter = letters[i], upper = letter & 0xDF;
            bool isBase = BaseOfNibble[letter & 15] == upper;
            codes[i] = isBase ? CodeOfNibble[letter & 15] : (byte)0;
            ulong* word = flags + (i >> 6);
            word[0] |= (isBase ? 0UL : 1) << i;
            word[BlockWords] |= ((uint)(letter - 'a') < 26 ? 1UL : 0) << i;
            word[2 * BlockWords] |= (upper == 'U' ? 1UL : 0) << i;
            word[3 * BlockWords] |= (isBase || upper == 'N' || letter == TextBlock.Separator ? 0UL : 1) << i;
        }
    }

    /// <summary>One product gathers four codes into byte 3, and the next four into byte 7.</summary>
    [MethodImpl(Kernel.Inline)]
    private static ulong Pack8(ulong codes)
    {
        ulong gathered = codes * 0x40100401;
        return ((gathered >> 16) & 0xFF00) | (gathered >> 56);
    }

    [MethodImpl(Kernel.Hot)]
    private void PackBlock()
    {
        ulong* codes = stackalloc ulong[BlockLength / 8];
        ulong* flags = stackalloc ulong[4 * BlockWords];
        fixed (byte* letters = _block)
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

        _blanks.AddBlock(new(flags, BlockWords));
        _lowerCase.AddBlock(new(flags + BlockWords, BlockWords));
        _uracil.AddBlock(new(flags + (2 * BlockWords), BlockWords));
        for (int word = 0; word < BlockWords; word++)
        {
            for (ulong others = flags[(3 * BlockWords) + word]; others != 0; others &= others - 1)
            {
                AddOther((64 * word) + BitOperations.TrailingZeroCount(others));
            }
        }

        foreach (ref ulong word in _words.Append(BlockLength / 32))
        {
            word = (Pack8(codes[0]) << 48) | (Pack8(codes[1]) << 32) | (Pack8(codes[2]) << 16) | Pack8(codes[3]);
            codes += 4;
        }

        _filled = 0;
    }

    private void AddOther(int offset)
    {
        uint position = (uint)((32 * _words.Count) + offset);
        int letter = _block[offset] == 0 ? _wide[offset] : CaseFolding.FoldAscii(_block[offset]);
        _wide[offset] = 0;
        if (_others.Count > 0 && _others[_others.Count - 1] is var last && last.Letter == letter && last.Start + last.Length == position)
        {
            _others[_others.Count - 1].Length++;
        }
        else
        {
            _others.Add(new LetterRun(position, 1, letter));
        }
    }
}
