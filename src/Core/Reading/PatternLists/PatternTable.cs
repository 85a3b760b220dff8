using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Patterns in CSV or TSV. The header row tells a table from a list, and gives the delimiter and the columns.
/// </summary>
internal sealed class PatternTable(
    TextWindow window, IReporter reporter, byte delimiter, List<string> header, int nameColumn, int patternColumn)
{
    public static readonly string[] PatternTitles = ["Pattern", "Sequence"];
    public static readonly string[] NameTitles = ["Name", "PatternName", "Id"];

    private const int MostTitleRows = 10;

    private readonly FeedSigns _signs = new(window.Path, isNamedAsTable: true);

    /// <summary>Takes the lines through the header row. Takes nothing and gives null if the file is no table.</summary>
    public static PatternTable? TryOpen(TextWindow window, IReporter reporter)
    {
        int taken = 0;
        int titleRows = 0;
        while (titleRows <= MostTitleRows && window.Sample[taken..].IndexOf(TextBlock.Separator) is >= 0 and int length)
        {
            ReadOnlySpan<byte> line = window.Sample.Slice(taken, length + 1);
            taken += line.Length;
            if (TryReadHeader(line, window, reporter) is { } table)
            {
                window.Skip(taken);
                return table;
            }

            bool isEmptyOrComment = !line[..^1].ContainsAnyExcept(" \t,;"u8) || line[0] == '#';
            titleRows += isEmptyOrComment ? 0 : 1;
        }

        return null;
    }

    public static bool IsNamedAsTable(string path) => Path.GetFileName(path).ToUpperInvariant().Split('.')
        is [_, .., "CSV" or "TSV"] or [_, .., "CSV" or "TSV", "GZ" or "BZ2" or "XZ" or "ZST"];

    public static void ExtendOverQuote(TextWindow window, long line)
    {
        if (!DelimitedRow.TryExtend(window))
        {
            throw ReadErrors.OpenQuote(window.Path, line);
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void AddRows(PatternSink patterns, RowConverter? rowConverter)
    {
        var columns = new TableColumns(ColumnTitles.Of(header), rowConverter);
        var fields = new List<string>();
        long line = window.LineNumber;
        while (window.FindLineEnd() >= 0)
        {
            int length = DelimitedRow.Split(window.Text, delimiter, fields);
            if (length < 0)
            {
                ExtendOverQuote(window, line);
                continue;
            }

            AddRow(fields, line, columns, patterns);
            line += window.Text[..length].Count(TextBlock.Separator);
            window.Skip(length);
        }

        _signs.Report(reporter);
    }

    /// <summary>A list may hold the word "pattern", so only a file named as a table may lack the names.</summary>
    private static PatternTable? TryReadHeader(ReadOnlySpan<byte> line, TextWindow window, IReporter reporter)
    {
        bool isNamedAsTable = IsNamedAsTable(window.Path);
        var fields = new List<string>();
        foreach (byte delimiter in "\t,;"u8)
        {
            if (!isNamedAsTable && !line.Contains(delimiter))
            {
                continue;
            }

            DelimitedRow.Split(line, delimiter, fields);
            int pattern = ColumnTitles.IndexOf(fields, PatternTitles);
            int name = ColumnTitles.IndexOf(fields, NameTitles);
            if (pattern >= 0 && (name >= 0 || isNamedAsTable))
            {
                byte rowDelimiter = fields.Count > 1 ? delimiter : (byte)',';
                return new PatternTable(window, reporter, rowDelimiter, fields, name, pattern);
            }
        }

        return null;
    }

    [MethodImpl(Kernel.Hot)]
    private void AddRow(List<string> fields, long line, TableColumns columns, PatternSink patterns)
    {
        int used = fields.FindLastIndex(static field => field.Length > 0) + 1;
        string text = patternColumn < used ? fields[patternColumn] : string.Empty;
        string name = nameColumn >= 0 && nameColumn < used ? fields[nameColumn] : string.Empty;
        bool isHeaderAgain = nameColumn >= 0 && text == header[patternColumn] && name == header[nameColumn];
        if (used == 0 || isHeaderAgain || (text.Length == 0 && fields[0].StartsWith('#')))
        {
            return;
        }

        if (used > header.Count)
        {
            reporter.Error(ReadErrors.BadTable(
                window.Path,
                line,
                $"has {used} fields, but the header has {header.Count}. "
                + "Put quotes around a field that holds the delimiter"));
        }
        else if (text.Length == 0)
        {
            reporter.Error(ReadErrors.EmptyCell(window.Path, line, header[patternColumn]));
        }
        else
        {
            _signs.InspectCell(text);
            patterns.Add(new Pattern(name.Length > 0 ? name : text, text, new TableRow(columns, [.. fields])));
        }
    }
}
