using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Looks for signs that a list is a feed: comments, columns or defanged entries. Every entry of a list is searched as
/// it stands, so these would silently match nothing.
/// </summary>
/// <param name="path">The list.</param>
/// <param name="isNamedAsTable">Then any delimiter is a sign, even the comma of "Smith, John".</param>
/// <param name="given">What the user has said of the list already, which the advice repeats.</param>
internal sealed class FeedSigns(string path, bool isNamedAsTable, FeedOptions? given = null)
{
    /// <summary>The rows that are tried for a column of indicators. Titles and a header show none.</summary>
    private const int RowsToTry = 20;

    /// <summary>Every sign has one of these, and most entries have none.</summary>
    private static readonly SearchValues<char> Marks = SearchValues.Create("#/;,|\t \"[({");

    private readonly List<string> _comments = [];
    private char? _delimiter;
    private int? _column;
    private int _rowsTried;
    private bool _hasDefanged;
    private string? _example;
    private string? _adblockRule;
    private List<string>? _firstRow;
    private int _markedRows;

    [MethodImpl(Kernel.Inline)]
    public void InspectLine(string line)
    {
        if (line.AsSpan().ContainsAny(Marks))
        {
            InspectMarkedLine(line);
        }
    }

    /// <summary>A table's cell can only be defanged.</summary>
    public void InspectCell(string cell)
    {
        if (!_hasDefanged && cell.AsSpan().ContainsAny(Marks) && Defanging.Undo(cell) != cell)
        {
            _hasDefanged = true;
            _example ??= cell;
        }
    }

    /// <summary>
    /// A row may be a comment, or have its indicator in another column than the one taken by default.
    /// </summary>
    public void InspectRow(List<string> fields, char delimiter, int column, bool isColumnSure)
    {
        bool isSign = false;
        if (fields[0].StartsWith('#'))
        {
            NoteComment("#");
            isSign = true;
        }
        else if (!isColumnSure && TryColumnOf(fields) && _column != column)
        {
            _delimiter = delimiter;
            isSign = true;
        }

        if (isSign)
        {
            _example ??= string.Join(delimiter, fields);
        }
    }

    /// <summary>Gives one warning for all signs, if there were any.</summary>
    public void Report(IReporter reporter)
    {
        if (_adblockRule is not null)
        {
            ReportAdblock(_adblockRule, reporter);
            return;
        }

        if (_example is null)
        {
            return;
        }

        string?[] signs =
        [
            _comments.Count == 0 ? null : "comments",
            _delimiter is null ? null : "columns",
            _hasDefanged ? "defanged entries" : null,
        ];
        FeedOptions options = given ?? new FeedOptions();
        options = options with
        {
            Comments = [.. options.Comments.Union(_comments)],
            Refang = options.Refang || _hasDefanged,
        };
        Advice advice = new PatternListAdvice.ReadAsFeed(path, options);
        if (_delimiter is { } delimiter && AreAllFieldsPatterns())
        {
            advice = new PatternListAdvice.SplitTheLines(path, options, delimiter);
        }
        else if (_delimiter is not null)
        {
            int number = (_column ?? 0) + 1;
            options = options with { Delimiter = _delimiter, Column = new(FormattableString.Invariant($"{number}")) };
            advice = new PatternListAdvice.ReadAsFeed(path, options);
        }

        reporter.Warning(
            $"'{path}' seems to hold {string.Join(" and ", signs.OfType<string>())}, "
            + $"as in '{Indicators.Shorten(_example)}'. Each whole entry is used as a pattern.",
            advice);
    }

    /// <summary>Gives where the line's comment starts, or -1.</summary>
    private static int FindComment(string line, out string marker)
    {
        int first = -1;
        marker = "";
        foreach (string candidate in (ReadOnlySpan<string>)["#", "//", ";"])
        {
            // Within a line a marker follows a blank, unlike those of http://host/#top.
            int at = line.IndexOf(candidate, StringComparison.Ordinal);
            while (at > 0 && line[at - 1] is not (' ' or '\t'))
            {
                at = line.IndexOf(candidate, at + 1, StringComparison.Ordinal);
            }

            if (at >= 0 && (first < 0 || at < first))
            {
                marker = candidate;
                first = at;
            }
        }

        return first;
    }

