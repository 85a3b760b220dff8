using System.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Shows where a match differs from its pattern: [x] is a changed letter, [+x] one that the pattern lacks, and [-] one
/// that only the pattern has.
/// </summary>
internal static class DifferenceMarks
{
    /// <summary>An ellipsis for fewer letters would save too little room.</summary>
    private const int FewestLeftOut = 5;

    /// <summary>Of a long run of equal letters, only <paramref name="keptAtEnds"/> are shown at each end.</summary>
    public static string Mark(string value, string cigar, int keptAtEnds)
    {
        var marked = new StringBuilder();
        StringRuneEnumerator letters = value.EnumerateRunes();
        int count = 0;
        foreach (char symbol in cigar)
        {
            if (char.IsAsciiDigit(symbol))
            {
                count = (10 * count) + (symbol - '0');
                continue;
            }

            marked.Append(symbol switch
            {
                '=' => Shortened(ref letters, count, keptAtEnds),
                'I' => $"[{new string('-', count)}]",
                'D' => $"[+{Take(ref letters, count)}]",
                _ => $"[{Take(ref letters, count)}]",
            });
            count = 0;
        }

        return marked.ToString();
    }

    private static string Shortened(ref StringRuneEnumerator letters, int count, int keptAtEnds)
    {
        long leftOut = count - (2L * keptAtEnds);
        if (leftOut < FewestLeftOut)
        {
            return Take(ref letters, count);
        }

        string head = Take(ref letters, keptAtEnds);
        _ = Take(ref letters, (int)leftOut);
        string tail = Take(ref letters, keptAtEnds);
        return $"{head}…{tail}";
    }

    private static string Take(ref StringRuneEnumerator letters, int count)
    {
        var taken = new StringBuilder();
        for (int i = 0; i < count && letters.MoveNext(); i++)
        {
            taken.Append(letters.Current.ToString());
        }

        return taken.ToString();
    }
}
