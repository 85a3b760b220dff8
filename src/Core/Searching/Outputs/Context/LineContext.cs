using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The lines at the two ends of a block, which are context for the matches of its neighbours.</summary>
/// <param name="Origin">The block's.</param>
/// <param name="FirstNumber">That of the block's first line.</param>
/// <param name="Head">Its first lines; null except in its first step.</param>
/// <param name="Tail">Its last lines; null except in its last step.</param>
/// <param name="LastNumber">That of its last line, in its last step.</param>
internal sealed record BlockEdges(TextOrigin Origin, long FirstNumber, string[]? Head, string[]? Tail, long LastNumber);

/// <summary>Reads the lines around the hits of one step, as far as a cursor reaches. Each is decoded once.</summary>
internal sealed class LineContext(RecordCursor text, ContextSize size)
{
    private readonly Dictionary<long, string> _linesByStart = [];
    private MatchContext? _last;
    private long _lastLineStart;

    /// <summary>Hits that follow one another in a line share the result.</summary>
    public MatchContext Around(in Hit hit)
    {
        text.MoveTo(hit.Start);
        if (_last is null || text.Start != _lastLineStart)
        {
            _lastLineStart = text.Start;
            string[] before = LinesBefore(hit.Start, size.Before, includesOwn: false);
            _last = new MatchContext(before, LinesAfter(hit.Start, size.After, includesOwn: false));
        }

        return _last;
    }

    public BlockEdges EdgesOf(TextBlock block, TextRange range)
    {
        string[]? head = range.From == 0 ? LinesAfter(0, size.After, includesOwn: true) : null;
        if (range.To < block.Length)
        {
            return new BlockEdges(range.Origin, block.FirstRecordNumber, head, Tail: null, LastNumber: 0);
        }

        text.MoveTo(block.Length - 1);
        long lastNumber = text.Number;
        string[] tail = LinesBefore(block.Length - 1, size.Before, includesOwn: true);
        return new BlockEdges(range.Origin, block.FirstRecordNumber, head, tail, lastNumber);
    }

    private string[] LinesBefore(long position, int count, bool includesOwn)
    {
        string[] lines = Walk(position, count, includesOwn, text.TryMoveToPrevious);
        Array.Reverse(lines);
        return lines;
    }

    private string[] LinesAfter(long position, int count, bool includesOwn) =>
        Walk(position, count, includesOwn, text.TryMoveToNext);

    private string[] Walk(long position, int count, bool includesOwn, Func<bool> tryMove)
    {
        var lines = new List<string>();
        text.MoveTo(position);
        if (includesOwn && count > 0)
        {
            lines.Add(CurrentLine());
        }

        while (lines.Count < count && tryMove())
        {
            lines.Add(CurrentLine());
        }

        return [.. lines];
    }

    private string CurrentLine()
    {
        if (!_linesByStart.TryGetValue(text.Start, out string? line))
        {
            line = text.ReadRecord();
            _linesByStart.Add(text.Start, line);
        }

        return line;
    }
}
