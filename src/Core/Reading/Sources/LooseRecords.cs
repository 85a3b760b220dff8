using System.Text;

namespace StringIndex.Reading;

/// <summary>
/// Gives an alphabet to records that come without one, such as rows of a table. A long one is told by its own letters. A short peptide
/// can pass for DNA, so a short one is told by the letters of all so far, and waits until there are enough of those.
/// </summary>
internal sealed class LooseRecords(Action<SequenceRecord> accept)
{
    private const int LettersToExamine = 4096;

    private readonly List<(string Name, string Sequence, string? Path, Alphabet? Own)> _waiting = [];
    private LetterCensus _all;

    public void Add(string name, string sequence, string? path)
    {
        byte[] letters = Encoding.ASCII.GetBytes(sequence, 0, Math.Min(sequence.Length, LettersToExamine));
        var own = default(LetterCensus);
        own.Add(letters);
        _all.Add(_all.Letters < LettersToExamine ? letters : []);
        _waiting.Add((name, sequence, path, own.Letters >= LetterCensus.EnoughLetters ? own.Alphabet : null));
        if (_all.Letters >= LetterCensus.EnoughLetters)
        {
            Flush();
        }
    }

    public void Flush()
    {
        foreach ((string name, string sequence, string? path, Alphabet? own) in _waiting)
        {
            accept(new SequenceRecord(name, string.Empty, sequence, null, path, own ?? _all.Alphabet));
        }

        _waiting.Clear();
    }
}
