using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>What the lines under <c>&gt;</c> or <c>@</c> headers look like: sequences, or the prose of a mail or a Markdown page.</summary>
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
    private int _filledRecords;
    private int _lettersAtHeader;
    private bool _hasQuoteHeader;
    private bool _hasSpacedHeader;
    private bool _hasRaggedWords;
    private bool _hasCapitalizedWord;

    public readonly LetterCensus Census => _census;

    public readonly bool IsEnough => _letters >= 4096;

    /// <summary>No punctuation, and blanks only between groups of one length.</summary>
    public readonly bool IsWellFormed => _foreign == 0 && !_hasRaggedWords;

    public readonly bool IsPlainDna(int shortestWord) => IsWellFormed && _census.IsMostlyBases && _longestWord >= shortestWord;

    /// <summary>The shorter the sequences, the less else may be odd about the file.</summary>
    public readonly bool IsFasta(int titleLines)
    {
        if (_census.Letters == 0 || _foreign * 20 > _letters)
        {
            return false;
        }

        bool isDna = _census.Alphabet == Alphabet.Dna;
        if ((isDna && (_letters >= LongWord || _longestWord >= 8)) || (_lettersInLongWords * 2 > _letters && _foreign * 100 <= _letters))
        {
            return true;
        }

        if (_foreign > 0 || _hasCapitalizedWord || titleLines > 1)
        {
            return false;
        }

        if (isDna)
        {
            return _lowerCase == 0 || !_hasQuoteHeader;
        }

        return !_hasRaggedWords && (_lowerCase == 0
            ? !_hasQuoteHeader || _longestWord >= 10
            : !_hasQuoteHeader && ((_longestWord >= 10 && (!_hasSpacedHeader || _letters >= LongWord)) || (_headers > 1 && _filledRecords == _headers && !_hasSpacedHeader)));
    }

    public void AddHeader(ReadOnlySpan<byte> header)
    {
        _headers++;
        _lettersAtHeader = _letters;
        _hasQuoteHeader |= header is [] or [(byte)' ' or (byte)'>', ..];
        _hasSpacedHeader |= header.Contains((byte)' ');
    }

    [MethodImpl(Kernel.Hot)]
    public void AddLine(ReadOnlySpan<byte> line)
    {
        _census.Add(line);
        bool wasEmpty = _letters == _lettersAtHeader;
        int groupLength = 0, previousLength = 0;
        for (int at = 0; at < line.Length;)
        {
            int start = at, lowerCase = 0;
            for (; at < line.Length && ((uint)((line[at] | 0x20) - 'a') < 26 || line[at] is (byte)'*' or (byte)'-' or (byte)'.'); at++)
            {
                lowerCase += line[at] >= 'a' ? 1 : 0;
            }

            if (at == start)
            {
                Rune.DecodeFromUtf8(line[at..], out Rune other, out int width);
                _foreign += ByteKernels.IsLayout(line[at]) || ContentSniffer.IsBlank(other) ? 0 : 1;
                at += width;
                continue;
            }

            int length = at - start;
            groupLength = groupLength == 0 ? length : groupLength;
            _hasRaggedWords |= length > groupLength || (previousLength > 0 && previousLength != groupLength);
            _hasCapitalizedWord |= line[start] < 'a' && lowerCase > 0 && line[start + 1] >= 'a' && lowerCase >= length - 2;
            _longestWord = Math.Max(_longestWord, length);
            _lettersInLongWords += length >= LongWord ? length : 0;
            _lowerCase += lowerCase;
            _letters += length;
            previousLength = length;
        }

        _filledRecords += wasEmpty && _letters > _lettersAtHeader ? 1 : 0;
    }
}
