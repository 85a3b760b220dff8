using System.Globalization;

namespace StringIndex.Export;

/// <summary>The matched part of a pattern or a query, 1-based with both ends included, and its whole length.</summary>
internal readonly record struct QueryRange(long Start, long End, long WholeLength);

/// <summary>
/// A match as the exports see it: by the names of its properties, so that one which came through remoting, CLIXML or
/// CSV serves as well. Nothing is read until it is needed, and a needed property that is missing refuses the match.
/// </summary>
internal abstract class MatchFacts
{
    public string? Path => Text(nameof(StringMatch.Path));

    public string? Record => Text(nameof(StringMatch.Record));

    public long? LineNumber => Number(nameof(StringMatch.LineNumber));

    /// <summary>The record is a whole document, which is longer than the match's line.</summary>
    public virtual bool IsInDocument => LineNumber is not null
        && Text(nameof(StringMatch.Line))?.Length < Number(nameof(StringMatch.RecordLength));

    public long Start => RequiredNumber(nameof(StringMatch.Start));

    public long End => RequiredNumber(nameof(StringMatch.End));

    public long Length => End - Start + 1;

    public long RecordLength => RequiredNumber(nameof(StringMatch.RecordLength));

    public virtual bool CrossesOrigin => End > Number(nameof(StringMatch.RecordLength));

    public bool IsDna => Text(nameof(StringMatch.Strand)) is not null;

    /// <summary>JSON holds the strand as its number.</summary>
    public bool IsReverse => Text(nameof(StringMatch.Strand)) is nameof(Strand.Reverse) or "1";

    public string Value => RequiredText(nameof(StringMatch.Value));

    public bool IsMaximal => Number(nameof(MaximalMatch.QueryStart)) is not null;

    public bool IsScaled => Number(nameof(ScaledMatch.FirstStart)) is not null;

    public long? Distance => Number(nameof(ApproximateMatch.Distance));

    public string? Cigar => Text(nameof(ApproximateMatch.Cigar));

    /// <summary>The pattern's name, or that of a maximal match's query.</summary>
    public string? Name => Text(IsMaximal ? nameof(MaximalMatch.QueryRecord) : nameof(PatternMatch.PatternName));

    public string Pattern => RequiredText(nameof(PatternMatch.Pattern));

    public string? QueryPath => Text(nameof(MaximalMatch.QueryPath));

    public long? QueryLineNumber => Number(nameof(MaximalMatch.QueryLineNumber));

    /// <summary>Tells apart the queries of one name in one file. A match that was serialised lacks it.</summary>
    public virtual long? QueryRecordNumber => null;

    public QueryRange Query
    {
        get
        {
            if (!IsMaximal)
            {
                return new QueryRange(1, Pattern.Length, Pattern.Length);
            }

            long start = RequiredNumber(nameof(MaximalMatch.QueryStart));
            long end = Number(nameof(MaximalMatch.QueryEnd)) ?? start + Length - 1;
            return new QueryRange(start, end, RequiredNumber(nameof(MaximalMatch.QueryRecordLength)));
        }
    }

    public static MatchFacts Of(StringMatch match) => new Live(match);

    /// <summary>Null if the property is missing or empty.</summary>
    protected abstract string? Text(string property);

    protected virtual long? Number(string property) =>
        long.TryParse(Text(property), CultureInfo.InvariantCulture, out long number) ? number : null;

    private string RequiredText(string property) => Text(property) ?? throw ExportErrors.MissingProperty(property);

    private long RequiredNumber(string property) => Number(property) ?? throw ExportErrors.MissingProperty(property);

    /// <summary>A match that is still its own type, read without reflection.</summary>
    private sealed class Live(StringMatch match) : MatchFacts
    {
        /// <summary>The record's length is not asked for, since that can mean reading the file again.</summary>
        public override bool CrossesOrigin => match.CrossesOrigin;

        public override bool IsInDocument => match.Origin.Document is not null;

        public override long? QueryRecordNumber => (match as MaximalMatch)?.QueryRecordNumber;

        protected override string? Text(string property)
        {
            string? text = property switch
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
            };
            return string.IsNullOrEmpty(text) ? null : text;
        }

        protected override long? Number(string property) => property switch
        {
            nameof(match.Start) => match.Start,
            nameof(match.End) => match.End,
            nameof(match.LineNumber) => match.LineNumber,
            nameof(match.RecordLength) => match.RecordLength,
            nameof(ApproximateMatch.Distance) => (match as ApproximateMatch)?.Distance,
            nameof(ScaledMatch.FirstStart) => (match as ScaledMatch)?.FirstStart,
            nameof(MaximalMatch.QueryStart) => (match as MaximalMatch)?.QueryStart,
            nameof(MaximalMatch.QueryEnd) => (match as MaximalMatch)?.QueryEnd,
            nameof(MaximalMatch.QueryLineNumber) => (match as MaximalMatch)?.QueryLineNumber,
            nameof(MaximalMatch.QueryRecordLength) => (match as MaximalMatch)?.QueryRecordLength,
            _ => null,
        };
    }
}
