using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>
/// Where a table has a pair's name and primers. Columns count from 0, and the name's is -1 if it has none.
/// </summary>
internal sealed record PrimerColumns(int Name, int Forward, int Reverse)
{
    /// <summary>No title has so many bases, so such a field is a primer even if it has other letters too.</summary>
    private const int BasesOfSurePrimer = 8;

    private static readonly string[] NameTitles = ["name", "patternname", "id", "pair", "assay", "amplicon"];
    private static readonly string[] ForwardTitles = ["f", "left", "sense"];
    private static readonly string[] ReverseTitles = ["r", "anti"];

    /// <summary>No title says which are the primers, and there are more than two to choose from.</summary>
    public bool IsDoubtful { get; private init; }

    /// <summary>Null if the row does not hold two primers.</summary>
    /// <param name="row">The fields of a row.</param>
    /// <param name="header">Those of the row above the first pair, if there is one.</param>
    public static PrimerColumns? Of(List<string> row, List<string> header)
    {
        List<int> primers = [.. Enumerable.Range(0, row.Count).Where(column => MayBePrimer(row[column]))];
        if (primers.Count < 2)
        {
            return null;
        }

        int forward = primers.FirstOrDefault(column => HasTitle(header, column, ForwardTitles), -1);
        int reverse = primers.FirstOrDefault(column => HasTitle(header, column, ReverseTitles), -1);
        bool isDoubtful = false;
        if (forward < 0 || reverse < 0 || forward == reverse)
        {
            // Names such as CAT or GAD consist of IUPAC codes too.
            List<int> sure = primers.FindAll(column => IsSurePrimer(row[column]));
            isDoubtful = sure.Count > 2;
            List<int> likely = sure.Count == 2 ? sure : primers;
            int first = likely is [0, _, _, ..] ? 1 : 0;
            forward = likely[first];
            reverse = likely[first + 1];
        }

        int name = header.FindIndex(title => NameTitles.Contains(title.TrimStart('#', ' ').ToLowerInvariant()));
        if (name < 0 && forward > 0 && reverse > 0)
        {
            name = 0;
        }

        return new PrimerColumns(name, forward, reverse) { IsDoubtful = isDoubtful };
    }

    public static bool IsSurePrimer(string field)
    {
        int bases = field.Count(letter => Nucleotides.TextSet(letter) != 0);
        return bases >= BasesOfSurePrimer && 2 * bases > field.Length;
    }

    private static bool MayBePrimer(string field) =>
        IsSurePrimer(field) || (field.Length > 1 && field.All(letter => Nucleotides.PatternSet(letter) != 0));

    /// <summary>Whether a word of the title begins with one of these, as in Fwd, primer_F and "Left primer".</summary>
    private static bool HasTitle(List<string> header, int column, string[] starts) =>
        column < header.Count
        && header[column].Split(' ', '_', '-', '.', '#').Any(
            word => starts.Any(start => word.StartsWith(start, StringComparison.OrdinalIgnoreCase)));
}
