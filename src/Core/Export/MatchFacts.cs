using System.Globalization;

namespace StringIndex.Export;

/// <summary>
/// A match as the exports see it: by the names of its properties, so that one which came through remoting, CLIXML or CSV serves as well.
/// Nothing is read until it is needed.
/// </summary>
internal abstract class MatchFacts
{
    public string? Path => Text(nameof(StringMatch.Path));

    public string? Record => Text(nameof(StringMatch.Record));

    public long Start => Required(nameof(StringMatch.Start));

    public long End => Required(nameof(StringMatch.End));

    public long Length => End - Start + 1;

    public long RecordLength => Required(nameof(StringMatch.RecordLength));

    public virtual bool CrossesOrigin => End > Number(nameof(StringMatch.RecordLength));

    public bool IsDna => Text(nameof(StringMatch.Strand)) is not null;

    /// <summary>JSON holds the strand as its number.</summary>
    public bool IsReverse => Text(nameof(StringMatch.Strand)) is nameof(Strand.Reverse) or "1";

    public string Value => Text(nameof(StringMatch.Value)) ?? throw Lacks(nameof(StringMatch.Value));

    public bool IsMaximal => Number(nameof(MaximalMatch.QueryStart)) is not null;

    public bool IsScaled => Number(nameof(ScaledMatch.FirstStart)) is not null;

    public long? Distance => Number(nameof(ApproximateMatch.Distance));

    /// <summary>The pattern's name, or that of a maximal match's query.</summary>
    public string? Name => Text(IsMaximal ? nameof(MaximalMatch.QueryRecord) : nameof(PatternMatch.PatternName));

    public string Pattern => Text(nameof(PatternMatch.Pattern)) ?? throw Lacks(nameof(PatternMatch.Pattern));

    /// <summary>The matched part of the pattern or query, 1-based, and its whole length.</summary>
    public (long Start, long End, long Total) Query => IsMaximal
        ? (Required(nameof(MaximalMatch.QueryStart)), Required(nameof(MaximalMatch.QueryStart)) + Length - 1, Required(nameof(MaximalMatch.QueryRecordLength)))
        : (1, Pattern.Length, Pattern.Length);

    public static MatchFacts Of(StringMatch match) => new Live(match);

    public static StringIndexException NotHeld(string reason) => new("MatchNotExportable", ErrorKind.InvalidData, reason);

    /// <summary>Null if the property is missing or empty.</summary>
    public abstract string? Text(string property);

    public virtual long? Number(string property) => long.TryParse(Text(property), CultureInfo.InvariantCulture, out long number) ? number : null;

    private static StringIndexException Lacks(string property) =>
        NotHeld($"The input has no {property}. Pipe in the matches of a Find cmdlet with all their properties.");

    private long Required(string property) => Number(property) ?? throw Lacks(property);

    private sealed class Live(StringMatch match) : MatchFacts
    {
        public override bool CrossesOrigin => match.CrossesOrigin;

        public override string? Text(string property) => property switch
        {
            nameof(match.Path) => match.Path,
            nameof(match.Record) => match.Record,
            nameof(match.Strand) => match.Strand?.ToString(),
            nameof(match.Value) => match.Value,
            nameof(PatternMatch.Pattern) => (match as PatternMatch)?.Pattern,
            nameof(PatternMatch.PatternName) => (match as PatternMatch)?.PatternName,
            nameof(ApproximateMatch.Cigar) => (match as ApproximateMatch)?.Cigar,
            nameof(MaximalMatch.QueryPath) => (match as MaximalMatch)?.QueryPath,
            nameof(MaximalMatch.QueryRecord) => (match as MaximalMatch)?.QueryRecord,
            _ => null,
        } is { Length: > 0 } text ? text : null;

        public override long? Number(string property) => property switch
        {
            nameof(match.Start) => match.Start,
            nameof(match.End) => match.End,
            nameof(match.LineNumber) => match.LineNumber,
            nameof(match.RecordLength) => match.RecordLength,
            nameof(ApproximateMatch.Distance) => (match as ApproximateMatch)?.Distance,
            nameof(ScaledMatch.FirstStart) => (match as ScaledMatch)?.FirstStart,
            nameof(MaximalMatch.QueryStart) => (match as MaximalMatch)?.QueryStart,
            nameof(MaximalMatch.QueryLineNumber) => (match as MaximalMatch)?.QueryLineNumber,
            nameof(MaximalMatch.QueryRecordLength) => (match as MaximalMatch)?.QueryRecordLength,
            _ => null,
        };
    }
}
