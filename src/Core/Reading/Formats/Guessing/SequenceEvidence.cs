using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// What the lines under <c>&gt;</c> or <c>@</c> headers look like: sequences, or the words of a mail, a log or a list.
/// A <em>word</em> is a run of letters, gaps and stop signs.
/// </summary>
internal struct SequenceEvidence
{
    /// <summary>Hardly any word of a language has this many letters that are all bases.</summary>
    public const int LongDnaWord = 8;

    /// <summary>Hardly any word of a language is this long.</summary>
    private const int LongWord = 25;

    private const int LongPeptide = 10;

    /// <summary>Sequences that are laid out in groups have this many letters in each.</summary>
    private const int UsualGroup = 10;

    private LetterCensus _census;
    private int _letters;
    private int _lowerCase;
    private int _vowels;
    private int _longestWord;
    private int _lettersInLongWords;

    /// <summary>Characters that belong in no sequence line, and digits that end a word.</summary>
    private int _foreign;

    /// <summary>Those of the foreign characters that some alignments use for gaps.</summary>
    private int _oddGaps;

    private int _headers;
    private int _lines;
    private int _linesInRecord;
    private int _filledRecords;
    private bool _startsWithEmptyRecord;
    private bool _hasComment;

    /// <summary>A header that is empty, or starts as "&gt; " or "&gt;&gt;" do in a mail.</summary>
    private bool _hasQuoteHeader;

    private bool _hasSpacedHeader;

    /// <summary>A line whose words are not groups of one length with a shorter last one.</summary>
    private bool _hasRaggedWords;

    private bool _hasCapitalizedWord;

    /// <summary>J or O, which are common in words and all but absent from sequences.</summary>
    private bool _hasUnusualLetter;

    public readonly LetterCensus Census => _census;

    public readonly bool IsEnough => _letters >= 4096;

    /// <summary>So far there is little but headers and gaps, as at the start of a genome alignment.</summary>
    public readonly bool AwaitsLetters => _headers > 0 && _foreign == 0 && _letters < LetterCensus.EnoughLetters;

    /// <summary>No punctuation, and blanks only between groups of one length.</summary>
    public readonly bool IsWellFormed => _foreign == 0 && !_hasRaggedWords;

    /// <summary>Runs of letters that no language has, with little else among them.</summary>
    public readonly bool IsClearlySequence
    {
        get
        {
            bool isLongDna = IsDna && (_letters >= LongWord || _longestWord >= LongDnaWord);
            bool isMostlyLongWords = _lettersInLongWords * 2 > _letters;
            return (isLongDna && _foreign * 8 <= _letters) || (isMostlyLongWords && _foreign * 50 <= _letters);
        }
    }

    /// <summary>What passes for sequences could as well be a console log, a quoted mail or a list of words.</summary>
    public readonly bool MayBeWords
    {
        get
        {
            bool isMostlyQuoted = _startsWithEmptyRecord && _hasSpacedHeader && _filledRecords * 2 <= _headers;
            if (isMostlyQuoted)
            {
                return true;
            }

            if (_letters == 0 || IsClearlySequence)
            {
                return false;
            }

            if (IsDna)
            {
                // Such as "cat" and "DATA".
                return _longestWord <= 4 && (!_census.IsMostlyBases || (_lowerCase > 0 && _longestWord < 4));
            }

            // Among few letters the vowels tell little, so lower case counts too.
            bool isShortLowerCase = _lowerCase > 0 && _longestWord < 15 && _letters < 100;
            return _hasUnusualLetter || IsPronounceable || isShortLowerCase || _longestWord <= 4;
        }
    }

    /// <summary>A, E, I, O and U are two letters in five of English, and one in five of a protein.</summary>
    private readonly bool IsPronounceable => _vowels * 3 >= _letters;

    private readonly bool IsDna =>
        _census.Alphabet == Alphabet.Dna && (_lowerCase == 0 || _letters >= LongWord || _census.IsMostlyBases);

    /// <summary>Upper case, length and a header unlike a quotation each speak for a peptide. It takes two.</summary>
    private readonly bool IsPeptide
    {
        get
        {
            bool isLong = _longestWord >= LongPeptide;
            bool hasTwoSigns = _lowerCase == 0 ? isLong || !_hasQuoteHeader : isLong && !_hasQuoteHeader;
            return hasTwoSigns && !_hasUnusualLetter;
        }
    }

    /// <summary>Two or more one-word headers, each with one line of letters: named patterns in any alphabet.</summary>
    private readonly bool IsNamedWords =>
        _headers > 1 && _filledRecords == _headers && _lines == _headers && !_hasSpacedHeader && !_hasComment;

    public readonly bool IsPlainDna(int shortestWord) =>
        IsWellFormed && _census.IsMostlyBases && _longestWord >= shortestWord;

