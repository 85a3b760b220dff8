using System.Numerics;
using StringIndex.Scaled;
using StringIndex.Searching;

namespace StringIndex.Indexes.Scaled;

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
                byte[] letters = job.Variants[variant].ToArray();
                for (int i = 0; index.Text.Rules.IsDna && i < letters.Length; i++)
                {
                    letters[i] = BitOperations.IsPow2((uint)letters[i]) ? (byte)BitOperations.Log2(letters[i]) : IndexText.Absent;
                }

                foreach (RunMatch? candidate in index.Structure.Find(letters, new RunPattern(Array.ConvertAll(letters, letter => (int)letter)), query.Rounding))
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

        /// <summary>False if no more are wanted.</summary>
        private bool AddStarts(RunMatch match, int variant, IndexHits hits)
        {
            for (long last = match.LastStart, start = query.AllPositions ? match.FirstStart : last; start <= last; start++)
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
