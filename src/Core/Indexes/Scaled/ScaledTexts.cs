using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Scaled;

namespace StringIndex.Indexes.Scaled;

/// <summary>A run of a scaled text: the run of the text that it stands for, and its own length.</summary>
internal readonly record struct Piece(uint Run, uint Length);

/// <summary>
/// The text shrunk by each scale that matters, one after another. At a scale, a run becomes the longest one that would stretch to
/// fit in it. If that would not fill it, it can only be a pattern's first or last run, so it is written twice with a blank between.
/// </summary>
internal sealed class ScaledTexts
{
    private readonly RunTable _runs;
    private readonly ScaleRounding _rounding;
    private readonly Dictionary<long, long> _runsOfLength = [];
    private readonly List<Fraction> _scales;

    /// <summary>Works out the size from the run lengths alone. <paramref name="requireLength"/> may refuse it, in letters.</summary>
    public ScaledTexts(RunTable runs, ScaleRounding rounding, MemoryCheck requireLength)
    {
        (_runs, _rounding) = (runs, rounding);
        for (long run = 0; run < runs.Count; run++)
        {
            _runsOfLength[LengthOfLetters(run)] = _runsOfLength.GetValueOrDefault(LengthOfLetters(run)) + 1;
        }

        // A run of r alone gives r scales, and each scale at least one symbol a run. That refuses early where the exact size would take long.
        bool isSlow = (Int128)_runsOfLength.Keys.Sum() * _runsOfLength.Count > 1 << 22;
        requireLength(isSlow ? long.CreateSaturating((Int128)_runsOfLength.Keys.Max() * runs.Count) : 0, isPartial: true);
        _scales = [.. _runsOfLength.Keys.Order().SelectMany(ScalesOf).Prepend(Fraction.One).Distinct()];
        foreach (Fraction scale in _scales)
        {
            foreach ((long length, long count) in _runsOfLength)
            {
                (long shrunk, int copies) = Shrink(length, scale);
                (Length, PieceCount) = (Length + (count * ((shrunk * copies) + copies - 1)), PieceCount + (count * copies));
            }

            requireLength(isSlow ? Length : 0, isPartial: true);
        }

        requireLength(Length, isPartial: false);
    }

    public int ScaleCount => _scales.Count;

    public long Length { get; }

    public long PieceCount { get; }

    /// <summary>The text ends with a blank, which keeps the scaled texts apart.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Write(LargeArray<byte> letters, LargeArray<uint> pieceOfLetter, LargeArray<Piece> pieces, CancellationToken cancellation)
    {
        long at = 0, piece = 0;
        foreach (Fraction scale in _scales)
        {
            cancellation.ThrowIfCancellationRequested();
            Dictionary<long, (long, int)> shrinking = _runsOfLength.Keys.ToDictionary(length => length, length => Shrink(length, scale));
            for (uint run = 0; run < _runs.Count; run++)
            {
                (long shrunk, int copies) = shrinking[LengthOfLetters(run)];
                for (int copy = 0; copy < copies; copy++, piece++)
                {
                    pieces[piece] = new Piece(run, (uint)shrunk);
                    for (long end = at + copy + shrunk, blank = at + copy - 1; at < end; at++)
                    {
                        (letters[at], pieceOfLetter[at]) = (at == blank ? IndexText.Blank : _runs.Letters[run], (uint)piece);
                    }
                }
            }
        }
    }

    /// <summary>Blanks count as a run of no letters, which no scale fills.</summary>
    private long LengthOfLetters(long run) => _runs.SymbolOf(run) == IndexText.Blank ? 0 : _runs.LengthOf(run);

    /// <summary>The ends of the ranges of scales that turn some pattern's run into one of this length; only closed ends count.</summary>
    private IEnumerable<Fraction> ScalesOf(long length)
    {
        for (long patternRun = 1; patternRun <= length; patternRun++)
        {
            ScaleRange range = ScaleRange.All(_rounding).Exactly(patternRun, length);
            yield return (_rounding == ScaleRounding.Ceiling ? range.High : range.Least).Reduced();
        }
    }

    private (long Length, int Copies) Shrink(long length, Fraction scale)
    {
        // A run of s fits while s × scale is below, or for ceiling at, the bound that a run of 1 would have.
        Fraction bound = ScaleRange.All(_rounding).AtMost(1, length).High;
        bool isCeiling = _rounding == ScaleRounding.Ceiling;
        long shrunk = (long)((Math.BigMul(bound.Numerator, scale.Denominator) - (isCeiling ? 0 : 1)) / Math.BigMul(bound.Denominator, scale.Numerator));
        Fraction low = shrunk > 0 ? ScaleRange.All(_rounding).AtLeast(shrunk, length).Low : scale;
        return (shrunk, shrunk > 0 && (isCeiling ? low < scale : !(scale < low)) ? 1 : 2);
    }
}
