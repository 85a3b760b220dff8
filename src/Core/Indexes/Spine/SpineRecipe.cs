namespace StringIndex.Indexes.Spine;

/// <param name="start">If given, copies the part of another index that the text begins with.</param>
internal sealed class SpineRecipe(Action<SpineBuilder>? start = null) : IndexRecipe
{
    public const string KindName = "Spine";

    /// <summary>The rib tables of this much random DNA nearly fill the 8 GB that their places can name.</summary>
    private const long LongestText = 1_200_000_000;

    public override string Kind => KindName;

    public static StringIndexException TooLong() =>
        new("TextTooLong", ErrorKind.LimitsExceeded, $"A SPINE index holds at most {LongestText:N0} characters, with 8 GB of ribs.")
        {
            Advice = new IndexAdvice.UseSuffixIndex(),
        };

    /// <summary>A little above what random letters need; repetitive text needs less.</summary>
    public static long RibBytesFor(TextShape shape) =>
        (shape.Length * (shape.Alphabet == Alphabet.Dna ? 7 : 10)) + (2L * (shape.CodeCount + 1) * RibTables.PageSize);

    public override long EstimateBytes(TextShape shape) => (6 * shape.Length) + RibBytesFor(shape);

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        var builder = new SpineBuilder(text.Length <= LongestText ? text : throw TooLong(), build);
        start?.Invoke(builder);
        return builder.Finish();
    }
}
