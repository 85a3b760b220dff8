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
/// <remarks>
/// A <i>plateau</i> is a stretch of ends with equal distances. The last end of one is a locus if the distances on both
/// sides are larger, so in 3 2 2 3 the second 2 is a locus, and in 1 2 2 3 it is not. Distance 0 is always a locus.
/// </remarks>
internal sealed class Verifier
{
    private const int BytesPerStep = 1 << 14;

    private readonly PatternSet _patterns;
    private readonly CancellationToken _cancellation;
    private readonly LetterCodes _codes;
    private readonly Excerpt _excerpt;
    private readonly EndDistances _distances;
    private readonly PinnedAligner _aligner;
    private readonly SiteVerifier? _sites;
    private readonly int _limit;
    private readonly int _gaps;
    private readonly bool _wantsLoci;
    private readonly bool _wantsWords;
    private readonly bool _isDna;
    private int[] _pattern = [];
    private int _length;
    private int _variant = -1;

    public Verifier(ApproximateQuery query, PatternSet patterns, CancellationToken cancellation)
    {
        _patterns = patterns;
        _cancellation = cancellation;
        _codes = LetterCodes.For(patterns.Rules);
        _excerpt = new Excerpt(_codes);
        _distances = new EndDistances(cancellation);
        _limit = query.MaxDistance;
        _gaps = query.MaxGaps;
        _aligner = new PinnedAligner(_limit, _gaps, cancellation);
        _wantsLoci = query.WantsLoci;
        _wantsWords = query.WholeWord && _gaps > 0;
        _isDna = patterns.Rules.IsDna;

        // The closest stretch at an anchor may be no word, so for words the constraints choose among all.
        if (!_wantsWords && Pins.Of(query, patterns) is { } pins)
        {
            _sites = new SiteVerifier(pins, _gaps, _codes, _excerpt, _aligner);
            Surroundings += (2 * _gaps) + query.PamLength;
        }
    }

    /// <summary>The letters on either side of the longest match that may decide about it.</summary>
    public int Surroundings { get; } = 1;

    /// <summary>The letters before an end that its hits depend on, unless it lies on a plateau.</summary>
    private int Context => _length + _gaps + Surroundings;

    private int LongestStep => (int)Math.Clamp(4L * Context, BytesPerStep, 1 << 28);

    private LetterPair Pair => new(_pattern.AsSpan(0, _length), _excerpt.Letters, _isDna, _patterns.Classes);

    /// <summary>Adds a variant's hits that end in a range. Disjoint ranges give disjoint hits.</summary>
    /// <param name="variant">Calls for the same variant in a row share its set-up.</param>
    /// <param name="text">UTF-8 in whole characters, which may hold separators. It needs no padding.</param>
    /// <param name="firstEnd">The least end, in bytes. It may lie outside the text or inside a character.</param>
    /// <param name="lastEnd">The greatest end, likewise.</param>
    /// <param name="hits">Receives the hits, in bytes of <paramref name="text"/>.</param>
    /// <param name="cut">Where the text stops short of its record's end.</param>
    /// <returns>
    /// The cut side on which more text is needed; then nothing was added. The longest match and the
    /// <see cref="Surroundings"/> of the range are enough, unless a plateau reaches further left.
    /// </returns>
    [MethodImpl(Kernel.Hot)]
    public CutSides Verify(
        int variant, ReadOnlySpan<byte> text, int firstEnd, int lastEnd, HitBuffer hits, CutSides cut = CutSides.None)
    {
        if (variant != _variant)
        {
            Span<int> letters = Scratch.Reserve(ref _pattern, _patterns.Keywords.LengthOf(variant));
            _length = _codes.EncodeVariant(_patterns, variant, letters);
            _variant = variant;
        }

        if ((cut & CutSides.Right) != 0 && lastEnd > text.Length - Surroundings)
        {
            return CutSides.Right;
        }

        int hitsBefore = hits.Count;
        bool isCutLeft = (cut & CutSides.Left) != 0;
        lastEnd = Math.Min(lastEnd, text.Length);
        int first = Math.Max(firstEnd, 0);
        while (first <= lastEnd && !hits.Overflowed)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (Excerpt.IsInsideLetter(text, first))
            {
                first++;
                continue;
            }

            int last = LastOfStep(text, first, lastEnd);
            _excerpt.Read(text, first, last, Context, Surroundings);
            if ((isCutLeft && _excerpt.RanOutOnLeft) || !AddHits(text, isCutLeft, hits))
            {
                hits.Truncate(hitsBefore);
                return CutSides.Left;
            }

            first = last + 1;
        }

