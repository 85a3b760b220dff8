using System.Runtime.CompilerServices;
using Microsoft.Win32.SafeHandles;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// The pages of a scratch file, which start as zeros, behind a fixed number of frames in memory. The first pages are
/// <i>pinned</i>, each to a frame of its own. The others share the rest by the clock rule: a hand goes round, and takes
/// the first frame that has not been used since it last came by. The file is read and written, not mapped, so a full
/// disk is an exception and not a crash.
/// </summary>
internal sealed class PagePool
{
    public const int PageSize = 2048;

    /// <summary>The memory for a frame, and for any page whether it has a frame or not.</summary>
    public const int BytesPerFrame = PageSize + 8, BytesPerPage = sizeof(int);

    private const int NeverWritten = 0;
    private const int InFile = -1;

    private readonly SafeFileHandle _file;
    private readonly int _pinned;
    private readonly LargeArray<byte> _bytes;
    private readonly LargeArray<Frame> _frames;

    /// <summary>For each page, one more than the number of its frame, or else where it is.</summary>
    private readonly LargeList<int> _places;
    private int _hand;
    private int _lastUsed;

    /// <summary>At least two of the frames must not be pinned.</summary>
    public PagePool(SafeFileHandle file, MemoryArena memory, int pageCount, int frameCount, int pinned)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(frameCount - pinned, 2);
        _file = file;
        _pinned = pinned;
        _hand = pinned;
        _bytes = memory.Allocate<byte>((long)frameCount * PageSize);
        _frames = memory.Allocate<Frame>(frameCount);
        _places = new LargeList<int>(memory);
        _places.Append(pageCount);
        for (int page = 0; page < pinned; page++)
        {
            _places[page] = page + 1;
        }
    }

    /// <summary>The pages that have been read from the file.</summary>
    public long Reads { get; private set; }

    public long Writes { get; private set; }

    public void AddPage() => _places.Add(NeverWritten);

    /// <summary>A page's bytes. They stay in their frame through the next call, but not the one after that.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<byte> Use(int page, bool changes)
    {
        int place = _places[page];
        _lastUsed = place > 0 ? place - 1 : Load(page);
        ref Frame frame = ref _frames[_lastUsed];
        frame.IsUsed = true;
        frame.IsChanged |= changes;
        return BytesOf(_lastUsed);
    }

    [MethodImpl(Kernel.Inline)]
    private Span<byte> BytesOf(int frame) => _bytes.Span((long)frame * PageSize, PageSize);

    [MethodImpl(Kernel.Hot)]
    private int Load(int page)
    {
        MoveHand();
        ref Frame frame = ref _frames[_hand];
        Span<byte> bytes = BytesOf(_hand);
        if (frame.IsChanged)
        {
            RandomAccess.Write(_file, bytes, OffsetOf(frame.Page));
            Writes++;
        }

        if (frame.HasPage)
        {
            _places[frame.Page] = InFile;
        }

        bool isNew = _places[page] == NeverWritten;
        if (isNew)
        {
            bytes.Clear();
        }
        else
        {
            Read(page, bytes);
        }

        frame = new Frame(page, HasPage: true, IsUsed: true, IsChanged: isNew);
        _places[page] = _hand + 1;
        return _hand;
    }

    [MethodImpl(Kernel.Inline)]
    private void MoveHand()
    {
        while (true)
        {
            _hand = _hand + 1 < _frames.Length ? _hand + 1 : _pinned;
            if (!_frames[_hand].IsUsed && _hand != _lastUsed)
            {
                return;
            }

            _frames[_hand].IsUsed = false;
        }
    }

    private void Read(int page, Span<byte> bytes)
    {
        for (int done = 0; done < PageSize;)
        {
            int count = RandomAccess.Read(_file, bytes[done..], OffsetOf(page) + done);
            done += count > 0 ? count : throw new EndOfStreamException("A temporary file has been cut short.");
        }

        Reads++;
    }

    private long OffsetOf(int page) => (long)(page - _pinned) * PageSize;

    private record struct Frame(int Page, bool HasPage, bool IsUsed, bool IsChanged);
}
