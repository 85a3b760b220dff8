using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Searches text and protein. An exact pattern is one range of the array. A seed with errors walks the array like a
/// trie, so it tries only the letters that do follow a prefix, however large the alphabet is: after "qu" in English,
/// about five. Each step of the walk is a table read or a binary search.
/// </summary>
internal sealed unsafe class ByteSearcher(ByteSuffixes suffixes, SuffixPlan plan) : SeedSearcher(plan, suffixes.Text)
{
    /// <summary>So few suffixes are verified rather than told apart.</summary>
    private const int FewRanks = 8;

    private readonly ByteText _text = suffixes.Text;
    private readonly List<Ranks> _found = [];

    [MethodImpl(Kernel.Hot)]
    public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
    {
        for (int i = 0; i < variants.Length && MayGoOn(hits); i++)
        {
            if (Plan.Job.Kind == JobKind.Exact)
            {
                FindExact(variants[i], hits);
            }
            else
            {
                FindApproximate(variants[i], hits);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FindExact(int variant, IndexHits hits)
    {
        Ranks ranks = suffixes.Descend(suffixes.Root, Plan.Job.Variants[variant]).Ranks;
        Lookups++;
        if (hits.CountsOnly)
        {
            hits.AddCount(variant, ranks.Count);
            return;
        }

        for (long first = ranks.First; first < ranks.End && MayGoOn(hits); first += Stride)
        {
            hits.AddStarts(variant, StrideOfPositions(first, ranks));
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FindApproximate(int variant, IndexHits hits)
    {
        BeginVariant(variant, hits);
        foreach (Seed seed in Plan.SchemeOf(variant).Seeds)
        {
            _found.Clear();
            Walk(suffixes.Root, Plan.Job.Variants[variant].Slice(seed.Offset, seed.Length), seed.Errors);

            // Different edits reach the same suffixes. In order of rank, each is verified once.
            _found.Sort(static (a, b) => a.First.CompareTo(b.First));
            uint done = 0;
            foreach (Ranks ranks in _found)
            {
                for (long first = Math.Max(done, ranks.First); first < ranks.End && MayGoOn(hits); first += Stride)
                {
                    Verify(variant, seed.Offset, StrideOfPositions(first, ranks), hits);
                }

                done = Math.Max(done, ranks.End);
            }
        }

        Band?.Flush();
    }

    [MethodImpl(Kernel.Inline)]
    private ReadOnlySpan<uint> StrideOfPositions(long first, Ranks ranks) =>
        suffixes.Positions.Span(first, (int)Math.Min(Stride, ranks.End - first));

    /// <summary>Collects the node's suffixes that may go on with the letters, within so many errors.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Walk(SuffixNode node, ReadOnlySpan<byte> letters, int errors)
    {
        Lookups++;
        if (letters.Length <= errors || node.Ranks.Count <= FewRanks)
        {
            Collect(node.Ranks);
            return;
        }

        if (errors == 0)
        {
            Collect(suffixes.Descend(node, letters).Ranks);
            return;
        }

        Plan.Job.Execution.Cancellation.ThrowIfCancellationRequested();
        bool allowsGaps = Band is not null;
        if (allowsGaps)
        {
            // The text lacks the seed's next letter.
            Walk(node, letters[1..], errors - 1);
        }

        for (uint rank = node.Ranks.First; rank < node.Ranks.End;)
        {
            int letter = suffixes.LetterAt(rank, node.Depth);
            SuffixNode child = default;
            if (letter >= 0)
            {
                child = suffixes.Descend(node with { Ranks = new Ranks(rank, node.Ranks.End) }, [(byte)letter]);
            }

            bool matches = letter == letters[0];
            Walk(child, letters[1..], matches ? errors : errors - 1);
            if (allowsGaps && node.Depth > 0 && !matches)
            {
                // The text has an extra letter.
                Walk(child, letters, errors - 1);
            }

            // The child is empty at the text's end, or if a saved array is out of order.
            rank = Math.Max(rank + 1, child.Ranks.End);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void Collect(Ranks ranks)
    {
        if (ranks.Count > 0)
        {
            _found.Add(ranks);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Verify(int variant, int offset, ReadOnlySpan<uint> positions, IndexHits hits)
    {
        Candidates += positions.Length;
        int length = Plan.Job.Variants.LengthOf(variant);
        byte* codes = _text.Codes.Pointer;
        fixed (byte* pattern = Plan.Job.Variants[variant])
        {
            for (int i = 0; i < positions.Length; i++)
            {
                Prefetch.Line(codes + positions[Math.Min(i + Ahead, positions.Length - 1)] - offset);
                long start = (long)positions[i] - offset;
                if (Band is not null)
                {
                    if (IsNew(start))
                    {
                        Band.Add(start);
                    }
                }
                else if (start >= 0 && start + length <= _text.Length)
                {
                    int distance = Mismatches(pattern, codes + start, length);
                    if (distance <= MaxDistance && IsNew(start))
                    {
                        hits.AddStart(variant, start, distance);
                    }
                }
            }
        }
    }

    /// <summary>
    /// As <see cref="Hamming"/>, but 16 letters at a step. The caller has checked that the range lies in the text, and
    /// the last vector reads at most 15 bytes into the padding of the text and of the variants.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private int Mismatches(byte* pattern, byte* text, int length)
    {
        Debug.Assert(text + length <= _text.Codes.Pointer + _text.Length);
        int distance = 0;
        for (int done = 0; done < length && distance <= MaxDistance; done += Vector128<byte>.Count)
        {
            Vector128<byte> same = Vector128.Equals(Vector128.Load(pattern + done), Vector128.Load(text + done));
            uint inPattern = (1u << Math.Min(length - done, Vector128<byte>.Count)) - 1;
            distance += BitOperations.PopCount(~same.ExtractMostSignificantBits() & inPattern);
        }

        return distance;
    }
}
