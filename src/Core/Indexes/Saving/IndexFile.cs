using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>Saves and reopens an index of any kind.</summary>
internal static class IndexFile
{
    /// <summary>Sections this small cost nothing to verify, so they always are.</summary>
    private const int AlwaysVerified = 1 << 16;

    public static void Save(TextIndex index, string path, bool overwrite, IReporter reporter, CancellationToken cancellation)
    {
        using IndexLease lease = index.Lease();
        using var writer = new IndexWriter(index.Kind);
        lease.Index.Text.Save(writer);
        lease.Index.Save(writer);
        AtomicFile.Write(path, overwrite, stream => writer.WriteTo(stream, reporter, cancellation), cancellation);
    }

    public static TextIndex Open(string path, bool verify, Execution execution, IReporter reporter, IReadOnlyDictionary<string, IndexOpener>? openers = null)
    {
        var memory = new MemoryArena();
        try
        {
            var reader = new IndexReader(path, memory, execution);
            IndexOpener open = (openers ?? IndexKinds.Openers).GetValueOrDefault(reader.Kind) ?? throw StorageErrors.TooNew(path, $"the kind '{reader.Kind}'");
            reader.Verify(verify ? long.MaxValue : AlwaysVerified, reporter);
            TextIndex index = open(IndexText.Open(reader), reader);
            index.Path = index.SourceFile = path;
            memory.AddMemoryPressure();
            return index;
        }
        catch (Exception error)
        {
            memory.Dispose();
            if (IsFailedCheck(error))
            {
                throw Inconsistent(path, error);
            }

            throw;
        }
    }

    /// <summary>What checked code throws when a file's contents lead it astray.</summary>
    public static bool IsFailedCheck(Exception error) => error is ArgumentException or IndexOutOfRangeException or ArithmeticException or InvalidDataException;

    public static StringIndexException Inconsistent(string path, Exception cause) => StorageErrors.Damaged(path, "its contents are inconsistent", cause);
}
