using System.Text;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The letters on both sides of a hit in a sequence.</summary>
internal static class Flanks
{
    public static MatchContext Around(RecordCursor text, in Hit hit, Strand? strand, ContextSize size)
    {
        bool isReverse = strand == Strand.Reverse;
        text.MoveTo(hit.Start);

        // A ring has no edge, but a flank ends where it would run into its own match.
        long roomOnLeft = text.IsRing ? text.End - text.Start - hit.Length : hit.Start - text.Start;
        long roomOnRight = text.IsRing ? roomOnLeft : text.End - hit.End;
        string left = LastLetters(text, hit.Start, roomOnLeft, isReverse ? size.After : size.Before);
        string right = FirstLetters(text, hit.End, roomOnRight, isReverse ? size.Before : size.After);
        if (isReverse)
        {
            (left, right) = (Nucleotides.ReverseComplement(right), Nucleotides.ReverseComplement(left));
        }

        return new MatchContext(Listed(left), Listed(right));
    }

    private static string[] Listed(string letters) => letters.Length == 0 ? [] : [letters];

    /// <summary>
    /// A character takes at most four positions, so a cut through one lies outside those that are taken.
    /// </summary>
    private static long PositionsFor(int characters, long room) => Math.Min(room, (4L * characters) + 3);

    private static string LastLetters(RecordCursor text, long end, long room, int count)
    {
        ReadOnlySpan<byte> letters = text.Read(end - PositionsFor(count, room), end);
        int start = letters.Length;
        for (int taken = 0; taken < count && start > 0; taken++)
        {
            Rune.DecodeLastFromUtf8(letters[..start], out _, out int bytes);
            start -= bytes;
        }

        return Encoding.UTF8.GetString(letters[start..]);
    }

    private static string FirstLetters(RecordCursor text, long start, long room, int count)
    {
        ReadOnlySpan<byte> letters = text.Read(start, start + PositionsFor(count, room));
        int end = 0;
        for (int taken = 0; taken < count && end < letters.Length; taken++)
        {
            Rune.DecodeFromUtf8(letters[end..], out _, out int bytes);
            end += bytes;
        }

        return Encoding.UTF8.GetString(letters[..end]);
    }
}
