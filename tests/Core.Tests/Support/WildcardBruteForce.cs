using System.Text;

namespace StringIndex.Tests.Support;

/// <summary>
/// What a pattern's positions accept, written from the definition and sharing no code with the engines.
/// </summary>
internal static class WildcardBruteForce
{
    /// <summary>One test of a text's letter for each position, in the pattern's direction.</summary>
    public static Func<Rune, bool>[] Positions(string pattern, bool wildcard, bool isDna, bool caseSensitive)
    {
        bool Same(Rune wanted, Rune letter) => isDna
            ? ExactBruteForce.SameBase(wanted, letter, caseSensitive)
            : ExactBruteForce.SameLetter(wanted, letter, caseSensitive);
        bool CanMatch(Rune letter) => !isDna || IsBase(letter);

        var signs = new Queue<Rune>(RandomText.Runes(pattern));
        var positions = new List<Func<Rune, bool>>();
        while (signs.Count > 0)
        {
            if (wildcard && Take(signs, '?'))
            {
                positions.Add(CanMatch);
            }
            else if (wildcard && Take(signs, '['))
            {
                bool isNegated = Take(signs, '^');
                List<Rune> members = ReadMembers(signs, isDna);
                positions.Add(letter => CanMatch(letter) && members.Any(member => Same(member, letter)) != isNegated);
            }
            else
            {
                Rune wanted = wildcard ? ReadLetter(signs) : signs.Dequeue();
                positions.Add(letter => Same(wanted, letter));
            }
        }

        return [.. positions];
    }

    private static bool IsBase(Rune letter) => letter.IsAscii && "ACGTUacgtu".Contains((char)letter.Value);

    private static List<Rune> ReadMembers(Queue<Rune> signs, bool isDna)
    {
        var members = new List<Rune>();
        while (!Take(signs, ']'))
        {
            Rune first = ReadLetter(signs);
            Rune last = signs.ElementAtOrDefault(1).Value != ']' && Take(signs, '-') ? ReadLetter(signs) : first;
            members.AddRange(Enumerable.Range(first.Value, last.Value - first.Value + 1)
                .Select(value => new Rune(value))
                .Where(member => !isDna || first == last || IsBase(member)));
        }

        return members;
    }

    private static Rune ReadLetter(Queue<Rune> signs)
    {
        Take(signs, '`');
        return signs.Dequeue();
    }

    private static bool Take(Queue<Rune> signs, char sign) => signs.Peek().Value == sign && signs.TryDequeue(out _);
}
