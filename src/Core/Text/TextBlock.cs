using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// Consecutive records of one origin as valid UTF-8, letters as written, each followed by <see cref="Separator"/>.
/// Records are whole, unless the reader was given an overlap: then a long sequence comes in sections, a block each.
/// </summary>
internal sealed record TextBlock
{
    /// <summary>No UTF-8 text holds this byte, so no exact match can cross it.</summary>
    public const byte Separator = 0xFF;

    /// <summary>Bytes of any content that a kernel may read past <see cref="Length"/>.</summary>
    public const int Padding = PaddedSpan.Padding;

    /// <summary>Larger buffers are left to the garbage collector, so matches and threads may share them.</summary>
    public const int LargestPooledBuffer = 1 << 20;

    public static readonly int LongestLength = Array.MaxLength - (2 * Padding);

    /// <summary>From <see cref="RentBuffer"/>, with room for <see cref="Padding"/>.</summary>
    public required byte[] Buffer { get; init; }

    /// <summary>Counts the last separator, which also follows an unfinished record.</summary>
    public required int Length { get; init; }

    public required TextOrigin Origin { get; init; }

    /// <summary>True only if every byte but the separators is ASCII.</summary>
    public required bool IsAscii { get; init; }

    /// <summary>The first record's 1-based number in its origin: a line number, or a string's ordinal.</summary>
    public required long FirstRecordNumber { get; init; }

    /// <summary>The UTF-8 name of each record; null for lines.</summary>
    public KeywordSet? Names { get; init; }

    /// <summary>The rest of each sequence's entry, if the reader was asked for it. Records are then whole.</summary>
    public EntryFrames? Frames { get; init; }

    /// <summary>When the first record is a later section, the UTF-16 units of the record that come before it.</summary>
    public long FirstRecordOffset { get; init; }

    /// <summary>
    /// When the last record is unfinished, the bytes at the block's end, with the separator, whose letters also begin
    /// the next block. Zero when the last record is finished.
    /// </summary>
    public int RepeatedLength { get; init; }

    /// <summary>
    /// When the last record is unfinished, tells its whole length in UTF-16 units, or null if that cannot be known.
    /// </summary>
    public Func<long?>? LengthOfUnfinished { get; init; }

    /// <summary>How much of the origin has been read, 0 to 1, if that is known.</summary>
    public double? FractionRead { get; init; }

    /// <summary>The origin is a pipe whose writer has paused, so the next block may take any time to come.</summary>
    public bool IsBeforePause { get; init; }

    public ReadOnlySpan<byte> Bytes => Buffer.AsSpan(0, Length);

    /// <summary>The bytes as a scan kernel takes them.</summary>
    public PaddedSpan Padded => new(Buffer, Length);

    public bool IsPooled => Buffer.Length <= LargestPooledBuffer;

    public static TextBlock Empty(TextOrigin origin) =>
        new() { Buffer = RentBuffer(0), Length = 0, Origin = origin, IsAscii = true, FirstRecordNumber = 1 };

    public TextBlock WithLastLength(long length) =>
        RepeatedLength == 0 ? this : this with { LengthOfUnfinished = () => length };

    /// <summary>Whether a byte of UTF-8 is a later one of its character.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;

    /// <summary>The first character border at or after an offset, but at most <paramref name="end"/>.</summary>
    public int NextBorder(long offset, int end)
    {
        int border = (int)Math.Min(offset, end);
        while (border < end && IsContinuation(Buffer[border]))
        {
            border++;
        }

        return border;
    }

    /// <summary>Where the last so many characters of some UTF-8 begin. It must hold that many.</summary>
    public static int StartOfLast(ReadOnlySpan<byte> text, int characters)
    {
        int start = text.Length;
        while (characters > 0)
        {
            start--;
            if (!IsContinuation(text[start]))
            {
                characters--;
            }
        }

        return start;
    }

    /// <summary>A buffer for <paramref name="length"/> bytes and the padding.</summary>
    public static byte[] RentBuffer(int length) =>
        length + Padding <= LargestPooledBuffer
            ? ArrayPool<byte>.Shared.Rent(length + Padding)
            : GC.AllocateUninitializedArray<byte>(length + Padding);

    /// <summary>Call at most once for a buffer, when nothing reads it any more.</summary>
    public static void ReturnBuffer(byte[] buffer)
    {
        if (buffer.Length <= LargestPooledBuffer)
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
