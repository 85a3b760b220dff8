namespace StringIndex.Reading;

/// <summary>
/// Lets ZIP and 7z, whose lists of members come last, seek in bytes that can only be read forward. The latest pages are
/// kept, which is all of a small archive. For an earlier page the input is read again from its start. Members are read
/// in order, so a large archive usually takes two passes.
/// </summary>
internal sealed class ReplayStream : SeekableStream
{
    public const int KeptBytes = 32 << 20;

    private const int PageSize = 1 << 16;
    private const int MostReplays = 16;

    private readonly InputFile _file;
    private readonly Dictionary<long, byte[]> _pages = [];
    private readonly Queue<long> _oldestFirst = new();
    private InputFile? _replay;
    private int _replays;
    private long _nextPage;

    public ReplayStream(InputFile file)
    {
        _file = file;
        int read;
        do
        {
            read = ReadPage();
            Length += read;
        }
        while (read == PageSize);
    }

    public override long Length { get; }

    public override int Read(Span<byte> buffer)
    {
        int total = 0;
        while (total < buffer.Length && Position < Length)
        {
            (long page, long offset) = Math.DivRem(Position, PageSize);
            int count = (int)Math.Min(Math.Min(buffer.Length - total, PageSize - offset), Length - Position);
            PageAt(page).AsSpan((int)offset, count).CopyTo(buffer[total..]);
            Position += count;
            total += count;
        }

        return total;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _replay?.Dispose();
            _pages.Clear();
        }

        base.Dispose(disposing);
    }

    private byte[] PageAt(long page)
    {
        if (_pages.TryGetValue(page, out byte[]? kept))
        {
            return kept;
        }

        if (page < _nextPage)
        {
            if (_file.Reopen is null || ++_replays > MostReplays)
            {
                throw ArchiveErrors.CannotGoBack(_file.Name);
            }

            _replay?.Dispose();
            _replay = _file.Opener();
            _nextPage = 0;
            _pages.Clear();
            _oldestFirst.Clear();
        }

        while (_nextPage <= page)
        {
            ReadPage();
        }

        return _pages[page];
    }

    private int ReadPage()
    {
        if (_pages.Count < KeptBytes / PageSize || !_pages.Remove(_oldestFirst.Dequeue(), out byte[]? page))
        {
            page = new byte[PageSize];
        }

        int read = (_replay ?? _file).Decompressed.ReadAtLeast(page, PageSize, throwOnEndOfStream: false);
        _pages.Add(_nextPage, page);
        _oldestFirst.Enqueue(_nextPage++);
        return read;
    }
}
