using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>The suffixes that share their first <paramref name="Depth"/> letters; <paramref name="Key"/> is their first bucket.</summary>
internal readonly record struct SuffixNode(Ranks Ranks, int Depth, long Key);

/// <summary>
/// The fully sorted suffixes of text or protein, walked like a trie. A prefix's number in the table has one digit a
/// letter, and the blank is the highest digit.
/// </summary>
internal sealed unsafe class ByteSuffixes : SortedSuffixes
{
    private const int LettersPerBucket = 16;
    private const int Samples = 128;
    private const int SampleLength = 4;

    private readonly SuffixArray _sorted;
    private readonly long[] _weights;
    private double _matchChance;

    public ByteSuffixes(ByteText text, ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table, int tableLetters)
        : base(positions, table, tableLetters)
    {
        Text = text;
        _sorted = new SuffixArray(text.Codes, positions);
        _weights = [.. Enumerable.Range(1, tableLetters).Select(depth => TableLength(text, tableLetters - depth) - 1)];
    }

    public ByteText Text { get; }

    public SuffixNode Root => new(new Ranks(0, (uint)Positions.Length), 0, 0);

    public static long EstimateBytes(long length) =>
        (length * sizeof(uint)) + Math.Max(SuffixSort.ScratchBytes(length, 256), length * sizeof(uint) / LettersPerBucket);

    public static int TableLettersFor(ByteText text)
    {
        int letters = 1;
        while (TableLength(text, letters + 1) <= text.Length / LettersPerBucket)
        {
            letters++;
        }

        return letters;
    }

    public static long TableLength(ByteText text, int letters) => Enumerable.Repeat(Radix(text), letters).Aggregate(1L, (a, b) => a * b) + 1;

    public static ByteSuffixes Build(ByteText text, IndexBuild build)
    {
        build.Reporter.Progress(IndexBuild.SortingStatus, 0);
        ReadOnlyArray<uint> positions = SuffixArray.Sort(text.Codes, build).Suffixes;
        int letters = TableLettersFor(text);
        var suffixes = new ByteSuffixes(text, positions, build.Memory.Allocate<uint>(TableLength(text, letters)), letters);
        suffixes.FillTable(build.Execution.Cancellation);
        return suffixes;
    }

    /// <summary>The letter at a depth of the suffix of a rank, or -1 past the text's end.</summary>
    [MethodImpl(Kernel.Inline)]
    public int LetterAt(uint rank, int depth)
    {
        long position = (long)Positions[rank] + depth;
        return position < Text.Length ? Text.Codes.Pointer[position] : -1;
    }

    /// <summary>The node's suffixes that go on with these letters.</summary>
    [MethodImpl(Kernel.Hot)]
    public SuffixNode Descend(SuffixNode node, ReadOnlySpan<byte> letters)
    {
        (Ranks ranks, int depth, long key) = node;
        for (; depth < TableLetters && !letters.IsEmpty; depth++, letters = letters[1..])
        {
            if (letters[0] >= Text.CodeCount && letters[0] != IndexText.Blank)
            {
                return default;
            }

            key += Math.Min(letters[0], Text.CodeCount) * _weights[depth];
            ranks = Buckets(key, key + _weights[depth]);
        }

        if (!letters.IsEmpty)
        {
            (long first, long end) = _sorted.Narrow(ranks.First, ranks.End, depth, letters);
            ranks = new Ranks((uint)first, (uint)end);
        }

        return new SuffixNode(ranks, depth + letters.Length, key);
    }

    public override SeedCosts CostsOf(IndexJob job) =>
        SeedCosts.ForBytes(job, Text.Length, Text.CodeCount, job.Kind == JobKind.Exact ? 0.5 : MatchChance());

    public override IndexSearcher CreateSearcher(SuffixPlan plan) => new ByteSearcher(this, plan);

    private static long Radix(ByteText text) => Math.Max(2, text.CodeCount + 1);

    /// <summary>The chance that one more letter of a seed matches, judged by how often pieces of the text itself recur.</summary>
    private double MatchChance()
    {
        if (_matchChance == 0)
        {
            double shares = 0;
            for (int i = 0; i < Samples && Text.Length >= SampleLength; i++)
            {
                shares += (double)Descend(Root, Text.Codes.Span((Text.Length - SampleLength) * i / Samples, SampleLength)).Ranks.Count / Text.Length;
            }

            _matchChance = Math.Clamp(Math.Pow(shares / Samples, 1.0 / SampleLength), 0.01, 0.99);
        }

        return _matchChance;
    }

    /// <summary>Letters past the end count as digit 0, which keeps the order because a shorter suffix sorts first.</summary>
    [MethodImpl(Kernel.Hot)]
    private void FillTable(CancellationToken cancellation)
    {
        byte* codes = Text.Codes.Pointer;
        uint* table = Table.Writable.Pointer;
        (long radix, long top, int blank, long key) = (Radix(Text), _weights[0], Text.CodeCount, 0);
        for (long last = 0; last < Text.Length + TableLetters - 1; last++)
        {
            if (last % (1 << 22) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            key = (key * radix) + Math.Min(codes[last], blank);
            if (last >= TableLetters - 1)
            {
                table[key + 1]++;
                key -= top * Math.Min(codes[last - TableLetters + 1], blank);
            }
        }

        for (long i = 1; i < Table.Length; i++)
        {
            table[i] += table[i - 1];
        }
    }
}
