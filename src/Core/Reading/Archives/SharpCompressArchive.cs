using System.Collections;
using System.Reflection;

namespace StringIndex.Reading;

/// <summary>
/// What a 7z file says of a file or folder. The group is its solid group, or null if it has no bytes.
/// </summary>
internal sealed record SevenZipEntry(
    string? Name, long Length, uint? Checksum, int Attributes, bool IsFolder, bool IsEncrypted, object? Group);

/// <summary>
/// An archive opened by <see cref="SharpCompressLibrary"/>. The solid groups of 7z are not in the library's public
/// interface, whose reader cannot go on after a bad member. The version is pinned, and tests cover each name used here.
/// </summary>
internal sealed class SharpCompressArchive : IDisposable
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly IDisposable _archive;
    private readonly object[] _entries;

    private SharpCompressArchive(string type, Stream bytes, string name, ArchiveFormat format)
    {
        if (!File.Exists(SharpCompressLibrary.Location))
        {
            throw ReadErrors.NoDecompressor(name, format.Name, SharpCompressLibrary.Location);
        }

        bytes.Position = 0;
        _archive = SharpCompressLibrary.OpenArchive(type, bytes);
        _entries = [.. ((IEnumerable)Get(_archive, "Entries")!).Cast<object>()];
    }

    public int Count => _entries.Length;

    public static SharpCompressArchive OpenZip(Stream bytes, string name) =>
        new("Zip.ZipArchive", bytes, name, ArchiveFormat.Zip);

    public static SharpCompressArchive OpenSevenZip(Stream bytes, string name) =>
        new("SevenZip.SevenZipArchive", bytes, name, ArchiveFormat.SevenZip);

    public Stream OpenEntry(int number) => (Stream)Call(_entries[number], "OpenEntryStream");

    public SevenZipEntry SevenZipEntryAt(int number)
    {
        object part = Get(_entries[number], "FilePart")!;
        object header = Get(part, "Header")!;
        object? group = Get(part, "Folder");
        return new SevenZipEntry(
            (string?)Get(header, "Name"),
            (long)Get(header, "Size")!,
            (uint?)Get(header, "Crc"),
            (int)((uint?)Get(header, "ExtendedAttrib") ?? 0),
            IsFolder: (bool)Get(header, "IsDir")!,
            IsEncrypted: group is not null && (bool)Get(part, "IsEncrypted")!,
            group);
    }

    /// <summary>Decodes the solid group of a 7z entry from its start.</summary>
    public Stream OpenGroupOf(int number)
    {
        object part = Get(_entries[number], "FilePart")!;
        object database = Get(part, "_database")!;
        return (Stream)Call(database, "GetFolderStream", Get(part, "_stream"), Get(part, "Folder"), null);
    }

    public void Dispose() => _archive.Dispose();

    private static object? Get(object target, string name) =>
        target.GetType().GetProperty(name, AnyMember) is { } property
            ? DirectCall.Invoke(property.GetMethod!, target)
            : target.GetType().GetField(name, AnyMember)!.GetValue(target);

    private static object Call(object target, string name, params object?[] arguments) =>
        DirectCall.Invoke(target.GetType().GetMethod(name, AnyMember)!, target, arguments)!;
}
