using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The file and record name that rows share, and their lines' bytes where those are too long to copy.
/// </summary>
internal sealed record MatchPlace(TextOrigin Origin, string? RecordName = null, byte[]? SharedLines = null)
{
    /// <summary>Of a sequence, in UTF-16 units, unless it was <see cref="Unfinished"/>.</summary>
    public long Length { get; init; }

    public Func<long?>? Unfinished { get; init; }
}

internal readonly record struct ByteRange(int Offset, int Length);

/// <summary>One match, free of references so that the garbage collector need not look at it.</summary>
internal struct MatchRow
{
    /// <summary>1-based, in UTF-16 units of the record as it was searched, or in bytes of a binary file.</summary>
    public long Start;

    /// <summary>From 1, in the origin.</summary>
    public long RecordNumber;

    /// <summary>In the units of <see cref="Start"/>.</summary>
    public int Length;

    public int Variant;

    public int Distance;

    public OuterRuns OuterRuns;

    /// <summary>From <see cref="MatchBatchBuilder.AddPlace"/>.</summary>
    public int Place;

    /// <summary>The value's bytes are those of a wide string in a binary file. Any other's are UTF-8.</summary>
    public bool IsUtf16;

    /// <summary>The forward strand's letters, in the batch's text.</summary>
    public ByteRange Value;

    /// <summary>In the place's shared lines if it has them, else in the batch's text.</summary>
    public ByteRange Line;
}

/// <summary>
/// The data behind a run of match objects, with a copy of just the text that they show. Strings are made when read, and
/// a match keeps neither a file nor an index alive.
/// </summary>
internal sealed class MatchBatch(MatchRow[] rows, MatchPlace[] places, byte[] text, PatternSet? patterns)
{
    private static readonly ConditionalWeakTable<byte[], DecodedLine> LastSharedLines = [];

    private DecodedLine? _lastLine;

    public MatchRow[] Rows => rows;

    /// <summary>Null for jobs without patterns.</summary>
    public PatternSet? Patterns => patterns;

    public MatchPlace PlaceOf(int row) => places[rows[row].Place];

    public ReadOnlySpan<byte> ForwardBytesOf(int row) => text.AsSpan(rows[row].Value.Offset, rows[row].Value.Length);

    /// <summary>As it was searched: in a document, with its white space collapsed.</summary>
    public string ForwardValueOf(int row)
    {
        Encoding encoding = rows[row].IsUtf16 ? Encoding.Unicode : Encoding.UTF8;
        return encoding.GetString(text, rows[row].Value.Offset, rows[row].Value.Length);
    }

    /// <summary>
    /// Remembers the last line, since a very long one tends to hold many matches, and those of many batches.
    /// </summary>
    public string LineOf(int row)
    {
        ByteRange range = rows[row].Line;
        byte[]? shared = PlaceOf(row).SharedLines;
        DecodedLine? line = _lastLine;
        if (shared is not null)
        {
            LastSharedLines.TryGetValue(shared, out line);
        }

        if (line?.Range == range)
        {
            return line.Text;
        }

        line = new DecodedLine(range, Encoding.UTF8.GetString(shared ?? text, range.Offset, range.Length));
        if (shared is null)
        {
            _lastLine = line;
        }
        else
        {
            LastSharedLines.AddOrUpdate(shared, line);
        }

        return line.Text;
    }

    private sealed record DecodedLine(ByteRange Range, string Text);
}
