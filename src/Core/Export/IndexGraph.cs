using StringIndex.Indexes;

namespace StringIndex.Export;

/// <summary>Draws a small index in Graphviz's DOT language.</summary>
internal static class IndexGraph
{
    /// <summary>In characters and record ends. A larger drawing cannot be read.</summary>
    public const int LongestText = 300;

    public static string Draw(TextIndex index)
    {
        using IndexLease lease = index.Lease();
        IndexText text = lease.Index.Text;
        Action<DotWriter> draw = lease.Index switch
        {
            SpineIndex spine => dot => SpineDrawing.Draw(dot, spine.Graph, text.Length),
            VpacTree tree => dot => TreeDrawings.DrawVpacTree(dot, tree, text.Length),
            ErrorTree tree => dot => TreeDrawings.DrawSuffixTree(dot, tree.Tree),
            _ => throw ExportErrors.NotDrawable(index),
        };
        if (text.Length > LongestText)
        {
            throw ExportErrors.TooLargeToDraw(index, text.Length, LongestText);
        }

        var writer = new DotWriter(index.Kind, text);
        try
        {
            draw(writer);
        }
        catch (Exception error) when (index.SourceFile is { } path && IndexFile.IsFailedCheck(error))
        {
            throw IndexFile.Explain(path, error);
        }

        return writer.Finish();
    }
}
