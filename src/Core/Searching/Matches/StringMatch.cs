using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex;

/// <summary>Where a match of any kind lies. What does not apply to its text is null.</summary>
public abstract class StringMatch
{
    private protected StringMatch(MatchBatch batch, int rowNumber)
    {
        Batch = batch;
        RowNumber = rowNumber;
    }

    public string? Path => Place.Origin.Path;

    /// <summary>The member of the archive at <see cref="Path"/>, with a slash between levels.</summary>
    public string? Entry => Place.Origin.Entry;

    /// <summary>The sequence's name up to its first blank.</summary>
    public string? Record => Place.RecordName;

    /// <summary>
    /// The line's number in its file, or the ordinal of the string or the piped object. In a document with line breaks,
    /// the line where the match begins.
    /// </summary>
    public long? LineNumber => Origin.Kind == RecordKind.Lines
        ? Document?.LineNumberAt(Start - 1) ?? Origin.PipedItemOf(RecordNumber)?.Ordinal ?? RecordNumber
        : null;

    public string? Line =>
        Place.Origin.Kind == RecordKind.Lines ? Document?.LineAt(Start - 1) ?? Batch.LineOf(RowNumber) : null;

    /// <summary>1-based, in UTF-16 units of the record, on the forward strand. In a binary file, in bytes.</summary>
    public long Start => AsWritten(Row.Start);

    /// <summary>Inclusive. Past the record's length for a match over a circular record's origin.</summary>
    public long End => AsWritten(Row.Start + Row.Length) - 1;

    public int Length => (int)(End - Start + 1);

    public abstract Strand? Strand { get; }

    /// <summary>The text that matched, in its own letter case.</summary>
    public virtual string Value => Document?.Text.Substring((int)Start - 1, Length) ?? Batch.ForwardValueOf(RowNumber);

    /// <summary>
    /// The length of the sequence, the line or the document. Null in a binary file, and if the scan ended inside the
    /// sequence and its file cannot be read again.
    /// </summary>
    public long? RecordLength =>
        Place.Unfinished is { } measure ? measure() : Document?.Text.Length ?? Line?.Length ?? Place.Length;

    /// <summary>A circular record is never read in sections, so this reads no file.</summary>
    internal bool CrossesOrigin => Place.Unfinished is null && End > RecordLength;

    internal TextOrigin Origin => Place.Origin;

    internal long RecordNumber => Row.RecordNumber;

    /// <summary>Of a match in a sequence: the forward strand's letters, as UTF-8.</summary>
    internal ReadOnlySpan<byte> ForwardBytes => Batch.ForwardBytesOf(RowNumber);

    internal MatchBatch Batch { get; }

    private protected int RowNumber { get; }

    private protected ref readonly MatchRow Row => ref Batch.Rows[RowNumber];

    private protected Document? Document => Place.Origin.Document;

    private MatchPlace Place => Batch.PlaceOf(RowNumber);

    public override string ToString()
    {
        string path = Path is null ? "" : Origin.Name + ":";
        string strand = Strand is null ? "" : Strand == StringIndex.Strand.Forward ? "(+)" : "(-)";
        return FormattableString.Invariant($"{path}{Record}{LineNumber}:{Start}-{End}{strand}:{Value}");
    }

    /// <summary>Turns a 1-based column of the searched text into one of the text as it was written.</summary>
    private protected long AsWritten(long column) => Document?.OffsetOf(column - 1) + 1 ?? column;
}
