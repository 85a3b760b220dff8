using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes;

/// <summary>
/// The least that an index can be: it compares codes at every position. It takes every liberty that the contract allows
/// (any order, repeats, hits across records, loose ranges), so that the driver is tested apart from any real structure.
/// </summary>
internal sealed class PlainIndex(IndexText text, MemoryArena memory, int shortest) : TextIndex(text, memory)
{
    public const string Name = "Plain";

    public override string Kind => Name;

    public static PlainIndex Open(IndexText text, IndexReader reader) =>
        new(text, reader.Memory, (int)reader.Number("shortest", 1, 100));

    internal override IndexPlan Plan(IndexJob job) => new ComparingPlan(Text, job, shortest);

    internal override void Save(IndexWriter writer) => writer.Write("shortest", shortest);

    internal sealed class Recipe(int shortest) : IndexRecipe
    {
        public override string Kind => Name;

        public override long EstimateBytes(TextShape shape) => 10 * shape.Length;

        public override TextIndex Build(IndexText text, IndexBuild build) =>
            new PlainIndex(text, build.Memory, shortest);
    }

    private sealed class ComparingPlan(IndexText text, IndexJob job, int shortest) : IndexPlan
    {
        public override string Engine => Name;

        public override bool Accepts(int variant) => job.Variants.LengthOf(variant) >= shortest;

        public override IndexSearcher CreateSearcher() => new Searcher(text, job);
    }

    private sealed class Searcher(IndexText text, IndexJob job) : IndexSearcher
    {
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            byte[] codes = new byte[text.Length];
            text.CopyCodes(0, codes);
            for (int i = variants.Length - 1; i >= 0; i--)
            {
                byte[] pattern = job.Variants[variants[i]].ToArray();
                bool Same(int row, int column) =>
                    column < codes.Length && codes[column] != IndexText.Blank
                    && (text is DnaText ? ((pattern[row] >> codes[column]) & 1) != 0 : pattern[row] == codes[column]);
                if (job.Kind == JobKind.Edit)
                {
                    AddEnds(
                        variants[i],
                        ApproximateBruteForce.LastRow(pattern.Length, codes.Length, Same, freeStart: true),
                        hits);
                }
                else
                {
                    AddStarts(variants[i], pattern.Length, Same, hits);
                }
            }
        }

        private void AddEnds(int variant, int[] distances, IndexHits hits)
        {
            for (int end = distances.Length - 1; end > 0; end--)
            {
                int slack = end % 7 == 0 ? 5 : 0;
                if (distances[end] <= job.MaxDistance || end % 97 == 0)
                {
                    hits.AddEnds(variant, end - 1 - slack, end - 1 + slack);
                }
            }
        }

        private void AddStarts(int variant, int length, Func<int, int, bool> same, IndexHits hits)
        {
            for (int start = (int)text.Length - 1; start >= 0; start--)
            {
                int distance = 0;
                for (int row = 0; row < length && distance <= job.MaxDistance; row++)
                {
                    distance += same(row, start + row) ? 0 : 1;
                }

                if (distance == 0 && hits.CountsOnly && start % 2 == 0)
                {
                    hits.AddCount(variant, 1);
                }
                else if (distance <= job.MaxDistance)
                {
                    hits.AddStart(variant, start, distance);
                    hits.AddStart(variant, start % 3 == 0 ? start : -1, distance);
                }
            }
        }
    }
}