    /// <summary>An address, a host name or a hash: one word with a dot or a digit inside.</summary>
    private static bool MayBeIndicator(ReadOnlySpan<char> field) =>
        !field.Contains(' ') && (field.Trim('.').Contains('.') || field.ContainsAnyInRange('0', '9'));

    private void ReportAdblock(string rule, IReporter reporter)
    {
        // Besides comments, these start the title and the rules that allow an address.
        FeedOptions options = given ?? new FeedOptions();
        options = options with
        {
            Comments = [.. options.Comments.Union(["!", "#", "[", "@@"])],
            Delimiter = '^',
            Column = new("1"),
        };
        reporter.Warning(
            $"'{path}' seems to hold Adblock rules, as in '{Indicators.Shorten(rule)}'. "
            + "Each whole entry is used as a pattern.",
            new PatternListAdvice.ReadAsAdblock(path, options));
    }

    /// <summary>The first row has only indicators, or it is the only row and no one field of it stands out.</summary>
    private bool AreAllFieldsPatterns()
    {
        List<string> fields = _firstRow?.FindAll(field => field.Length > 0) ?? [];
        int indicators = Indicators.CountIn(fields);
        bool isOneLineList = _markedRows == 1 && fields.Count > 2 && indicators != 1;
        bool isOfHostsFile = fields is [var first, ..] && Indicators.IsSinkAddress(first);
        return fields.Count > 1 && !isOfHostsFile && (indicators == fields.Count || isOneLineList);
    }

    private void InspectMarkedLine(string line)
    {
        if (line is ['|', '|', not '|', ..] && line.AsSpan().ContainsAny('^', '$'))
        {
            _adblockRule ??= line;
        }

        string entry = line;
        int commentStart = FindComment(line, out string marker);
        if (commentStart >= 0)
        {
            NoteComment(marker);
            entry = line[..commentStart].TrimEnd();
        }

        _hasDefanged = _hasDefanged || Defanging.Undo(entry) != entry;
        _delimiter ??= DelimiterOf(entry);
        _markedRows += entry.Length > 0 ? 1 : 0;
        if (_delimiter is not null && _column is null && _rowsTried < RowsToTry && entry.Length > 0)
        {
            List<string> fields = new RowSyntax(_delimiter, []).Split(Encoding.UTF8.GetBytes(entry)) ?? [];
            _firstRow ??= fields;
            TryColumnOf(fields);
        }

        if (_comments.Count > 0 || _delimiter is not null || _hasDefanged)
        {
            _example ??= line;
        }
    }

    private void NoteComment(string marker)
    {
        if (!_comments.Contains(marker))
        {
            _comments.Add(marker);
        }
    }

    /// <summary>True if this row is the first to show a column of indicators.</summary>
    private bool TryColumnOf(List<string> fields)
    {
        if (_column is not null || _rowsTried >= RowsToTry)
        {
            return false;
        }

        _rowsTried++;
        _column = Indicators.ColumnOf(fields) is >= 0 and int column ? column : null;
        return _column is not null;
    }

    private char? DelimiterOf(ReadOnlySpan<char> entry)
    {
        int blank = entry.IndexOfAny(' ', '\t');
        if (blank >= 0 && Indicators.IsSinkAddress(entry[..blank]))
        {
            return ' ';
        }

        int at = entry.IndexOfAny("\t;,|");
        if (at >= 0)
        {
            // In a phrase a blank follows each mark, or words come before it.
            ReadOnlySpan<char> before = entry[..at].TrimEnd();
            bool isTight = !entry[(at + 1)..].StartsWith(' ') && !before.Contains(' ');
            if (isNamedAsTable || entry[at] == '\t' || isTight || MayBeIndicator(before))
            {
                return entry[at];
            }
        }

        if (entry is ['"', .., '"'])
        {
            // One quoted column, as a spreadsheet saves it.
            return ',';
        }

        // Blanks make columns only beside a word that no phrase holds: "192.0.2.9 scanner", "EcoRI GAATTC".
        bool hasColumns = blank >= 0
            && (Indicators.IsAddressOrHash(entry[..blank]) || Indicators.IsSite(entry[blank..].TrimStart()));
        return hasColumns ? ' ' : null;
    }
}
