using System.Text;

namespace StringIndex.Reading;

/// <summary>
/// Gives an alphabet to records that come without one, such as rows of a table. A long one is told by its own letters.
/// A short peptide can pass for DNA, so a short one is told by the letters of all so far, and may wait for more.
/// </summary>
/// <param name="accept">Takes the records, in their order.</param>
/// <param name="needsOneAlphabet">
/// True if the records go into one text. An odd value among sequences, such as "N/A", then takes their alphabet.
/// </param>
internal sealed class LooseRecords(Action<SequenceRecord> accept, bool needsOneAlphabet)
{
    private readonly List<Waiting> _waiting = [];
    private LetterCensus _all;
    private int _bases;
    private long _textLength;
    private bool? _isAllText;
    private bool _hasGuessedDna;

    /// <summary>The alphabet that records were given before there were enough letters to be sure.</summary>
    public Alphabet? EarlyGuess { get; private set; }

    /// <summary>The letters that came after <see cref="EarlyGuess"/> speak against it.</summary>
    public bool IsEarlyGuessInDoubt { get; private set; }

    /// <summary>Records were read as DNA on the evidence of a few letters that a peptide could have.</summary>
    public bool MayBePeptides => _hasGuessedDna && _all.MayBePeptide;

    private bool HasEnoughLetters => _all.Letters >= LetterCensus.EnoughLetters;

    private bool IsAnyShort => _waiting.Exists(record => record.Own is null);

    private bool IsMostlyText => _textLength > _all.Letters;

    public void AddSequence(string name, string sequence, string? path)
    {
        byte[] letters = Encoding.ASCII.GetBytes(sequence, 0, Math.Min(sequence.Length, LooseLetters.LengthToExamine));
        if (!HasEnoughLetters)
        {
            _bases += new LooseLetters(sequence).Bases;
        }

        bool hadEnoughLetters = HasEnoughLetters;
        if (_all.Letters < LooseLetters.LengthToExamine)
        {
            _all.Add(letters);
        }

        if (!hadEnoughLetters && EarlyGuess is { } guess)
        {
            IsEarlyGuessInDoubt = guess != _all.Alphabet;
        }

        var own = default(LetterCensus);
        own.Add(letters);
        Add(new Waiting(name, sequence, path, own.Letters >= LetterCensus.EnoughLetters ? own.Alphabet : null));
    }

    /// <summary>Adds a value that is no sequence.</summary>
    public void AddText(string name, string text, string? path)
    {
        _textLength += text.Length;
        Add(new Waiting(name, text, path, Alphabet.Text));
    }

    /// <summary>Lets the waiting records go, unless their letters could as well be DNA as protein.</summary>
    public void FlushIfEvident()
    {
        if (!IsAnyShort || LooseLetters.AreMostlyBases(_bases, _all.Letters) == (_all.Alphabet == Alphabet.Dna))
        {
            Flush();
        }
    }

    public void Flush()
    {
        if (IsAnyShort && !HasEnoughLetters && _all.Letters > 0 && !IsMostlyText)
        {
            EarlyGuess ??= _all.Alphabet;
        }

        foreach (Waiting record in _waiting)
        {
            Alphabet alphabet = needsOneAlphabet ? SharedAlphabetOf(record) : AlphabetOf(record);
            _hasGuessedDna |= alphabet == Alphabet.Dna;
            accept(new SequenceRecord(record.Name, string.Empty, record.Letters, null, record.Path, alphabet));
        }

        _waiting.Clear();
    }

    private void Add(Waiting record)
    {
        _waiting.Add(record);
        if (HasEnoughLetters)
        {
            Flush();
        }
    }

    private Alphabet AlphabetOf(Waiting record)
    {
        if (IsMostlyText && record.Letters.Length < LooseLetters.ShortestSureSequence)
        {
            return Alphabet.Text;
        }

        // Protein has the matches of text, but refuses the patterns that the text beside it may hold.
        Alphabet alphabet = record.Own ?? _all.Alphabet;
        return alphabet == Alphabet.Protein && _textLength > 0 ? Alphabet.Text : alphabet;
    }

    private Alphabet SharedAlphabetOf(Waiting record)
    {
        // Protein and text match alike, so beside protein a little text is enough.
        _isAllText ??= IsMostlyText || (_all.Alphabet == Alphabet.Protein && 4 * _textLength > _all.Letters);
        if (_isAllText.Value)
        {
            return Alphabet.Text;
        }

        return record.Own is null or Alphabet.Text ? _all.Alphabet : record.Own.Value;
    }

    /// <summary>A record with its own alphabet, or with null if it is too short to tell.</summary>
    private sealed record Waiting(string Name, string Letters, string? Path, Alphabet? Own);
}
