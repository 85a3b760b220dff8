namespace StringIndex.Reading;

/// <summary>Goes through the files of an archive in their stored order. Folders and links are left out.</summary>
internal interface IArchiveReader : IDisposable
{
    /// <summary>
    /// The next member, which ends the use of the last; null after all. When it has thrown a
    /// <see cref="StringIndexException"/>, it may be called again for what is left.
    /// </summary>
    ArchiveMember? Next();
}
