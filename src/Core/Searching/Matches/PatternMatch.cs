using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex;

/// <summary>An occurrence of a pattern.</summary>
public class PatternMatch : StringMatch
{
    internal PatternMatch(MatchBatch batch, int rowNumber)
        : base(batch, rowNumber)
    {
    }

    /// <summary>The pattern itself when it has no name.</summary>
    public string PatternName => Patterns.PatternOf(Row.Variant).Name;

    public string Pattern => Patterns.PatternOf(Row.Variant).Written;

    /// <summary>The object, sequence record or table row that the pattern came from; null for a plain string.</summary>
    public object? PatternObject => Patterns.PatternOf(Row.Variant).SourceObject;

    /// <summary>The piped object that was searched, if its properties were named.</summary>
    public object? InputObject => Piped is { Property: not null } piped ? piped.Value : null;

    /// <summary>The property of <see cref="InputObject"/> that holds the match.</summary>
    public string? Property => Piped?.Property;

    public override Strand? Strand => Patterns.StrandOf(Row.Variant);

    /// <summary>The text that matched, in its own letter case, read in the pattern's direction.</summary>
    public override string Value =>
        Strand == StringIndex.Strand.Reverse ? Nucleotides.ReverseComplement(base.Value) : base.Value;

    /// <summary>In a binary file, the encoding that the match was found in: UTF-8 or UTF-16LE.</summary>
    public string? Encoding => Origin.Kind == RecordKind.Bytes ? (Row.IsUtf16 ? "UTF-16LE" : "UTF-8") : null;

    /// <summary>The lines or letters around the match, if they were asked for.</summary>
    public MatchContext? Context { get; internal set; }

    /// <summary>The pattern's place in the call's list.</summary>
    internal int PatternNumber => Patterns.PatternNumberOf(Row.Variant);

    /// <summary>The distance of an approximate match, and 0 for any other.</summary>
    internal int Errors => Row.Distance;

    /// <summary>What <see cref="PatternObject"/> is made from.</summary>
    internal object? PatternSource => Patterns.PatternOf(Row.Variant).Source;

    internal PatternSet Patterns => Batch.Patterns!;

    /// <summary>The value as it was searched: in a document, with its white space collapsed.</summary>
    private protected string SearchedValue => Document is null ? Value : Batch.ForwardValueOf(RowNumber);

    private PipedItem? Piped => Origin.PipedItemOf(RecordNumber);
}
