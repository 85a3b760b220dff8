using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Searches text and protein. An exact pattern is one range of the array. A seed with errors walks the array like a trie,
/// so it tries only the letters that do follow a prefix, however large the alphabet is.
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
            hits.AddStarts(variant, suffixes.Positions.Span(first, (int)Math.Min(Stride, ranks.End - first)));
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

            // Different edits reach the same suffixes.
            _found.Sort(static (a, b) => a.First.CompareTo(b.First));
            uint done = 0;
            foreach (Ranks ranks in _found)
            {
                for (long first = Math.Max(done, ranks.First); first < ranks.End && MayGoOn(hits); first += Stride)
                {
                    Verify(variant, seed.Offset, suffixes.Positions.Span(first, (int)Math.Min(Stride, ranks.End - first)), hits);
                }

                done = Math.Max(done, ranks.End);
            }
        }

        Band?.Flush();
    }

    [MethodImpl(Kernel.Hot)]
    private void Walk(SuffixNode node, ReadOnlySpan<byte> letters, int errors)
    {
        Lookups++;
        if (errors == 0 || letters.Length <= errors || node.Ranks.Count <= FewRanks)
        {
            Ranks ranks = errors == 0 && node.Ranks.Count > FewRanks ? suffixes.Descend(node, letters).Ranks : node.Ranks;
            if (ranks.Count > 0)
            {
                _found.Add(ranks);
            }

            return;
        }

        Plan.Job.Execution.Cancellation.ThrowIfCancellationRequested();
        if (Band is not null)
        {
            Walk(node, letters[1..], errors - 1);
        }

        for (uint rank = node.Ranks.First; rank < node.Ranks.End;)
        {
            int letter = suffixes.LetterAt(rank, node.Depth);
            SuffixNode child = letter < 0 ? default : suffixes.Descend(node with { Ranks = new Ranks(rank, node.Ranks.End) }, [(byte)letter]);
            Walk(child, letters[1..], letter == letters[0] ? errors : errors - 1);
            if (Band is not null && node.Depth > 0 && letter != letters[0])
            {
                Walk(child, letters, errors - 1);
            }

            rank = Math.Max(rank + 1, child.Ranks.End);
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

    /// <summary>Stops once past the limit. The last vector reads into the padding of both the pattern and the text.</summary>
    [MethodImpl(Kernel.Inline)]
    private int Mismatches(byte* pattern, byte* text, int length)
    {
        Debug.Assert(text + length <= _text.Codes.Pointer + _text.Length);
        int distance = 0;
        for (int done = 0; done < length && distance <= MaxDistance; done += Vector128<byte>.Count)
        {
            uint same = Vector128.Equals(Vector128.Load(pattern + done), Vector128.Load(text + done)).ExtractMostSignificantBits();
            distance += BitOperations.PopCount(~same & ((1u << Math.Min(length - done, Vector128<byte>.Count)) - 1));
        }

        return distance;
    }
}
