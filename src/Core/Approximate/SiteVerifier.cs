using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Approximate;

/// <summary>
/// The part of the <see cref="Verifier"/> for pinned matches: each site has one hit at most, its closest stretch.
/// </summary>
/// <remarks>
/// The excerpt reaches further than any stretch with an end in range, and its motif. So a stretch that touches the
/// excerpt's edge touches the record's.
/// </remarks>
internal sealed class SiteVerifier(Pins pins, int gaps, LetterCodes codes, Excerpt excerpt, PinnedAligner aligner)
{
    private readonly int[] _motifBefore = Encode(pins.Pam?.ForwardLetters(comesFirst: true), codes);
    private readonly int[] _motifAfter = Encode(pins.Pam?.ForwardLetters(comesFirst: false), codes);

    /// <summary>Adds the hits whose stretch ends in an inclusive range of the excerpt's positions.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddHits(scoped in LetterPair pair, int variant, int first, int last, HitBuffer hits)
    {
        if (pins.HoldStartOf(variant))
        {
            AddFromStarts(pair, variant, first, last, hits);
        }
        else
        {
            AddFromEnds(pair, variant, first, last, hits);
        }
    }

    private static int[] Encode(string? motif, LetterCodes codes) =>
        motif is null ? [] : [.. motif.Select(letter => codes.OfPattern(letter))];

    [MethodImpl(Kernel.Inline)]
    private static bool HasMotif(int[] motif, ReadOnlySpan<int> text, int start) =>
        start + motif.Length <= text.Length
        && new LetterPair(motif, text, areSets: true, classes: null).Mismatches(start, 0) == 0;

    [MethodImpl(Kernel.Inline)]
    private void AddFromStarts(scoped in LetterPair pair, int variant, int first, int last, HitBuffer hits)
    {
        int rows = pair.Pattern.Length;
        int firstStart = Math.Max(_motifBefore.Length, first - rows - gaps);
        int lastStart = pins.Pam is null ? 0 : last - rows + gaps;
        for (int start = firstStart; start <= lastStart; start++)
        {
            if (pins.Pam is not null && !HasMotif(_motifBefore, pair.Text, start - _motifBefore.Length))
            {
                continue;
            }

            foreach (Stretch stretch in aligner.From(pair, start, closestOnly: !pins.IsWholeRecord))
            {
                int end = start + stretch.Length;
                if (end >= first && end <= last && (!pins.IsWholeRecord || end == pair.Text.Length))
                {
                    hits.Add(excerpt.HitOf(start - _motifBefore.Length, end, variant, stretch.Distance));
                }
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void AddFromEnds(scoped in LetterPair pair, int variant, int first, int last, HitBuffer hits)
    {
        for (int end = pins.Pam is null ? pair.Text.Length : first; end <= last; end++)
        {
            if (HasMotif(_motifAfter, pair.Text, end) && aligner.To(pair, end, closestOnly: true) is [var stretch])
            {
                hits.Add(excerpt.HitOf(end - stretch.Length, end + _motifAfter.Length, variant, stretch.Distance));
            }
        }
    }
}
