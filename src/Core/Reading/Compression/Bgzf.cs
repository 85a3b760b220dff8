using System.Buffers.Binary;

namespace StringIndex.Reading;

/// <summary>The form of gzip that the SAM specification defines: small members that state their length.</summary>
internal static class Bgzf
{
    public const int HeaderLength = 18;

    /// <summary>The empty member that ends a file.</summary>
    public static ReadOnlySpan<byte> ClosingMember =>
    [
        0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, (byte)'B', (byte)'C', 2, 0, 27, 0,
        3, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];

    /// <summary>Zero if the bytes start no member of BGZF.</summary>
    public static int MemberLength(ReadOnlySpan<byte> header) =>
        header is [0x1F, 0x8B, 8, 4, _, _, _, _, _, _, 6, 0, (byte)'B', (byte)'C', 2, 0, _, _, ..]
            ? BinaryPrimitives.ReadUInt16LittleEndian(header[16..]) + 1
            : 0;
}
