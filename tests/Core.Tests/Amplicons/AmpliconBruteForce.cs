using System.Text;
using StringIndex.Amplicons;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Amplicons;

internal readonly record struct Product(
    int Record, long Start, long End, int Pair, Strand Strand, int ForwardDistance, int ReverseDistance, string Value)
{
    /// <summary>For records and pairs that are named by their numbers.</summary>
    public static Product Of(object result)
    {
        var found = (Amplicon)result;
        return new Product(
            int.Parse(found.Record!, null),
            found.Start,
            found.End,
            int.Parse(found.PatternName, null),
            found.Strand!.Value,
            found.ForwardDistance,
            found.ReverseDistance,
            found.Value);
    }
}

/// <summary>Tries every stretch of every record, read on each strand, against the definition of a product.</summary>
internal static class AmpliconBruteForce
{
    /// <summary>In a scan's order.</summary>
    public static List<Product> Find(AmpliconQuery query, IReadOnlyList<string> records)
    {
        Strand[] strands = query.Strands switch
        {
            StrandSelection.Forward => [Strand.Forward],
            StrandSelection.Reverse => [Strand.Reverse],
            _ => [Strand.Forward, Strand.Reverse],
        };
        IEnumerable<Product> products =
            from record in Enumerable.Range(0, records.Count)
            from pair in Enumerable.Range(0, query.Pairs.Length)
            from strand in strands
            from product in OnStrand(query, records[record], query.Pairs[pair], strand)
            select product with { Record = record, Pair = pair };
        return [.. products.OrderBy(found => (found.Record, found.Start, found.End, found.Pair, found.Strand))];
    }

    private static IEnumerable<Product> OnStrand(AmpliconQuery query, string record, PrimerPair pair, Strand strand)
    {
        Rune[] letters = RandomText.Runes(strand == Strand.Forward ? record : Nucleotides.ReverseComplement(record));
        Rune[] text = query.Circular ? [.. letters, .. letters] : letters;
        string closing = Nucleotides.ReverseComplement(pair.Reverse);
        int shortest = Math.Max(query.MinimumLength, pair.Forward.Length + closing.Length);
        for (int start = 0; start < letters.Length; start++)
        {
            if (Mismatches(query, pair.Forward, text, start, clampIsAtEnd: true) is not { } forward)
            {
                continue;
            }

            int longest = Math.Min(query.MaximumLength, Math.Min(letters.Length, text.Length - start));
            for (int length = shortest; length <= longest; length++)
            {
                int end = start + length;
                if (Mismatches(query, closing, text, end - closing.Length, clampIsAtEnd: false) is { } reverse)
                {
                    int before = strand == Strand.Forward ? start : ((2 * letters.Length) - end) % letters.Length;
                    long first = 1 + record.EnumerateRunes().Take(before).Sum(letter => letter.Utf16SequenceLength);
                    string value = RandomText.Join(text[start..end]);
                    yield return new Product(0, first, first + value.Length - 1, 0, strand, forward, reverse, value);
                }
            }
        }
    }

    /// <summary>Null if the primer does not bind there.</summary>
    private static int? Mismatches(AmpliconQuery query, string primer, Rune[] text, int start, bool clampIsAtEnd)
    {
        if (start + primer.Length > text.Length)
        {
            return null;
        }

        var rules = new LetterRules(Alphabet.Dna, query.CaseSensitive);
        int mismatches = 0;
        for (int i = 0; i < primer.Length; i++)
        {
            if (!rules.Matches(primer[i], text[start + i].Value))
            {
                mismatches++;
                int fromThreePrimeEnd = clampIsAtEnd ? primer.Length - 1 - i : i;
                if (fromThreePrimeEnd < query.Clamp || mismatches > query.MaxDistance)
                {
                    return null;
                }
            }
        }

        return mismatches;
    }
}
