using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Goes through a file of sequences record by record.</summary>
internal abstract class SequenceParser(TextWindow window, Alphabet alphabet) : ISequenceCursor
{
    private readonly ByteList _header = new();
    private int _nameStart;
    private int _nameLength;

    public TextWindow Window { get; } = window;

    /// <summary>As the content tells it: the file's, or the current record's where each states its own.</summary>
    public Alphabet Alphabet { get; protected set; } = alphabet;

    /// <summary>Set while the format or the alphabet is a guess that later letters may belie.</summary>
    public GuessWatch? Watch { get; set; }

    /// <summary>The header up to its first blank.</summary>
    public ReadOnlySpan<byte> Name
    {
        [MethodImpl(Kernel.Inline)]
        get => _header.Bytes.Slice(_nameStart, _nameLength);
    }

    /// <summary>The current record's entry without its letters.</summary>
    public virtual WholeEntry Frame => new() { Header = _header.Bytes };

    public bool IsAscii { get; protected set; }

    public long? BytesLeft => Window.BytesLeft;

    public double? FractionRead => Window.FractionRead;

    protected string NameText => Encoding.UTF8.GetString(Name);

    /// <summary>The number of the line taken last. It is counted on demand, so keep it for messages.</summary>
    protected long LastLineNumber => Window.LineNumber - 1;

    public abstract bool NextRecord();

    public abstract bool HasLetters();

    public abstract int ReadLetters(Span<byte> destination);

    /// <summary>Takes the lines up to the file's first header, and that too; false if the file is blank.</summary>
    protected bool TakeFirstHeader(string format, char mark)
    {
        bool hasText = false;
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            line = Layout.TrimStart(line);
            if (!line.IsEmpty && line[0] == mark)
            {
                SetHeader(line[1..]);
                return true;
            }

            hasText |= line is not ([] or [(byte)';', ..]);
        }

        if (hasText)
        {
            throw ReadErrors.NoHeader(Window.Name, format, mark);
        }

        return false;
    }

    /// <summary>Starts a record, given its name and description with a blank between them.</summary>
    [MethodImpl(Kernel.Hot)]
    protected void SetHeader(ReadOnlySpan<byte> header)
    {
        _header.Clear();
        _header.Add(header);
        ReadOnlySpan<byte> name = Layout.FirstWord(header, out _nameStart);
        _nameLength = name.Length;
        IsAscii = true;
    }
}
