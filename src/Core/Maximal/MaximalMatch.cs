using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex;

/// <summary>
/// Letters that a reference and a query share. The inherited properties describe the reference, and the value is its
/// forward text.
/// </summary>
public sealed class MaximalMatch : StringMatch
{
    private readonly QueryPlace _query;

    // 1-based, in the query as it was searched.
    private readonly long _queryStart;

    internal MaximalMatch(MatchBatch batch, int rowNumber, QueryPlace query, long queryStart)
        : base(batch, rowNumber) => (_query, _queryStart) = (query, queryStart);

    public string? QueryPath => _query.Record.Origin.Path;

    /// <summary>The query sequence's name; null for text.</summary>
    public string? QueryRecord => _query.Record.RecordName;

    /// <summary>The query's line number, or its ordinal among strings; null for sequences.</summary>
    public long? QueryLineNumber => _query.Record.Origin.Kind == RecordKind.Lines
        ? QueryDocument?.LineNumberAt(QueryStart - 1) ?? _query.RecordNumber
        : null;

    /// <summary>1-based, in UTF-16 units of the query's record, on its forward strand.</summary>
    public long QueryStart => QueryDocument?.OffsetOf(_queryStart - 1) + 1 ?? _queryStart;

    public long QueryEnd => QueryDocument?.OffsetOf(_queryStart + Row.Length - 1) ?? _queryStart + Row.Length - 1;

    public long QueryRecordLength => QueryDocument?.Text.Length ?? _query.Record.Length;

    /// <summary>Reverse if the reference equals the reverse complement of the query's letters.</summary>
    public override Strand? Strand => _query.Strand;

    /// <summary>The query's ordinal in its file, whether it is a line or a sequence.</summary>
    internal long QueryRecordNumber => _query.RecordNumber;

    internal TextOrigin QueryOrigin => _query.Record.Origin;

    private Document? QueryDocument => _query.Record.Origin.Document;

    internal sealed record QueryPlace(MatchPlace Record, long RecordNumber, Strand? Strand);
}
