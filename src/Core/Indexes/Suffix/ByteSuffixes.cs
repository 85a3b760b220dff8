using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>The suffixes that share their first letters.</summary>
/// <param name="Ranks">Where they lie.</param>
/// <param name="Depth">How many letters they share.</param>
/// <param name="Key">Their first bucket.</param>
internal readonly record struct SuffixNode(Ranks Ranks, int Depth, long Key);

/// <summary>
/// The fully sorted suffixes of text or protein, walked like a trie. A prefix's number in the table has one digit a
/// letter, and the blank is the highest digit: with the codes a = 0 and b = 1, "ba" is 1 * 3 + 0.
/// </summary>
internal sealed unsafe class ByteSuffixes : SortedSuffixes
{
    private const int LettersPerBucket = 16;
    private const int Samples = 128;
    private const int SampleLength = 4;
    private const int ShortestPart = 1 << 20;

    /// <summary>Each part has its own counts, and so many fit in the room that the sort has freed.</summary>
    private const int MostParts = 4;

    private readonly SuffixArray _sorted;

    /// <summary>For each depth in the table, what a digit there is worth.</summary>
    private readonly long[] _weights;

    private double _matchChance;

    public ByteSuffixes(ByteText text, ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table, int tableLetters)
        : base(positions, table, tableLetters)
    {
        Text = text;
        _sorted = new SuffixArray(text.Codes, positions);
        _weights = new long[tableLetters];
        for (int depth = 0; depth < tableLetters; depth++)
        {
            _weights[depth] = PrefixCount(text, tableLetters - 1 - depth);
        }
    }

    public ByteText Text { get; }

    public SuffixNode Root => new(new Ranks(0, (uint)Positions.Length), 0, 0);

    /// <summary>The sort's scratch is freed before the table is made, so only the larger counts.</summary>
    public static long EstimateBytes(long length)
    {
        long arrayBytes = length * sizeof(uint);
        return arrayBytes + Math.Max(SuffixSort.ScratchBytes(length, 256), arrayBytes / LettersPerBucket);
    }

    public static int TableLettersFor(ByteText text)
    {
        int letters = 1;
        while (TableLength(text, letters + 1) <= text.Length / LettersPerBucket)
        {
            letters++;
        }

        return letters;
    }

    public static long TableLength(ByteText text, int letters) => PrefixCount(text, letters) + 1;

    public static ByteSuffixes Build(ByteText text, IndexBuild build)
    {
        build.Reporter.Progress(IndexBuild.SortingStatus, 0);
        ReadOnlyArray<uint> positions = SuffixArray.Sort(text.Codes, build).Suffixes;
        int letters = TableLettersFor(text);
        LargeArray<uint> table = build.Memory.Allocate<uint>(TableLength(text, letters));
        var suffixes = new ByteSuffixes(text, positions, table, letters);
        suffixes.FillTable(table, build.Execution);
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

    private static long Radix(ByteText text) => Math.Max(2, text.CodeCount + 1);

    private static long PrefixCount(ByteText text, int letters)
    {
        long count = 1;
        for (int i = 0; i < letters; i++)
        {
            count *= Radix(text);
        }

        return count;
    }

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

    /// <summary>Counts the keys of each part of the text, and sums the counts.</summary>
    [MethodImpl(Kernel.Hot)]
    private void FillTable(LargeArray<uint> table, Execution execution)
    {
        long parts = Math.Clamp(Text.Length / ShortestPart, 1, Math.Min(execution.Threads, MostParts));
        long keys = table.Length - 1;
        using var counts = LargeArray<uint>.Allocate(parts * keys);
        Chunks.For(parts, 1, execution, (part, _) => CountKeys(
            Text.Length * part / parts,
            Text.Length * (part + 1) / parts,
            counts.Pointer + (part * keys),
            execution.Cancellation));
        uint sum = 0;
        for (long key = 0; key < keys; key++)
        {
            for (long part = 0; part < parts; part++)
            {
                sum += counts[(part * keys) + key];
            }

            table[key + 1] = sum;
        }
    }

    /// <summary>
    /// Slides over the positions from first up to end. Letters past the text's end count as digit 0, which keeps the
    /// order because a shorter suffix sorts first.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void CountKeys(long first, long end, uint* counts, CancellationToken cancellation)
    {
        // The last prefixes read zeros from the padding, which is longer than any prefix. No digit is above the
        // blank's, so no key is past the table.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(TableLetters, LargeArray.Padding);
        byte* codes = Text.Codes.Pointer;
        int letters = TableLetters;
        long radix = Radix(Text);
        long* digits = stackalloc long[byte.MaxValue + 1];
        for (int code = 0; code <= byte.MaxValue; code++)
        {
            digits[code] = Math.Min(code, Text.CodeCount);
        }

        long key = 0;
        for (int i = 0; i < letters; i++)
        {
            key = (key * radix) + digits[codes[first + i]];
        }

        long leavingWeight = _weights[0] * radix;
        for (long position = first; position < end; position++)
        {
            if ((position & (ShortestPart - 1)) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            counts[key]++;
            long change = digits[codes[position + letters]] - (leavingWeight * digits[codes[position]]);
            key = (key * radix) + change;
        }
    }
}
