using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>The inputs in one file: the file itself or, if it is an archive, its members and theirs.</summary>
internal sealed class InputWalk(Func<InputFile> openFile, IReporter reporter) : IDisposable
{
    /// <summary>A limit is needed, because a ZIP file can be made that holds itself.</summary>
    public const int MostLevels = 4;

    private readonly Stack<OpenArchive> _archives = new();
    private bool _hasStarted;

    /// <summary>
    /// The next input, for the caller to dispose before asking again; null after all. Faults are reported.
    /// </summary>
    public InputFile? Next()
    {
        while (!_hasStarted || _archives.Count > 0)
        {
            try
            {
                InputFile? file = _hasStarted ? NextMember() : Start();
                if (file is not null && !TryEnter(file))
                {
                    return file;
                }
            }
            catch (StringIndexException fault)
            {
                reporter.Error(fault);
            }
        }

        return null;
    }

    public void Dispose()
    {
        while (_archives.TryPop(out OpenArchive? archive))
        {
            archive.Dispose();
        }
    }

    private InputFile Start()
    {
        _hasStarted = true;
        return openFile();
    }

    /// <summary>Null at the end of the innermost archive. One without members counts as an empty file.</summary>
    private InputFile? NextMember()
    {
        if (_archives.Peek().Next() is { } member)
        {
            return member;
        }

        using OpenArchive ended = _archives.Pop();
        ended.File.ReportDoubt(reporter);
        return ended.MembersGiven == 0 ? ended.File.AsEmpty() : null;
    }

    private bool TryEnter(InputFile file)
    {
        try
        {
            if (file.Archive is null)
            {
                return false;
            }

            if (_archives.Count == MostLevels)
            {
                throw ArchiveErrors.TooDeep(file.Name, MostLevels);
            }

            _archives.Push(new OpenArchive(file));
        }
        catch
        {
            file.Dispose();
            throw;
        }

        file.ReportDoubt(reporter);
        return true;
    }
}
