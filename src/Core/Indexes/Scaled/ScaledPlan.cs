using System.Numerics;
using StringIndex.Scaled;
using StringIndex.Searching;

namespace StringIndex.Indexes.Scaled;

/// <summary>Asks the index's layout for the matching runs of each variant, and reports their starts.</summary>
internal sealed class ScaledPlan(ScaledIndex index, IndexJob job, ScaledQuery query) : IndexPlan
{
    public override string Engine => $"Scaled{index.Layout}";

    public override IndexSearcher CreateSearcher() => new Searcher(index, job, query);

    private sealed class Searcher(ScaledIndex index, IndexJob job, ScaledQuery query) : IndexSearcher
    {
        private long _candidates;

        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            foreach (int variant in variants)
            {
                byte[] codes = CodesOf(variant);
                var pattern = new RunPattern(Array.ConvertAll(codes, code => (int)code));
                foreach (RunMatch? candidate in index.Structure.Find(codes, pattern, query.Rounding))
                {
                    job.Execution.Cancellation.ThrowIfCancellationRequested();
                    _candidates++;
                    if (candidate is { } match && !AddStarts(match, variant, hits))
                    {
                        return;
                    }
                }
            }
        }

        public override void Report(SearchCounters counters) => counters.Add("Candidates", _candidates);

        /// <summary>A variant in the text's codes. An ambiguity code has none, and matches no run.</summary>
        private byte[] CodesOf(int variant)
        {
            byte[] letters = job.Variants[variant].ToArray();
            if (index.Text.Rules.IsDna)
            {
                foreach (ref byte letter in letters.AsSpan())
                {
                    letter = BitOperations.IsPow2((uint)letter) ? (byte)BitOperations.Log2(letter) : IndexText.Absent;
                }
            }

            return letters;
        }

        /// <summary>False if no more are wanted.</summary>
        private bool AddStarts(RunMatch match, int variant, IndexHits hits)
        {
            long last = match.LastStart;
            long first = query.AllPositions ? match.FirstStart : last;
            for (long start = first; start <= last; start++)
            {
                hits.AddScaled(variant, start, match.EndFor(start), match.OuterRunsFor(start));
                if (hits.Overflowed || hits.OneIsEnough)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
