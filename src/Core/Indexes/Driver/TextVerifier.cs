using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Puts candidates to the checks that a scan uses, on excerpts of an index's true letters. One thread owns it.</summary>
internal sealed class TextVerifier(PatternQuery query, IndexText text, PatternSet patterns, IndexJob job) : IDisposable
{
    private const int EndsPerStep = 1 << 16;

    private readonly HitBuffer _hits = new();
    private Verifier? _verifier;
    private RecordFinder _record = new(text.Records);
    private byte[] _letters = [];
    private int[] _positions = [];

    private Verifier Verifier => _verifier ??= new Verifier(
        query as ApproximateQuery ?? new ApproximateQuery { Patterns = query.Patterns, MaxDistance = 0, Metric = DistanceMetric.Hamming },
        patterns,
        job.Execution.Cancellation);

    [MethodImpl(Kernel.Hot)]
    public bool IsWholeWord(TextHit hit)
    {
        int before = hit.Start > 0 ? 1 : 0;
        ReadOnlySpan<byte> letters = Read(hit.Start - before, hit.End + 1);
        return WordBorders.Surround(letters, (int)text.ByteCount(hit.Start - before, before), letters.Length - (int)text.ByteCount(hit.End, 1));
    }

    /// <summary>Adds the matches whose last letter lies in an inclusive range, which may span records.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddMatches(int variant, long first, long last, List<TextHit> found)
    {
        long context = job.Variants.LengthOf(variant) + job.MaxDistance + 2L;
        for (long stepLast; first <= last; first = stepLast + 1)
        {
            _record.MoveTo(first);
            stepLast = Math.Max(first, Math.Min(Math.Min(last, _record.End - 1), first + Math.Max(EndsPerStep, context)));
            long before = context;
            while (first < _record.End && !TryAddMatches(variant, first, stepLast, before, found))
            {
                before *= 4;
            }
        }
    }

    public void Dispose() => _hits.Dispose();

    /// <summary>False if the answer depends on more letters before the range.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryAddMatches(int variant, long first, long last, long before, List<TextHit> found)
    {
        long from = Math.Max(_record.Start, first - before), to = Math.Min(_record.End, last + 2);
        ReadOnlySpan<byte> letters = Read(from, to);
        bool isAscii = letters.Length == to - from;
        int firstEnd = (int)(isAscii ? first + 1 - from : text.ByteCount(from, first + 1 - from));
        int lastEnd = (int)(isAscii ? last + 1 - from : text.ByteCount(from, last + 1 - from));
        _hits.Clear();
        if (Verifier.Verify(variant, letters, firstEnd, lastEnd, _hits, from > _record.Start ? CutSides.Left : CutSides.None) != CutSides.None)
        {
            return false;
        }

        ReadOnlySpan<int> positions = isAscii || _hits.Count == 0 ? default : PositionsOfBytes(letters);
        foreach (Hit hit in _hits.Hits)
        {
            (int start, int end) = isAscii ? (hit.Start, hit.End) : (positions[hit.Start], positions[hit.End]);
            found.Add(new TextHit((uint)(from + start), end - start, variant, hit.Distance));
        }

        return true;
    }

    [MethodImpl(Kernel.Hot)]
    private Span<int> PositionsOfBytes(ReadOnlySpan<byte> letters)
    {
        Span<int> positions = Scratch.Reserve(ref _positions, letters.Length + 1);
        positions[0] = 0;
        for (int i = 0; i < letters.Length; i++)
        {
            positions[i + 1] = positions[i] + ((letters[i] & 0xC0) == 0x80 ? 0 : 1);
        }

        return positions;
    }

    [MethodImpl(Kernel.Inline)]
    private Span<byte> Read(long from, long to)
    {
        int size = checked((int)text.ByteCount(from, to - from));
        Span<byte> letters = Scratch.Reserve(ref _letters, size);
        text.CopyLetters(from, (int)(to - from), letters);
        return letters;
    }
}
