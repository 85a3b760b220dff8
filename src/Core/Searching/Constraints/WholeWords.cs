using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Keeps the hits of which neither neighbour is a word character.</summary>
/// <param name="joiners">Characters that count as word characters where one of those stands beyond them.</param>
internal sealed class WholeWords(string joiners) : HitConstraint
{
    /// <summary>The most characters before a hit that are read: a joiner, and a colour code beyond it.</summary>
    public const int CharactersBefore = WordCharacters.LongestColourCode + 1;

    /// <summary>A joiner, and the character beyond it.</summary>
    public const int CharactersAfter = 2;

    private readonly Rune[] _joiners = [.. joiners.EnumerateRunes()];

    [MethodImpl(Kernel.Hot)]
    protected override bool Accepts(RecordCursor text, in Hit hit) =>
        !IsInWord(text, hit.Start) && !GoesOn(text, hit.End);

    // Reading letters back from an index has a cost, so a colour code is sought only where one could end.
    [MethodImpl(Kernel.Inline)]
    private static bool EndsWord(RecordCursor text, long start, int skippedBytes)
    {
        ReadOnlySpan<byte> before = text.Before(start, skippedBytes == 0 ? 1 : 2)[..^skippedBytes];
        if (!WordCharacters.EndsWithOne(before))
        {
            return false;
        }

        return !WordCharacters.EndsColourCodes(before[^1])
            || !WordCharacters.EndsInsideColourCode(text.Before(start, CharactersBefore)[..^(skippedBytes + 1)]);
    }

    [MethodImpl(Kernel.Inline)]
    private static bool StartsWord(RecordCursor text, long end, int skippedBytes)
    {
        ReadOnlySpan<byte> after = text.After(end, skippedBytes == 0 ? 1 : 2);
        if (!WordCharacters.StartsWithOne(after[skippedBytes..]))
        {
            return false;
        }

        return !WordCharacters.EndsColourCodes(after[skippedBytes])
            || !IsInsideColourCode(text, end, after[..skippedBytes]);
    }

    /// <summary>Whether the text up to a position, and a joiner if any, end with the start of a colour code.</summary>
    private static bool IsInsideColourCode(RecordCursor text, long end, ReadOnlySpan<byte> joiner)
    {
        // The joiner is copied first, because the cursor's next call may overwrite it.
        Span<byte> tail = stackalloc byte[WordCharacters.LongestColourCode];
        int room = tail.Length - joiner.Length;
        joiner.CopyTo(tail[room..]);
        ReadOnlySpan<byte> before = text.Before(end, room);
        int taken = Math.Min(room, before.Length);
        before[^taken..].CopyTo(tail[(room - taken)..]);
        return WordCharacters.EndsInsideColourCode(tail[(room - taken)..]);
    }

    [MethodImpl(Kernel.Inline)]
    private bool IsInWord(RecordCursor text, long start)
    {
        if (EndsWord(text, start, skippedBytes: 0))
        {
            return true;
        }

        return _joiners.Length > 0
            && Rune.DecodeLastFromUtf8(text.Before(start, 1), out Rune neighbour, out int size) == OperationStatus.Done
            && _joiners.Contains(neighbour)
            && EndsWord(text, start, size);
    }

    [MethodImpl(Kernel.Inline)]
    private bool GoesOn(RecordCursor text, long end)
    {
        if (StartsWord(text, end, skippedBytes: 0))
        {
            return true;
        }

        return _joiners.Length > 0
            && Rune.DecodeFromUtf8(text.After(end, 1), out Rune neighbour, out int size) == OperationStatus.Done
            && _joiners.Contains(neighbour)
            && StartsWord(text, end, size);
    }
}
