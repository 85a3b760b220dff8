using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// Follows the matches of a <see cref="TextPair"/> that have proved long. A tandem repeat of n letters has about n
/// matches with itself, of up to n letters each, so comparing them all would take n² steps. But where both texts repeat
/// with one period and agree for one period, they agree until one of the repeats ends, and that part is skipped.
/// </summary>
internal sealed class LongMatches(TextPair pair, TandemRepeats inReference, TandemRepeats inQuery)
{
    /// <summary>A match is long once it has this many letters.</summary>
    public const int Threshold = 512;

    /// <summary>Examining a letter for a repeat costs about as much as comparing this many.</summary>
    private const int ExaminingCost = 256;

    /// <summary>Twice the longest period that is recognised.</summary>
    private const int MostExamined = 1 << 18;

    /// <summary>
    /// The letters compared, less the cost of those examined. So examining never costs more than comparing.
    /// </summary>
    private long _credit;

    /// <summary>How many letters from the positions on, or before them, are equal, up to a limit.</summary>
    [MethodImpl(Kernel.Hot)]
    public long Follow(long position, long queryPosition, long limit, bool isForward)
    {
        long CompareAfter(long done, long most) => isForward
            ? pair.CompareForward(position + done, queryPosition + done, most, wanted: 0)
            : pair.CompareBackward(position - done, queryPosition - done, most);

        long skipped = 0;
        if (inReference.Around(position) is { } ours && inQuery.Around(queryPosition, ours.Period) is { } theirs)
        {
            long room = isForward
                ? Math.Min(ours.End - position, theirs.End - queryPosition)
                : Math.Min(position - ours.Start, queryPosition - theirs.Start);
            room = Math.Min(room, limit);
            if (room > ours.Period && CompareAfter(0, ours.Period) == ours.Period)
            {
                skipped = room;
            }
        }

        long compared = CompareAfter(skipped, limit - skipped);
        if (compared >= Threshold)
        {
            long offset = isForward ? skipped : -skipped - compared;
            LookForRepeat(position + offset, queryPosition + offset, compared);
        }

        return skipped + compared;
    }

    /// <summary>Takes letters that were just found equal. Their middle is the least likely to lie in a flank.</summary>
    private void LookForRepeat(long start, long queryStart, long length)
    {
        int count = (int)Math.Min(length, MostExamined);
        if (Interlocked.Add(ref _credit, length) < (long)ExaminingCost * count)
        {
            return;
        }

        long offset = (length - count) / 2;
        int period = inReference.PeriodOf(start + offset, count);
        long examined = count;
        if (period <= count / 2)
        {
            examined += inReference.Remember(start + offset, period) + inQuery.Remember(queryStart + offset, period);
        }

        Interlocked.Add(ref _credit, -ExaminingCost * examined);
    }
}
