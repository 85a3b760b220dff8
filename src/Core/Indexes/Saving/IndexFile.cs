using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes;

/// <summary>Saves and reopens an index of any kind.</summary>
internal static class IndexFile
{
    /// <summary>Sections this small cost nothing to verify, so they always are.</summary>
    private const int AlwaysVerified = 1 << 16;

    public static void Save(
        TextIndex index, string path, bool overwrite, IReporter reporter, CancellationToken cancellation)
    {
        using IndexLease lease = index.Lease();
        using var writer = new IndexWriter(index.Kind);
        lease.Index.Text.Save(writer);
        lease.Index.Save(writer);
        AtomicFile.Write(path, overwrite, stream => writer.WriteTo(stream, reporter, cancellation), cancellation);
    }

    public static TextIndex Open(
        string path,
        bool verify,
        Execution execution,
        IReporter reporter,
        IReadOnlyDictionary<string, IndexOpener>? openers = null)
    {
        var memory = new MemoryArena();
        try
        {
            var reader = new IndexReader(path, memory, execution);
            IndexOpener open = (openers ?? IndexKinds.Openers).GetValueOrDefault(reader.Kind)
                ?? throw StorageErrors.TooNew(path, $"the kind '{reader.Kind}'");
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
    public static bool IsFailedCheck(Exception error) =>
        error is ArgumentException or IndexOutOfRangeException or ArithmeticException or InvalidDataException;

    /// <summary>
    /// The error for a check that failed while an index from this file was searched. It is damage only if a structure
    /// has said so, or the file's checksums do; otherwise the fault is ours, and the user should not rebuild a good
    /// index.
    /// </summary>
    public static StringIndexException Explain(string path, Exception failure)
    {
        if (failure is InvalidDataException || FailsChecksums(path))
        {
            return Inconsistent(path, failure);
        }

        string message = $"The search of the index '{path}' failed, and its checksums show no damage. "
            + "This is a bug in StringIndex, unless another program wrote the file. "
            + $"{failure.GetType().Name}: {failure.Message}";
        return new StringIndexException("InternalError", ErrorKind.InvalidOperation, message, path, failure);
    }

    private static bool FailsChecksums(string path)
    {
        try
        {
            using var memory = new MemoryArena();
            new IndexReader(path, memory, new Execution()).Verify(long.MaxValue, SilentReporter.Instance);
            return false;
        }
        catch (StringIndexException error)
        {
            return error.ErrorId == "IndexDamaged";
        }
    }

    private static StringIndexException Inconsistent(string path, Exception cause) =>
        StorageErrors.Damaged(path, "its contents are inconsistent", cause);
}
