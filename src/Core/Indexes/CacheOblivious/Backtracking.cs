using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The path for short patterns, after Lam, Sung and Wong, and for those with ambiguity codes: every way to spend the errors is tried
/// in the suffix tree, and one join then settles the rest of the pattern. That is about (σm)^k steps, whatever the text's length.
/// </summary>
internal sealed class Backtracking<TMeter>(SuffixLoci loci, PatternLoci<TMeter> pattern, IndexJob job, TMeter meter)
    where TMeter : struct, IBlockMeter
{
    private readonly SortedText _text = loci.Ancestors.Text;
    private readonly Stack<(Locus Locus, int Start, int Spare)> _steps = [];

    public long NodesVisited { get; private set; }

    /// <summary>Gives the loci of the matches. <paramref name="firstPlain"/> is the place after the last ambiguity code.</summary>
    public IEnumerable<Locus> Find(int variant, int firstPlain)
    {
        _steps.Clear();
        _steps.Push((loci.Root, 0, job.MaxDistance));
        while (_steps.TryPop(out (Locus Locus, int Start, int Spare) step))
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            NodesVisited++;
            if (step.Start < pattern.Length && (step.Spare > 0 || step.Start < firstPlain))
            {
                Branch(step.Locus, step.Start, step.Spare, job.Variants[variant][step.Start]);
            }
            else if (pattern.TryGetWhole(step.Start, out Locus rest) && loci.JoinWhole(step.Locus, rest, meter) is { } whole)
            {
                yield return whole;
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Branch(Locus locus, int start, int spare, byte letter)
    {
        bool allowsGaps = job.Kind == JobKind.Edit, allMatch = true;
        for (uint rank = locus.First, end; rank < locus.End; rank = Math.Max(end, rank + 1))
        {
            long position = (long)meter.Read(_text.Suffixes, rank) + locus.Length;
            Locus child = locus.End - locus.First == 1 ? locus with { Length = locus.Length + 1 } : loci.OfPrefix(rank, locus.Length + 1, meter);
            bool matches = _text.Matches(letter, meter.Read(_text.Symbols, position));
            (end, allMatch) = (child.End, allMatch && matches);

            // The text's last symbol is in no match.
            if (position + 1 < _text.Length && (matches || spare > 0))
            {
                if (!matches && allowsGaps && locus.Length > 0)
                {
                    _steps.Push((child, start, spare - 1));
                }

                _steps.Push((child, start + 1, matches ? spare : spare - 1));
            }
        }

        // An error before a letter that matches may as well come after it.
        if (allowsGaps && spare > 0 && !allMatch)
        {
            _steps.Push((locus, start + 1, spare - 1));
        }
    }
}
