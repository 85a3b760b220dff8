using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// A text that is searched as one record, with each run of white space collapsed to one blank. Engines and cursors see
/// only the collapsed text; a match comes here to learn its place in the text as written. All offsets are UTF-16 units.
/// </summary>
internal sealed class Document
{
    // From each of these offsets in the collapsed text on, the written text is ahead by the drift at the same index.
    private readonly List<int> _driftStarts = [0];
    private readonly List<int> _drifts = [0];
    private readonly Lazy<int[]> _lineStarts;
    private readonly bool _hasLineBreaks;
    private DecodedLine? _lastLine;

    private Document(string text)
    {
        Text = text;
        _hasLineBreaks = text.AsSpan().ContainsAny('\r', '\n');
        _lineStarts = new Lazy<int[]>(FindLineStarts);
    }

    /// <summary>As written.</summary>
    public string Text { get; }

    /// <param name="text">As written.</param>
    /// <param name="collapsed">The text to search.</param>
    [MethodImpl(Kernel.Hot)]
    public static Document Of(string text, out ReadOnlySpan<char> collapsed)
    {
        var document = new Document(text);
        char[] letters = GC.AllocateUninitializedArray<char>(text.Length);
        int length = 0;
        int next = 0;
        while (next < text.Length)
        {
            char letter = text[next++];
            if (!char.IsWhiteSpace(letter))
            {
                letters[length++] = letter;
                continue;
            }

            letters[length++] = ' ';
            int afterFirst = next;
            while (next < text.Length && char.IsWhiteSpace(text[next]))
            {
                next++;
            }

            if (next > afterFirst)
            {
                document._driftStarts.Add(length);
                document._drifts.Add(next - length);
            }
        }

        collapsed = letters.AsSpan(0, length);
        return document;
    }

    /// <summary>The pattern as a document is searched for it.</summary>
    public static Pattern Collapse(Pattern pattern) => pattern.Rewritten(Collapse(pattern.Text));

    public static string Collapse(string text)
    {
        Of(text, out ReadOnlySpan<char> collapsed);
        return collapsed.ToString();
    }

    /// <summary>Where an offset of the collapsed text is in <see cref="Text"/>. A blank is all of its run.</summary>
    public int OffsetOf(long collapsedOffset)
    {
        int offset = (int)collapsedOffset;
        return offset + _drifts[LastAtMost(CollectionsMarshal.AsSpan(_driftStarts), offset)];
    }

    /// <summary>Null in a text without line breaks, which is itself a line among others.</summary>
    public long? LineNumberAt(long offset) => _hasLineBreaks ? LineIndexAt(offset) + 1 : null;

    /// <summary>Remembers the last line, since a very long one tends to hold many matches.</summary>
    public string LineAt(long offset)
    {
        int index = LineIndexAt(offset);
        DecodedLine? line = _lastLine;
        if (line?.Index != index)
        {
            line = new DecodedLine(index, ReadLine(index));
            _lastLine = line;
        }

        return line.Text;
    }

    /// <summary>Up to so many lines before the one that holds an offset.</summary>
    public string[] LinesBefore(long offset, int count)
    {
        int index = LineIndexAt(offset);
        int first = Math.Max(0, index - count);
        return ReadLines(first, index - first);
    }

    public string[] LinesAfter(long offset, int count)
    {
        int first = LineIndexAt(offset) + 1;
        return ReadLines(first, Math.Min(count, _lineStarts.Value.Length - first));
    }

    private static int LastAtMost(ReadOnlySpan<int> ascending, int value)
    {
        // A search that fails gives the complement of the next larger entry's index.
        int found = ascending.BinarySearch(value);
        return found >= 0 ? found : ~found - 1;
    }

    private int LineIndexAt(long offset) => LastAtMost(_lineStarts.Value, (int)offset);

    private string[] ReadLines(int first, int count) => [.. Enumerable.Range(first, count).Select(ReadLine)];

    private string ReadLine(int index)
    {
        int[] starts = _lineStarts.Value;
        int end = index + 1 < starts.Length ? starts[index + 1] : Text.Length;
        return Text.AsSpan(starts[index]..end).TrimEnd("\r\n").ToString();
    }

    /// <summary>A line ends in LF, CRLF or CR, and none begins at the text's end.</summary>
    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        while (true)
        {
            ReadOnlySpan<char> rest = Text.AsSpan(starts[^1]);
            int length = rest.IndexOfAny('\r', '\n');
            if (length < 0)
            {
                return [.. starts];
            }

            length += rest[length..] is ['\r', '\n', ..] ? 2 : 1;
            if (length == rest.Length)
            {
                return [.. starts];
            }

            starts.Add(starts[^1] + length);
        }
    }

    private sealed record DecodedLine(int Index, string Text);
}
