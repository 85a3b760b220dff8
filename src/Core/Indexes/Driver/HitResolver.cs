using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Turns what a structure found for a batch into the answer: checked, without repeats, and in order. One thread owns it.</summary>
internal sealed class HitResolver(PatternQuery query, IndexText text, PatternSet patterns, IndexJob job) : IDisposable
{
    private const int DistanceBits = 31;

    private readonly KeySorter _sorter = new();
    private readonly List<TextHit> _found = [];
    private readonly TextVerifier _verifier = new(query, text, patterns, job);
    private readonly bool _wholeWord = query is ExactQuery { WholeWord: true };
    private RecordFinder _record = new(text.Records);
    private ulong[] _keys = [];
    private int[] _groupEnds = [];

    /// <summary>The variants are those of whole patterns. The result is valid until the next call.</summary>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<TextHit> Resolve(int firstVariant, int lastVariant, ReadOnlySpan<RawHit> hits)
    {
        // Ranges of ends are merged for each strand, but starts are sorted for both strands together.
        bool isEdit = job.Kind == JobKind.Edit;
        int strandMask = patterns.VariantsPerPattern - 1, shift = isEdit ? 0 : strandMask;
        int groups = ((lastVariant - firstVariant) >> shift) + 1;
        Span<int> ends = Scratch.Reserve(ref _groupEnds, groups + 1);
        Span<ulong> keys = Scratch.Reserve(ref _keys, hits.Length);
        ends.Clear();
        foreach (RawHit hit in hits)
        {
            ends[((hit.Variant - firstVariant) >> shift) + 1]++;
        }

        for (int group = 1; group < groups; group++)
        {
            ends[group] += ends[group - 1];
        }

        foreach (RawHit hit in hits)
        {
            keys[ends[(hit.Variant - firstVariant) >> shift]++] = ((ulong)hit.Position << 32) | ((uint)(hit.Variant & shift) << DistanceBits) | hit.Detail;
        }

        _found.Clear();
        for (int group = 0, start = 0, patternStart = 0; group < groups; start = ends[group++])
        {
            int variant = firstVariant + (group << shift);
            Span<ulong> sorted = keys[start..ends[group]];
            _sorter.Sort(sorted);
            if (isEdit)
            {
                AddEnds(variant, sorted);
            }
            else
            {
                AddStarts(variant, sorted);
            }

            if (!isEdit || (variant & strandMask) == strandMask)
            {
                FinishPattern(patternStart);
                patternStart = _found.Count;
            }
        }

        return CollectionsMarshal.AsSpan(_found);
    }

    public void Dispose() => _verifier.Dispose();

    [MethodImpl(Kernel.Hot)]
    private void AddStarts(int firstVariant, ReadOnlySpan<ulong> keys)
    {
        int length = job.Variants.LengthOf(firstVariant);
        bool isLossy = text.IsLossy;
        for (int i = 0; i < keys.Length; i++)
        {
            ulong key = keys[i];
            var hit = new TextHit((uint)(key >> 32), length, firstVariant + (int)((key >> DistanceBits) & 1), (int)key & int.MaxValue);
            _record.MoveTo(hit.Start);
            if (hit.End > _record.End || (i > 0 && key >> DistanceBits == keys[i - 1] >> DistanceBits) || (_wholeWord && !_verifier.IsWholeWord(hit)))
            {
                continue;
            }

            if (isLossy)
            {
                _verifier.AddMatches(hit.Variant, hit.End - 1, hit.End - 1, _found);
            }
            else
            {
                _found.Add(hit);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddEnds(int variant, ReadOnlySpan<ulong> keys)
    {
        // Verifying a range costs about a pattern's length besides its own, so a shorter gap is cheaper to verify too.
        long gap = job.Variants.LengthOf(variant) / 2;
        for (int i = 0; i < keys.Length;)
        {
            long first = (long)(keys[i] >> 32), last = (uint)keys[i];
            for (i++; i < keys.Length && (long)(keys[i] >> 32) <= last + 1 + gap; i++)
            {
                last = Math.Max(last, (uint)keys[i]);
            }

            if (i < keys.Length)
            {
                text.PrefetchLetters((long)(keys[i] >> 32));
            }

            _verifier.AddMatches(variant, first, last, _found);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FinishPattern(int first)
    {
        Span<TextHit> hits = CollectionsMarshal.AsSpan(_found)[first..];
        if (query.BestOnly)
        {
            int least = int.MaxValue, kept = 0;
            foreach (TextHit hit in hits)
            {
                (least, kept) = hit.Distance < least ? (hit.Distance, 0) : (least, kept);
                hits[kept] = hit;
                kept += hit.Distance == least ? 1 : 0;
            }

            CollectionsMarshal.SetCount(_found, first + kept);
            hits = hits[..kept];
        }

        if (job.Kind == JobKind.Edit && hits.Length > 1)
        {
            hits.Sort();
        }
    }
}
