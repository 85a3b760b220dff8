using System.IO.Enumeration;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

internal enum EntryKind
{
    /// <summary>A file that holds its own bytes.</summary>
    Regular,

    /// <summary>Anything else that is no folder, or a file of which no more is known.</summary>
    Other,
    Folder,
    LinkToFolder,
}

/// <summary>Lists what is in one folder, hidden entries too, in no order.</summary>
internal static unsafe class FolderListing
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Throws if the folder cannot be listed to its end, and the list then has what came before.</summary>
    /// <param name="folder">Ends in a separator.</param>
    /// <param name="entries">Is empty.</param>
    [MethodImpl(Kernel.Inline)]
    public static void Fill(string folder, List<FolderEntry> entries)
    {
        if (!LinuxCalls.AreAvailable || !TryFillOnLinux(folder, entries))
        {
            // .NET meets the same fault, and has the words for it.
            entries.Clear();
            FillPortably(folder, entries);
        }
    }

    public static void FillPortably(string folder, List<FolderEntry> entries)
    {
        foreach (FolderEntry entry in new FileSystemEnumerable<FolderEntry>(folder, EntryOf, Everything))
        {
            entries.Add(entry);
        }
    }

    private static FolderEntry EntryOf(ref FileSystemEntry entry)
    {
        EntryKind kind = EntryKind.Other;
        if (entry.IsDirectory)
        {
            bool isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint)
                && entry.ToFileSystemInfo().LinkTarget is not null;
            kind = isLink ? EntryKind.LinkToFolder : EntryKind.Folder;
        }

        return new FolderEntry(entry.FileName.ToString(), kind);
    }

    /// <summary>Linux tells each entry's type with its name, which .NET hides.</summary>
    [MethodImpl(Kernel.Hot)]
    private static bool TryFillOnLinux(string folder, List<FolderEntry> entries)
    {
        const byte FolderType = 4, RegularType = 8;
        nint listing = LinuxCalls.OpenListing(folder);
        if (listing == 0)
        {
            return false;
        }

        try
        {
            LinuxCalls.ListedEntry* entry;
            while ((entry = LinuxCalls.ReadListing(listing)) is not null)
            {
                string name = Encoding.UTF8.GetString(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(&entry->Name));
                if (name is "." or "..")
                {
                    continue;
                }

                EntryKind kind = entry->Type switch
                {
                    RegularType => EntryKind.Regular,
                    FolderType => EntryKind.Folder,
                    _ => AskForKind(folder + name),
                };
                entries.Add(new FolderEntry(name, kind));
            }

            return Marshal.GetLastPInvokeError() == 0;
        }
        finally
        {
            _ = LinuxCalls.CloseListing(listing);
        }
    }

    /// <summary>For a link, and on the file systems that list no types.</summary>
    private static EntryKind AskForKind(string path)
    {
        var folder = new DirectoryInfo(path);
        if (!folder.Exists)
        {
            return EntryKind.Other;
        }

        return folder.LinkTarget is null ? EntryKind.Folder : EntryKind.LinkToFolder;
    }
}

internal sealed record FolderEntry(string Name, EntryKind Kind);
