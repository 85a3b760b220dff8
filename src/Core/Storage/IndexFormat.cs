using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>The layout of an index file, as docs/index-format.md describes it.</summary>
internal static class IndexFormat
{
    public const uint Version = 1;

    /// <summary>The size of the header, and of each entry in the table after it.</summary>
    public const int EntrySize = 64;

    private const int Page = 4096;
    private const int SmallestPageAligned = 1 << 16;

    public static ulong Magic =>
        BitConverter.ToUInt64([0x89, (byte)'S', (byte)'I', (byte)'D', (byte)'X', 0x0D, 0x0A, 0x1A]);

    /// <summary>Where a file section starts: after the padding of what comes before it, and aligned.</summary>
    public static long OffsetAfter(long end, long size)
    {
        int alignment = size >= SmallestPageAligned ? Page : LargeArray.Padding;
        return (end + LargeArray.Padding + alignment - 1) & -alignment;
    }

    /// <summary>Covers the header, but for its last field, and the table.</summary>
    public static uint ChecksumOfHead(ReadOnlySpan<byte> head) =>
        Checksum.Of([.. head[..(EntrySize - sizeof(uint))], .. head[EntrySize..]]);
}

[StructLayout(LayoutKind.Sequential)]
internal struct FileHeader
{
    public ulong Magic;
    public uint Version;
    public uint SectionCount;
    public long FileLength;
    public PaddedName Kind;
    public uint Reserved;
    public uint Checksum;
}

[StructLayout(LayoutKind.Sequential)]
internal struct FileSection
{
    public PaddedName Name;
    public long Offset;
    public long Size;
    public long Reserved;
    public int ElementSize;
    public uint Checksum;
}

/// <summary>ASCII, filled up with zero bytes.</summary>
[InlineArray(32)]
internal struct PaddedName
{
    private byte _first;

    public static PaddedName Of(string name)
    {
        PaddedName padded = default;
        Encoding.ASCII.GetBytes(name, padded);
        return padded;
    }

    public override readonly string ToString() => Encoding.ASCII.GetString(((ReadOnlySpan<byte>)this).TrimEnd((byte)0));
}
