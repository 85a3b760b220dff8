using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>A kind of archive whose members are read.</summary>
internal sealed class ArchiveFormat
{
    public static readonly ArchiveFormat Zip = new("ZIP", static file => new ZipMembers(file));
    public static readonly ArchiveFormat SevenZip = new("7z", static file => new SevenZipMembers(file));
    public static readonly ArchiveFormat Tar = new("tar", static file => new TarMembers(file));

    private const int TarSignatureOffset = 257;

    private readonly Func<InputFile, IArchiveReader> _open;

    private ArchiveFormat(string name, Func<InputFile, IArchiveReader> open)
    {
        Name = name;
        _open = open;
    }

    public string Name { get; }

    /// <summary>The format that the first bytes of a decompressed input show, or null.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ArchiveFormat? Of(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] or [(byte)'P', (byte)'K', 7, 8, ..] => Zip,
        [(byte)'7', (byte)'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => SevenZip,
        _ => IsTarHeader(head) ? Tar : null,
    };

    [MethodImpl(Kernel.Inline)]
    public static bool IsTarHeader(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> signature = head[Math.Min(head.Length, TarSignatureOffset)..];
        return signature.StartsWith("ustar\0"u8) || signature.StartsWith("ustar  \0"u8) || IsOldTarHeader(head);
    }

    /// <summary>Throws <see cref="StringIndexException"/> if the members cannot be listed.</summary>
    public IArchiveReader Open(InputFile file)
    {
        try
        {
            return _open(file);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw ArchiveErrors.Explain(failure, file.Name, this, "so none of its members is read");
        }
    }

    /// <summary>A v7 header has no signature. It ends in NULs, and holds the sum of its bytes in octal.</summary>
    [MethodImpl(Kernel.Inline)]
    private static bool IsOldTarHeader(ReadOnlySpan<byte> head)
    {
        const int HeaderLength = 512, ChecksumOffset = 148, ChecksumLength = 8;
        if (head.Length < HeaderLength || head[HeaderLength - 1] != 0 || head[0] == 0)
        {
            return false;
        }

        ReadOnlySpan<byte> field = head.Slice(ChecksumOffset, ChecksumLength);
        ReadOnlySpan<byte> digits = field.Trim(" \0"u8);
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange((byte)'0', (byte)'7'))
        {
            return false;
        }

        int stated = 0;
        foreach (byte digit in digits)
        {
            stated = (8 * stated) + (digit - '0');
        }

        // The field itself counts as blanks.
        int sum = 0;
        for (int at = 0; at < HeaderLength; at++)
        {
            sum += at is >= ChecksumOffset and < ChecksumOffset + ChecksumLength ? ' ' : head[at];
        }

        return sum == stated;
    }
}
