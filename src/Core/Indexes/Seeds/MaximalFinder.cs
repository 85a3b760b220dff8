using System.Numerics;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>The positions of a text from a start up to, but without, an end. None of them holds a blank.</summary>
internal readonly record struct Stretch(long Start, long End)
{
    /// <summary>Matches that hold the first position are not wanted, so a finder may leave them out.</summary>
    public bool StartsWithContext { get; init; }

    /// <summary>The first position that is sampled with a step. It may lie past the end.</summary>
    public long FirstMultipleOf(long step) => (Start + step - 1) / step * step;
}

/// <summary>A maximal match on codes, in positions of the reference and of one strand of the query.</summary>
internal readonly record struct CommonRun(uint Start, uint QueryStart, uint Length) : IComparable<CommonRun>
{
    public long QueryEnd => (long)QueryStart + Length;

    /// <summary>The order of the output.</summary>
    public int CompareTo(CommonRun other)
    {
        if (QueryStart != other.QueryStart)
        {
            return QueryStart.CompareTo(other.QueryStart);
        }

        return Start != other.Start ? Start.CompareTo(other.Start) : Length.CompareTo(other.Length);
    }
}

/// <summary>
/// A way to find the maximal matches of at least some length with one reference. Several threads use it at once.
/// </summary>
internal abstract class MaximalFinder : IDisposable
{
    public const int LongestSeed = 32;

    /// <summary>The name in the statistics.</summary>
    public abstract string Engine { get; }

    /// <summary>The name of the counter that <see cref="Find"/> adds to.</summary>
    public virtual string Counter => "Candidates";

    /// <summary>
    /// Adds the matches of a stretch, as if the query held nothing else, and returns the work done. It may stop once it
    /// has more than the limit.
    /// </summary>
    public abstract long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit, ProgressMeter progress);

    public virtual void Dispose()
    {
    }

    /// <summary>
    /// A shorter seed can be sampled more thinly, but it must rarely occur by chance, and in long matches it should
    /// not turn up every short repeat.
    /// </summary>
    protected static int SeedLengthFor(IndexText reference, int minimumLength)
    {
        int bits = BitOperations.Log2((ulong)reference.Length + 1);

        // A base tells two bits and an amino acid about four. Text repeats its words, whatever its length.
        int rareByChance = reference.Rules.Alphabet switch
        {
            Alphabet.Dna => (bits / 2) + 3,
            Alphabet.Protein => (bits / 4) + 2,
            _ => 16,
        };
        long wanted = Math.Max(rareByChance, 3L * minimumLength / 5);
        return (int)Math.Min(wanted, Math.Min(minimumLength, LongestSeed));
    }
}
