using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Keeps the hits of which neither neighbour is a word character.</summary>
internal sealed class WholeWords : HitConstraint
{
    [MethodImpl(Kernel.Hot)]
    protected override bool Accepts(RecordCursor text, in Hit hit) =>
        !IsInWord(text, hit.Start) && !GoesOn(text, hit.End);

    // Reading letters back from an index has a cost, so a colour code is sought only where one could end.
    [MethodImpl(Kernel.Inline)]
    private static bool IsInWord(RecordCursor text, long start)
    {
        ReadOnlySpan<byte> before = text.Before(start, 1);
        if (!WordCharacters.EndsWithOne(before))
        {
            return false;
        }

        return !WordCharacters.EndsColourCodes(before[^1])
            || !WordCharacters.EndsInsideColourCode(text.Before(start, WordCharacters.LongestColourCode)[..^1]);
    }

    [MethodImpl(Kernel.Inline)]
    private static bool GoesOn(RecordCursor text, long end)
    {
        ReadOnlySpan<byte> after = text.After(end, 1);
        if (!WordCharacters.StartsWithOne(after))
        {
            return false;
        }

        return !WordCharacters.EndsColourCodes(after[0])
            || !WordCharacters.EndsInsideColourCode(text.Before(end, WordCharacters.LongestColourCode));
    }
}
