using System.Runtime.CompilerServices;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Section 5 and Theorem 2 of the paper, after Chan, Lam, Sung, Tam and Wong. Only every β-th position is indexed: TAIL
/// is the errata tree of what follows those, and HEAD that of what precedes them, read backwards. A <i>connecting
/// pair</i> is two copies of one check-point, one in each tree, whose errors together are within the budget. Trees and
/// pairs number O((n / β) log^k n).
/// </summary>
internal sealed record Checkpoints(
    int Spacing, ErrataTree Tail, StringDictionary Reversed, ErrataTree Head, RangeSearch Pairs)
{
    /// <summary>The theory's log^(k+1) n is in the thousands. This serves any read of 36 bases or more.</summary>
    public const int DefaultSpacing = 32;

    /// <summary>An estimate. The true size is checked as the trees grow.</summary>
    public static double BytesFor(long length, int spacing, int budget)
    {
        const double CellsPerCopy = 2.2;
        long count = (length / spacing) + 1;
        double Copies(int errors) => errors == 0 ? 1 : ErrataTree.CellsFor(count, errors) / count / CellsPerCopy;

        double pairsEach = Enumerable.Range(0, budget + 1).Sum(errors => Copies(errors) * Copies(budget - errors));
        double reversedTextBytes = 30.0 * length;
        double treeBytes = 14 * ErrataTree.CellsFor(count, budget);
        return reversedTextBytes + (2 * treeBytes) + RangeSearch.BytesFor(count * pairsEach);
    }

    public static Checkpoints Build(
        CommonAncestors forward, int spacing, int budget, CopyNotes notes, MemoryBudget memory)
    {
        long length = forward.Text.Length;
        long checkpointCount = (length / spacing) + 1;
        StringDictionary reversed = StringDictionary.Build(forward.Text.Reversed(memory.Build), memory.Build);
        using CommonAncestors backward = CommonAncestors.Build(reversed.Text, memory.Build);
        List<ErrataCopy> tails = [];
        List<ErrataCopy> heads = [];
        ErrataTree tail = BuildTree(forward, tails, position => position);
        ErrataTree head = BuildTree(backward, heads, position => length - 1 - position);

        // Each check-point's copies in HEAD, those with the fewest errors first.
        heads.Sort(static (a, b) => a.Owner != b.Owner ? a.Owner.CompareTo(b.Owner) : b.Budget - a.Budget);
        int[] firstHead = new int[checkpointCount];
        for (int i = heads.Count - 1; i >= 0; i--)
        {
            firstHead[heads[i].Owner / spacing] = i;
        }

        long pairCount = ConnectingPairs().LongCount();
        if (pairCount > Array.MaxLength)
        {
            throw CellHeap.TooLarge();
        }

        memory.Spend((long)RangeSearch.BytesFor(pairCount));
        RangeSearch pairs = RangeSearch.Build(ConnectingPairs(), pairCount, memory.Build);
        return new Checkpoints(spacing, tail, reversed, head, pairs);

        ErrataTree BuildTree(CommonAncestors text, List<ErrataCopy> copies, Func<long, long> startOf)
        {
            var heap = new CellHeap(memory, ErrataTree.CellsWithPlacesFor(checkpointCount, budget));
            var builder = new ErrataBuilder(text, heap, notes, copies);
            List<ulong> strings = [];
            for (long position = 0; position < length; position += spacing)
            {
                strings.Add(builder.Original(text.Ranks[startOf(position)], owner: (uint)position));
            }

            ErrataTree tree = builder.Build(strings, budget);
            memory.Spend((long)copies.Count * Unsafe.SizeOf<ErrataCopy>());
            return tree;
        }

        IEnumerable<(uint TailEntry, uint HeadEntry, uint Checkpoint)> ConnectingPairs()
        {
            foreach (ErrataCopy inTail in tails)
            {
                memory.Build.Execution.Cancellation.ThrowIfCancellationRequested();
                for (int i = firstHead[inTail.Owner / spacing]; i < heads.Count; i++)
                {
                    ErrataCopy inHead = heads[i];
                    int errors = (budget - inTail.Budget) + (budget - inHead.Budget);
                    if (inHead.Owner != inTail.Owner || errors > budget)
                    {
                        break;
                    }

                    yield return (inTail.Entry, inHead.Entry, inTail.Owner);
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
