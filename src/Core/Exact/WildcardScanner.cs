using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// Exact search in text and protein for patterns with classes. Each pattern is known by a <i>seed</i>, and compared
/// wherever that occurs: <c>user-??.example</c> by the stretch <c>.example</c>, which the keyword engines find, and
/// <c>C??C[^P]H</c>, which has no rare stretch, by the spaced letters <c>C..C.H</c>.
/// </summary>
/// <remarks>At worst, as for <c>???</c>, a pattern is compared at every position.</remarks>
internal sealed class WildcardScanner : IScanner
{
    /// <summary>Bounds the seeds that are held at once.</summary>
    private const int PositionsPerRound = 1 << 14;

    private readonly PatternSet _patterns;
    private readonly SearchCounters _counters;
    private readonly CancellationToken _cancellation;
    private readonly List<IWildcardSeeds> _seeds = [];
    private readonly ConcurrentStack<(CodedWindow Window, List<SeedPlace> Found)> _idle = [];
    private readonly int[][] _letters;
    private readonly int[] _normalizedAscii;
    private readonly int _longest;

    public WildcardScanner(ExactAlgorithm algorithm, PatternSet patterns, Execution execution, SearchCounters counters)
    {
        _patterns = patterns;
        _counters = counters;
        _cancellation = execution.Cancellation;
        _letters = [.. Enumerable.Range(0, patterns.VariantCount).Select(variant => patterns.WildcardsOf(variant)!)];
        _normalizedAscii = [.. Enumerable.Range(0, LetterClass.AsciiLetters).Select(patterns.Rules.Normalize)];
        KeywordSet variants = CodedWindow.Encode(patterns);
        _longest = variants.MaxLength;

        KeywordMode mode = ExactScanner.ModeFor(patterns.Rules);
        var stretches = new StretchSeeds(variants, mode, algorithm, execution, counters);
        if (stretches.Declined.Count < variants.Count)
        {
            _seeds.Add(stretches);
        }

        if (stretches.Declined.Count > 0)
        {
            _seeds.AddRange(new SpacedSeedChoice(patterns, variants, stretches.Declined, _cancellation).Build());
            counters.NoteEngine(nameof(SpacedSeeds));
        }
    }

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        (CodedWindow window, List<SeedPlace> found) =
            _idle.TryPop(out (CodedWindow, List<SeedPlace>) idle) ? idle : (new CodedWindow(_patterns.Rules), []);
        window.Read(block, from, to, _longest);
        long candidates = 0;
        int first = window.Start;
        while (first < window.End && !hits.Overflowed)
        {
            int end = first + Math.Min(PositionsPerRound, window.End - first);
            foreach (IWildcardSeeds seeds in _seeds)
            {
                found.Clear();
                seeds.Find(window.Codes, first, end, found);
                candidates += Check(CollectionsMarshal.AsSpan(found), window, block, to, hits);
            }

            first = end;
        }

        _idle.Push((window, found));
        _counters.Add("Candidates", candidates);
    }

    /// <summary>Compares each seed's owners with the text, and gives the number of comparisons.</summary>
    [MethodImpl(Kernel.Hot)]
    private long Check(ReadOnlySpan<SeedPlace> places, CodedWindow window, TextBlock block, int to, HitBuffer hits)
    {
        ReadOnlySpan<byte> codes = window.Codes.Bytes;
        long candidates = 0;
        for (int i = 0; i < places.Length && !hits.Overflowed; i++)
        {
            _cancellation.ThrowIfCancellationRequested();
            candidates += places[i].Owners.Length;
            foreach ((int variant, int offset) in places[i].Owners)
            {
                int[] letters = _letters[variant];
                int start = places[i].Position - offset;
                if (start >= window.Start
                    && letters.Length <= codes.Length - start
                    && window.OffsetOf(start) < to
                    && Matches(letters, codes, start, window, block))
                {
                    int firstByte = window.OffsetOf(start);
                    hits.Add(new Hit(firstByte, window.OffsetOf(start + letters.Length) - firstByte, variant));
                }
            }
        }

        return candidates;
    }

    [MethodImpl(Kernel.Inline)]
    private bool Matches(int[] letters, ReadOnlySpan<byte> codes, int start, CodedWindow window, TextBlock block)
    {
        LetterClass[] classes = _patterns.Classes!;
        for (int i = 0; i < letters.Length; i++)
        {
            byte code = codes[start + i];
            if (code == TextBlock.Separator)
            {
                return false;
            }

            int letter = code < LetterClass.AsciiLetters
                ? _normalizedAscii[code]
                : WideLetterAt(block, window.OffsetOf(start + i));
            int wanted = letters[i];
            if (wanted != letter && (wanted >= 0 || !classes[~wanted].Contains(letter)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Characters beyond ASCII share their codes, so the true one is read from the block.</summary>
    private int WideLetterAt(TextBlock block, int offset)
    {
        Rune.DecodeFromUtf8(block.Bytes[offset..], out Rune letter, out _);
        return _patterns.Rules.Normalize(letter.Value);
    }
}
