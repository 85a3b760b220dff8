using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Scaled;

namespace StringIndex.Indexes.Scaled;

/// <summary>A run of a scaled text: the run of the text that it stands for, and its own length.</summary>
internal readonly record struct ShrunkRun(uint Run, uint Length);

/// <summary>
/// The text shrunk by each scale that matters, one after another: T_R of the paper's section 2.3, with the roundings of
/// its section 4. At a scale, a run becomes the longest one that would stretch to fit in it. If that would not fill it,
/// it can only be a pattern's first or last run, so it is written twice with a blank between. There are up to n scales,
/// so the length is O(n²).
/// </summary>
internal sealed class ScaledTexts
{
    /// <summary>Working out the exact length is quick up to this many steps.</summary>
    private const int MostQuickSteps = 1 << 22;

    private readonly RunTable _runs;
    private readonly ScaleRounding _rounding;
    private readonly Dictionary<long, long> _runsOfLength = [];
    private readonly List<Fraction> _scales;

    /// <summary>Works out the size from the run lengths alone.</summary>
    /// <param name="runs">Those of the text.</param>
    /// <param name="rounding">That of the searches.</param>
    /// <param name="requireLength">May refuse the size, which it is given in letters.</param>
    public ScaledTexts(RunTable runs, ScaleRounding rounding, MemoryCheck requireLength)
    {
        _runs = runs;
        _rounding = rounding;
        for (long run = 0; run < runs.Count; run++)
        {
            long length = LengthOfLetters(run);
            _runsOfLength[length] = _runsOfLength.GetValueOrDefault(length) + 1;
        }

        // A refusal should name the exact size. Where that would take long, lower bounds refuse early: a run of r alone
        // gives r scales, and each scale at least one symbol a run.
        bool isSlow = (Int128)_runsOfLength.Keys.Sum() * _runsOfLength.Count > MostQuickSteps;
        long leastLength = isSlow ? long.CreateSaturating((Int128)_runsOfLength.Keys.Max() * runs.Count) : 0;
        requireLength(leastLength, isPartial: true);
        _scales = [.. _runsOfLength.Keys.Order().SelectMany(ScalesOf).Prepend(Fraction.One).Distinct()];
        foreach (Fraction scale in _scales)
        {
            foreach ((long length, long runCount) in _runsOfLength)
            {
                (long shrunk, int copies) = Shrink(length, scale);
                int blanks = copies - 1;
                Length += runCount * ((shrunk * copies) + blanks);
                ShrunkRunCount += runCount * copies;
            }

            requireLength(isSlow ? Length : 0, isPartial: true);
        }

        requireLength(Length, isPartial: false);
    }

    public int ScaleCount => _scales.Count;

    public long Length { get; }

    public long ShrunkRunCount { get; }

    /// <summary>The text ends with a blank, which keeps the scaled texts apart.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Write(
        LargeArray<byte> letters,
        LargeArray<uint> shrunkRunOfLetter,
        LargeArray<ShrunkRun> shrunkRuns,
        ProgressMeter progress,
        CancellationToken cancellation)
    {
        var way = new LoopProgress(progress, 0, Length);
        long position = 0;
        long shrunkRun = 0;
        foreach (Fraction scale in _scales)
        {
            cancellation.ThrowIfCancellationRequested();
            Dictionary<long, (long, int)> shrinking =
                _runsOfLength.Keys.ToDictionary(length => length, length => Shrink(length, scale));
            for (uint run = 0; run < _runs.Count; run++)
            {
                way.Reach(position);
                (long shrunk, int copies) = shrinking[LengthOfLetters(run)];
                byte letter = _runs.Letters[run];
                for (int copy = 0; copy < copies; copy++)
                {
                    shrunkRuns[shrunkRun] = new ShrunkRun(run, (uint)shrunk);
                    if (copy > 0)
                    {
                        letters[position] = IndexText.Blank;
                        shrunkRunOfLetter[position] = (uint)shrunkRun;
                        position++;
                    }

                    for (long end = position + shrunk; position < end; position++)
                    {
                        letters[position] = letter;
                        shrunkRunOfLetter[position] = (uint)shrunkRun;
                    }

                    shrunkRun++;
                }
            }
        }
    }

    /// <summary>Blanks count as a run of no letters, which no scale fills.</summary>
    private long LengthOfLetters(long run) => _runs.SymbolOf(run) == IndexText.Blank ? 0 : _runs.LengthOf(run);

    /// <summary>
    /// A run's share of the paper's Γ(T), Lemma 1: the closed end of each range of scales that turns some pattern's run
    /// into one of this length.
    /// </summary>
    private IEnumerable<Fraction> ScalesOf(long length)
    {
        for (long patternRun = 1; patternRun <= length; patternRun++)
        {
            ScaleRange range = ScaleRange.All(_rounding).Exactly(patternRun, length);
            Fraction closedEnd = _rounding == ScaleRounding.Ceiling ? range.High : range.Least;
            yield return closedEnd.Reduced();
        }
    }

    /// <summary>The paper's f(r, α), and how often that run is written.</summary>
    private (long Length, int Copies) Shrink(long length, Fraction scale)
    {
        // A run of s fits while s × scale is below, or for ceiling at, the bound that a run of 1 would have.
        Fraction bound = ScaleRange.All(_rounding).AtMost(1, length).High;
        bool isCeiling = _rounding == ScaleRounding.Ceiling;
        Int128 dividend = Math.BigMul(bound.Numerator, scale.Denominator) - (isCeiling ? 0 : 1);
        long shrunk = (long)(dividend / Math.BigMul(bound.Denominator, scale.Numerator));
        if (shrunk <= 0)
        {
            return (shrunk, 2);
        }

        // The scales at which it fills the run are open below for ceiling, and closed otherwise.
        Fraction low = ScaleRange.All(_rounding).AtLeast(shrunk, length).Low;
        bool fills = isCeiling ? low < scale : !(scale < low);
        return (shrunk, fills ? 1 : 2);
    }
}
