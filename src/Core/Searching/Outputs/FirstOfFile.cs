using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Lets through the first result of each file or archive member. A string from no file counts as
/// a file of its own.
/// </summary>
internal sealed class FirstOfFile
{
    // The threads that read ask for it, to leave a file early.
    private volatile TextOrigin? _origin;
    private long _recordNumber;

    /// <summary>Call it for results in their order.</summary>
    public bool Admits(TextOrigin origin, long recordNumber)
    {
        bool isRepeat = origin.Path is null
            ? ReferenceEquals(origin, _origin) && recordNumber == _recordNumber
            : origin.IsSameFileAs(_origin);
        _origin = origin;
        _recordNumber = recordNumber;
        return !isRepeat;
    }

    public ReadOptions Adjust(ReadOptions options) => options with { IsDoneWith = IsDoneWith };

    private bool IsDoneWith(TextOrigin origin) => ReferenceEquals(origin, _origin);
}
