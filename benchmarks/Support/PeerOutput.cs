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

    /// <summary>From the razers format, which gives a percent identity, to pattern, strand, start, end and distance.</summary>
    public static string[] FromRazers(string[] lines) =>
    [
        .. from line in lines
           let fields = line.Split('\t')
           let distance = Math.Round(Number(fields[2]) * (100 - Number(fields[7])) / 100)
           select $"{fields[0]}\t{Strand(fields[3] == "F")}\t{Number(fields[5]) + 1}\t{fields[6]}\t{distance}",
    ];

    private static string Strand(bool forward) => forward ? "Forward" : "Reverse";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
