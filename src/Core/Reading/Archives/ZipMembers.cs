using System.Collections.ObjectModel;
using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.Unicode;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>The members of a ZIP file. .NET decodes the usual methods, and SharpCompress the others.</summary>
internal sealed class ZipMembers : IArchiveReader
{
    private readonly InputFile _file;
    private readonly Stream _bytes;
    private readonly ZipArchive _archive;
    private readonly ReadOnlyCollection<ZipArchiveEntry> _entries;
    private readonly Share[] _shares;
    private SharpCompressArchive? _fallback;
    private int _next;

    public ZipMembers(InputFile file)
    {
        _file = file;
        _bytes = file.OpenSeekable();
        _archive = new ZipArchive(_bytes, ZipArchiveMode.Read, leaveOpen: true, new NameEncoding());
        _entries = _archive.Entries;
        _shares = Share.BySize(_entries.Select(entry => entry.Length));
        if (IsOfficeDocument())
        {
            file.Doubts.OfficeDocument();
        }
    }

    public ArchiveMember? Next()
    {
        while (_next < _entries.Count)
        {
            int number = _next++;
            ZipArchiveEntry entry = _entries[number];

            // Windows PowerShell writes backslashes.
            string name = entry.FullName.Replace('\\', '/');
            bool isFolder = name.EndsWith('/') && entry.Length == 0;
            if (!isFolder && !ArchiveMember.IsLink(entry.ExternalAttributes))
            {
                return new ArchiveMember(_file, name, entry.Length, () => Open(number))
                {
                    Checksum = entry.Crc32,
                    IsEncrypted = entry.IsEncrypted,
                    Share = _shares[number],
                };
            }
        }

        return null;
    }

    public void Dispose()
    {
        _fallback?.Dispose();
        _archive.Dispose();
        _bytes.Dispose();
    }

    /// <summary>
    /// .NET 11 checks a member's CRC itself, and on a mismatch withholds the last bytes that it read, with any match in
    /// them. It has no switch for that, so this takes the stream beneath. <see cref="ArchiveMember"/> checks the CRC.
    /// </summary>
    private static Stream WithoutOwnCheck(Stream member)
    {
        Type type = member.GetType();
        FieldInfo? beneath = type.Name == "CrcValidatingReadStream"
            ? type.GetField("_baseStream", BindingFlags.Instance | BindingFlags.NonPublic)
            : null;
        return beneath?.GetValue(member) as Stream ?? member;
    }

    private bool IsOfficeDocument() =>
        _entries.Any(entry => entry.FullName is "word/document.xml" or "xl/workbook.xml" or "ppt/presentation.xml")
        || (_entries is [{ FullName: "mimetype" }, ..] && _entries.Any(entry => entry.FullName == "content.xml"));

    private Stream Open(int number)
    {
        try
        {
            return WithoutOwnCheck(_entries[number].Open());
        }
        catch (InvalidDataException)
        {
            // An unknown method and a damaged header throw alike. The second reader tells them apart.
            _fallback ??= SharpCompressArchive.OpenZip(_bytes, _file.Name);
            return _fallback.OpenEntry(number);
        }
    }

    /// <summary>
    /// For names that are not marked as UTF-8. Most are UTF-8 all the same, and the rest have the format's own code
    /// page, 437.
    /// </summary>
    private sealed class NameEncoding : Encoding
    {
        public override int GetCharCount(byte[] bytes, int index, int count) =>
            Of(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
            Of(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

        public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

        public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

        public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
            UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

        public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

        private static Encoding Of(ReadOnlySpan<byte> name) =>
            Utf8.IsValid(name) ? UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(437)!;
    }
}
