using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Notices compressed data among the bytes of a binary, as in a self-extracting program. A signature is not enough: it
/// occurs by chance, and in every program that reads the format. So the header after it must be sound as well.
/// </summary>
internal sealed class EmbeddedPacking(InputDoubts doubts)
{
    /// <summary>How many bytes from a signature on are judged.</summary>
    private const int Reach = 512;

    /// <summary>The last bytes so far, and room for the next, so that a header across two reads is noticed.</summary>
    private readonly byte[] _border = new byte[2 * Reach];
    private int _kept;
    private long _watched;
    private bool _hasFound;

    /// <summary>Takes the input's bytes from an offset on. Those that it has seen already are passed over.</summary>
    public void Watch(ReadOnlySpan<byte> bytes, long offset)
    {
        long end = offset + bytes.Length;
        if (_hasFound || end <= _watched)
        {
            return;
        }

        bytes = bytes[(int)Math.Max(0, _watched - offset)..];
        _watched = end;
        ReadOnlySpan<byte> start = bytes[..Math.Min(bytes.Length, Reach)];
        start.CopyTo(_border.AsSpan(_kept));
        ReadOnlySpan<byte> border = _border.AsSpan(0, _kept + start.Length);
        if ((Find(border) ?? Find(bytes)) is { } format)
        {
            _hasFound = true;
            doubts.PackedInside(format);
        }

        ReadOnlySpan<byte> latest = bytes.Length > Reach ? bytes : border;
        _kept = Math.Min(latest.Length, Reach);
        latest[^_kept..].CopyTo(_border);
    }

    [MethodImpl(Kernel.Hot)]
    private static string? Find(ReadOnlySpan<byte> bytes)
    {
        for (int at = 0; at < bytes.Length; at += Vector<byte>.Count)
        {
            if (at + Vector<byte>.Count < bytes.Length && !MayStartSignature(bytes[at..]))
            {
                continue;
            }

            for (int start = at; start < Math.Min(at + Vector<byte>.Count, bytes.Length); start++)
            {
                if (FormatAt(bytes[start..Math.Min(start + Reach, bytes.Length)]) is { } format)
                {
                    return format;
                }
            }
        }

        return null;
    }

    /// <summary>Tests one vector of places for the first two bytes of each signature.</summary>
    [MethodImpl(Kernel.Inline)]
    private static bool MayStartSignature(ReadOnlySpan<byte> bytes)
    {
        var first = new Vector<byte>(bytes);
        var second = new Vector<byte>(bytes[1..]);
        Vector<byte> found = Pair(0x1F, 0x8B) | Pair('P', 'K') | Pair(0xFD, '7') | Pair('7', 'z')
            | Pair('B', 'Z') | Pair(0x28, 0xB5) | Pair('R', 'a') | Pair('M', 'S');
        return found != Vector<byte>.Zero;

        [MethodImpl(Kernel.Inline)]
        Vector<byte> Pair(int one, int other) =>
            Vector.Equals(first, new Vector<byte>((byte)one)) & Vector.Equals(second, new Vector<byte>((byte)other));
    }

    private static string? FormatAt(ReadOnlySpan<byte> head) => head[0] switch
    {
        0x1F when IsGzip(head) => "gzip",
        (byte)'P' when IsZip(head) => "ZIP",
        0xFD when IsXz(head) => "xz",
        (byte)'7' when IsSevenZip(head) => "7z",
        (byte)'B' when IsBzip2(head) => "bzip2",
        0x28 when IsZstd(head) => "zstd",
        (byte)'R' when IsRar(head) => "RAR",
        (byte)'M' when IsCabinet(head) => "cabinet",
        _ => null,
    };

    /// <summary>Programs that write gzip hold a whole header, so the data after it must decode.</summary>
    private static bool IsGzip(ReadOnlySpan<byte> head)
    {
        if (head is not [0x1F, 0x8B, 8, < 0x20, _, _, _, _, 0 or 2 or 4, <= 19 or 255, ..])
        {
            return false;
        }

        try
        {
            using var gzip = new GZipStream(new MemoryStream(head.ToArray()), CompressionMode.Decompress);
            return gzip.ReadAtLeast(stackalloc byte[Reach], Reach, throwOnEndOfStream: false) > 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>A member's header with a version, a method that compresses, and a name.</summary>
    private static bool IsZip(ReadOnlySpan<byte> head) =>
        head is [_, (byte)'K', 3, 4, >= 10 and <= 63, _, _, _, 8 or 9 or 12 or 14 or 93 or 95 or 98 or 99, 0, ..]
        && head.Length > 30
        && BinaryPrimitives.ReadUInt16LittleEndian(head[26..]) is > 0 and < 1024
        && head[30] >= ' ';

    private static bool IsXz(ReadOnlySpan<byte> head) =>
        head.Length >= 12 && head[1..].StartsWith("7zXZ\0"u8) && HasChecksum(head[6..8], head[8..]);

    private static bool IsSevenZip(ReadOnlySpan<byte> head) =>
        head.Length >= 32 && ArchiveFormat.Of(head[..6]) is not null && HasChecksum(head[12..32], head[8..]);

    /// <summary>In a program the signature is a string, which ends where a block has its checksum.</summary>
    private static bool IsBzip2(ReadOnlySpan<byte> head) =>
        head is [_, (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', _, _, _, _, _, _, _, _, _, _, < 8, ..]
        && head[4..].StartsWith("1AY&SY"u8)
        && head[10..14].Count((byte)0) < 3;

    /// <summary>A frame without a dictionary, whose first block is compressed and of a possible size.</summary>
    private static bool IsZstd(ReadOnlySpan<byte> head)
    {
        const int UnusedBits = 0x1B, OneSegment = 0x20, Compressed = 2, LongestBlock = 1 << 17;
        if (head is not [_, 0xB5, 0x2F, 0xFD, var flags, ..] || (flags & UnusedBits) != 0)
        {
            return false;
        }

        bool hasWindow = (flags & OneSegment) == 0;
        int sizeLength = flags >> 6 == 0 && hasWindow ? 0 : 1 << (flags >> 6);
        int blockStart = 5 + (hasWindow ? 1 : 0) + sizeLength;
        if (head.Length < blockStart + 4)
        {
            return false;
        }

        int block = BinaryPrimitives.ReadInt32LittleEndian(head[blockStart..]) & 0xFFFFFF;
        return ((block >> 1) & 3) == Compressed && block >> 3 is > 2 and <= LongestBlock;
    }

    /// <summary>The main header of version 4 or 5 follows the signature.</summary>
    private static bool IsRar(ReadOnlySpan<byte> head) =>
        head.StartsWith("Rar!\u001A\a"u8)
        && head[6..] is [0, _, _, 0x73, _, _, 13, 0, ..] or [1, 0, _, _, _, _, _, 1, ..];

    private static bool IsCabinet(ReadOnlySpan<byte> head) =>
        head.Length >= 26 && head.StartsWith("MSCF\0\0\0\0"u8) && head[20..] is [0, 0, 0, 0, 3, 1, ..];

    private static bool HasChecksum(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> checksum) =>
        ArchiveChecksum.Append(0, bytes) == BinaryPrimitives.ReadUInt32LittleEndian(checksum);
}
