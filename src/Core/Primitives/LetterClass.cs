using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>The numbers from the first to the last, inclusive.</summary>
internal readonly record struct LetterRange(int First, int Last);

/// <summary>
/// The letters of a text that one position of a pattern accepts: those in some ranges, or all others.
/// </summary>
internal sealed class LetterClass
{
    public const int AsciiLetters = 128;

    private readonly bool[] _hasAscii = new bool[AsciiLetters];

    /// <summary>Ascending and apart.</summary>
    private readonly List<LetterRange> _ranges = [];
    private readonly bool _isNegated;

    public LetterClass(IEnumerable<LetterRange> ranges, bool isNegated)
    {
        _isNegated = isNegated;
        foreach (LetterRange range in ranges.OrderBy(range => range.First))
        {
            if (_ranges.Count > 0 && range.First <= _ranges[^1].Last + 1)
            {
                _ranges[^1] = _ranges[^1] with { Last = Math.Max(_ranges[^1].Last, range.Last) };
            }
            else
            {
                _ranges.Add(range);
            }
        }

        for (int letter = 0; letter < AsciiLetters; letter++)
        {
            _hasAscii[letter] = IsInRanges(letter) != isNegated;
        }
    }

    /// <summary>Every member is an ASCII letter.</summary>
    public bool IsAscii => !_isNegated && (_ranges.Count == 0 || _ranges[^1].Last < AsciiLetters);

    [MethodImpl(Kernel.Inline)]
    public bool Contains(int letter) => letter < AsciiLetters ? _hasAscii[letter] : IsInRanges(letter) != _isNegated;

    [MethodImpl(Kernel.Hot)]
    private bool IsInRanges(int letter)
    {
        int low = 0;
        int high = _ranges.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_ranges[middle].Last < letter)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low < _ranges.Count && _ranges[low].First <= letter;
    }
}
