using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Everything that can be unsure about one input's bytes, and what is said of it. Only the first doubt is kept, unless
/// a sure loss follows. It waits for <see cref="Report"/>, because what a reporter throws inside a read would pass for
/// a fault of the file.
/// </summary>
internal sealed class InputDoubts(string name)
{
    private Doubt? _first;
    private bool _isReported;

    public void Unread(UnreadFormat format)
    {
        string cause = $"is {format.Description}, which is not unpacked: only its raw bytes are read.";
        _first ??= new Doubt(name, cause, format.Advice) { Group = $"unread {format.Advice.GetType().Name}" };
    }

    public void PackedInside(string format)
    {
        string cause = $"holds {format} data among other bytes, which is not unpacked.";
        _first = new Doubt(name, cause, new ReadAdvice.CutOutAndUnpack())
        {
            Group = nameof(PackedInside),
            Weight = DoubtWeight.Loss,
        };
        _isReported = false;
    }

    public void OfficeDocument() => Note(
        "is an Office document: its XML is searched, where markup may split or escape the words.",
        new ReadAdvice.SaveAsText());

    public void BytesAfterCompressedData(string compression)
    {
        string cause = $"has other bytes after its {compression} data, which are not read. "
            + "If the text should be longer, copy or download it again.";
        _first ??= new Doubt(name, cause) { Group = nameof(BytesAfterCompressedData) };
    }

    public void NotUtf8() =>
        Note("has bytes that are not UTF-8, which are read as Windows-1252.", new ReadAdvice.NameTheEncoding());

    public void Utf16InBinary() =>
        Note("is binary and may hold text in UTF-16, which is not searched.", new ReadAdvice.SearchAsBinary());

    public void BinaryReadAsUtf16() =>
        Note("is read as UTF-16, but also seems to hold 8-bit text.", new ReadAdvice.ReadAsUtf8());

    public void Utf16ReadAsUtf8(bool isBigEndian) =>
        Note("seems to change from UTF-16 to UTF-8, and is read that way.", new ReadAdvice.ReadAsUtf16(isBigEndian));

    public void Report(IReporter reporter)
    {
        if (_first is not null && !_isReported)
        {
            _isReported = true;
            reporter.Doubt(_first);
        }
    }

    private void Note(string cause, ReadAdvice advice) => _first ??= new Doubt(name, cause, advice);
}
