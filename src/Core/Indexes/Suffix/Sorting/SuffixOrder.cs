using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>Compares suffixes of a text of bytes, and reads little more than a cover's period of each.</summary>
/// <param name="letters">The text.</param>
/// <param name="cover">Its sample.</param>
/// <param name="sampleRanks">
/// The rank of each sampled suffix, by its number. Without them, suffixes that agree in <see cref="MostLetters"/>
/// letters are ordered by position.
/// </param>
internal sealed unsafe class SuffixOrder(
    ReadOnlyArray<byte> letters, DifferenceCover cover, ReadOnlyArray<uint>? sampleRanks)
{
    /// <summary>One more than a period, so that the last sampled suffix of each remainder equals no other.</summary>
    public const int MostLetters = DifferenceCover.Period + 1;

    /// <summary>So many letters are quicker to compare than two ranks are to fetch.</summary>
    private const int LeastLetters = 64;

    public ValleyText Text { get; } = new(letters.Pointer, letters.Length);

    public bool HasSampleRanks => sampleRanks is not null;

    /// <summary>Negative if the first suffix is smaller. They must agree in <paramref name="depth"/> letters.</summary>
    [MethodImpl(Kernel.Hot)]
    public int Compare(long position, long other, int depth)
    {
        if (position == other)
        {
            return 0;
        }

        int step = sampleRanks is null ? DifferenceCover.Period : DifferenceCover.Step(position, other);
        int count = Math.Max(step + 1 - depth, LeastLetters);
        int order = Letters(position + depth, count).SequenceCompareTo(Letters(other + depth, count));
        if (order != 0)
        {
            return order;
        }

        if (sampleRanks is null)
        {
            return position.CompareTo(other);
        }

        // Two suffixes differ in length, so neither has ended within the equal letters.
        return sampleRanks[cover.NumberOf(position + step)].CompareTo(sampleRanks[cover.NumberOf(other + step)]);
    }

    /// <summary>The letters in which two suffixes agree, up to a number.</summary>
    [MethodImpl(Kernel.Inline)]
    public int CommonLength(long position, long other, int most) =>
        Letters(position, most).CommonPrefixLength(Letters(other, most));

    /// <summary>Sorts suffixes that agree in some letters.</summary>
    public void Sort(Span<uint> suffixes, int depth) =>
        suffixes.Sort((position, other) => Compare(position, other, depth));

    [MethodImpl(Kernel.Inline)]
    private ReadOnlySpan<byte> Letters(long start, int count) =>
        letters.Span(start, (int)Math.Min(count, letters.Length - start));
}
