using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Tells a sequence from other text in a value that no file format vouches for. Text and protein match alike, so only
/// DNA must never be taken for text; and no word must be taken for DNA, where most of its letters match nothing.
/// </summary>
internal readonly struct LooseLetters
{
    public const int LengthToExamine = 4096;

    /// <summary>A shorter run of letters is more often a word than a sequence.</summary>
    public const int ShortestSureSequence = 10;

    /// <summary>A run of letters that hardly any word reaches.</summary>
    private const int LongWord = 25;

    private readonly int _lowerCase;
    private readonly int _gaps;
    private readonly int _blanks;
    private readonly int _others;
    private readonly bool _hasLetterOutsideDna;

    public LooseLetters(string value)
    {
        foreach (char letter in value.AsSpan(0, Math.Min(value.Length, LengthToExamine)))
        {
            if (char.IsAsciiLetter(letter))
            {
                Letters++;
                _lowerCase += char.IsAsciiLetterLower(letter) ? 1 : 0;
                _hasLetterOutsideDna |= Nucleotides.PatternSet(letter) == 0;
                Bases += (letter | 0x20) is 'a' or 'c' or 'g' or 't' or 'u' or 'n' ? 1 : 0;
            }
            else if (letter is '-' or '.')
            {
                _gaps++;
            }
            else if (char.IsWhiteSpace(letter))
            {
                _blanks++;
            }
            else if (letter != '*')
            {
                _others++;
            }
        }
    }

    /// <summary>The ASCII letters.</summary>
    public int Letters { get; }

    /// <summary>The letters among A, C, G, T, U and N.</summary>
    public int Bases { get; }

    /// <summary>Neither a number, nor a time, nor an ID that is mostly digits.</summary>
    public bool IsMostlyLetters => _others == 0 || Letters > _others;

    /// <summary>A sequence by its letters alone, whatever it is called.</summary>
    public bool IsSequence => IsDna || IsProtein || (Letters == 0 && _others == 0);

    public bool IsLongSequence => IsSequence && Letters >= ShortestSureSequence;

    /// <summary>Enough for a value that is called a sequence: there any run of letters is one.</summary>
    public bool MayBeSequence => IsSequence || IsOneWord;

    private bool IsOneWord => _gaps + _blanks + _others == 0;

    /// <summary>Marks such as those of 5'-ACGT-3', and position numbers, may stand among the bases.</summary>
    private bool IsDna
    {
        get
        {
            if (Letters > 0 && Bases == Letters)
            {
                return IsOneWord || (Letters >= 4 && Letters >= _others);
            }

            return Letters >= ShortestSureSequence && Letters > _others && AreMostlyBases(Bases, Letters);
        }
    }

    private bool IsProtein
    {
        get
        {
            if (IsOneWord && _lowerCase > 0)
            {
                return Letters >= LongWord;
            }

            if (IsOneWord)
            {
                return Letters >= ShortestSureSequence || _hasLetterOutsideDna;
            }

            // A row of an alignment has gaps, and a pasted sequence has line ends.
            return _others == 0 && _lowerCase == 0 && Letters >= LetterCensus.EnoughLetters;
        }
    }

    /// <summary>Three in four: most degenerate primers reach that, and hardly any peptide.</summary>
    public static bool AreMostlyBases(int bases, int letters) => bases * 4L >= letters * 3L;
}
