using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>The life of an open file, for everything that reads one lazily.</summary>
internal static class FileReading
{
    /// <summary>
    /// Opens the file and, for it or for each of its members, lets <paramref name="start"/> make a reader and yields
    /// that reader's items until it gives null. A fault is reported and ends the file or member. Disposing the
    /// enumerator closes the file.
    /// </summary>
    public static IEnumerable<T> ReadMembers<T>(
        FileSource file,
        ReadOptions options,
        IReporter reporter,
        Func<TextWindow, Func<T?>> start,
        CancellationToken cancellation)
        where T : class
    {
        return ReadEach(
            file.Path,
            () => file.Open(options, cancellation),
            reporter,
            (input, faults) => Read(input, options, faults, start));
    }

    /// <summary>Reads a file as one input, even if it is an archive.</summary>
    public static IEnumerable<T> Read<T>(
        string path,
        ReadOptions options,
        IReporter reporter,
        Func<TextWindow, Func<T?>> start,
        CancellationToken cancellation)
        where T : class
    {
        InputFile input;
        try
        {
            input = InputFile.Open(path, options, cancellation);
        }
        catch (StringIndexException fault)
        {
            reporter.Error(fault);
            yield break;
        }

        foreach (T item in Read(input, options, reporter, start))
        {
            yield return item;
        }
    }

    /// <summary>Joins the items of a file's inputs. <paramref name="read"/> disposes each.</summary>
    public static IEnumerable<T> ReadEach<T>(
        string path, Func<InputFile> open, IReporter reporter, Func<InputFile, IReporter, IEnumerable<T>> read)
    {
        var faults = new FaultFilter(path, reporter);
        using var walk = new InputWalk(open, faults);
        while (walk.Next() is { } input)
        {
            foreach (T item in read(input, faults))
            {
                yield return item;
            }
        }

        faults.Finish();
    }

    /// <summary>Reads one input that is no archive, and disposes it.</summary>
    public static IEnumerable<T> Read<T>(
        InputFile input, ReadOptions options, IReporter reporter, Func<TextWindow, Func<T?>> start)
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
            IDisposable owner = window is null ? input : window;
            owner.Dispose();
        }

        T? TryNext()
        {
            try
            {
                input.Cancellation.ThrowIfCancellationRequested();
                window ??= TextWindow.Open(input, options, reporter);
                next ??= start(window);
                return next();
            }
            catch (Exception fault) when (fault is StringIndexException or OutOfMemoryException)
            {
                reporter.Error(fault as StringIndexException ?? ReadErrors.OutOfMemory(input.Name, fault));
                return null;
            }
        }
    }
}
