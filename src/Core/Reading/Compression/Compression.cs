namespace StringIndex.Reading;

/// <summary>
/// A compression format. The stream that <paramref name="Open"/> makes from the stored bytes and their path throws
/// <see cref="EndOfStreamException"/> when the file is truncated.
/// </summary>
internal sealed record Compression(string Name, Func<LookaheadStream, string, Stream> Open)
{
    public const int HeadLength = 16;

    /// <summary>The format that a file's first bytes show, or null.</summary>
    public static Compression? Of(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B] or [0x1F, 0x8B, 8, ..] => new("gzip", static (stored, _) => new CheckedGzipStream(stored)),
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => Library("xz", SharpCompressLibrary.OpenXz),

        // A zstd file may open with a frame to skip, as pzstd writes it.
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Library("zstd", SharpCompressLibrary.OpenZstd),
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', .. var block] when IsBzip2Block(block) =>
            Library("bzip2", SharpCompressLibrary.OpenBzip2),
        _ => null,
    };

    /// <summary>All ten bytes of bzip2's signature are printable, but the top of the block's start pointer, after the checksum, is not.</summary>
    private static bool IsBzip2Block(ReadOnlySpan<byte> block) =>
        block is [0x17, 0x72, 0x45, 0x38, 0x50, 0x90, ..] || (block.StartsWith("1AY&SY"u8) && (block.Length <= 10 || block[10] < 8));

    private static Compression Library(string name, Func<Stream, Stream> openMember) => new(name, (stored, path) =>
        File.Exists(SharpCompressLibrary.Location)
            ? new MemberStream(stored, openMember, readsToEnd: name == "zstd")
            : throw ReadErrors.NoDecompressor(path, name, SharpCompressLibrary.Location));
}
