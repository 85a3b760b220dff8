using System.Text;
using StringIndex.Approximate;
using StringIndex.Scaled;
using StringIndex.Searching;

namespace StringIndex;

/// <summary>
/// An occurrence of a stretched pattern, with its least end. The scales that fit run from the minimum up to, but
/// without, the maximum, for the starts in its run together. With rounding up it is the maximum that fits, and the
/// minimum may not.
/// </summary>
public sealed class ScaledMatch : PatternMatch
{
    private readonly ScaleRounding _rounding;

    internal ScaledMatch(MatchBatch batch, int rowNumber, ScaleRounding rounding)
        : base(batch, rowNumber) => _rounding = rounding;

    /// <summary>
    /// The first start in the same run of the text. Every position from there to the last start is one too.
    /// </summary>
    public long FirstStart => Details.FirstStart;

    public double MinScale => Details.Scales.Least.Value;

    public double MaxScale => Details.Scales.High.Value;

    /// <summary>The exact bound, such as <c>7/3</c>.</summary>
    public string MinScaleFraction => Details.Scales.Least.ToString();

    public string MaxScaleFraction => Details.Scales.High.ToString();

    private Reckoning Details => field ??= Reckon();

    private Reckoning Reckon()
    {
        LetterCodes codes = LetterCodes.For(Patterns.Rules);
        Rune[] letters = [.. Batch.ForwardValueOf(RowNumber).EnumerateRunes()];
        RunPattern pattern = ScaledQuery.RunsOf(Patterns, Row.Variant);
        var text = new RunPattern(Array.ConvertAll(letters, letter => codes.OfText(letter.Value)));
        int bounding = Row.OuterRuns.Bounding;
        int boundedRun = bounding > 0 ? 0 : pattern.Count - 1;
        ScaleRange scales = ScaleRange.All(_rounding).AtMost(pattern.LengthOf(boundedRun), Math.Abs(bounding));
        for (int run = 1; run < Math.Min(pattern.Count, text.Count) - 1; run++)
        {
            scales = scales.Exactly(pattern.LengthOf(run), text.LengthOf(run));
        }

        long firstStart = Row.Start - ((long)Row.OuterRuns.EarlierStarts * letters[0].Utf16SequenceLength);
        return new Reckoning(AsWritten(firstStart), scales);
    }

    private sealed record Reckoning(long FirstStart, ScaleRange Scales);
}
