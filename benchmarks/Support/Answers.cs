using System.Globalization;
using System.Management.Automation;

namespace StringIndex.Benchmarks;

/// <summary>An answer is a list of tab-separated rows. Each check throws when two answers disagree, and otherwise says what it found.</summary>
public static class Answers
{
    public static string[] Rows(object[] results, string[] properties) =>
        [.. results.Select(PSObject.AsPSObject).Select(result => string.Join('\t', properties.Select(name => result.Properties[name].Value)))];

    public static string AssertSame(string[] ours, string[] theirs)
    {
        AssertNone(Without(theirs, ours), "of the peer's rows are missing");
        AssertNone(Without(ours, theirs), "rows are not the peer's");
        return $"the same {ours.Length:N0} rows";
    }

    /// <summary>For a peer that skips some matches by design.</summary>
    public static string AssertIncludes(string[] ours, string[] theirs)
    {
        AssertNone(Without(theirs, ours), "of the peer's rows are missing");
        return $"its {theirs.Length:N0} rows are among our {ours.Length:N0}";
    }

    /// <summary>
    /// For a peer that merges neighbouring alignments by rules of its own. Rows are pattern, strand, start, end and distance.
    /// Each of the peer's must overlap one of ours that is no worse, and each pattern must have the same least distance.
    /// </summary>
    public static string AssertSameLoci(string[] ours, string[] theirs)
    {
        Locus[] ourLoci = [.. ours.Select(Locus.Parse)];
        Locus[] theirLoci = [.. theirs.Select(Locus.Parse)];
        var byPattern = ourLoci.ToLookup(locus => (locus.Pattern, locus.Strand));
        AssertNone(
            [.. theirLoci.Where(their => !byPattern[(their.Pattern, their.Strand)].Any(our => our.Covers(their))).Select(their => their.ToString())],
            "of the peer's loci are missing");
        AssertSame(LeastDistances(ourLoci), LeastDistances(theirLoci));
        return $"its {theirs.Length:N0} loci are among our {ours.Length:N0}, and each pattern has the same least distance";
    }

    /// <summary>
    /// For a peer that may also report a part of a maximal match. Rows are query record, strand, start, query start and
    /// length; each of the peer's extra rows must lie within one of ours.
    /// </summary>
    public static string AssertSameButParts(string[] ours, string[] theirs)
    {
        AssertNone(Without(ours, theirs), "rows are not the peer's");
        Run[] whole = [.. ours.Select(Run.Parse)];
        List<string> extra = Without(theirs, ours);
        AssertNone([.. extra.Where(row => Run.Parse(row) is var part && !whole.Any(run => run.Holds(part)))], "of the peer's rows are missing");
        return $"the same {ours.Length:N0} rows, and it adds {extra.Count:N0} that are parts of those";
    }

    private static string[] LeastDistances(Locus[] loci) =>
        [.. loci.GroupBy(locus => locus.Pattern, (pattern, group) => $"{pattern}\t{group.Min(locus => locus.Distance)}")];

    /// <summary>Counts repeats, so that a row given twice is not hidden.</summary>
    private static List<string> Without(string[] rows, string[] others)
    {
        var unused = others.CountBy(row => row).ToDictionary();
        return [.. rows.Where(row => (unused[row] = unused.GetValueOrDefault(row) - 1) < 0)];
    }

    private static void AssertNone(List<string> rows, string what)
    {
        if (rows.Count > 0)
        {
            throw new InvalidDataException($"{rows.Count:N0} {what}, such as: {string.Join("; ", rows.Take(3))}");
        }
    }

    private sealed record Run(string Record, string Strand, long Start, long QueryStart, long Length)
    {
        private long Diagonal => Strand == "Reverse" ? Start + QueryStart + Length : Start - QueryStart;

        public static Run Parse(string row) => Locus.Parse(row) is var (record, strand, start, queryStart, length)
            ? new Run(record, strand, start, queryStart, length)
            : throw new InvalidDataException(row);

        public bool Holds(Run part) =>
            (Record, Strand, Diagonal) == (part.Record, part.Strand, part.Diagonal) && Start <= part.Start && part.Start + part.Length <= Start + Length;
    }

    private sealed record Locus(string Pattern, string Strand, long Start, long End, long Distance)
    {
        public static Locus Parse(string row)
        {
            string[] fields = row.Split('\t');
            return new Locus(fields[0], fields[1], Number(2), Number(3), Number(4));

            long Number(int field) => long.Parse(fields[field], CultureInfo.InvariantCulture);
        }

        public bool Covers(Locus other) => Start <= other.End && other.Start <= End && Distance <= other.Distance;
    }
}
