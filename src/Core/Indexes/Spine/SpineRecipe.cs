namespace StringIndex.Indexes.Spine;

/// <param name="start">If given, copies the part of another index that the text begins with.</param>
internal sealed class SpineRecipe(Action<SpineBuilder>? start = null) : IndexRecipe
{
    public const string KindName = "Spine";

    /// <summary>The rib tables of this much random DNA nearly fill the 8 GB that their places can name.</summary>
    private const long LongestText = 1_200_000_000;

    public override string Kind => KindName;

    public static StringIndexException TooLong()
    {
        string message = $"A SPINE index holds at most {LongestText:N0} characters, with 8 GB of ribs.";
        return new("TextTooLong", ErrorKind.LimitsExceeded, message) { Advice = new IndexAdvice.UseSuffixIndex() };
    }

    /// <summary>A little above what random letters need; repetitive text needs less.</summary>
    public static long RibBytesFor(TextShape shape)
    {
        int bytesPerLetter = shape.Alphabet == Alphabet.Dna ? 7 : 10;
        long tableCount = 2L * (shape.CodeCount + 1);
        return (shape.Length * bytesPerLetter) + (tableCount * RibTables.PageSize);
    }

    /// <summary>A row of the link table is six bytes.</summary>
    public override long EstimateBytes(TextShape shape) => (6 * shape.Length) + RibBytesFor(shape);

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        if (text.Length > LongestText)
        {
            throw TooLong();
        }

        var builder = new SpineBuilder(text, build);
        start?.Invoke(builder);
        return builder.Finish();
    }
}
