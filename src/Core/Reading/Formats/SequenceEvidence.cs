using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>What the lines under <c>&gt;</c> or <c>@</c> headers look like: sequences, or the words of a mail, a Markdown page or a list.</summary>
internal struct SequenceEvidence
{
    /// <summary>A run of letters that hardly any word reaches.</summary>
    private const int LongWord = 25;

    private LetterCensus _census;
    private int _letters;
    private int _lowerCase;
    private int _foreign;
    private int _longestWord;
    private int _lettersInLongWords;
    private int _headers;
    private int _lines;
    private int _linesInRecord;
    private int _filledRecords;
    private bool _hasQuoteHeader;
    private bool _hasSpacedHeader;
    private bool _hasRaggedWords;
    private bool _hasCapitalizedWord;
    private bool _hasUnusualLetter;

    public readonly LetterCensus Census => _census;

    public readonly bool IsEnough => _letters >= 4096;

    /// <summary>So far there is little but headers and gaps, as at the start of a genome alignment.</summary>
    public readonly bool AwaitsLetters => _headers > 0 && _foreign == 0 && _letters < LetterCensus.EnoughLetters;

    /// <summary>No punctuation, and blanks only between groups of one length.</summary>
    public readonly bool IsWellFormed => _foreign == 0 && !_hasRaggedWords;

    private readonly bool IsDna => _census.Alphabet == Alphabet.Dna && (_lowerCase == 0 || _letters >= LongWord || _census.IsMostlyBases);

    /// <summary>Two or more one-word headers, each with one line of letters: named patterns in any alphabet.</summary>
    private readonly bool IsNamedWords => _headers > 1 && _filledRecords == _headers && _lines == _headers && !_hasSpacedHeader;

    public readonly bool IsPlainDna(int shortestWord) => IsWellFormed && _census.IsMostlyBases && _longestWord >= shortestWord;

    /// <summary>The shorter the sequences, the less else may be odd about the file.</summary>
    public readonly bool IsFasta(int titleLines)
    {
        if (_letters == 0)
        {
            return false;
        }

        bool isLongDna = IsDna && (_letters >= LongWord || _longestWord >= 8) && _foreign * 8 <= _letters;
        if (isLongDna || (_lettersInLongWords * 2 > _letters && _foreign * 50 <= _letters))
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

        bool isPeptide = !_hasUnusualLetter && (_lowerCase == 0 ? _longestWord >= 10 || !_hasQuoteHeader : _longestWord >= 10 && !_hasQuoteHeader);
        return !_hasRaggedWords && (isPeptide || (IsNamedWords && titleLines == 0));
    }

    public void AddHeader(ReadOnlySpan<byte> header)
    {
        _headers++;
        _linesInRecord = 0;
        _hasQuoteHeader |= header is [] or [(byte)' ' or (byte)'>', ..];
        _hasSpacedHeader |= header is [] || header.Contains((byte)' ');
    }

    [MethodImpl(Kernel.Hot)]
    public void AddLine(ReadOnlySpan<byte> line)
    {
        _census.Add(line);
        int groupLength = 0, previousLength = 0;
        while (!line.IsEmpty)
        {
            int length = TakeWord(line);
            if (length == 0)
            {
                Rune.DecodeFromUtf8(line, out Rune other, out length);
                _foreign += ByteKernels.IsLayout(line[0]) || ContentSniffer.IsBlank(other) ? 0 : 1;
            }
            else
            {
                groupLength = groupLength == 0 ? length : groupLength;
                _hasRaggedWords |= length > groupLength || (previousLength > 0 && previousLength != groupLength);
                previousLength = length;
            }

            line = line[length..];
        }

        if (groupLength > 0)
        {
            _lines++;
            _filledRecords += _linesInRecord++ == 0 ? 1 : 0;
        }
    }

    /// <summary>Counts the run of letters, gaps and stop signs that starts the text, and returns its length.</summary>
    [MethodImpl(Kernel.Hot)]
    private int TakeWord(ReadOnlySpan<byte> text)
    {
        int length = 0, letters = 0, lowerCase = 0;
        for (; length < text.Length; length++)
        {
            int lower = text[length] | 0x20;
            if (lower is >= 'a' and <= 'z')
            {
                letters++;
                lowerCase += text[length] == lower ? 1 : 0;
                _hasUnusualLetter |= lower is 'j' or 'o';
            }
            else if (text[length] is not ((byte)'*' or (byte)'-' or (byte)'.'))
            {
                break;
            }
        }

        // Position numbers stand apart from the letters; a name such as "error404" does not.
        _foreign += length > 0 && length < text.Length && char.IsAsciiDigit((char)text[length]) ? 1 : 0;
        _hasCapitalizedWord |= lowerCase > 0 && lowerCase == letters - 1 && char.IsAsciiLetterUpper((char)text[0]);
        _longestWord = Math.Max(_longestWord, letters);
        _lettersInLongWords += letters >= LongWord ? letters : 0;
        _lowerCase += lowerCase;
        _letters += letters;
        return length;
    }
}
