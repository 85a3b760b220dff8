using System.Buffers;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>The ways in which a pattern can break the wildcard syntax.</summary>
internal enum WildcardFault
{
    None,
    BareStar,
    UnclosedClass,
    EmptyClass,
    BackwardRange,
    LastBacktick,
}

/// <summary>A class as it was typed. A question mark is the negated class without members.</summary>
internal sealed record TypedClass(string Text, List<LetterRange> Members, bool IsNegated);

/// <summary>One position of a pattern: a class or, if that is null, a letter.</summary>
internal readonly record struct WildcardPosition(int Letter, TypedClass? Class = null);

/// <summary>
/// A pattern read by the wildcard syntax, whatever the alphabet. <c>C?[^P]`*</c> has four positions: a C, any
/// character, any but P, and a star.
/// </summary>
internal sealed class WildcardPattern
{
    /// <summary>A letter that every alphabet has.</summary>
    private const char Filler = 'N';

    private static readonly SearchValues<char> Syntax = SearchValues.Create("?[*`");
    private static readonly TypedClass AnyCharacter = new("?", [], IsNegated: true);

    private readonly string _text;
    private readonly char[] _letters;
    private int _at;

    public WildcardPattern(string text)
    {
        _text = text;
        _letters = text.ToCharArray();
        while (_at < text.Length && Fault == WildcardFault.None)
        {
            ReadPosition();
        }
    }

    public List<WildcardPosition> Positions { get; } = [];

    /// <summary>The first fault. The positions stop there.</summary>
    public WildcardFault Fault { get; private set; }

    /// <summary>Where the fault is in the text, from 0.</summary>
    public int FaultIndex { get; private set; }

    /// <summary>The text with an N for each sign of the syntax, so that its letters can be checked in place.</summary>
    public string Letters => new(_letters);

    /// <summary>One character for each position, with a question mark for a class.</summary>
    public string Outline => string.Concat(
        Positions.Select(position => position.Class is null ? char.ConvertFromUtf32(position.Letter) : "?"));

    /// <summary>False if the text means the same with and without wildcards.</summary>
    public static bool HasSyntax(string text) => text.AsSpan().ContainsAny(Syntax);

    private void ReadPosition()
    {
        int start = _at;
        if (TakeSign('*'))
        {
            Fail(WildcardFault.BareStar, start);
        }
        else if (TakeSign('?'))
        {
            Positions.Add(new WildcardPosition(0, AnyCharacter));
        }
        else if (TakeSign('['))
        {
            Positions.Add(new WildcardPosition(0, ReadClass(start)));
        }
        else
        {
            Positions.Add(new WildcardPosition(ReadLetter()));
        }
    }

    private TypedClass ReadClass(int start)
    {
        bool isNegated = TakeSign('^');
        var members = new List<LetterRange>();
        while (_at < _text.Length && _text[_at] != ']')
        {
            int memberStart = _at;
            int first = ReadLetter();

            // A hyphen with no letter after it stands for itself.
            bool isRange = _at + 1 < _text.Length && _text[_at + 1] != ']' && TakeSign('-');
            int last = isRange ? ReadLetter() : first;
            if (last < first)
            {
                Fail(WildcardFault.BackwardRange, memberStart);
            }

            members.Add(new LetterRange(first, last));
        }

        if (!TakeSign(']'))
        {
            Fail(WildcardFault.UnclosedClass, start);
        }
        else if (members.Count == 0)
        {
            Fail(WildcardFault.EmptyClass, start);
        }

        return new TypedClass(_text[start.._at], members, isNegated);
    }

    private int ReadLetter()
    {
        if (TakeSign('`') && _at == _text.Length)
        {
            Fail(WildcardFault.LastBacktick, _at - 1);
            return '`';
        }

        Rune.DecodeFromUtf16(_text.AsSpan(_at), out Rune letter, out int size);
        _at += size;
        return letter.Value;
    }

    private bool TakeSign(char sign)
    {
        if (_at == _text.Length || _text[_at] != sign)
        {
            return false;
        }

        _letters[_at] = Filler;
        _at++;
        return true;
    }

    private void Fail(WildcardFault fault, int index)
    {
        if (Fault == WildcardFault.None)
        {
            Fault = fault;
            FaultIndex = index;
        }
    }
}
