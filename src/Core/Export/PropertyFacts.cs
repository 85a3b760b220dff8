using System.Globalization;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>A match read by the names of its properties, as when it came through remoting, CLIXML or CSV.</summary>
internal abstract class PropertyFacts : MatchFacts
{
    private MatchKind? _kind;

    public override MatchKind Kind => _kind ??= ReadKind();

    public override string? Path => PathOf(Text(nameof(StringMatch.Path)), Text(nameof(StringMatch.Entry)));

    public override string? Record => Text(nameof(StringMatch.Record));

    public override long? LineNumber => Number(nameof(StringMatch.LineNumber));

    public override bool IsInDocument => LineNumber is not null
        && Text(nameof(StringMatch.Line))?.Length < Number(nameof(StringMatch.RecordLength));

    public override long Start => RequiredNumber(nameof(StringMatch.Start));

    public override long End => RequiredNumber(nameof(StringMatch.End));

    public override long RecordLength => RequiredNumber(nameof(StringMatch.RecordLength));

    public override bool CrossesOrigin => End > Number(nameof(StringMatch.RecordLength));

    /// <summary>JSON holds the strand as its number.</summary>
    public override Strand? Strand => Text(nameof(StringMatch.Strand)) switch
    {
        null => null,
        nameof(StringIndex.Strand.Reverse) or "1" => StringIndex.Strand.Reverse,
        _ => StringIndex.Strand.Forward,
    };

    public override long? Distance => Kind == MatchKind.Amplicon
        ? Number(nameof(Amplicon.ForwardDistance)) + Number(nameof(Amplicon.ReverseDistance))
        : Number(nameof(ApproximateMatch.Distance));

    public override string? Cigar => Text(nameof(ApproximateMatch.Cigar));

    public override string? Name =>
        Text(IsMaximal ? nameof(MaximalMatch.QueryRecord) : nameof(PatternMatch.PatternName));

    public override string Pattern => RequiredText(nameof(PatternMatch.Pattern));

    public override string? QueryPath => Text(nameof(MaximalMatch.QueryPath));

    public override long? QueryLineNumber => Number(nameof(MaximalMatch.QueryLineNumber));

    protected override string? PatternWithPam => Text(nameof(ApproximateMatch.PatternWithPam));

    protected override long QueryStart => RequiredNumber(nameof(MaximalMatch.QueryStart));

    protected override long QueryEnd => Number(nameof(MaximalMatch.QueryEnd)) ?? QueryStart + Length - 1;

    protected override long QueryRecordLength => RequiredNumber(nameof(MaximalMatch.QueryRecordLength));

    public override Span<char> CopyForwardValue(ref char[] buffer)
    {
        // A value reads in the pattern's direction, but that of a maximal match always reads forwards.
        string value = RequiredText(nameof(StringMatch.Value));
        string forward = IsReverse && !IsMaximal ? Nucleotides.ReverseComplement(value) : value;
        Span<char> letters = Scratch.Reserve(ref buffer, forward.Length);
        forward.CopyTo(letters);
        return letters;
    }

    /// <summary>Null if the property is missing or empty.</summary>
    protected abstract string? Text(string property);

    private MatchKind ReadKind()
    {
        if (Number(nameof(MaximalMatch.QueryStart)) is not null)
        {
            return MatchKind.Maximal;
        }

        if (Number(nameof(ScaledMatch.FirstStart)) is not null)
        {
            return MatchKind.Scaled;
        }

        return Number(nameof(Amplicon.ForwardDistance)) is null ? MatchKind.Pattern : MatchKind.Amplicon;
    }

    private long? Number(string property) =>
        long.TryParse(Text(property), CultureInfo.InvariantCulture, out long number) ? number : null;

    private string RequiredText(string property) => Text(property) ?? throw ExportErrors.MissingProperty(property);

    private long RequiredNumber(string property) => Number(property) ?? throw ExportErrors.MissingProperty(property);
}
