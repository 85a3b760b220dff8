using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The path for short patterns, after Lam, Sung and Wong, and for those with ambiguity codes: every way to spend the errors is tried
/// in the suffix tree, and one join then settles the rest of the pattern. That is about (σm)^k steps, whatever the text's length.
/// </summary>
/// <remarks>
/// A match with no error in the pattern's shortest rare suffix ends at one of that suffix's few occurrences. All others have an error
/// left when they reach it, so the top of the tree, where branching costs most, is searched with one error fewer.
/// </remarks>
internal sealed class Backtracking<TMeter>(StringDictionary dictionary, SuffixLoci loci, PatternLoci<TMeter> pattern, IndexJob job, TMeter meter)
    where TMeter : struct, IBlockMeter
{
    private const int MostRareOccurrences = 16;

    private readonly SortedText _text = loci.Ancestors.Text;
    private readonly Stack<(Locus Locus, int Start, int Spare)> _steps = [];

    public long NodesVisited { get; private set; }

    /// <summary>Gives loci that end where a match may. <paramref name="firstPlain"/> is the place after the last ambiguity code.</summary>
    public IEnumerable<Locus> Find(int variant, int firstPlain)
    {
        int rareStart = job.MaxDistance > 0 ? StartOfRareSuffix(firstPlain) : 0;
        if (rareStart > 0 && pattern.TryGetWhole(rareStart, out Locus rare))
        {
            yield return rare;
        }

        _steps.Clear();
        _steps.Push((loci.Root, 0, job.MaxDistance));
        while (_steps.TryPop(out (Locus Locus, int Start, int Spare) step))
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            NodesVisited++;
            bool keepsLastError = step.Spare == 1 && step.Start < rareStart;
            if (step.Locus.End - step.Locus.First == 1)
            {
                // Below a leaf there is nothing to branch on, and the caller reads that one place of the text anyway.
                yield return step.Locus with { Length = step.Locus.Length + pattern.Length - step.Start };
            }
            else if (keepsLastError && step.Start >= firstPlain)
            {
                Follow(step.Locus, step.Start, rareStart, spare: 1);
            }
            else if (step.Start < pattern.Length && (step.Spare > 0 || step.Start < firstPlain))
            {
                Branch(step.Locus, step.Start, step.Spare, mayErr: step.Spare > 0 && !keepsLastError, job.Variants[variant][step.Start]);
            }
            else if (Math.Min(dictionary.KeyLength - step.Locus.Length, pattern.Length - step.Start) is > 0 and int inKey)
            {
                // Most branches end within one key of the dictionary, which costs fewer blocks than a join.
                Follow(step.Locus, step.Start, step.Start + inKey, spare: 0);
            }
            else if (pattern.TryGetWhole(step.Start, out Locus rest) && loci.JoinWhole(step.Locus, rest, meter) is { } whole)
            {
                yield return whole;
            }
        }
    }

    /// <summary>0 if no proper suffix of plain letters is rare. A longer suffix is never commoner, so bisection finds it.</summary>
    private int StartOfRareSuffix(int firstPlain)
    {
        int start = 0;
        for (int low = firstPlain, high = pattern.Length; low < high;)
        {
            int middle = (low + high) / 2;
            bool isRare = !pattern.TryGetWhole(middle, out Locus locus) || locus.End - locus.First <= MostRareOccurrences;
            (start, low, high) = isRare ? (middle, middle + 1, high) : (start, low, middle);
        }

        return start;
    }

    /// <summary>Takes a stretch of the pattern without an error.</summary>
    private void Follow(Locus locus, int start, int end, int spare)
    {
        if (Extend(locus, start, end) is { } joined)
        {
            _steps.Push((joined, end, spare));
        }
    }

    private Locus? Extend(Locus locus, int start, int end)
    {
        if (locus.Length + end - start <= dictionary.KeyLength)
        {
            return dictionary.FindWhole(locus, pattern.Symbols[start..end], meter);
        }

        Locus longest = pattern.Of(start);
        return longest.Length < end - start ? null : loci.JoinWhole(locus, loci.OfPrefix(longest.First, end - start, meter), meter);
    }

    [MethodImpl(Kernel.Hot)]
    private void Branch(Locus locus, int start, int spare, bool mayErr, byte letter)
    {
        bool allowsGaps = job.Kind == JobKind.Edit, allMatch = true;
        for (uint rank = locus.First, end; rank < locus.End; rank = Math.Max(end, rank + 1))
        {
            long position = (long)meter.Read(_text.Suffixes, rank) + locus.Length;
            Locus child = loci.OfPrefix(rank, locus.Length + 1, meter);
            bool matches = _text.Matches(letter, meter.Read(_text.Symbols, position));
            (end, allMatch) = (child.End, allMatch && matches);

            // The text's last symbol is in no match.
            if (position + 1 < _text.Length && (matches || mayErr))
            {
                if (!matches && allowsGaps && locus.Length > 0)
                {
                    _steps.Push((child, start, spare - 1));
                }

                _steps.Push((child, start + 1, matches ? spare : spare - 1));
            }
        }

        // An error before a letter that matches may as well come after it.
        if (allowsGaps && mayErr && !allMatch)
        {
            _steps.Push((locus, start + 1, spare - 1));
        }
    }
}
