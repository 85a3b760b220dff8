using System.Text;

namespace StringIndex.Benchmarks;

/// <summary>Seeded patterns: the same arguments always give the same list.</summary>
public static class Patterns
{
    private const string Bases = "ACGT";

    /// <summary>Distinct words of at least <paramref name="shortest"/> ASCII letters.</summary>
    public static string[] Words(string wordListPath, int count, int shortest, int seed)
    {
        string[] words = [.. File.ReadLines(wordListPath).Where(word => word.Length >= shortest && word.All(char.IsAsciiLetter)).Distinct()];
        new Random(seed).Shuffle(words);
        return words[..count];
    }

    /// <summary>Distinct pieces of a sequence that hold only A, C, G and T.</summary>
    public static string[] Pieces(string sequence, int count, int shortest, int longest, int seed)
    {
        var random = new Random(seed);
        return [.. Repeat(() => Piece(sequence, random.Next(shortest, longest + 1), random)).Distinct().Take(count)];
    }

    /// <summary>Pieces with 0 to <paramref name="errors"/> substitutions at distinct places.</summary>
    public static string[] Substituted(string sequence, int count, int length, int errors, int seed)
    {
        var random = new Random(seed);
        return [.. Repeat(Read).Take(count)];

        string Read()
        {
            char[] letters = Piece(sequence, length, random).ToCharArray();
            foreach (int place in Repeat(() => random.Next(length)).Distinct().Take(random.Next(errors + 1)))
            {
                letters[place] = OtherBase(letters[place], random);
            }

            return new string(letters);
        }
    }

    /// <summary>Pieces with 0 to <paramref name="errors"/> substitutions, insertions and deletions, cut to one length.</summary>
    public static string[] Edited(string sequence, int count, int length, int errors, int seed)
    {
        var random = new Random(seed);
        return [.. Repeat(Read).Take(count)];

        string Read()
        {
            var letters = new StringBuilder(Piece(sequence, length + errors, random));
            for (int left = random.Next(errors + 1); left > 0; left--)
            {
                int place = random.Next(length);
                _ = random.Next(3) switch
                {
                    0 => letters.Replace(letters[place], OtherBase(letters[place], random), place, 1),
                    1 => letters.Insert(place, Bases[random.Next(4)]),
                    _ => letters.Remove(place, 1),
                };
            }

            return letters.ToString(0, length);
        }
    }

    /// <summary>
    /// Two primers with a blank between them, for a product of 200 to 2,000 bases on either strand. Each has up to two
    /// substitutions.
    /// </summary>
    public static string[] PrimerPairs(string sequence, int count, int length, int seed)
    {
        var random = new Random(seed);
        return [.. Repeat(Pair).Take(count)];

        string Pair()
        {
            string product = Piece(sequence, random.Next(200, 2001), random);
            string opposite = string.Concat(product.Reverse().Select(letter => Bases[^(Bases.IndexOf(letter) + 1)]));
            string[] primers = [Primer(product), Primer(opposite)];
            random.Shuffle(primers);
            return string.Join(' ', primers);
        }

        string Primer(string strand)
        {
            char[] letters = strand.ToCharArray(0, length);
            for (int errors = random.Next(3); errors > 0; errors--)
            {
                int place = random.Next(length);
                letters[place] = OtherBase(letters[place], random);
            }

            return new string(letters);
        }
    }

    public static string[] RandomBases(int count, int shortest, int longest, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => random.GetString("ACGT", random.Next(shortest, longest + 1)))];
    }

    /// <summary>The lines of a FASTA file whose records are named by their number, from 0.</summary>
    public static string[] AsFasta(string[] sequences) => [.. sequences.SelectMany((sequence, number) => new[] { $">{number}", sequence })];

    /// <summary>All the letters of a FASTA file, without headers and line ends.</summary>
    public static string Letters(string fastaPath) => string.Concat(File.ReadLines(fastaPath).Where(line => !line.StartsWith('>')));

    private static string Piece(string sequence, int length, Random random) =>
        Repeat(() => sequence.Substring(random.Next(sequence.Length - length + 1), length)).First(piece => piece.All(Bases.Contains));

    private static char OtherBase(char letter, Random random) => Bases[(Bases.IndexOf(letter) + random.Next(1, 4)) % 4];

    private static IEnumerable<T> Repeat<T>(Func<T> next)
    {
        while (true)
        {
            yield return next();
        }
    }
}
