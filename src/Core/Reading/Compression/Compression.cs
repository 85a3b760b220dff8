using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>A compression format that is read.</summary>
internal sealed class Compression
{
    public const int HeadLength = 16;

    private static readonly Compression Gzip = new("gzip", openMember: null);
    private static readonly Compression Xz = new("xz", SharpCompressLibrary.OpenXz);
    private static readonly Compression Bzip2 = new("bzip2", SharpCompressLibrary.OpenBzip2);
    private static readonly Compression Lzma = new("lzma", SharpCompressLibrary.OpenLzma);
    private static readonly Compression Zstd = new("zstd", SharpCompressLibrary.OpenZstd);

    /// <summary>Null for gzip, which .NET decodes.</summary>
    private readonly Func<Stream, Stream>? _openMember;

    private Compression(string name, Func<Stream, Stream>? openMember)
    {
        Name = name;
        _openMember = openMember;
    }

    public string Name { get; }

    /// <summary>The format that a file's first bytes show, or null.</summary>
    [MethodImpl(Kernel.Inline)]
    public static Compression? Of(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B] or [0x1F, 0x8B, 8, ..] => Gzip,
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => Xz,

        // A zstd file may open with a frame to skip, as pzstd writes it.
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Zstd,
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', .. var block]
            when IsBzip2Block(block) => Bzip2,
        _ => IsLzmaHeader(head) ? Lzma : null,
    };

    /// <summary>Throws if the module's copy lacks the library that decodes this format.</summary>
    public void RequireDecoder(string inputName)
    {
        if (_openMember is not null && !File.Exists(SharpCompressLibrary.Location))
        {
            throw ReadErrors.NoDecompressor(inputName, Name, SharpCompressLibrary.Location);
        }
    }

    /// <summary>
    /// The stream throws <see cref="EndOfStreamException"/> when the input is truncated, and disposes
    /// <paramref name="stored"/> with itself.
    /// </summary>
    public Stream Open(LookaheadStream stored, Action noteOtherBytes) => _openMember is null
        ? new CheckedGzipStream(stored, noteOtherBytes)
        : new MemberStream(stored, _openMember, readsToEnd: this == Zstd, noteOtherBytes);

    /// <param name="stored">A whole file in this format.</param>
    /// <param name="partLength">Small members or frames are joined up to this many stored bytes.</param>
    public Splitter SplitterOf(StoredBytes stored, int partLength) =>
        this == Gzip ? new BgzfSplitter(stored, partLength)
        : this == Zstd ? new ZstdSplitter(stored, partLength)
        : this == Xz ? new XzSplitter(stored)
        : this == Bzip2 ? new Bzip2Splitter(stored)
        : new Splitter();

    /// <summary>
    /// The mark of an empty file's end, or that of a block. All ten bytes up to there are printable, so the byte after
    /// the block's checksum is tested too: it is the top of a pointer, and always small.
    /// </summary>
    private static bool IsBzip2Block(ReadOnlySpan<byte> block) =>
        block is [0x17, 0x72, 0x45, 0x38, 0x50, 0x90, ..]
        || (block.StartsWith("1AY&SY"u8) && (block.Length <= 10 || block[10] < 8));

    /// <summary>
    /// An .lzma file has no signature. It starts with a byte of settings, the dictionary's size and the text's, and the
    /// first byte of its data is zero. Encoders round the dictionary to two or three times a power of two.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private static bool IsLzmaHeader(ReadOnlySpan<byte> head)
    {
        const byte UsualSettings = 0x5D, LargestSettings = 224;
        if (head.Length < 14 || head[0] > LargestSettings || head[13] != 0)
        {
            return false;
        }

        uint dictionary = BinaryPrimitives.ReadUInt32LittleEndian(head[1..]);
        long length = BinaryPrimitives.ReadInt64LittleEndian(head[5..]);
        bool isRound = dictionary >= 4096 && dictionary >> (int)uint.TrailingZeroCount(dictionary) is 1 or 3;
        bool isLengthUnknown = length == -1;
        return isRound && (isLengthUnknown || (head[0] == UsualSettings && length is > 0 and < 1L << 40));
    }
}
