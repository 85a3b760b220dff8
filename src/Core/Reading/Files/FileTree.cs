using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Finds the files in a folder, hidden ones too, in the ordinal order of their paths.</summary>
/// <param name="admits">Chooses files by name. One thread at a time calls it.</param>
/// <param name="recurses">Folders inside are entered, unless they are links.</param>
/// <param name="cancellation">Is checked before each folder.</param>
internal sealed class FileTree(Func<string, bool> admits, bool recurses, CancellationToken cancellation)
{
    private const int FilesInTypicalFolder = 32;

    /// <summary>Lists each folder only when it is reached. One that cannot be listed comes with its fault.</summary>
    /// <remarks>
    /// The size of the tree is not known before its end, so each folder divides its share of the progress among its
    /// entries. A file also takes the shares of the empty folders before it.
    /// </remarks>
    public IEnumerable<FileSource> FilesIn(string root)
    {
        root = Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar;
        var pending = new Stack<Place>();
        pending.Push(new Place("", root, EntryKind.Folder) { Share = Share.Whole });
        double reached = 0;
        while (TakeFile(pending, reached) is { } file)
        {
            reached = file.Share.End;
            yield return file;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static int ByName(Place first, Place second) => string.CompareOrdinal(first.Name, second.Name);

    [MethodImpl(Kernel.Hot)]
    private FileSource? TakeFile(Stack<Place> pending, double reached)
    {
        while (pending.TryPop(out Place? next))
        {
            if (next.Kind != EntryKind.Folder)
            {
                return new FileSource(next.Path)
                {
                    IsFromTree = true,
                    ListedAsRegularIn = next.Kind == EntryKind.Regular ? next.Folder : null,
                    Share = next.Share with { Start = reached },
                };
            }

            if (PushContent(next, pending) is { } fault)
            {
                return new FileSource(next.Path) { IsFromTree = true, Fault = fault, Share = new(reached, reached) };
            }
        }

        return null;
    }

    private StringIndexException? PushContent(Place folder, Stack<Place> pending)
    {
        cancellation.ThrowIfCancellationRequested();
        var entries = new List<FolderEntry>();
        StringIndexException? fault = null;
        try
        {
            FolderListing.Fill(folder.Path, entries);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            fault = ReadErrors.CannotList(Path.TrimEndingDirectorySeparator(folder.Path), cause);
        }

        PushInOrder(folder, entries, pending);
        return fault;
    }

    [MethodImpl(Kernel.Hot)]
    private void PushInOrder(Place folder, List<FolderEntry> entries, Stack<Place> pending)
    {
        var places = new List<Place>(entries.Count);
        double total = 0;
        foreach (FolderEntry entry in entries)
        {
            if (PlaceOf(folder.Path, entry) is { } place)
            {
                places.Add(place);
                total += place.Weight;
            }
        }

        places.Sort(ByName);
        double end = total;
        for (int i = places.Count - 1; i >= 0; i--)
        {
            double start = end - places[i].Weight;
            places[i].Share = folder.Share.Narrow(new Share(start / total, end / total));
            pending.Push(places[i]);
            end = start;
        }
    }

    /// <summary>Null for what is left out.</summary>
    [MethodImpl(Kernel.Inline)]
    private Place? PlaceOf(string folder, FolderEntry entry) => entry.Kind switch
    {
        EntryKind.Folder when recurses => new Place(folder, entry.Name + Path.DirectorySeparatorChar, entry.Kind),
        EntryKind.Regular or EntryKind.Other when admits(entry.Name) => new Place(folder, entry.Name, entry.Kind),
        _ => null,
    };

    /// <summary>A file or a folder. A folder's name ends in a separator, so it sorts as the paths inside do.</summary>
    private sealed record Place(string Folder, string Name, EntryKind Kind)
    {
        public string Path { get; } = Folder + Name;

        public Share Share { get; set; }

        public int Weight => Kind == EntryKind.Folder ? FilesInTypicalFolder : 1;
    }
}
