using System.Globalization;
using System.Text;
using StringIndex.Indexes;

namespace StringIndex.Export;

/// <summary>One graph in the DOT language, whose labels quote an index's text.</summary>
internal sealed class DotWriter
{
    private const int LongestLabel = 16;

    private readonly StringBuilder _dot = new();
    private readonly IndexText _text;

    public DotWriter(string name, IndexText text)
    {
        _text = text;
        _dot.Append(CultureInfo.InvariantCulture, $"digraph {name} {{\n");
        Line("node [fontname=Helvetica, fontsize=11]; edge [fontname=Helvetica, fontsize=10];");
    }

    public void Line(string statements) => _dot.Append("  ").Append(statements).Append('\n');

    public void Caption(string text) => Line($"label=\"{text}\"; fontname=Helvetica; fontsize=10;");

    /// <summary>A node or an edge. Numbers in the attributes are written alike in every culture.</summary>
    public void Add(string subject, params FormattableString[] attributes) =>
        Line($"{subject} [{string.Join(", ", attributes.Select(FormattableString.Invariant))}];");

    /// <summary>Letters of the text for a quoted label, with $ for a record's end.</summary>
    public string Letters(long start, long count)
    {
        count = Math.Min(count, _text.Length - start);
        long end = start + Math.Min(count, LongestLabel);
        var letters = new StringBuilder();
        for (long position = start; position < end; position++)
        {
            bool endsRecord = _text.Records.EndOf(_text.Records.RecordAt(position)) == position;
            letters.Append(endsRecord ? "$" : Printable.Of(_text.ReadString(position, 1)));
        }

        if (count > LongestLabel)
        {
            letters.Append('…');
        }

        // Graphviz reads backslashes and HTML entities in a label.
        return letters.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;").ToString();
    }

    public string Finish() => _dot.Append("}\n").ToString();
}
