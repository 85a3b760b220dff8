using System.Buffers;
using System.Text;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The letters that a match can hold. Nearly any two bytes are a letter in UTF-16, so decoding only these saves most of
/// the work.
/// </summary>
internal sealed class SoughtLetters
{
    private const int FirstAstral = 0x10000;

    private SoughtLetters(bool[] units)
    {
        Units = units;
        var leads = new HashSet<byte>();
        Span<byte> utf8 = stackalloc byte[4];
        for (int unit = 0x80; unit < units.Length; unit++)
        {
            if (units[unit] && Rune.TryCreate(unit, out Rune letter))
            {
                letter.EncodeToUtf8(utf8);
                leads.Add(utf8[0]);
            }
        }

        if (units[0xD800])
        {
            leads.UnionWith([0xF0, 0xF1, 0xF2, 0xF3, 0xF4]);
        }

        Utf8Leads = SearchValues.Create([.. leads]);
    }

    /// <summary>For each UTF-16 unit, whether a sought letter may begin with it.</summary>
    public bool[] Units { get; }

    /// <summary>The bytes with which the sought letters beyond ASCII begin in UTF-8.</summary>
    public SearchValues<byte> Utf8Leads { get; }

    /// <summary>Null if they are all ASCII, whose other case is ASCII too.</summary>
    public static SoughtLetters? Of(PatternSet patterns)
    {
        if (patterns.HasClassMarks)
        {
            return new SoughtLetters([.. Enumerable.Repeat(true, FirstAstral)]);
        }

        string[] texts = [.. patterns.PatternNumbers.ToArray().Select(number => patterns.Patterns[number].Text)];
        if (Array.TrueForAll(texts, text => Ascii.IsValid(text)))
        {
            return null;
        }

        bool[] normalized = new bool[FirstAstral];
        bool hasAstral = false;
        foreach (Rune letter in texts.SelectMany(text => text.EnumerateRunes()))
        {
            hasAstral |= !letter.IsBmp;
            if (letter.IsBmp)
            {
                normalized[patterns.Rules.Normalize(letter.Value)] = true;
            }
        }

        bool[] units = new bool[FirstAstral];
        for (int unit = 0; unit < units.Length; unit++)
        {
            units[unit] = char.IsSurrogate((char)unit) ? hasAstral : normalized[patterns.Rules.Normalize(unit)];
        }

        return new SoughtLetters(units);
    }
}
