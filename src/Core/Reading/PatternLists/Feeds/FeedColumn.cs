using System.Globalization;

namespace StringIndex.Reading;

/// <summary>A column as the user names it: by its title, or by its number from 1.</summary>
internal sealed record FeedColumn(string Text)
{
    /// <summary>Null for a title.</summary>
    public int? Number { get; } =
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The column's place from 0, or -1 if it is not among the titles.</summary>
    public int IndexIn(IReadOnlyList<string> titles) => Number - 1 ?? ColumnTitles.IndexOf(titles, Text.Trim());
}
