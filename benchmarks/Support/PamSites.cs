using System.Globalization;

namespace StringIndex.Benchmarks;

/// <summary>
/// Checks the sites of 20-base guides with the PAM NGG against a mapper that knows no PAM and no bulge.
/// </summary>
public static class PamSites
{
    private const int GuideLength = 20;
    private const int PamLength = 3;

    /// <summary>
    /// Our rows are pattern, strand, start, end and distance. Each of Bowtie's alignments that lies beside the PAM must
    /// have one of them, at the same PAM and no more distant.
    /// </summary>
    public static string AssertIncludes(string[] ours, string[] bowtieLines, string sequence)
    {
        Dictionary<(string, string, int), int> distances = ours.Select(row => row.Split('\t')).ToDictionary(
            fields => (fields[0], fields[1], PamStartOf(fields)), fields => Number(fields[4]));
        int sites = 0;
        foreach (string row in PeerOutput.FromBowtie(bowtieLines))
        {
            string[] fields = row.Split('\t');
            bool isForward = fields[1] == "Forward";
            int pamStart = Number(fields[2]) - 1 + (isForward ? GuideLength : -PamLength);
            if (!HasPam(sequence, pamStart, isForward))
            {
                continue;
            }

            sites++;
            if (distances.GetValueOrDefault((fields[0], fields[1], pamStart), int.MaxValue) > Number(fields[3]))
            {
                throw new InvalidDataException($"One of the peer's sites is missing: {row}");
            }
        }

        return $"its {sites:N0} sites beside a PAM are among our {ours.Length:N0}";
    }

    /// <summary>From 0, on the forward strand.</summary>
    private static int PamStartOf(string[] fields) =>
        fields[1] == "Forward" ? Number(fields[3]) - PamLength : Number(fields[2]) - 1;

    private static bool HasPam(string sequence, int start, bool isForward)
    {
        if (start < 0 || start + PamLength > sequence.Length)
        {
            return false;
        }

        ReadOnlySpan<char> pam = sequence.AsSpan(start, PamLength);
        return isForward ? pam is [not 'N', 'G', 'G'] : pam is ['C', 'C', not 'N'];
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
