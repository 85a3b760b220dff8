using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The search for short patterns and for those with ambiguity codes. It stands in for the index of Lam, Sung and Wong,
/// which sections 5.1 and 5.2 of the paper cite. Every way to spend the errors is tried in the suffix tree, and one
/// join then settles the rest of the pattern. For m letters, k errors and σ symbols that is about (σm)^k steps,
/// whatever the text's length.
/// </summary>
/// <remarks>
/// A match with no error in the pattern's shortest rare suffix ends at one of that suffix's few occurrences. All others
/// have an error left when they reach it, so the top of the tree, where branching costs most, is searched with one
/// error fewer.
/// </remarks>
internal sealed class Backtracking<TMeter>(
    StringDictionary dictionary, JoinIndex joins, PatternSuffixes<TMeter> pattern, IndexJob job, TMeter meter)
    where TMeter : struct, IPageMeter
{
    private const int MostRareOccurrences = 16;

    private readonly SortedText _text = joins.Ancestors.Text;
    private readonly Stack<Step> _steps = [];

    public long NodesVisited { get; private set; }

    /// <summary>
    /// Gives strings of the text with the errors that they leave unused. If those are null, the string's occurrences
    /// only end where a match may.
    /// </summary>
    /// <param name="variant">The one that the pattern was loaded from.</param>
    /// <param name="firstPlain">The offset after the pattern's last ambiguity code.</param>
    public IEnumerable<(PrefixRange Range, int? Spare)> Find(int variant, int firstPlain)
    {
        int rareStart = job.MaxDistance > 0 ? StartOfRareSuffix(firstPlain) : 0;
        if (rareStart > 0 && pattern.TryGetWhole(rareStart, out PrefixRange rare))
        {
            yield return (rare, null);
        }

        _steps.Clear();
        _steps.Push(new Step(joins.Root, 0, job.MaxDistance));
        while (_steps.TryPop(out Step step))
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            NodesVisited++;
            (PrefixRange read, int start, int spare) = step;
            int lettersLeft = pattern.Length - start;
            int lettersInKey = Math.Min(dictionary.KeyLength - read.Length, lettersLeft);
            bool keepsLastError = spare == 1 && start < rareStart;
            if (read.Count == 1)
            {
                // Below a leaf there is nothing to branch on, so the caller reads that one place of the text.
                yield return (read with { Length = read.Length + lettersLeft }, null);
            }
            else if (keepsLastError && start >= firstPlain)
            {
                Follow(read, start, rareStart, spare: 1);
            }
            else if (lettersLeft > 0 && (spare > 0 || start < firstPlain))
            {
                Branch(step, mayErr: spare > 0 && !keepsLastError, job.Variants[variant][start]);
            }
            else if (lettersInKey > 0)
            {
                // Most branches end within one key of the dictionary, which costs fewer pages than a join.
                Follow(read, start, start + lettersInKey, spare: 0);
            }
            else if (pattern.TryGetWhole(start, out PrefixRange rest))
            {
                if (joins.JoinWhole(read, rest, meter) is { } whole)
                {
                    yield return (whole, spare);
                }
            }
        }
    }

    /// <summary>
    /// 0 if no proper suffix of plain letters is rare. A longer suffix is never commoner, so bisection finds it.
    /// </summary>
    private int StartOfRareSuffix(int firstPlain)
    {
        int start = 0;
        int low = firstPlain;
        int high = pattern.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (!pattern.TryGetWhole(middle, out PrefixRange suffix) || suffix.Count <= MostRareOccurrences)
            {
                start = middle;
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return start;
    }

    /// <summary>Takes a stretch of the pattern without an error.</summary>
    private void Follow(PrefixRange read, int start, int end, int spare)
    {
        if (Extend(read, start, end) is { } longer)
        {
            _steps.Push(new Step(longer, end, spare));
        }
    }

    /// <summary>The string read so far, followed by a stretch of the pattern; null if that does not occur.</summary>
    private PrefixRange? Extend(PrefixRange read, int start, int end)
    {
        int length = end - start;
        if (read.Length + length <= dictionary.KeyLength)
        {
            return dictionary.FindWhole(read, pattern.Symbols[start..end], meter);
        }

        PrefixRange longest = pattern.LongestPrefixAt(start);
        if (longest.Length < length)
        {
            return null;
        }

        PrefixRange stretch = joins.OfPrefix(longest.FirstRank, length, meter);
        return joins.JoinWhole(read, stretch, meter);
    }

    /// <summary>Tries the pattern's next letter against each symbol that follows the string read so far.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Branch(Step step, bool mayErr, byte letter)
    {
        (PrefixRange read, int start, int spare) = step;
        bool allowsGaps = job.Kind == JobKind.Edit;
        bool allMatch = true;
        uint rank = read.FirstRank;
        while (rank < read.EndRank)
        {
            long position = (long)meter.Read(_text.Suffixes, rank) + read.Length;
            PrefixRange child = joins.OfPrefix(rank, read.Length + 1, meter);
            bool matches = _text.Matches(letter, meter.Read(_text.Symbols, position));
            allMatch &= matches;

            // The text's last symbol is in no match.
            if (position + 1 < _text.Length && (matches || mayErr))
            {
                if (!matches && allowsGaps && read.Length > 0)
                {
                    // The text has a symbol that the pattern lacks.
                    _steps.Push(new Step(child, start, spare - 1));
                }

                _steps.Push(new Step(child, start + 1, matches ? spare : spare - 1));
            }

            // The loop advances even if a damaged file gives a child that ends too early.
            rank = Math.Max(child.EndRank, rank + 1);
        }

        // The pattern has a letter that the text lacks. An error before a letter that matches may as well come after.
        if (allowsGaps && mayErr && !allMatch)
        {
            _steps.Push(new Step(read, start + 1, spare - 1));
        }
    }

    /// <param name="Read">The string of the text that is aligned so far.</param>
    /// <param name="Start">Where the rest of the pattern starts.</param>
    /// <param name="Spare">The errors left.</param>
    private readonly record struct Step(PrefixRange Read, int Start, int Spare);
}
