namespace StringIndex.Reading;

internal static class ColumnTitles
{
    /// <summary>The title of a column that has none. <paramref name="column"/> counts from 0.</summary>
    public static string Numbered(int column) => FormattableString.Invariant($"Column{column + 1}");

    /// <summary>The column with the earliest of the titles, or -1. BED-like files put # before the first.</summary>
    public static int IndexOf(IReadOnlyList<string> header, params ReadOnlySpan<string> titles)
    {
        foreach (string title in titles)
        {
            ReadOnlySpan<char> wanted = title.AsSpan().TrimStart("# ");
            for (int column = 0; column < header.Count; column++)
            {
                if (header[column].AsSpan().TrimStart("# ").Equals(wanted, StringComparison.OrdinalIgnoreCase))
                {
                    return column;
                }
            }
        }

        return -1;
    }

    /// <summary>
    /// A header's fields as names of properties: none empty, no two alike, and no # before the first.
    /// </summary>
    public static string[] Of(IReadOnlyList<string> header, params string[] reserved)
    {
        var taken = new HashSet<string>(reserved, StringComparer.OrdinalIgnoreCase);
        string[] titles = new string[header.Count];
        for (int column = 0; column < titles.Length; column++)
        {
            string title = column == 0 ? header[0].TrimStart('#', ' ') : header[column];
            if (title.Length == 0)
            {
                title = Numbered(column);
            }

            while (!taken.Add(title))
            {
                title += FormattableString.Invariant($"_{column + 1}");
            }

            titles[column] = title;
        }

        return titles;
    }
}
