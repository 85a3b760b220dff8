using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>The matched part of a pattern or a query, 1-based with both ends included, and its whole length.</summary>
internal readonly record struct QueryRange(long Start, long End, long WholeLength);

internal enum MatchKind
{
    /// <summary>An exact or approximate match of a pattern.</summary>
    Pattern,
    Maximal,
    Scaled,

    /// <summary>It has no pattern to be aligned with, so its own letters stand for one.</summary>
    Amplicon,
}

/// <summary>
/// A match as the exports see it. Nothing is read until it is needed, and a needed fact that is missing refuses the
/// match. Text that is empty counts as missing.
/// </summary>
internal abstract class MatchFacts
{
    /// <summary>What the user gave, for an error to point at.</summary>
    public abstract object Item { get; }

    public abstract MatchKind Kind { get; }

    /// <summary>The file; for a member of an archive, the archive's path, a slash and the member.</summary>
    public abstract string? Path { get; }

    public abstract string? Record { get; }

    public abstract long? LineNumber { get; }

    /// <summary>The record is a whole document, which is longer than the match's line.</summary>
    public abstract bool IsInDocument { get; }

    public abstract long Start { get; }

    public abstract long End { get; }

    public long Length => End - Start + 1;

    public abstract long RecordLength { get; }

    public abstract bool CrossesOrigin { get; }

    public abstract Strand? Strand { get; }

    public bool IsDna => Strand is not null;

    public bool IsReverse => Strand == StringIndex.Strand.Reverse;

    public bool IsMaximal => Kind == MatchKind.Maximal;

    /// <summary>For an amplicon, that of both primers together.</summary>
    public abstract long? Distance { get; }

    public abstract string? Cigar { get; }

    /// <summary>The name of the pattern, of the pair of primers, or of a maximal match's query.</summary>
    public abstract string? Name { get; }

    public abstract string Pattern { get; }

    /// <summary>What is aligned with the record: a letter for each position of the pattern and of its PAM.</summary>
    public string Letters =>
        field ??= IsDna ? PatternLetters.OfDna(PatternWithPam ?? Pattern) : PatternLetters.OfText(Pattern, this);

    /// <summary>That of the object which the pattern came from. It may be anything.</summary>
    public abstract string? Quality { get; }

    public abstract string? QueryPath { get; }

    public abstract long? QueryLineNumber { get; }

    /// <summary>Tells apart the queries of one name in one file. A match that was serialised lacks it.</summary>
    public virtual long? QueryRecordNumber => null;

    /// <summary>All patterns of the search that found the match. One that was serialised lacks them.</summary>
    public virtual Pattern[]? SoughtPatterns => null;

    /// <summary>All records of the index that the match was found in, if it still tells them.</summary>
    public virtual RecordListing? Listing => null;

    public QueryRange Query => Kind switch
    {
        MatchKind.Maximal => new QueryRange(QueryStart, QueryEnd, QueryRecordLength),
        MatchKind.Amplicon => new QueryRange(1, Length, Length),
        _ => new QueryRange(1, Letters.Length, Letters.Length),
    };

    protected abstract string? PatternWithPam { get; }

    protected abstract long QueryStart { get; }

    protected abstract long QueryEnd { get; }

    protected abstract long QueryRecordLength { get; }

    /// <summary>The matched letters of the forward strand, in a buffer that grows as needed.</summary>
    public abstract Span<char> CopyForwardValue(ref char[] buffer);

    protected static string? PathOf(string? path, string? entry) => entry is null ? path : $"{path}/{entry}";
}
