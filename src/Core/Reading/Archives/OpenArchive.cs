namespace StringIndex.Reading;

/// <summary>Gives the members of one archive as inputs, each of which can be opened again later.</summary>
/// <param name="file">Is disposed with the archive.</param>
internal sealed class OpenArchive(InputFile file) : IDisposable
{
    private readonly IArchiveReader _reader = file.Archive!.Open(file);

    public InputFile File => file;

    public long MembersGiven { get; private set; }

    /// <inheritdoc cref="IArchiveReader.Next"/>
    public InputFile? Next()
    {
        if (_reader.Next() is not { } member)
        {
            return null;
        }

        long number = MembersGiven++;
        return file.MemberOf(member, file.Reopen is null ? null : ReopenerOf(file.Opener, number));
    }

    public void Dispose()
    {
        _reader.Dispose();
        file.Dispose();
    }

    /// <summary>A match may keep the result for long, so it holds nothing of an open archive.</summary>
    private static Func<Stream> ReopenerOf(Func<InputFile> openArchive, long number) => () =>
    {
        InputFile again = openArchive();
        IArchiveReader? reader = null;
        try
        {
            reader = again.Archive?.Open(again);
            ArchiveMember member = (reader is null ? null : SkipTo(reader, number))
                ?? throw new IOException("The archive has changed.");
            member.Owned = [reader!, again];
            return member;
        }
        catch
        {
            reader?.Dispose();
            again.Dispose();
            throw;
        }
    };

    private static ArchiveMember? SkipTo(IArchiveReader reader, long number)
    {
        while (true)
        {
            try
            {
                ArchiveMember? member = reader.Next();
                if (member is null || number-- == 0)
                {
                    return member;
                }
            }
            catch (StringIndexException)
            {
                // The first pass has reported it.
            }
        }
    }
}
