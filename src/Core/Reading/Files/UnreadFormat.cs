using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// A format that packs its text in a way that is not undone, so that a search of its bytes may miss it.
/// </summary>
/// <param name="Description">Completes "The file is".</param>
/// <param name="Advice">How to get at the text.</param>
internal sealed record UnreadFormat(string Description, ReadAdvice Advice)
{
    /// <summary>
    /// A signature of printable letters goes on to a byte that no text has there, where the format allows.
    /// </summary>
    private static readonly (byte[] Signature, UnreadFormat Format)[] BySignature =
    [
        ([.. "Rar!"u8, 0x1A], Packed("a RAR file")),
        ([.. "MSCF"u8, 0, 0, 0, 0], Packed("a cabinet file")),
        ([.. "MSWIM"u8, 0], Packed("a Windows image")),
        ([.. "!<arch>\ndebian-binary"u8], Packed("a Debian package")),
        ([0xED, 0xAB, 0xEE, 0xDB], Packed("an RPM package")),
        ([.. "xar!"u8, 0], Packed("a xar file")),
        ([0x04, 0x22, 0x4D, 0x18], Packed("an lz4 file")),
        ([0x02, 0x21, 0x4C, 0x18], Packed("an lz4 file")),
        ([.. "mozLz40"u8, 0], Packed("an lz4 file of Firefox")),
        ([0x1F, 0x9D], Packed("a .Z file")),
        ([.. "LZIP"u8, 1], Packed("an lzip file")),
        ([0x89, .. "LZO"u8, 0], Packed("an lzop file")),
        ([0xFF, 6, 0, 0, .. "sNaPpY"u8], Packed("a Snappy file")),
        ([0x78, 0x9C], Packed("a zlib stream")),
        ([.. "%PDF-1."u8], Document("a PDF file")),
        ([.. "%PDF-2."u8], Document("a PDF file")),
        ([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], Document("an Office document or an installer")),
        ([.. "PAR1"u8, 0x15], Document("a Parquet file")),
        ([.. "Obj"u8, 1], Document("an Avro file")),
        ([0x89, .. "HDF\r\n"u8], Document("an HDF5 file")),
        ([.. "BCF"u8, 2], Document("a BCF file")),
        ([.. "BAM"u8, 1], Reads("a BAM file")),
        ([.. "CRAM"u8, 2], Reads("a CRAM file")),
        ([.. "CRAM"u8, 3], Reads("a CRAM file")),
        ([.. "NCBI.sra"u8], Reads("an SRA file")),
    ];

    /// <summary>The format that the first bytes of a decompressed input show, or null.</summary>
    [MethodImpl(Kernel.Inline)]
    public static UnreadFormat? Of(ReadOnlySpan<byte> head)
    {
        foreach ((byte[] signature, UnreadFormat format) in BySignature)
        {
            if (!head.IsEmpty && head[0] == signature[0] && head.StartsWith(signature))
            {
                return format;
            }
        }

        return Compression.Of(head) is { } inner ? Packed($"{inner.Name} data inside four other layers") : null;
    }

    private static UnreadFormat Packed(string description) => new(description, new ReadAdvice.Unpack());

    private static UnreadFormat Document(string description) => new(description, new ReadAdvice.SaveAsText());

    private static UnreadFormat Reads(string description) => new(description, new ReadAdvice.ConvertToFastq());
}
