using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Turns what a structure found into the hits that a scanner would give: true on the real letters, within records, and
/// each once. One thread owns it.
/// </summary>
internal sealed class CandidateChecker(
    PatternQuery query, IndexText text, IndexCursor cursor, PatternSet patterns, IndexJob job)
    : IDisposable
{
    private readonly TextVerifier _verifier = new(query, cursor, patterns, job);
    private readonly HitBuffer _verified = new();

    /// <summary>The result is valid until the next call.</summary>
    public HitBuffer Check(IndexHits found, bool givesEnds)
    {
        _verified.Clear();
        if (givesEnds || job.Kind == JobKind.Edit)
        {
            VerifyEnds(found.Ends.Items, mayJoin: true, _verified);
            return found.Hits.Count == 0 ? _verified : WithVerified(found.Hits);
        }

        DropRepeatsAndCrossings(found.Hits);

        // A structure knows nothing of a PAM, which the verifier finds and adds to each hit.
        bool needsLetters = text.IsLossy || query is ApproximateQuery { Pam: not null };
        if (!needsLetters || job.Kind == JobKind.Scaled)
        {
            return found.Hits;
        }

        foreach (Hit hit in found.Hits.Hits)
        {
            _verifier.AddMatches(hit.Variant, hit.End - 1, hit.End - 1, _verified);
        }

        return _verified;
    }

    /// <summary>Adds the matches that end in some ranges.</summary>
    /// <param name="ranges">In any order. They may overlap.</param>
    /// <param name="mayJoin">Ends between the ranges may be verified too.</param>
    /// <param name="hits">Gets each match once.</param>
    [MethodImpl(Kernel.Hot)]
    public void VerifyEnds(Span<EndRange> ranges, bool mayJoin, HitBuffer hits)
    {
        KeySorter.Sort(ranges, default(EndRange.ByVariant));
        int next = 0;
        while (next < ranges.Length)
        {
            (int variant, uint first, uint last) = ranges[next++];

            // Verifying a range costs about a pattern's length besides its own, so a shorter gap is cheaper to verify
            // too.
            long joinedGap = mayJoin ? job.Variants.LengthOf(variant) / 2 : 0;
            while (next < ranges.Length && ranges[next].Variant == variant
                && ranges[next].First <= last + 1L + joinedGap)
            {
                last = Math.Max(last, ranges[next++].Last);
            }

            if (next < ranges.Length)
            {
                cursor.Prefetch(ranges[next].First);
            }

            _verifier.AddMatches(variant, first, last, hits);
        }
    }

    public void Dispose()
    {
        _verifier.Dispose();
        _verified.Dispose();
    }

    /// <summary>The verifier may have met a structure's own matches again, between two ranges that it joined.</summary>
    private HitBuffer WithVerified(HitBuffer matches)
    {
        foreach (Hit hit in matches.Hits)
        {
            _verified.Add(hit);
        }

        DropRepeatsAndCrossings(_verified);
        return _verified;
    }

    [MethodImpl(Kernel.Hot)]
    private void DropRepeatsAndCrossings(HitBuffer hits)
    {
        hits.Sort(HitOrder.ByPattern(patterns));
        Span<Hit> all = hits.Hits;
        int kept = 0;
        foreach (Hit hit in all)
        {
            cursor.MoveTo(hit.Start);
            bool isRepeat = kept > 0 && all[kept - 1].CompareTo(hit) == 0;
            if (hit.End <= cursor.End && !isRepeat)
            {
                all[kept++] = hit;
            }
        }

        hits.Truncate(kept);
    }
}
