using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Exact;
using StringIndex.Text;

namespace StringIndex.Tests.Support;

/// <summary>Exact search written from the definition, sharing no code with the engines.</summary>
internal static class ExactBruteForce
{
    private static readonly Dictionary<char, string> Iupac = "A=A C=C G=G T=T U=T R=AG Y=CT S=CG W=AT K=GT M=AC B=CGT D=AGT H=ACT V=ACG N=ACGT"
        .Split(' ').ToDictionary(entry => entry[0], entry => entry[2..]);

    /// <summary>In text order.</summary>
    public static List<Found> Find(ExactQuery query, Alphabet alphabet, IReadOnlyList<string> records)
    {
        Strand?[] strands = alphabet != Alphabet.Dna ? [null] : query.Strands switch
        {
            StrandSelection.Forward => [Strand.Forward],
            StrandSelection.Reverse => [Strand.Reverse],
            _ => [Strand.Forward, Strand.Reverse],
        };
        var found = new List<Found>();
        for (int number = 1; number <= records.Count; number++)
        {
            Rune[] text = RandomText.Runes(records[number - 1]);
            foreach (Pattern pattern in query.Patterns)
            {
                Func<Rune, bool>[] letters =
                    WildcardBruteForce.Positions(pattern.Text, query.Wildcard, alphabet == Alphabet.Dna, query.CaseSensitive);
                for (int start = 0, column = 1; start < text.Length; column += text[start++].Utf16SequenceLength)
                {
                    foreach (Strand? strand in strands)
                    {
                        if (ValueAt(query, text, start, letters, strand) is { } value)
                        {
                            found.Add(new Found(number, column, column + value.Length - 1, pattern.Name, strand, value));
                        }
                    }
                }
            }
        }

        return [.. found.OrderBy(match => (match.RecordNumber, match.Start, match.End))];
    }

    private static string? ValueAt(ExactQuery query, Rune[] text, int start, Func<Rune, bool>[] pattern, Strand? strand)
    {
        if (pattern.Length > (query.Circular ? text.Length : text.Length - start))
        {
            return null;
        }

        for (int i = 0; i < pattern.Length; i++)
        {
            Rune letter = Read(text, start, pattern.Length, strand, i);
            if (!pattern[i](letter))
            {
                return null;
            }
        }

        return query.WholeWord && (IsWordLetter(query, text, start - 1) || IsWordLetter(query, text, start + pattern.Length))
            ? null
            : RandomText.Join(Enumerable.Range(0, pattern.Length).Select(i => Read(text, start, pattern.Length, strand, i)));
    }

    private static Rune Read(Rune[] text, int start, int length, Strand? strand, int i)
    {
        Rune letter = text[(start + (strand == Strand.Reverse ? length - 1 - i : i)) % text.Length];
        int index = strand == Strand.Reverse && letter.IsAscii ? "ACGTUacgtu".IndexOf((char)letter.Value) : -1;
        return index < 0 ? letter : new Rune("TGCAAtgcaa"[index]);
    }

    private static bool IsWordLetter(ExactQuery query, Rune[] text, int index)
    {
        index = query.Circular ? (index + text.Length) % text.Length : index;
        return index >= 0 && index < text.Length && IsWordCharacter(text, index);
    }

    public static bool IsWordCharacter(Rune[] text, int index)
    {
        bool endsColourCode = text[index].Value is 'm' or 'K'
            && Regex.IsMatch(RandomText.Join(text[..index]), @"\e\[[0-9;:]{0,61}\z");
        string category = Rune.GetUnicodeCategory(text[index]).ToString();
        return !endsColourCode && (text[index].Value == '_' || Regex.IsMatch(category, "Letter$|Mark$|DecimalDigit"));
    }

    public static bool SameLetter(Rune a, Rune b, bool caseSensitive)
    {
        Span<char> first = stackalloc char[2], second = stackalloc char[2];
        return a == b || (!caseSensitive
            && first[..a.EncodeToUtf16(first)].Equals(second[..b.EncodeToUtf16(second)], StringComparison.OrdinalIgnoreCase));
    }

    public static bool SameBase(Rune pattern, Rune text, bool caseSensitive) =>
        text.IsAscii && "ACGTUacgtu".Contains((char)text.Value)
        && Iupac[char.ToUpperInvariant((char)pattern.Value)].Contains(Iupac[char.ToUpperInvariant((char)text.Value)][0])
        && (!caseSensitive || Rune.IsUpper(pattern) == Rune.IsUpper(text));
}
