using System.Globalization;

namespace StringIndex.Benchmarks;

/// <summary>Turns the large outputs of read mappers into rows, with the module's positions and strand names.</summary>
public static class PeerOutput
{
    /// <summary>From name, strand, 0-based offset and a list of mismatches to pattern, strand, start and distance.</summary>
    public static string[] FromBowtie(string[] lines) =>
    [
        .. from line in lines
           let fields = line.Split('\t')
           select $"{fields[0]}\t{Strand(fields[1] == "+")}\t{Number(fields[2]) + 1}\t{fields[3].Count(letter => letter == '>')}",
    ];

    /// <summary>From SAM to read, strand, record, start, CIGAR, letters and NM, which two mappers must agree on.</summary>
    public static string[] FromSam(string[] lines) =>
    [
        .. from line in lines
           where !line.StartsWith('@')
           let fields = line.Split('\t')
           let strand = Strand(((int)Number(fields[1]) & 16) == 0)
           let differences = fields.Last(field => field.StartsWith("NM:i:", StringComparison.Ordinal))
           select string.Join('\t', fields[0], strand, fields[2], fields[3], fields[5], fields[9], differences),
    ];

    /// <summary>Of the rows of <see cref="FromSam"/>, those that cover no N of the only record. None has gaps.</summary>
    public static string[] WithoutN(string[] rows, string record) =>
    [
        .. from row in rows
           let fields = row.Split('\t')
           where !record.AsSpan((int)Number(fields[3]) - 1, fields[5].Length).Contains('N')
           select row,
    ];

    /// <summary>From the razers format, which gives a percent identity, to pattern, strand, start, end and distance.</summary>
    public static string[] FromRazers(string[] lines) =>
    [
        .. from line in lines
           let fields = line.Split('\t')
           let distance = Math.Round(Number(fields[2]) * (100 - Number(fields[7])) / 100)
           select $"{fields[0]}\t{Strand(fields[3] == "F")}\t{Number(fields[5]) + 1}\t{fields[6]}\t{distance}",
    ];

    /// <summary>Strand, start, query start and length. An r marks a reverse copy, which is named by its end.</summary>
    public static string[] FromRepeatMatch(string[] lines) =>
    [
        .. from line in lines.Skip(2)
           let fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           let isForward = !fields[1].EndsWith('r')
           let copy = Number(fields[1].TrimEnd('r')) - (isForward ? 0 : Number(fields[2]) - 1)
           select $"{Strand(isForward)}\t{fields[0]}\t{copy}\t{fields[2]}",
    ];

    private static string Strand(bool forward) => forward ? "Forward" : "Reverse";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Query record, strand, start, query start and length. With -c, a reverse match is named by its end in the query.</summary>
    public static string[] FromMummer(string[] lines)
    {
        var rows = new List<string>();
        (string record, string strand) = ("", "");
        foreach (string[] fields in lines.Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).Where(fields => fields.Length > 0))
        {
            if (fields[0] == ">")
            {
                (record, strand) = (fields[1], fields[^1] == "Reverse" ? "Reverse" : "Forward");
                continue;
            }

            long[] numbers = Array.ConvertAll(fields[^3..], long.Parse);
            rows.Add($"{record}\t{strand}\t{numbers[0]}\t{(strand == "Reverse" ? numbers[1] - numbers[2] + 1 : numbers[1])}\t{numbers[2]}");
        }

        return [.. rows];
    }
}