        return CutSides.None;
    }

    /// <summary>A step stays within one record, and stops at a character border.</summary>
    [MethodImpl(Kernel.Inline)]
    private int LastOfStep(ReadOnlySpan<byte> text, int first, int lastEnd)
    {
        ReadOnlySpan<byte> step = text.Slice(first, Math.Min(lastEnd - first, LongestStep));
        int separator = step.IndexOf(TextBlock.Separator);
        int last = first + (separator >= 0 ? separator : step.Length);
        while (Excerpt.IsInsideLetter(text, last))
        {
            last--;
        }

        return last;
    }

    /// <summary>False if the answer depends on text that was cut off.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool AddHits(ReadOnlySpan<byte> text, bool isCutLeft, HitBuffer hits)
    {
        LetterPair pair = Pair;
        int first = Math.Max(_excerpt.First, _length - _gaps);
        int last = _excerpt.Last;
        if (first > last)
        {
            return true;
        }

        if (_wantsLoci)
        {
            return AddLoci(text, first, last, isCutLeft, hits);
        }

        if (_sites is not null)
        {
            _sites.AddHits(pair, _variant, first, last, hits);
            return true;
        }

        // Without gaps each end is compared by itself. The exception is a wide range with no errors allowed: there
        // the edit distance gives the same answer, in fewer steps on periodic text.
        bool comparesEach = _gaps == 0 && (_limit > 0 || last - first < _length);
        ReadOnlySpan<int> distances = comparesEach ? default : _distances.Compute(pair, first, last, _limit);
        for (int end = first; end <= last && !hits.Overflowed; end++)
        {
            _cancellation.ThrowIfCancellationRequested();
            int distance = comparesEach ? pair.Mismatches(end - _length, _limit) : distances[end - first];
            if (distance > _limit)
            {
                continue;
            }

            if (_wantsWords)
            {
                AddPossibleWords(text, end, hits);
            }
            else
            {
                hits.Add(HitAt(end, distance));
            }
        }

        return true;
    }

    /// <summary>
    /// Adds every stretch with this end, but for those that plainly lie in a word. <see cref="WholeWords"/> judges the
    /// rest, which takes more text than an excerpt has.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void AddPossibleWords(ReadOnlySpan<byte> text, int end, HitBuffer hits)
    {
        if (text[_excerpt.OffsetOf(end)..] is [byte next, ..] && WordCharacters.IsAlwaysOne(next))
        {
            return;
        }

        foreach (Stretch stretch in _aligner.To(Pair, end, closestOnly: false))
        {
            Hit hit = _excerpt.HitOf(end - stretch.Length, end, _variant, stretch.Distance);
            if (hit.Start == 0 || !WordCharacters.IsAlwaysOne(text[(int)hit.Start - 1]))
            {
                hits.Add(hit);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private bool AddLoci(ReadOnlySpan<byte> text, int first, int last, bool isCutLeft, HitBuffer hits)
    {
        // Element i is the distance at the end first - 1 + i. There is none after the record's last end.
        int lastKnown = Math.Min(last + 1, _excerpt.Letters.Length);
        ReadOnlySpan<int> distances = _distances.Compute(Pair, first - 1, lastKnown, _limit);

        // The last change stays 0 on a plateau that began before the range. Its last end is decided afterwards.
        Hit? undecided = null;
        int lastChange = 0;
        for (int i = 1; i <= last - first + 1 && !hits.Overflowed; i++)
        {
            int distance = distances[i];
            if (distance != distances[i - 1])
            {
                lastChange = distance - distances[i - 1];
            }

            if (distance > _limit)
            {
                continue;
            }

            int end = first - 1 + i;
            bool risesNext = i + 1 == distances.Length || distances[i + 1] > distance;
            if (distance == 0 || (risesNext && lastChange < 0))
            {
                hits.Add(HitAt(end, distance));
            }
            else if (risesNext && lastChange == 0)
            {
                undecided = HitAt(end, distance);
            }
        }

        if (undecided is not { } hit)
        {
            return true;
        }

        return AddIfEnteredFromAbove(text, _excerpt.OffsetOf(first - 1), hit, isCutLeft, hits);
    }

    /// <summary>
    /// Follows a plateau leftwards from <paramref name="end"/> in growing steps, and adds the hit if the distance
    /// before the plateau is larger. False if the text is cut off before that is known.
    /// </summary>
    private bool AddIfEnteredFromAbove(ReadOnlySpan<byte> text, int end, Hit hit, bool isCutLeft, HitBuffer hits)
    {
        int longestMatch = _length + _gaps;
        for (int step = 4; ; step = Math.Min(4 * step, LongestStep))
        {
            _cancellation.ThrowIfCancellationRequested();
            _excerpt.Read(text, end, end, longestMatch + step, after: 0);

            // Close to a cut, a distance would be computed from too few letters.
            int firstReliable = isCutLeft && _excerpt.RanOutOnLeft ? longestMatch : 0;
            int first = Math.Max(_excerpt.Last - step, firstReliable);
            if (first >= _excerpt.Last)
            {
                return false;
            }

            ReadOnlySpan<int> distances = _distances.Compute(Pair, first, _excerpt.Last, _limit);
            int beforePlateau = distances.LastIndexOfAnyExcept(hit.Distance);
            if (beforePlateau >= 0)
            {
                if (distances[beforePlateau] > hit.Distance)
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
        bool hasGaps = _gaps > 0
            && distance > 0
            && (end < _length || Pair.Mismatches(end - _length, distance) != distance);
        int letters = hasGaps ? _aligner.To(Pair, end, closestOnly: true)[0].Length : _length;
        return _excerpt.HitOf(end - letters, end, _variant, distance);
    }
}
