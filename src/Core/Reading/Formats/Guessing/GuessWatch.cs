using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Watches a FASTA or FASTQ file for what belies the guess made at its start: text, protein among DNA, or DNA among
/// protein. It raises one doubt at most. Parsers show it only the lines that are not plain, so most files cost nothing.
/// </summary>
/// <param name="input">The file.</param>
/// <param name="alphabet">As the start of the file tells it.</param>
/// <param name="isFormatGuessed">Whether to watch for text.</param>
internal sealed class GuessWatch(ParserInput input, Alphabet alphabet, bool isFormatGuessed)
{
    /// <summary>How much of a long line is judged, on each side of an odd character.</summary>
    private const int Reach = 100;

    /// <summary>Among proteins, a record whose first line has this many bases is DNA.</summary>
    private const int DnaStart = 20;

    private const string Gaps = "-.*?~!";
    private const string BlanksAndDigits = " \t0123456789";
    private const string Bases = "ACGTUN";
    private const string AmbiguityCodes = "BDHKMRSVWYX";
    private const string AllLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private static readonly SearchValues<byte> PlainDna = WithLineEnd(Bases + AmbiguityCodes + "-*");
    private static readonly SearchValues<byte> PlainProtein = WithLineEnd(AllLetters + "-*");
    private static readonly SearchValues<byte> LaidOutDna =
        WithLineEnd(Bases + AmbiguityCodes + Gaps + BlanksAndDigits);
    private static readonly SearchValues<byte> LaidOutProtein = WithLineEnd(AllLetters + Gaps + BlanksAndDigits);

    private readonly bool _isAlphabetGuessed = input.Options.Alphabet == Alphabet.Auto;

    /// <summary>
    /// After this many harmless lines, blanks, digits and dots count as the file's layout, and only other characters
    /// make a line worth judging.
    /// </summary>
    private int _linesUntilLayoutIsKnown = 200;

    private bool _hasDoubted;

    private SearchValues<byte> Expected => (alphabet == Alphabet.Dna, _linesUntilLayoutIsKnown > 0) switch
    {
        (true, true) => PlainDna,
        (true, false) => LaidOutDna,
        (false, true) => PlainProtein,
        (false, false) => LaidOutProtein,
    };

    /// <summary>A test cheap enough for every record. One protein in 200 passes it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool StartsWithBases(ReadOnlySpan<byte> letters) =>
        letters.Length >= 4
        && (BaseBit(letters[0]) & BaseBit(letters[1]) & BaseBit(letters[2]) & BaseBit(letters[3])) != 0;

    /// <summary>Judges sequence lines, of which the first and the last may be parts.</summary>
    /// <param name="lines">Text that starts the window.</param>
    /// <param name="isTaken">It is instead the one line that was taken last.</param>
    public void ExamineLines(ReadOnlySpan<byte> lines, bool isTaken = false)
    {
        int at = 0;
        while (!_hasDoubted && lines[at..].IndexOfAnyExcept(Expected) is >= 0 and int next)
        {
            int odd = at + next;
            int start = Math.Max(odd - Reach, 0);
            start += lines[start..odd].LastIndexOf(TextBlock.Separator) + 1;
            at = Math.Min(odd + Reach, lines.Length);
            if (lines[odd..at].IndexOf(TextBlock.Separator) is >= 0 and int lineEnd)
            {
                at = odd + lineEnd;
            }

            if (Judge(lines[start..at]) is Alphabet found)
            {
                Report(found, isTaken ? -1 : lines[..odd].Count(TextBlock.Separator));
            }

            _linesUntilLayoutIsKnown = Math.Max(_linesUntilLayoutIsKnown - 1, 0);
        }
    }

    /// <summary>Judges the text at which a record's letters start. The parameters are as above.</summary>
    [MethodImpl(Kernel.Inline)]
    public void ExamineRecordStart(ReadOnlySpan<byte> text, bool isTaken = false)
    {
        bool mayBeDna = alphabet == Alphabet.Protein && StartsWithBases(text);
        if (mayBeDna && _isAlphabetGuessed && !_hasDoubted && StartsWithDna(text))
        {
            Report(Alphabet.Dna, isTaken ? -1 : 0);
        }
    }

    /// <summary>1 for ACGNTU, else 0. The low five bits of a letter are its place in the alphabet, from 1.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int BaseBit(byte letter) => (0x30408A >> (letter & 31)) & 1;

    private static bool StartsWithDna(ReadOnlySpan<byte> text)
    {
        // Silk and other repeats are rich in G, A, N and T, but they lack C, and soon have another letter.
        ReadOnlySpan<byte> start = text[..Math.Min(text.Length, Reach)];
        var census = default(LetterCensus);
        census.Add(Layout.TakeLine(ref start));
        return census.Letters >= DnaStart && census.IsMostlyBases && text[..census.Letters].ContainsAny("Cc"u8);
    }

    private static SearchValues<byte> WithLineEnd(string characters) =>
        SearchValues.Create([.. BothCases(characters), TextBlock.Separator]);

    private static byte[] BothCases(string characters) =>
        Encoding.ASCII.GetBytes(characters + characters.ToLowerInvariant());

    /// <summary>The alphabet of a line that belies the guess, or null.</summary>
    private Alphabet? Judge(ReadOnlySpan<byte> line)
    {
        var evidence = default(SequenceEvidence);
        evidence.AddLine(line);
        if (isFormatGuessed && evidence.IsLineOfText(alphabet))
        {
            return Alphabet.Text;
        }

        bool isProteinInDna = alphabet == Alphabet.Dna && evidence.Census.IsClearlyProtein;
        return _isAlphabetGuessed && isProteinInDna ? Alphabet.Protein : null;
    }

    private void Report(Alphabet found, int linesAhead)
    {
        _hasDoubted = true;
        string path = input.Window.Name;
        long line = input.Window.LineNumber + linesAhead;
        input.Reporter.Doubt(found == Alphabet.Text
            ? FormatDoubts.TextInSequences(path, line)
            : FormatDoubts.OtherAlphabet(path, line, alphabet, found));
    }
}
