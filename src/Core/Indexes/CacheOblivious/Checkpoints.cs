using System.Runtime.CompilerServices;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Theorem 2 of the paper, after Chan, Lam, Sung, Tam and Wong. Only every β-th position is indexed: TAIL is the errata tree of what
/// follows those, and HEAD that of what precedes them, read backwards. A point stands for each two copies of one check-point, one in
/// each tree, whose errors together are within the budget.
/// </summary>
internal sealed record Checkpoints(int Spacing, ErrataTree Tail, StringDictionary Reversed, ErrataTree Head, RangeSearch Pairs)
{
    /// <summary>The theory's log^(k+1) n is in the thousands. This lets any read of 36 bases or more use the check-points.</summary>
    public const int DefaultSpacing = 32;

    public static double BytesFor(long length, int spacing, int budget)
    {
        long count = (length / spacing) + 1;
        double Copies(int errors) => errors == 0 ? 1 : ErrataTree.CellsFor(count, errors) / count / 2.2;
        double points = count * Enumerable.Range(0, budget + 1).Sum(errors => Copies(errors) * Copies(budget - errors));
        return (30.0 * length) + (2 * 12 * ErrataTree.CellsFor(count, budget)) + RangeSearch.BytesFor(points);
    }

    public static Checkpoints Build(CommonAncestors forward, int spacing, int budget, MemoryBudget memory)
    {
        long length = forward.Text.Length;
        StringDictionary reversed = StringDictionary.Build(forward.Text.Reversed(memory.Build), memory.Build);
        using CommonAncestors backward = CommonAncestors.Build(reversed.Text, memory.Build);
        List<ErrataCopy> tails = [], heads = [];
        ErrataTree tail = BuildTree(forward, tails, position => position), head = BuildTree(backward, heads, position => length - 1 - position);

        // Each check-point's copies in HEAD, those with the fewest errors first.
        heads.Sort(static (a, b) => a.Owner != b.Owner ? a.Owner.CompareTo(b.Owner) : b.Budget - a.Budget);
        int[] firstHead = new int[(length / spacing) + 1];
        for (int i = heads.Count - 1; i >= 0; i--)
        {
            firstHead[heads[i].Owner / spacing] = i;
        }

        long count = Pairs().LongCount();
        memory.Spend(count <= Array.MaxLength ? (long)RangeSearch.BytesFor(count) : throw CellHeap.TooLarge());
        return new Checkpoints(spacing, tail, reversed, head, RangeSearch.Build(Pairs(), count, memory.Build));

        ErrataTree BuildTree(CommonAncestors text, List<ErrataCopy> copies, Func<long, long> startOf)
        {
            var builder = new ErrataBuilder(text, new CellHeap(memory, ErrataTree.CellsFor((length / spacing) + 1, budget)), copies);
            List<ulong> strings = [];
            for (long position = 0; position < length; position += spacing)
            {
                strings.Add(builder.StringAt(startOf(position), (uint)position));
            }

            ErrataTree tree = builder.Build(strings, budget);
            memory.Spend((long)copies.Count * Unsafe.SizeOf<ErrataCopy>());
            return tree;
        }

        IEnumerable<(uint, uint, uint)> Pairs()
        {
            foreach (ErrataCopy copy in tails)
            {
                memory.Build.Execution.Cancellation.ThrowIfCancellationRequested();
                for (int i = firstHead[copy.Owner / spacing]; i < heads.Count && heads[i].Owner == copy.Owner && heads[i].Budget + copy.Budget >= budget; i++)
                {
                    yield return (copy.Entry, heads[i].Entry, copy.Owner);
                }
            }
        }
    }

    public static Checkpoints Open(IndexText text, IndexReader reader, int budget) => new(
        (int)reader.Number("spacing", 1, ushort.MaxValue),
        ErrataTree.Open(reader, "tail", budget),
        StringDictionary.Open(text, reader, "reversed."),
        ErrataTree.Open(reader, "head", budget),
        RangeSearch.Open(reader));

    public void Save(IndexWriter writer)
    {
        writer.Write("spacing", Spacing);
        Tail.Save(writer, "tail");
        Reversed.Save(writer, "reversed.");
        Head.Save(writer, "head");
        Pairs.Save(writer);
    }
}
