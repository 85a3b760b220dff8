using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>The suffixes that share their first letters.</summary>
/// <param name="Ranks">Where they lie.</param>
/// <param name="Depth">How many letters they share.</param>
/// <param name="Key">Their first bucket.</param>
internal readonly record struct SuffixNode(Ranks Ranks, int Depth, long Key);

/// <summary>
/// The fully sorted suffixes of text or protein, walked like a trie. The first steps are look-ups in a
/// <see cref="BytePrefixTable"/>.
/// </summary>
internal sealed unsafe class ByteSuffixes : SortedSuffixes
{
    private const int Samples = 128;
    private const int SampleLength = 4;

    private readonly SuffixArray _sorted;

    /// <summary>For each depth in the table, what a digit there is worth.</summary>
    private readonly long[] _weights;

    private double _matchChance;

    public ByteSuffixes(ByteText text, ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table)
        : base(positions, table, BytePrefixTable.LettersFor(text))
    {
        Text = text;
        _sorted = new SuffixArray(text.Codes, positions);
        _weights = new long[TableLetters];
        for (int depth = 0; depth < TableLetters; depth++)
        {
            _weights[depth] = BytePrefixTable.PrefixCount(text, TableLetters - 1 - depth);
        }
    }

    public ByteText Text { get; }

    public SuffixNode Root => new(new Ranks(0, (uint)Positions.Length), 0, 0);

    /// <summary>The sort's scratch is freed before the table is made, so only the larger counts.</summary>
    public static long EstimateBytes(long length)
    {
        long arrayBytes = length * sizeof(uint);
        long tableBytes = arrayBytes / BytePrefixTable.LettersPerBucket;
        return arrayBytes + Math.Max(SuffixSort.ScratchBytes(length, 256), tableBytes);
    }

    public static ByteSuffixes Build(ByteText text, IndexBuild build)
    {
        build.Reporter.Progress(IndexBuild.SortingStatus, 0);
        ReadOnlyArray<uint> positions = SuffixArray.Sort(text.Codes, build).Suffixes;
        return new ByteSuffixes(text, positions, BytePrefixTable.Build(text, build.Memory, build.Execution));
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
        while (depth < TableLetters && !letters.IsEmpty)
        {
            if (letters[0] >= Text.CodeCount && letters[0] != IndexText.Blank)
            {
                return default;
            }

            key += Math.Min(letters[0], Text.CodeCount) * _weights[depth];
            ranks = Buckets(key, key + _weights[depth]);
            depth++;
            letters = letters[1..];
        }

        if (!letters.IsEmpty)
        {
            (long first, long end) = _sorted.Narrow(ranks.First, ranks.End, depth, letters);
            ranks = new Ranks((uint)first, (uint)end);
        }

        return new SuffixNode(ranks, depth + letters.Length, key);
    }

    public override SeedCosts CostsOf(IndexJob job)
    {
        // An exact job cuts no seeds, so any chance will do and the text need not be sampled.
        double matchChance = job.Kind == JobKind.Exact ? 0.5 : MatchChance();
        return SeedCosts.ForBytes(job, Text.Length, Text.CodeCount, matchChance);
    }

    public override IndexSearcher CreateSearcher(SuffixPlan plan) => new ByteSearcher(this, plan);

    /// <summary>The chance that one more letter of a seed matches, judged by how often samples recur.</summary>
    private double MatchChance()
    {
        if (_matchChance == 0)
        {
            double shares = 0;
            for (int i = 0; i < Samples && Text.Length >= SampleLength; i++)
            {
                long start = (Text.Length - SampleLength) * i / Samples;
                Ranks copies = Descend(Root, Text.Codes.Span(start, SampleLength)).Ranks;
                shares += (double)copies.Count / Text.Length;
            }

            _matchChance = Math.Clamp(Math.Pow(shares / Samples, 1.0 / SampleLength), 0.01, 0.99);
        }

        return _matchChance;
    }
}