    /// <summary>The shorter the sequences, the less else may be odd about the file.</summary>
    public readonly bool IsFasta(int titleLines)
    {
        if (_letters == 0)
        {
            return false;
        }

        if (IsClearlySequence)
        {
            return true;
        }

        if (_foreign > 0 || _hasCapitalizedWord || titleLines > 1)
        {
            return false;
        }

        if (IsDna)
        {
            return _lowerCase == 0 || !_hasQuoteHeader;
        }

        return !_hasRaggedWords && (IsPeptide || (IsNamedWords && titleLines == 0));
    }

    /// <summary>For the evidence of one line, or part of one, in a file of the given alphabet.</summary>
    public readonly bool IsLineOfText(Alphabet alphabet)
    {
        if (_longestWord >= LongWord || (_census.IsMostlyBases && _longestWord >= LongDnaWord))
        {
            return false;
        }

        if (_foreign > _oddGaps)
        {
            return true;
        }

        // Part of a line of groups is ragged too, so that alone proves nothing.
        if (alphabet == Alphabet.Dna)
        {
            return _census.IsClearlyProtein && (_hasRaggedWords || _hasUnusualLetter || _lowerCase > 0);
        }

        bool mayBeGroups = _longestWord == UsualGroup || _letters <= 2 * UsualGroup;
        bool readsAsWords = _lowerCase > 0 && IsPronounceable && !mayBeGroups;
        return _hasRaggedWords && (_hasUnusualLetter || readsAsWords);
    }

    public void AddHeader(ReadOnlySpan<byte> header)
    {
        _startsWithEmptyRecord |= _headers == 1 && _linesInRecord == 0;
        _headers++;
        _linesInRecord = 0;
        _hasQuoteHeader |= header is [] or [(byte)' ' or (byte)'>', ..];
        _hasSpacedHeader |= header is [] || header.Contains((byte)' ');
    }

    /// <summary>A comment that starts with <c>#</c> or <c>!</c>, as lines of scripts and of Markdown do.</summary>
    public void AddComment() => _hasComment = true;

    [MethodImpl(Kernel.Hot)]
    public void AddLine(ReadOnlySpan<byte> line)
    {
        _census.Add(line);
        int firstLength = 0;
        int previousLength = 0;
        while (!line.IsEmpty)
        {
            int length = AddWord(line);
            if (length == 0)
            {
                line = line[AddOtherCharacter(line)..];
                continue;
            }

            if (firstLength == 0)
            {
                firstLength = length;
            }
            else
            {
                _hasRaggedWords |= length > firstLength || previousLength != firstLength;
            }

            previousLength = length;
            line = line[length..];
        }

        if (firstLength > 0)
        {
            _filledRecords += _linesInRecord == 0 ? 1 : 0;
            _linesInRecord++;
            _lines++;
        }
    }

    /// <summary>Counts the character that starts the text, and returns its length.</summary>
    [MethodImpl(Kernel.Inline)]
    private int AddOtherCharacter(ReadOnlySpan<byte> text)
    {
        if (char.IsAscii((char)text[0]))
        {
            _foreign += Layout.Includes(text[0]) ? 0 : 1;
            _oddGaps += text[0] is (byte)'?' or (byte)'~' or (byte)'!' ? 1 : 0;
            return 1;
        }

        Rune.DecodeFromUtf8(text, out Rune other, out int length);
        _foreign += Layout.Includes(text[0]) || Layout.IsBlank(other) ? 0 : 1;
        return length;
    }

    /// <summary>Counts the word that starts the text, and returns its length, which is 0 if none does.</summary>
    [MethodImpl(Kernel.Inline)]
    private int AddWord(ReadOnlySpan<byte> text)
    {
        int length = 0;
        int letters = 0;
        int lowerCase = 0;
        for (; length < text.Length; length++)
        {
            int lower = text[length] | 0x20;
            if (lower is >= 'a' and <= 'z')
            {
                letters++;
                lowerCase += text[length] == lower ? 1 : 0;
                _vowels += lower is 'a' or 'e' or 'i' or 'o' or 'u' ? 1 : 0;
                _hasUnusualLetter |= lower is 'j' or 'o';
            }
            else if (text[length] is not ((byte)'*' or (byte)'-' or (byte)'.'))
            {
                break;
            }
        }

        // Position numbers stand apart from the letters; a name such as "error404" does not.
        if (length > 0 && length < text.Length && char.IsAsciiDigit((char)text[length]))
        {
            _foreign++;
        }

        _hasCapitalizedWord |= lowerCase > 0 && lowerCase == letters - 1 && char.IsAsciiLetterUpper((char)text[0]);
        _longestWord = Math.Max(_longestWord, letters);
        _lettersInLongWords += letters >= LongWord ? letters : 0;
        _lowerCase += lowerCase;
        _letters += letters;
        return length;
    }
}
