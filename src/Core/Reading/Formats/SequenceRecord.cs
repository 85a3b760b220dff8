using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex;

/// <summary>One entry of a file of sequences.</summary>
/// <remarks>
/// A record from a file holds its own copy of the entry's bytes, and makes each string when it is first read. One that
/// only passes from a search to an export never makes any.
/// </remarks>
public sealed class SequenceRecord
{
    /// <summary>Header, letters, plus line and quality, end to end. Null in a record made from strings.</summary>
    private readonly byte[]? _bytes;
    private readonly int _lettersStart;
    private readonly int _plusLineStart;
    private readonly int _qualityStart;
    private string? _sequence;
    private int _length = -1;

    /// <summary>A list of matches or pending ones, in one field so that any thread sees one or the other.</summary>
    private object? _matches;

    [MethodImpl(Kernel.Hot)]
    internal SequenceRecord(in WholeEntry entry, string? path, Alphabet alphabet)
    {
        _lettersStart = entry.Header.Length;
        _plusLineStart = _lettersStart + entry.Letters.Length;
        _qualityStart = _plusLineStart + entry.PlusLine.Length;
        _bytes = GC.AllocateUninitializedArray<byte>(_qualityStart + entry.Quality.Length);
        entry.Header.CopyTo(_bytes);
        entry.Letters.CopyTo(_bytes.AsSpan(_lettersStart));
        entry.PlusLine.CopyTo(_bytes.AsSpan(_plusLineStart));
        entry.Quality.CopyTo(_bytes.AsSpan(_qualityStart));
        Path = path;
        Alphabet = alphabet;
    }

    internal SequenceRecord(
        string name, string description, string sequence, string? quality, string? path, Alphabet alphabet)
    {
        Name = name;
        Description = description;
        _sequence = sequence;
        Quality = quality;
        Path = path;
        Alphabet = alphabet;
    }

    /// <summary>The header up to its first blank.</summary>
    public string Name => field ??= Encoding.UTF8.GetString(Layout.FirstWord(Whole.Header, out _));

    /// <summary>The rest of the header, which may be empty.</summary>
    public string Description => field ??= DescriptionIn(Whole.Header);

    /// <summary>The letters as written, without line ends, blanks and position numbers.</summary>
    public string Sequence => _sequence ??= Encoding.UTF8.GetString(Whole.Letters);

    public int Length
    {
        get
        {
            if (_length < 0)
            {
                _length = _sequence?.Length ?? Encoding.UTF8.GetCharCount(Whole.Letters);
            }

            return _length;
        }
    }

    /// <summary>One character per letter in FASTQ; null in other formats.</summary>
    public string? Quality => field ??= Whole.HasQuality ? Encoding.UTF8.GetString(Whole.Quality) : null;

    /// <summary>The file that the record was read from.</summary>
    public string? Path { get; }

    /// <summary>The member of the archive at <see cref="Path"/>, with a slash between levels.</summary>
    public string? Entry { get; internal init; }

    /// <summary>That of the whole file, so that a record is searched as it would be there.</summary>
    public Alphabet Alphabet { get; }

    /// <summary>The matches of the last search that passed the record on; null if none has.</summary>
    public IReadOnlyList<object>? Matches
    {
        get
        {
            object? matches = _matches;
            if (matches is IPendingMatches pending)
            {
                matches = pending.ToObjects(Name, _bytes!, _lettersStart, _plusLineStart - _lettersStart);
                _matches = matches;
            }

            return (IReadOnlyList<object>?)matches;
        }

        internal set => _matches = value;
    }

    /// <summary>Takes the place of <see cref="Matches"/> until that is read. Only for a record from a file.</summary>
    internal IPendingMatches? PendingMatches
    {
        get => _matches as IPendingMatches;
        set => _matches = value;
    }

    internal bool IsFromFile => _bytes is not null;

    /// <summary>The entry as its file had it. It is empty unless the record <see cref="IsFromFile"/>.</summary>
    internal WholeEntry Whole
    {
        [MethodImpl(Kernel.Inline)]
        get => new()
        {
            Header = _bytes.AsSpan(0, _lettersStart),
            Letters = _bytes.AsSpan(_lettersStart.._plusLineStart),
            PlusLine = _bytes.AsSpan(_plusLineStart.._qualityStart),
            Quality = _bytes.AsSpan(_qualityStart),
        };
    }

    public override string ToString() => Name;

    private static string DescriptionIn(ReadOnlySpan<byte> header)
    {
        ReadOnlySpan<byte> rest = Layout.Trim(header);
        Layout.TakeWord(ref rest);
        return Encoding.UTF8.GetString(rest);
    }
}
