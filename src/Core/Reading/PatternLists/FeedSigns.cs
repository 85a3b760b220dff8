using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Looks for signs that a list is a feed: comments, columns or defanged entries. Every entry of a list is searched as
/// it stands, so these would silently match nothing.
/// </summary>
/// <param name="path">The list.</param>
/// <param name="isNamedAsTable">Then any delimiter is a sign, even the comma of "Smith, John".</param>
internal sealed class FeedSigns(string path, bool isNamedAsTable)
{
    /// <summary>Every sign has one of these, and most entries have none.</summary>
    private static readonly SearchValues<char> Marks = SearchValues.Create("#/;,|\t \"[({");

    private static readonly SearchValues<char> InAddress = SearchValues.Create("0123456789./");
    private static readonly SearchValues<char> InHash = SearchValues.Create("0123456789abcdefABCDEF");

    private static readonly string[] DefangingMarks =
        ["[.]", "(.)", "{.}", "[dot]", "(dot)", "[:]", "[://]", "[@]", "[at]"];

    private string? _comment;
    private char? _delimiter;
    private int _column = 1;
    private bool _hasDefanged;
    private string? _example;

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
        if (!_hasDefanged && cell.AsSpan().ContainsAny(Marks) && IsDefanged(cell))
        {
            _hasDefanged = true;
            _example ??= cell;
        }
    }

    /// <summary>Gives one warning for all signs, if there were any.</summary>
    public void Report(IReporter reporter)
    {
        const int LongestExample = 60;
        if (_example is null)
        {
            return;
        }

        string?[] signs =
        [
            _comment is null ? null : "comments",
            _delimiter is null ? null : "columns",
            _hasDefanged ? "defanged entries" : null,
        ];
        string example = _example.Length <= LongestExample ? _example : _example[..LongestExample] + "…";
        reporter.Warning(
            $"'{path}' seems to hold {string.Join(" and ", signs.OfType<string>())}, as in '{example}'. "
            + "Each entry is searched whole, as it stands.",
            new PatternListAdvice.ReadAsFeed(path, _comment, _delimiter, _column, _hasDefanged));
    }

    /// <summary>Gives where the line's comment starts, or -1.</summary>
    private static int FindComment(string line, out string marker)
    {
        foreach (string candidate in (ReadOnlySpan<string>)["#", "//", ";"])
        {
            // Within a line a marker follows a blank, unlike those of http://host/#top.
            int at = line.IndexOf(candidate, StringComparison.Ordinal);
            while (at > 0 && line[at - 1] is not (' ' or '\t'))
            {
                at = line.IndexOf(candidate, at + 1, StringComparison.Ordinal);
            }

            if (at >= 0)
            {
                marker = candidate;
                return at;
            }
        }

        marker = "";
        return -1;
    }

    private static bool IsDefanged(ReadOnlySpan<char> entry)
    {
        if (entry.ContainsAny('[', '(', '{'))
        {
            foreach (string mark in DefangingMarks)
            {
                if (entry.Contains(mark, StringComparison.OrdinalIgnoreCase))
                {
                    return true;
                }
            }
        }

        return entry.StartsWith("hxxp", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>An address, a host name or a hash: one word with a dot or a digit inside.</summary>
    private static bool IsIndicator(ReadOnlySpan<char> field) =>
        !field.Contains(' ') && (field.Trim('.').Contains('.') || field.ContainsAnyInRange('0', '9'));

    private static bool IsAddressOrHash(ReadOnlySpan<char> word)
    {
        const int ShortestHash = 32;
        return (word.Count('.') == 3 && !word.ContainsAnyExcept(InAddress))
            || (word.Length >= ShortestHash && !word.ContainsAnyExcept(InHash));
    }

    private static bool IsSite(ReadOnlySpan<char> word) => word.Length >= 4 && !word.ContainsAnyExcept("ACGTN");

    private void InspectMarkedLine(string line)
    {
        ReadOnlySpan<char> entry = line;
        int commentStart = FindComment(line, out string marker);
        if (commentStart >= 0)
        {
            _comment ??= marker;
            entry = entry[..commentStart].TrimEnd();
        }

        _hasDefanged = _hasDefanged || IsDefanged(entry);
        if (_delimiter is null)
        {
            FindColumns(entry);
        }

        if (_comment is not null || _delimiter is not null || _hasDefanged)
        {
            _example ??= line;
        }
    }

    private void FindColumns(ReadOnlySpan<char> entry)
    {
        int at = entry.IndexOfAny("\t;,|");
        if (at >= 0)
        {
            // In a phrase a blank follows each mark, or words come before it.
            ReadOnlySpan<char> before = entry[..at].TrimEnd();
            bool isTight = !entry[(at + 1)..].StartsWith(' ') && !before.Contains(' ');
            if (isNamedAsTable || entry[at] == '\t' || isTight || IsIndicator(before))
            {
                _delimiter = entry[at];
                _column = IsSite(entry[(at + 1)..].Trim()) ? 2 : 1;
                return;
            }
        }

        if (entry is ['"', .., '"'])
        {
            // One quoted column, as a spreadsheet saves it.
            _delimiter = ',';
            return;
        }

        // Blanks make columns only beside a word that no phrase holds: "0.0.0.0 bad.example", "EcoRI GAATTC".
        int blank = entry.IndexOf(' ');
        if (blank < 0)
        {
            return;
        }

        ReadOnlySpan<char> first = entry[..blank];
        bool isSecond = first is "0.0.0.0" or "127.0.0.1" || IsSite(entry[blank..].TrimStart());
        if (isSecond || IsAddressOrHash(first))
        {
            _delimiter = ' ';
            _column = isSecond ? 2 : 1;
        }
    }
}
