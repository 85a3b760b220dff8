using System.Text;

namespace StringIndex.Tests.Support;

/// <summary>Seeded texts and patterns for property tests.</summary>
internal static class RandomText
{
    /// <summary>Tiny and large alphabets, both cases, folds that change the UTF-8 length, and astral letters.</summary>
    public static readonly string[] TextAlphabets =
    [
        "a",
        "ab",
        "aAbB _",
        "abcdefghijklmnopqrstuvwxyzABCDEFG 0123_-@[`{\0",
        "aéÉßſsSıiİσςΣⱥȺɐⱯ漢𐐀𐐨😀 ",
        string.Concat(Enumerable.Range(0x4E00, 600).Select(char.ConvertFromUtf32)),
    ];

    public static readonly string[] DnaAlphabets = ["A", "AT", "ACGT", "ACGTacgt", "ACGTACGTACGTACGTUuNnR"];

    public static T Pick<T>(this Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public static string Letters(this Random random, string alphabet, int length) =>
        Join(random.GetItems(Runes(alphabet), length));

    /// <summary>Random letters mixed with copies of earlier parts, some of them tandem repeats.</summary>
    public static string Repetitive(this Random random, string alphabet, int length)
    {
        Rune[] letters = Runes(alphabet);
        var text = new List<Rune>();
        while (text.Count < length)
        {
            int count = Math.Min(random.Next(1, 60), length - text.Count);
            int back = text.Count == 0 ? 0 : random.Pick([0, random.Next(Math.Min(text.Count, 4)) + 1, random.Next(text.Count) + 1]);
            for (int i = 0; i < count; i++)
            {
                text.Add(back == 0 ? random.Pick(letters) : text[^back]);
            }
        }

        return Join(text);
    }

    /// <summary>A piece of the text, shorter only if the text is.</summary>
    public static string PieceOf(this Random random, string text, int length)
    {
        Rune[] letters = Runes(text);
        return Join(letters.Skip(random.Next(Math.Max(1, letters.Length - length + 1))).Take(length));
    }

    public static Rune[] Runes(string text) => [.. text.EnumerateRunes()];

    public static string Join(IEnumerable<Rune> letters) => string.Concat(letters.Select(letter => letter.ToString()));
}
