using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Puts candidates to the <see cref="Verifier"/> that scans use, on excerpts of an index's true letters. One thread
/// owns it.
/// </summary>
internal sealed class TextVerifier(PatternQuery query, IndexCursor text, PatternSet patterns, IndexJob job)
    : IDisposable
{
    private const int EndsPerStep = 1 << 16;

    private readonly HitBuffer _inExcerpt = new();
    private Verifier? _verifier;
    private int[] _positions = [];

    /// <summary>An exact search is verified as one with no mismatches.</summary>
    private Verifier Verifier => _verifier ??= new Verifier(
        query as ApproximateQuery
            ?? new ApproximateQuery { Patterns = query.Patterns, MaxDistance = 0, Metric = DistanceMetric.Hamming },
        patterns,
        job.Execution.Cancellation);

    /// <summary>Adds the matches whose last letter lies in an inclusive range, which may span records.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddMatches(int variant, long first, long last, HitBuffer hits)
    {
        long usualContext = job.Variants.LengthOf(variant) + job.MaxDistance + 1L + Verifier.Surroundings;
        while (first <= last)
        {
            text.MoveTo(first);
            if (first == text.End)
            {
                first++;
                continue;
            }

            long lastInRecord = Math.Min(last, text.End - 1);
            long lastOfStep = Math.Min(lastInRecord, first + Math.Max(EndsPerStep, usualContext));
            long context = usualContext;
            while (!TryAddMatches(variant, first, lastOfStep, context, hits))
            {
                context *= 4;
            }

            first = lastOfStep + 1;
        }
    }

    public void Dispose() => _inExcerpt.Dispose();

    /// <summary>False if the answer depends on more than <paramref name="context"/> letters before the range.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryAddMatches(int variant, long first, long last, long context, HitBuffer hits)
    {
        long from = Math.Max(text.Start, first - context);
        long to = Math.Min(text.End, last + 1 + Verifier.Surroundings);
        ReadOnlySpan<byte> excerpt = text.Read(from, to);
        bool isAscii = excerpt.Length == to - from;
        int firstEnd = isAscii ? (int)(first + 1 - from) : text.BytesIn(from, first + 1);
        int lastEnd = isAscii ? (int)(last + 1 - from) : text.BytesIn(from, last + 1);
        CutSides cut = from > text.Start ? CutSides.Left : CutSides.None;
        _inExcerpt.Clear();
        if (Verifier.Verify(variant, excerpt, firstEnd, lastEnd, _inExcerpt, cut) != CutSides.None)
        {
            return false;
        }

        ReadOnlySpan<int> positions = isAscii || _inExcerpt.Count == 0 ? default : PositionsOfBytes(excerpt);
        foreach (Hit hit in _inExcerpt.Hits)
        {
            long start = isAscii ? hit.Start : positions[(int)hit.Start];
            long end = isAscii ? hit.End : positions[(int)hit.End];
            hits.Add(hit with { Start = from + start, Length = (int)(end - start) });
        }

        return true;
    }

    /// <summary>
    /// For each byte of the excerpt that starts a character, and for its end, the characters before it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private Span<int> PositionsOfBytes(ReadOnlySpan<byte> excerpt)
    {
        Span<int> positions = Scratch.Reserve(ref _positions, excerpt.Length + 1);
        positions[0] = 0;
        for (int i = 0; i < excerpt.Length; i++)
        {
            bool isContinuation = (excerpt[i] & 0xC0) == 0x80;
            positions[i + 1] = positions[i] + (isContinuation ? 0 : 1);
        }

        return positions;
    }
}
