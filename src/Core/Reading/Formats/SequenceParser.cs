using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Goes through a FASTA or FASTQ file record by record, allocating nothing for a record.</summary>
internal abstract class SequenceParser(TextWindow window) : ISequenceCursor
{
    private readonly ByteList _header = new();
    private int _nameLength;

    public TextWindow Window { get; } = window;

    /// <summary>The header up to its first blank.</summary>
    public ReadOnlySpan<byte> Name
    {
        [MethodImpl(Kernel.Inline)]
        get => _header.Bytes[.._nameLength];
    }

    public ReadOnlySpan<byte> Description => TrimBlanks(_header.Bytes[_nameLength..]);

    public bool IsAscii { get; protected set; }

    public long? BytesLeft => Window.BytesLeft;

    public double? FractionRead => Window.FractionRead;

    /// <summary>Null in FASTA.</summary>
    public virtual string? Quality => null;

    public static SequenceParser Create(TextWindow window, InputFormat format, VectorWidth width) =>
        format == InputFormat.Fastq ? new FastqParser(window) : new FastaParser(window, width);

    public abstract bool NextRecord();

    public abstract bool HasLetters();

    public abstract int ReadLetters(Span<byte> destination);

    [MethodImpl(Kernel.Inline)]
    protected static ReadOnlySpan<byte> TrimBlanks(ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty && text[0] <= ' ')
        {
            text = text[1..];
        }

        while (!text.IsEmpty && text[^1] <= ' ')
        {
            text = text[..^1];
        }

        return text;
    }

    /// <summary>Also trims the byte-order mark that joining two files leaves before a header.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ReadOnlySpan<byte> TrimLine(ReadOnlySpan<byte> line) => TrimBlanks(line is [0xEF, 0xBB, 0xBF, ..] ? line[3..] : line);

    /// <summary>Takes the lines up to the file's first header, and that too; false if the file is blank.</summary>
    protected bool TakeFirstHeader(string format, char mark)
    {
        bool hasText = false;
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            line = TrimLine(line);
            if (!line.IsEmpty && line[0] == mark)
            {
                SetHeader(line);
                return true;
            }

            hasText |= line is not ([] or [(byte)';', ..]);
        }

        return hasText ? throw ReadErrors.NoHeader(Window.Path, format, mark) : false;
    }

    [MethodImpl(Kernel.Hot)]
    protected void SetHeader(ReadOnlySpan<byte> line)
    {
        line = TrimBlanks(line[1..]);
        _header.Clear();
        _header.Add(line);
        _nameLength = line.IndexOfAny((byte)' ', (byte)'\t') is >= 0 and int blank ? blank : line.Length;
        IsAscii = true;
    }
}
