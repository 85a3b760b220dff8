using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>The life of an open file, for everything that reads one lazily.</summary>
internal static class FileReading
{
    /// <summary>
    /// Opens the file, lets <paramref name="start"/> make a reader for it, and yields that reader's items until it
    /// gives null. A fault is reported and ends the file. Disposing the enumerator closes it.
    /// </summary>
    public static IEnumerable<T> Read<T>(
        string path,
        ReadOptions options,
        IReporter reporter,
        Func<TextWindow, Func<T?>> start,
        CancellationToken cancellation)
        where T : class
    {
        TextWindow? window = null;
        Func<T?>? next = null;
        try
        {
            while (TryNext() is T item)
            {
                yield return item;
            }
        }
        finally
        {
            window?.Dispose();
        }

        T? TryNext()
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                window ??= TextWindow.Open(path, options, reporter, cancellation);
                next ??= start(window);
                return next();
            }
            catch (Exception fault) when (fault is StringIndexException or OutOfMemoryException)
            {
                reporter.Error(fault as StringIndexException ?? ReadErrors.OutOfMemory(path, fault));
                return null;
            }
        }
    }
}
