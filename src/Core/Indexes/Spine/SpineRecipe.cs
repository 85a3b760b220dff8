namespace StringIndex.Indexes.Spine;

internal sealed class SpineRecipe : IndexRecipe
{
    public const string KindName = "Spine";

    /// <summary>The rib tables of this much random DNA nearly fill the 8 GB that their places can name.</summary>
    public const long LongestText = 1_200_000_000;

    public override string Kind => KindName;

    public override IDiskRecipe OnDisk => new SpineDiskRecipe();

    /// <summary>An index whose text begins with the new one's, or that the new one's begins with.</summary>
    public SpineIndex? Start { get; init; }

    /// <summary>The last node to take from <see cref="Start"/>; null for all.</summary>
    public uint? LastNode { get; init; }

    public static StringIndexException TooLong()
    {
        string message = $"A SPINE index holds at most {LongestText:N0} characters, with 8 GB of ribs.";
        return new("TextTooLong", ErrorKind.LimitsExceeded, message) { Advice = new IndexAdvice.UseSuffixIndex() };
    }

    /// <summary>A little above what random letters need; repetitive text needs less.</summary>
    public static long RibBytesFor(TextShape shape)
    {
        int bytesPerLetter = shape.Alphabet == Alphabet.Dna ? 7 : 10;
        long tableCount = RibTable.CountFor(shape.CodeCount);
        return (shape.Length * bytesPerLetter) + (tableCount * RibTable.PageSize);
    }

    public override long EstimateBytes(TextShape shape) => (LinkRow.Size * shape.Length) + RibBytesFor(shape);

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        RequireLength(text);
        var spine = new GrowingSpine(build.Memory, build.GrowingText!);

        // Nodes made with another case table do not fit our codes, so the build then starts afresh.
        if (Start is not { Text.HasForeignCase: false } start)
        {
            return spine.Build(text, start: null, Report);
        }

        if (LastNode is uint lastNode)
        {
            return spine.Build(text, builder => builder.CopyPrefix(start.Graph, lastNode), Report);
        }

        spine.CopyAll(start.Graph);
        return spine.Build(text, builder => builder.Resume(start), Report);

        void Report(double done) => ReportProgress(build, done);
    }

    public static void RequireLength(IndexText text)
    {
        if (text.Length > LongestText)
        {
            throw TooLong();
        }
    }

    public static void ReportProgress(IndexBuild build, double done)
    {
        build.Execution.Cancellation.ThrowIfCancellationRequested();
        build.Reporter.Progress("Building the SPINE index", done);
    }
}
