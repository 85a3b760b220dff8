using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>
/// A match that is still its own type. Its facts come from its batch, without new strings, on any thread.
/// </summary>
/// <param name="match">The match.</param>
/// <param name="quality">For a pattern that came from an object which only the caller can read.</param>
internal sealed class LiveFacts(StringMatch match, string? quality = null) : MatchFacts
{
    private readonly PatternMatch? _ofPattern = match as PatternMatch;

    public StringMatch Match => match;

    /// <summary>Its distance counts no letter that an alignment in capitals would take as equal.</summary>
    public bool IsCaselessDna => _ofPattern?.Patterns.Rules is { IsDna: true, CaseSensitive: false };

    public override object Item => match;

    public override MatchKind Kind => match switch
    {
        MaximalMatch => MatchKind.Maximal,
        ScaledMatch => MatchKind.Scaled,
        Amplicon => MatchKind.Amplicon,
        _ => MatchKind.Pattern,
    };

    public override string? Path => PathOf(match.Origin);

    public override string? Record => NullIfEmpty(match.Record);

    public override long? LineNumber => match.LineNumber;

    public override bool IsInDocument => match.Origin.Document is not null;

    public override long Start => match.Start;

    public override long End => match.End;

    public override long RecordLength =>
        match.RecordLength ?? throw ExportErrors.MissingProperty(nameof(match.RecordLength));

    /// <summary>The record's length is not asked for, since that can mean reading the file again.</summary>
    public override bool CrossesOrigin => match.CrossesOrigin;

    public override Strand? Strand => match.Strand;

    public override long? Distance => match is ApproximateMatch or Amplicon ? _ofPattern!.Errors : null;

    public override string? Cigar => (match as ApproximateMatch)?.Cigar;

    public override string? Name => NullIfEmpty(_ofPattern?.PatternName ?? Maximal?.QueryRecord);

    public override string Pattern =>
        _ofPattern?.Pattern ?? throw ExportErrors.MissingProperty(nameof(PatternMatch.Pattern));

    public override string? Quality => quality ?? (_ofPattern?.PatternSource as SequenceRecord)?.Quality;

    public override string? QueryPath => Maximal is { } maximal ? PathOf(maximal.QueryOrigin) : null;

    public override long? QueryLineNumber => Maximal?.QueryLineNumber;

    public override long? QueryRecordNumber => Maximal?.QueryRecordNumber;

    public override Pattern[]? SoughtPatterns => _ofPattern?.Patterns.Patterns;

    public override RecordListing? Listing => match.Origin.Listing;

    protected override string? PatternWithPam => (match as ApproximateMatch)?.PatternWithPam;

    protected override long QueryStart => Maximal!.QueryStart;

    protected override long QueryEnd => Maximal!.QueryEnd;

    protected override long QueryRecordLength => Maximal!.QueryRecordLength;

    private MaximalMatch? Maximal => match as MaximalMatch;

    [MethodImpl(Kernel.Hot)]
    public override Span<char> CopyForwardValue(ref char[] buffer)
    {
        Span<char> letters = Scratch.Reserve(ref buffer, match.Length);
        return letters[..Encoding.UTF8.GetChars(match.ForwardBytes, letters)];
    }

    private static string? PathOf(TextOrigin origin) => PathOf(origin.Path, origin.Entry);

    private static string? NullIfEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;
}
