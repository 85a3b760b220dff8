using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>
/// One bit a position, in blocks of <see cref="BlockBits"/>. A directory names each block's stored copy, and all blocks
/// of only zeros share one, as do those of only ones. So long runs cost nearly nothing, the worst case is a plain
/// bitmap, and a read needs no branch. A block of zeros follows the last position.
/// </summary>
internal sealed unsafe class SparseBits(ReadOnlyArray<uint> directory, ReadOnlyArray<ulong> words, long length)
{
    public const int BlockBits = 1 << BlockShift;
    public const int BlockWords = BlockBits / 64;

    private const int BlockShift = 11;
    private const uint Zeros = 0;
    private const uint Ones = 1;

    private static readonly ulong[] ByteMasks = MakeByteMasks();

    private readonly uint* _directory = directory.Pointer;
    private readonly ulong* _words = words.Pointer;

    public bool this[long position] => (Bits64(position) & 1) != 0;

    public static SparseBits Open(IndexReader reader, string name, long length)
    {
        ReadOnlyArray<uint> directory = reader.Array<uint>(name + ".directory", ((length + BlockBits - 1) >> BlockShift) + 1);
        ReadOnlyArray<ulong> words = reader.Array<ulong>(name + ".words");
        reader.Require(words.Length >= 2 * BlockWords, $"'{name}' lacks its first blocks");
        reader.RequireBelow(directory, words.Length / BlockWords, $"'{name}' names a block that it lacks");
        return new SparseBits(directory, words, length);
    }

    public void Save(IndexWriter writer, string name)
    {
        writer.Write(name + ".directory", directory);
        writer.Write(name + ".words", words);
    }

    /// <summary>The bits from a position on, lowest first; zeros past the end.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong Bits64(long position)
    {
        int shift = (int)position & 63;
        return (ulong)position >= (ulong)length ? 0 : (Word(position >> 6) >> shift) | (Word((position >> 6) + 1) << 1 << (63 - shift));
    }

    /// <summary>Whether a range holds a one. Most answers need only the directory.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool Any(long start, long count)
    {
        long end = Math.Min(start + count, length);
        start = Math.Max(start, 0);
        return start < end
            && (count > BlockBits || (_directory[start >> BlockShift] | _directory[(end - 1) >> BlockShift]) != Zeros)
            && Next(start, end, 0) < end;
    }

    /// <summary>The first one at or after a position, or the length.</summary>
    public long NextSet(long position) => Next(position, length, 0);

    /// <summary>The first zero at or after a position, or the length.</summary>
    public long NextClear(long position) => Next(position, length, ulong.MaxValue);

    /// <summary>Sets each byte whose position holds a one to <c>(byte &amp; keep) | set</c>.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Stamp(long start, Span<byte> bytes, byte keep, byte set)
    {
        const ulong EachByte = 0x0101010101010101;
        if (!Any(start, bytes.Length))
        {
            return;
        }

        Span<ulong> groups = System.Runtime.InteropServices.MemoryMarshal.Cast<byte, ulong>(bytes);
        for (int first = 0; first < groups.Length; first += 8)
        {
            ulong bits = Bits64(start + (8L * first));
            for (int group = first; bits != 0 && group < groups.Length; group++, bits >>= 8)
            {
                ulong mask = ByteMasks[(byte)bits];
                groups[group] = (groups[group] & (~mask | (keep * EachByte))) | (mask & (set * EachByte));
            }
        }

        ulong rest = Bits64(start + (8L * groups.Length));
        for (int i = 8 * groups.Length; i < bytes.Length; i++, rest >>= 1)
        {
            bytes[i] = (rest & 1) == 0 ? bytes[i] : (byte)((bytes[i] & keep) | set);
        }
    }

    private static ulong[] MakeByteMasks()
    {
        ulong[] masks = new ulong[256];
        for (int bits = 1; bits < masks.Length; bits++)
        {
            masks[bits] = (masks[bits >> 1] << 8) | ((ulong)(bits & 1) * 0xFF);
        }

        return masks;
    }

    [MethodImpl(Kernel.Inline)]
    private ulong Word(long index)
    {
        Debug.Assert(index >= 0 && index / BlockWords < directory.Length);
        return _words[((long)_directory[index >> (BlockShift - 6)] * BlockWords) + (index & (BlockWords - 1))];
    }

    [MethodImpl(Kernel.Hot)]
    private long Next(long position, long end, ulong flip)
    {
        uint skipped = flip == 0 ? Zeros : Ones;
        for (position = Math.Max(position, 0); position < end;)
        {
            ulong bits = (Word(position >> 6) ^ flip) >> (int)(position & 63);
            if (bits != 0)
            {
                return Math.Min(position + BitOperations.TrailingZeroCount(bits), end);
            }

            position = (position | (_directory[position >> BlockShift] == skipped ? BlockBits - 1L : 63)) + 1;
        }

        return end;
    }

    internal sealed class Builder
    {
        private readonly LargeList<uint> _directory;
        private readonly LargeList<ulong> _words;

        public Builder(MemoryArena memory)
        {
            (_directory, _words) = (new(memory), new(memory));
            _words.Append(2 * BlockWords)[BlockWords..].Fill(ulong.MaxValue);
        }

        public long SizeInBytes => _directory.SizeInBytes + _words.SizeInBytes;

        [MethodImpl(Kernel.Hot)]
        public void AddBlock(ReadOnlySpan<ulong> block)
        {
            (ulong any, ulong all) = (0, ulong.MaxValue);
            foreach (ulong word in block)
            {
                (any, all) = (any | word, all & word);
            }

            bool isUniform = any == 0 || all == ulong.MaxValue;
            _directory.Add(!isUniform ? (uint)(_words.Count / BlockWords) : any == 0 ? Zeros : Ones);
            if (!isUniform)
            {
                _words.Add(block);
            }
        }

        public SparseBits Build(long length)
        {
            _directory.Add(Zeros);
            return new SparseBits(_directory.ToArray(), _words.ToArray(), length);
        }
    }
}
