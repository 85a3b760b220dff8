using System.Text;
using StringIndex.Approximate;
using StringIndex.Text;

namespace StringIndex.Tests.Support;

/// <summary>Seeded queries whose patterns are mostly pieces of the records, with a few errors.</summary>
internal static class RandomApproximateQuery
{
    public static ApproximateQuery Create(Random random, Alphabet alphabet, string letters, IReadOnlyList<string> records)
    {
        int shortest = random.Pick([1, 3, 8, 8, 20, 20, 62, 130]), spread = random.Pick([1, 4, 20]), ambiguity = random.Pick([0, 0, 10, 60]);
        int limit = Math.Min(shortest - 1, random.Pick([0, 1, 1, 2, 3, 4, 9, random.Next(shortest)]));
        string NewPattern()
        {
            int length = shortest + random.Next(spread);
            string piece = random.Mutate(random.PieceOf(random.Pick(records), length), letters, random.Next(limit + 2));
            piece += random.Letters(letters, Math.Max(0, shortest - RandomText.Runes(piece).Length));
            piece = random.Next(6) == 0 ? piece.ToLowerInvariant() : piece;
            return alphabet != Alphabet.Dna ? piece : string.Concat(
                (random.Next(3) == 0 ? Nucleotides.ReverseComplement(piece) : piece).EnumerateRunes().Select(letter =>
                    Nucleotides.PatternSet(letter.Value) == 0 || random.Next(100) < ambiguity ? random.Letters("NNNnRYSWKMBDHV", 1) : letter.ToString()));
        }

        return new ApproximateQuery
        {
            Patterns = [.. Enumerable.Range(0, random.Pick([1, 2, shortest > 20 ? 3 : 12])).Select(i => new Pattern($"p{i}", NewPattern()))],
            CaseSensitive = random.Next(3) == 0,
            Strands = random.Pick(Enum.GetValues<StrandSelection>()),
            Circular = random.Next(6) == 0,
            MaxDistance = limit,
            Metric = random.Next(3) == 0 ? DistanceMetric.Hamming : DistanceMetric.Edit,
            Report = random.Pick([MatchReport.Locus, MatchReport.Locus, MatchReport.Every, MatchReport.Best]),
        };
    }

    /// <summary>Changes, drops or adds a letter <paramref name="edits"/> times.</summary>
    public static string Mutate(this Random random, string text, string alphabet, int edits)
    {
        List<Rune> letters = [.. RandomText.Runes(text)];
        for (; edits > 0 && letters.Count > 0; edits--)
        {
            int at = random.Next(letters.Count), kind = random.Next(4);
            letters.RemoveRange(at, kind == 0 ? 0 : 1);
            letters.InsertRange(at, RandomText.Runes(random.Letters(alphabet, kind == 1 ? 0 : 1)));
        }

        return RandomText.Join(letters);
    }
}
