using System.Buffers.Binary;
using System.IO.Compression;

namespace StringIndex.Export;

/// <summary>
/// Writes BGZF, as the SAM specification defines it: gzip in small members that state their own length. Any gzip reader
/// takes it, samtools can index it, and members can be made and read on several threads.
/// </summary>
internal static class Bgzf
{
    /// <summary>So many bytes fit a member of 64 KB even if they do not compress.</summary>
    public const int LongestText = 0xFF00;

    private const int GzipHeaderLength = 10;
    private const int HeaderLength = 18;

    /// <summary>On reads, higher levels take several times as long to save a few percent.</summary>
    private const int Level = 2;

    /// <summary>The empty member that closes a file. Every member's first 16 bytes are the same.</summary>
    public static ReadOnlySpan<byte> End =>
    [
        0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, (byte)'B', (byte)'C', 2, 0, 27, 0,
        3, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];

    public static bool IsAskedFor(string path) => Path.GetExtension(path).ToUpperInvariant() is ".GZ" or ".BGZ";

    /// <summary>The member for 1 to <see cref="LongestText"/> bytes.</summary>
    public static ReadOnlyMemory<byte> Compress(ReadOnlySpan<byte> text)
    {
        // .NET writes a member with the shortest header. It starts so far in that BGZF's longer one can replace it.
        using var member = new MemoryStream(HeaderLength + text.Length);
        member.Position = HeaderLength - GzipHeaderLength;
        using (var gzip = new GZipStream(member, new ZLibCompressionOptions { CompressionLevel = Level }, true))
        {
            gzip.Write(text);
        }

        Memory<byte> bytes = member.GetBuffer().AsMemory(0, (int)member.Length);
        End[..HeaderLength].CopyTo(bytes.Span);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.Span[(HeaderLength - 2)..], checked((ushort)(bytes.Length - 1)));
        return bytes;
    }
}
