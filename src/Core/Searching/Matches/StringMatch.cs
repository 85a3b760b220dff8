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

    /// <summary>The line's number in its file, or the ordinal of the string or the piped object.</summary>
    public long? LineNumber =>
        Origin.Kind == RecordKind.Lines ? Origin.PipedItemOf(RecordNumber)?.Ordinal ?? RecordNumber : null;

    public string? Line => Place.Origin.Kind == RecordKind.Lines ? Batch.LineOf(RowNumber) : null;

    /// <summary>1-based, in UTF-16 units of the record, on the forward strand.</summary>
    public long Start => Row.Start;

    /// <summary>Inclusive. Past the record's length for a match over a circular record's origin.</summary>
    public long End => Row.Start + Row.Length - 1;

    public int Length => Row.Length;

    public abstract Strand? Strand { get; }

    /// <summary>The text that matched, in its own letter case.</summary>
    public virtual string Value => Batch.ForwardValueOf(RowNumber);

    /// <summary>
    /// The length of the sequence or the line. Null only if the scan ended inside the sequence and its file cannot be
    /// read again.
    /// </summary>
    public long? RecordLength => Place.Unfinished is { } measure ? measure() : Line?.Length ?? Place.Length;

    /// <summary>A circular record is never read in sections, so this reads no file.</summary>
    internal bool CrossesOrigin => Place.Unfinished is null && End > RecordLength;

    internal TextOrigin Origin => Place.Origin;

    internal long RecordNumber => Row.RecordNumber;

    private protected MatchBatch Batch { get; }

    private protected int RowNumber { get; }

    private protected ref readonly MatchRow Row => ref Batch.Rows[RowNumber];

    private MatchPlace Place => Batch.PlaceOf(RowNumber);

    public override string ToString()
    {
        string path = Path is null ? "" : Path + ":";
        string strand = Strand is null ? "" : Strand == StringIndex.Strand.Forward ? "(+)" : "(-)";
        return FormattableString.Invariant($"{path}{Record}{LineNumber}:{Start}-{End}{strand}:{Value}");
    }
}
