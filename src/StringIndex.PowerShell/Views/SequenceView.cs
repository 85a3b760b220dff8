using System.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Shows matches in sequences as a table. Rows are drawn one at a time, so no row knows the others' names. A long
/// record's name widens its column, which starts a new table; any other long name pushes the rest of its row aside.
/// A name is cut only if the row would not fit.
/// </summary>
internal static class SequenceView
{
    private const int FewestCellsOfValue = 16;
    private const int UsualCellsOfName = 14;

    /// <summary>Names of about the same length share a table.</summary>
    private const int WideningStep = 8;

    /// <summary>
    /// A match has those of the columns that are its properties. Value comes last and takes the rest.
    /// </summary>
    private static readonly Column[] AllColumns =
    [
        new("Record", Width: 0),
        new("Start", Width: 9, IsNumber: true),
        new("End", Width: 9, IsNumber: true),
        new("Length", Width: 6, IsNumber: true),
        new("Strand", Width: 7),
        new("PatternName", Width: 0),
        new("QueryRecord", Width: 0),
        new("QueryStart", Width: 10, IsNumber: true),
        new("Distance", Width: 8, IsNumber: true),
        new("MinScale", Width: 8, IsNumber: true),
        new("MaxScale", Width: 8, IsNumber: true),
    ];

    /// <summary>The same for all matches that can stand under one header.</summary>
    public static string Heading(ShownMatch match, string folder)
    {
        List<Column> columns = ColumnsOf(match);
        string Row(Func<string, string> textOf) => match.AsHeader(
            string.Join(' ', columns.Select(column => column.Pad(textOf(column.Property)))) + " " + textOf("Value"));

        var heading = new StringBuilder();
        if (match.Has("Path"))
        {
            heading.Append("Path: ").Append(match.File("Path", "Entry", folder)).Append('\n');
        }

        if (match.Has("QueryPath"))
        {
            heading.Append("QueryPath: ").Append(match.File("QueryPath", "QueryEntry", folder)).Append('\n');
        }

        heading.Append(heading.Length > 0 ? "\n" : "");
        return heading + Row(name => name) + "\n" + Row(name => new string('-', name.Length));
    }

    public static string Row(ShownMatch match)
    {
        List<Column> columns = ColumnsOf(match);
        long unusedByValue = match.Has("Context") ? 0 : Math.Max(0, FewestCellsOfValue - match.Number("Length"));
        int spare = Spare(columns) + (int)unusedByValue;
        var row = new StringBuilder();
        int cellsUsed = 0;
        int cellsPlanned = 0;
        foreach (Column column in columns)
        {
            string text = TextOf(match, column);
            if (!column.IsNumber)
            {
                // Names in one file tend to begin alike, so a long record's name keeps its end.
                int room = column.Width + Math.Max(0, spare - (cellsUsed - cellsPlanned));
                text = column.Property == "PatternName" ? Cells.KeepStart(text, room) : Cells.KeepEnd(text, room);
            }

            // A row that was pushed aside falls back into line where a later cell has blanks to spare.
            text = (column with { Width = column.Width - (cellsUsed - cellsPlanned) }).Pad(text);
            row.Append(text).Append(' ');
            cellsUsed += Cells.Of(text) + 1;
            cellsPlanned += column.Width + 1;
        }

        return row + ValueOf(match, Math.Max(FewestCellsOfValue, Cells.InRow - cellsUsed));
    }

    /// <summary>The letters with their differences marked, between the flanks if there are any.</summary>
    public static string ValueOf(ShownMatch match, int room)
    {
        string value = match["Value"];
        string shown = Cells.KeepStart(match.Has("Cigar") ? MarkToFit(value, match["Cigar"], room) : value, room);
        if (!match.Has("Record")
            || match.Context("PreContext") is not { } before
            || match.Context("PostContext") is not { } after)
        {
            return shown;
        }

        int flank = Math.Max(1, (room - Cells.Of(shown) - 2) / 2);
        string head = Cells.KeepEnd(string.Concat(before), flank);
        return $"{head} {match.Emphasised(shown)} {Cells.KeepStart(string.Concat(after), flank)}";
    }

    private static List<Column> ColumnsOf(ShownMatch match)
    {
        // A maximal match or an amplicon is known by its length, and any other by its end.
        string leftOut = match.Has("QueryStart") || match.Has("ForwardPrimer") ? "End" : "Length";
        List<Column> columns =
            [.. AllColumns.Where(column => column.Property != leftOut && match.Has(column.Property))];
        if (!match.Has("Record"))
        {
            columns.Insert(0, new Column("LineNumber", Width: 10, IsNumber: true));
        }

        // The names and the value share what the other columns leave, the value counting three times.
        int shares = columns.Count(column => column.Width == 0) + 3;
        int share = (Cells.InRow - columns.Sum(column => column.Width + 1)) / shares;
        columns = columns.ConvertAll(column =>
            column.Width > 0 ? column : column with { Width = Math.Max(share, column.Property.Length) });
        if (match.Has("Record"))
        {
            int needed = Math.Max(UsualCellsOfName, Cells.Of(match["Record"]));
            int wanted =
                UsualCellsOfName + ((needed - UsualCellsOfName + WideningStep - 1) / WideningStep * WideningStep);
            int width = columns[0].Width;
            columns[0] = columns[0] with { Width = Math.Clamp(wanted, width, width + Math.Max(0, Spare(columns))) };
        }

        return columns;
    }

    private static int Spare(List<Column> columns) =>
        Cells.InRow - columns.Sum(column => column.Width + 1) - FewestCellsOfValue;

    private static string TextOf(ShownMatch match, Column column) =>
        column.Property.EndsWith("Scale", StringComparison.Ordinal)
            ? match[column.Property + "Fraction"]
            : match[column.Property];

    /// <summary>Leaves out more and more of the equal letters until the differences can be seen.</summary>
    public static string MarkToFit(string value, string cigar, int room)
    {
        foreach (int keptAtEnds in (ReadOnlySpan<int>)[value.Length, 16, 8, 5, 3])
        {
            string marked = DifferenceMarks.Mark(value, cigar, keptAtEnds);
            if (Cells.Of(marked) <= room)
            {
                return marked;
            }
        }

        return DifferenceMarks.Mark(value, cigar, keptAtEnds: 2);
    }

    /// <param name="Property">Also the header.</param>
    /// <param name="Width">In cells; 0 for a name, which gets a share of the window.</param>
    /// <param name="IsNumber">It is aligned to the right, and never cut.</param>
    private sealed record Column(string Property, int Width, bool IsNumber = false)
    {
        public string Pad(string text)
        {
            string blanks = new(' ', Math.Max(0, Width - Cells.Of(text)));
            return IsNumber ? blanks + text : text + blanks;
        }
    }
}
