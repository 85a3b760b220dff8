using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>The sides of a text on which its record goes on.</summary>
[Flags]
internal enum CutSides
{
    None = 0,
    Left = 1,
    Right = 2,
}

/// <summary>
/// Decides which candidate ends are matches, and where those start. Scans and indexes only propose ends, so the rules
/// of the answer stand here alone. One thread owns it; once its buffers have grown it allocates nothing.
/// </summary>
internal sealed class Verifier(ApproximateQuery query, PatternSet patterns, CancellationToken cancellation)
{
    private const int BytesPerStep = 1 << 14;

    private readonly LetterCodes _codes = LetterCodes.For(patterns.Rules);
    private readonly Excerpt _excerpt = new(LetterCodes.For(patterns.Rules));
    private readonly EndDistances _distances = new(cancellation);
    private readonly StartFinder _starts = new(cancellation);
    private readonly int _limit = query.MaxDistance;
    private readonly int _gaps = query.MaxGaps;
    private readonly bool _wantsLoci = query.MaxGaps > 0 && query.Report != MatchReport.Every;
    private readonly bool _isDna = patterns.Rules.IsDna;
    private int[] _pattern = [];
    private int _length;
    private int _variant = -1;

    /// <summary>The letters before an end that its distance, and that of the end before it, depend on.</summary>
    private int Context => _length + _gaps + (_wantsLoci ? 1 : 0);

    private int LongestStep => (int)Math.Clamp(4L * Context, BytesPerStep, 1 << 28);

    private LetterPair Pair => new(_pattern.AsSpan(0, _length), _excerpt.Letters, _isDna);

    /// <summary>Adds each match of a variant whose <see cref="Hit.End"/> is in a range. Disjoint ranges give disjoint hits.</summary>
    /// <param name="variant">Calls for the same variant in a row share its set-up.</param>
    /// <param name="text">UTF-8 in whole characters, which may hold separators. It needs no padding.</param>
    /// <param name="firstEnd">The least end, in bytes. It may lie outside the text or inside a character.</param>
    /// <param name="lastEnd">The greatest end, likewise.</param>
    /// <param name="hits">Receives the matches, in bytes of <paramref name="text"/>.</param>
    /// <param name="cut">Where the text stops short of its record's end.</param>
    /// <returns>
    /// The cut side on which more text is needed; then nothing was added. The pattern's length + the distance + 1 letters
    /// before the range and one after are enough, unless a stretch of equal distances reaches further left.
    /// </returns>
    [MethodImpl(Kernel.Hot)]
    public CutSides Verify(int variant, ReadOnlySpan<byte> text, int firstEnd, int lastEnd, HitBuffer hits, CutSides cut = CutSides.None)
    {
        if (variant != _variant)
        {
            _length = _codes.EncodeVariant(patterns, variant, Scratch.Reserve(ref _pattern, patterns.Keywords.LengthOf(variant)));
            _variant = variant;
        }

        if ((cut & CutSides.Right) != 0 && lastEnd > text.Length - (_wantsLoci ? 1 : 0))
        {
            return CutSides.Right;
        }

        int hitsBefore = hits.Count;
        bool isCutLeft = (cut & CutSides.Left) != 0;
        lastEnd = Math.Min(lastEnd, text.Length);
        for (int first = Math.Max(firstEnd, 0), last; first <= lastEnd && !hits.Overflowed; first = last + 1)
        {
            cancellation.ThrowIfCancellationRequested();
            last = first;
            if (Excerpt.IsInsideLetter(text, first))
            {
                continue;
            }

            ReadOnlySpan<byte> step = text.Slice(first, Math.Min(lastEnd - first, LongestStep));
            last += step.IndexOf(TextBlock.Separator) is >= 0 and int separator ? separator : step.Length;
            while (Excerpt.IsInsideLetter(text, last))
            {
                last--;
            }

            _excerpt.Read(text, first, last, Context);
            if ((isCutLeft && _excerpt.RanOutOnLeft) || !AddMatches(text, isCutLeft, hits))
            {
                hits.Truncate(hitsBefore);
                return CutSides.Left;
            }
        }

        return CutSides.None;
    }

