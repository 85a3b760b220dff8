using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Patterns in CSV or TSV. The header row tells a table from a list, and gives the delimiter and the columns.</summary>
internal sealed class PatternTable(TextWindow window, IReporter reporter, byte delimiter, List<string> header, int nameColumn, int patternColumn)
{
    private const int MostTitleRows = 10;

    /// <summary>Takes the lines up to and including the header row; takes nothing and gives null if the file is no table.</summary>
    public static PatternTable? TryOpen(TextWindow window, IReporter reporter)
    {
        bool isNamedAsTable = IsNamedAsTable(window.Path);
        var fields = new List<string>();
        ReadOnlySpan<byte> rest = window.Sample;
        for (int rows = 0; rows <= MostTitleRows && rest.IndexOf(TextBlock.Separator) is >= 0 and int length; rest = rest[(length + 1)..])
        {
            ReadOnlySpan<byte> line = rest[..(length + 1)];
            rows += line[..^1].ContainsAnyExcept(" \t,;"u8) && line[0] != '#' ? 1 : 0;
            foreach (byte delimiter in "\t,;"u8)
            {
                if (!isNamedAsTable && !line.Contains(delimiter))
                {
                    continue;
                }

                SplitRow(line, delimiter, fields);
                int pattern = ColumnOf(fields, "Pattern", "Sequence"), name = ColumnOf(fields, "Name", "PatternName", "Id");
                if (pattern >= 0 && (name >= 0 || isNamedAsTable))
                {
                    window.Skip(window.Sample.Length - rest.Length + line.Length);
                    return new PatternTable(window, reporter, fields.Count > 1 ? delimiter : (byte)',', fields, name, pattern);
                }
            }
        }

        if (isNamedAsTable && window.Sample.ContainsAny("\t,;"u8))
        {
            reporter.Warning(
                $"'{window.Path}' has no column named Pattern or Sequence, so each whole line is one pattern. "
                + "If it is a table, add a header row such as Name,Pattern.");
        }

        return null;
    }

    [MethodImpl(Kernel.Hot)]
    public void AddRows(PatternSink patterns)
    {
        var fields = new List<string>();
        for (long line = window.LineNumber; window.FindLineEnd() >= 0;)
        {
            int length;
            while ((length = SplitRow(window.Text, delimiter, fields)) < 0)
            {
                ExtendOverQuote(line);
            }

            AddRow(fields, line, patterns);
            line += window.Text[..length].Count(TextBlock.Separator);
            window.Skip(length);
        }
    }

    private static bool IsNamedAsTable(string path) =>
        Path.GetFileName(path).ToUpperInvariant().Split('.') is [_, .., "CSV" or "TSV"] or [_, .., "CSV" or "TSV", "GZ" or "BZ2" or "XZ" or "ZST"];

    /// <summary>The column with the earliest of <paramref name="titles"/>, or -1. BED-like files put <c>#</c> before the first.</summary>
    private static int ColumnOf(List<string> fields, params ReadOnlySpan<string> titles)
    {
        foreach (string title in titles)
        {
            for (int column = 0; column < fields.Count; column++)
            {
                if (fields[column].AsSpan().TrimStart("# ").Equals(title, StringComparison.OrdinalIgnoreCase))
                {
                    return column;
                }
            }
        }

        return -1;
    }

    /// <summary>Splits the first row into trimmed fields and returns its length, or -1 if the text ends before the row does.</summary>
    [MethodImpl(Kernel.Hot)]
    private static int SplitRow(ReadOnlySpan<byte> text, byte delimiter, List<string> fields)
    {
        fields.Clear();
        for (int at = 0; ; at++)
        {
            ReadOnlySpan<byte> rest = text[at..].TrimStart((byte)' ');
            int quoted = rest is [(byte)'"', ..] ? QuotedLength(rest) : 0;
            int tail = quoted < 0 ? -1 : rest[quoted..].IndexOfAny(delimiter, TextBlock.Separator);
            if (tail < 0)
            {
                return -1;
            }

            // Quotes with more text after them, as in "GET /" 200, are part of the field.
            bool isQuoted = quoted > 0 && rest.Slice(quoted, tail).TrimEnd(" \t"u8).IsEmpty;
            if (!isQuoted && quoted > 0)
            {
                (quoted, tail) = (0, rest.IndexOfAny(delimiter, TextBlock.Separator));
            }

            fields.Add(isQuoted ? Unquote(rest[1..(quoted - 1)]) : PatternFile.Trim(rest[..tail]));
            at = text.Length - rest.Length + quoted + tail;
            if (text[at] == TextBlock.Separator)
            {
                return at + 1;
            }
        }
    }

    /// <summary>The length up to and including the closing quote, or -1.</summary>
    private static int QuotedLength(ReadOnlySpan<byte> text)
    {
        for (int at = 1; text[at..].IndexOf((byte)'"') is >= 0 and int next; at++)
        {
            at += next + 1;
            if (at == text.Length || text[at] != '"')
            {
                return at;
            }
        }

        return -1;
    }

    private static string Unquote(ReadOnlySpan<byte> text)
    {
        if (!text.ContainsAny((byte)'"', TextBlock.Separator))
        {
            return PatternFile.Trim(text);
        }

        byte[] copy = text.ToArray();
        copy.AsSpan().Replace(TextBlock.Separator, (byte)'\n');
        return PatternFile.Trim(copy).Replace("\"\"", "\"", StringComparison.Ordinal);
    }

    private void ExtendOverQuote(long line)
    {
        const int LongestRow = 1 << 24;
        if (window.Text.Length > LongestRow || !window.Extend())
        {
            throw ReadErrors.BadTable(window.Path, line, "opens a quote that is never closed. Close it, and double any quote inside the field");
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddRow(List<string> fields, long line, PatternSink patterns)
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
                window.Path, line, $"has {used} fields, but the header has {header.Count}. Put quotes around a field that holds the delimiter"));
        }
        else if (text.Length == 0)
        {
            reporter.Error(ReadErrors.EmptyCell(window.Path, line, header[patternColumn]));
        }
        else
        {
            patterns.Add(new Pattern(name.Length > 0 ? name : text, text));
        }
    }
}
