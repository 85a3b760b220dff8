using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>
/// One bit a position, in tiles of <see cref="TileBits"/>. A directory names each tile's stored copy, and all tiles of
/// only zeros share one, as do those of only ones. So long runs cost nearly nothing, the worst case is a plain bitmap,
/// and a read needs no branch.
/// </summary>
/// <remarks>
/// The unchecked reads are safe because every method bounds its positions by the length, one more tile follows the last
/// position, and <see cref="Open"/> checks the directory's length and each of its entries.
/// </remarks>
internal sealed unsafe class SparseBits(ReadOnlyArray<uint> directory, ReadOnlyArray<ulong> words, long length)
{
    public const int TileBits = 1 << TileShift;
    public const int TileWords = TileBits / 64;

    private const int TileShift = 11;

    // The numbers of the two shared tiles.
    private const uint Zeros = 0;
    private const uint Ones = 1;

    /// <summary>For each eight bits, eight bytes that are 0xFF where the bit is set.</summary>
    private static readonly ulong[] ByteMasks = MakeByteMasks();

    private readonly uint* _directory = directory.Pointer;
    private readonly ulong* _words = words.Pointer;

    public bool this[long position] => (Bits64(position) & 1) != 0;

    public static SparseBits Open(IndexReader reader, string name, long length)
    {
        long tiles = (length + TileBits - 1) >> TileShift;
        ReadOnlyArray<uint> directory = reader.Array<uint>(name + ".directory", tiles + 1);
        ReadOnlyArray<ulong> words = reader.Array<ulong>(name + ".words");
        reader.Require(words.Length >= 2 * TileWords, $"'{name}' lacks its first tiles");
        reader.RequireBelow(directory, words.Length / TileWords, $"'{name}' names a tile that it lacks");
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
        if ((ulong)position >= (ulong)length)
        {
            return 0;
        }

        // Two shifts to the left, because one by 64 would do nothing.
        long word = position >> 6;
        int shift = (int)position & 63;
        return (Word(word) >> shift) | (Word(word + 1) << 1 << (63 - shift));
    }

    /// <summary>Whether a range holds a one. Most answers need only the directory.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool Any(long start, long count)
    {
        long end = Math.Min(start + count, length);
        start = Math.Max(start, 0);
        if (start >= end)
        {
            return false;
        }

        // A range no longer than a tile lies in the tiles of its two ends.
        if (count <= TileBits && (_directory[start >> TileShift] | _directory[(end - 1) >> TileShift]) == Zeros)
        {
            return false;
        }

        return Next(start, end, 0) < end;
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

        Span<ulong> groups = MemoryMarshal.Cast<byte, ulong>(bytes);
        for (int first = 0; first < groups.Length; first += 8)
        {
            ulong bits = Bits64(start + (8L * first));
            for (int group = first; bits != 0 && group < groups.Length; group++)
            {
                ulong mask = ByteMasks[(byte)bits];
                ulong kept = groups[group] & (~mask | (keep * EachByte));
                groups[group] = kept | (mask & (set * EachByte));
                bits >>= 8;
            }
        }

        ulong rest = Bits64(start + (8L * groups.Length));
        for (int i = 8 * groups.Length; i < bytes.Length; i++)
        {
            if ((rest & 1) != 0)
            {
                bytes[i] = (byte)((bytes[i] & keep) | set);
            }

            rest >>= 1;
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
        Debug.Assert(index >= 0 && index / TileWords < directory.Length);
        long tile = _directory[index >> (TileShift - 6)];
        return _words[(tile * TileWords) + (index & (TileWords - 1))];
    }

    /// <summary>The first one, or with every bit flipped the first zero, before an end; else that end.</summary>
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

            // On to the next word, or past a whole tile that cannot hold what is sought.
            long lowBits = _directory[position >> TileShift] == skipped ? TileBits - 1L : 63;
            position = (position | lowBits) + 1;
        }

        return end;
    }

    internal sealed class Builder
    {
        private readonly LargeList<uint> _directory;
        private readonly LargeList<ulong> _words;

        public Builder(MemoryArena memory)
        {
            _directory = new LargeList<uint>(memory);
            _words = new LargeList<ulong>(memory);
            Span<ulong> sharedTiles = _words.Append(2 * TileWords);
            sharedTiles[TileWords..].Fill(ulong.MaxValue);
        }

        public long SizeInBytes => _directory.SizeInBytes + _words.SizeInBytes;

        [MethodImpl(Kernel.Hot)]
        public void AddTile(ReadOnlySpan<ulong> tile)
        {
            if (!tile.ContainsAnyExcept(0UL))
            {
                _directory.Add(Zeros);
            }
            else if (!tile.ContainsAnyExcept(ulong.MaxValue))
            {
                _directory.Add(Ones);
            }
            else
            {
                _directory.Add((uint)(_words.Count / TileWords));
                _words.Add(tile);
            }
        }

        /// <summary>
        /// Takes back the empty tile that <see cref="Build"/> added, or the last one added before it.
        /// </summary>
        public void RemoveTile()
        {
            if (_directory[_directory.Count - 1] > Ones)
            {
                _words.Shorten(_words.Count - TileWords);
            }

            _directory.Shorten(_directory.Count - 1);
        }

        public SparseBits Build(long length)
        {
            _directory.Add(Zeros);
            return new SparseBits(_directory.ToArray(), _words.ToArray(), length);
        }
    }
}