    /// <summary>False if the answer depends on text that was cut off.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool AddMatches(ReadOnlySpan<byte> text, bool isCutLeft, HitBuffer hits)
    {
        LetterPair pair = Pair;
        int first = Math.Max(_excerpt.First, _length - _gaps), last = _excerpt.Last;
        if (first > last)
        {
            return true;
        }

        if (_wantsLoci)
        {
            return AddLoci(text, first, last, isCutLeft, hits);
        }

        // Without gaps, an edit distance over a wide range still finds exact matches in fewer steps on periodic text.
        bool comparesEach = _gaps == 0 && (_limit > 0 || last - first < _length);
        ReadOnlySpan<int> distances = comparesEach ? default : _distances.Compute(pair, first, last, _limit);
        for (int end = first; end <= last && !hits.Overflowed; end++)
        {
            cancellation.ThrowIfCancellationRequested();
            int distance = comparesEach ? pair.Mismatches(end - _length, _limit) : distances[end - first];
            if (distance <= _limit)
            {
                hits.Add(HitAt(end, distance));
            }
        }

        return true;
    }

    [MethodImpl(Kernel.Hot)]
    private bool AddLoci(ReadOnlySpan<byte> text, int first, int last, bool isCutLeft, HitBuffer hits)
    {
        ReadOnlySpan<int> distances = _distances.Compute(Pair, first - 1, Math.Min(last + 1, _excerpt.Letters.Length), _limit);
        Hit? undecided = null;
        int lastChange = 0;
        for (int i = 1; i <= last - first + 1 && !hits.Overflowed; i++)
        {
            int distance = distances[i];
            lastChange = distance == distances[i - 1] ? lastChange : distance - distances[i - 1];
            if (distance == 0 || (distance <= _limit && lastChange <= 0 && (i + 1 == distances.Length || distances[i + 1] > distance)))
            {
                Hit hit = HitAt(first - 1 + i, distance);
                if (distance > 0 && lastChange == 0)
                {
                    undecided = hit;
                }
                else
                {
                    hits.Add(hit);
                }
            }
        }

        return undecided is not { } plateau || AddIfEnteredFromAbove(text, _excerpt.OffsetOf(first - 1), plateau, isCutLeft, hits);
    }

    /// <summary>Follows a stretch of equal distances leftwards from <paramref name="end"/>, in growing steps.</summary>
    private bool AddIfEnteredFromAbove(ReadOnlySpan<byte> text, int end, Hit hit, bool isCutLeft, HitBuffer hits)
    {
        for (int step = 4; ; step = Math.Min(4 * step, LongestStep))
        {
            cancellation.ThrowIfCancellationRequested();
            int reach = _length + _gaps;
            _excerpt.Read(text, end, end, reach + step);
            int first = Math.Max(_excerpt.Last - step, isCutLeft && _excerpt.RanOutOnLeft ? reach : 0);
            if (first >= _excerpt.Last)
            {
                return false;
            }

            ReadOnlySpan<int> distances = _distances.Compute(Pair, first, _excerpt.Last, _limit);
            if (distances.LastIndexOfAnyExcept(hit.Distance) is >= 0 and int other)
            {
                if (distances[other] > hit.Distance)
                {
                    hits.Add(hit);
                }

                return true;
            }

            end = _excerpt.OffsetOf(first);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private Hit HitAt(int end, int distance)
    {
        int start = _excerpt.OffsetOf(end - (_gaps == 0 || distance == 0 ? _length : _starts.LengthOfMatch(Pair, end, distance)));
        return new Hit(start, _excerpt.OffsetOf(end) - start, _variant, distance);
    }
}
