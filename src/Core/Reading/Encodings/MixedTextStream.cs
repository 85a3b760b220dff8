using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace StringIndex.Reading;

/// <summary>
/// Decodes a file that holds NULs or UTF-16 and whose encoding was not given. Windows PowerShell and its neighbours
/// append UTF-16 to 8-bit logs and the reverse, so the encoding may change at any line. UTF-16 becomes UTF-8, and 8-bit
/// text passes unchanged. From the first NUL that is neither UTF-16 nor padding before a line, the file is binary: its
/// bytes pass unchanged, and UTF-16 among them is a doubt.
/// </summary>
internal sealed class MixedTextStream(LookaheadStream source, ByteLayout layout, bool hasUtf16Mark, InputDoubts doubts)
    : ForwardStream
{
    private const int LongestStep = 1 << 14;
    private const int LongestRead = 1 << 17;
    private const int Lookahead = EncodingSniffer.HeadLength;
    private const byte LineFeed = (byte)'\n';

    /// <summary>The output of one step. A unit of UTF-16 becomes at most three bytes.</summary>
    private byte[] _output = ArrayPool<byte>.Shared.Rent(2 * LongestStep);
    private Memory<byte> _ready;
    private EmbeddedPacking? _packing;
    private ByteLayout _layout = layout;

    /// <summary>False within a run of Chinese or the like, where a likeness to 8-bit text would be chance.</summary>
    private bool _mayChange = true;
    private bool _hasSeenControls;

    public bool IsBinary { get; private set; }

    public bool HasBytesReady => !_ready.IsEmpty;

    public override int Read(Span<byte> buffer)
    {
        while (_ready.IsEmpty)
        {
            if (source.BytesTaken >= LongestRead)
            {
                source.Widen(LongestRead);
            }

            ReadOnlySpan<byte> bytes = source.PeekUntilPause(Lookahead);
            if (bytes.IsEmpty)
            {
                return 0;
            }

            if (TakeAscii(bytes, buffer) is > 0 and int written)
            {
                return written;
            }

            Step(bytes[..Math.Min(bytes.Length, LongestStep)]);
        }

        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _output.Length > 0)
        {
            ArrayPool<byte>.Shared.Return(_output);
            _output = [];
        }

        base.Dispose(disposing);
    }

    private static ReadOnlySpan<byte> Head(ReadOnlySpan<byte> bytes) => bytes[..Math.Min(bytes.Length, Lookahead)];

    /// <summary>
    /// Most logs in UTF-16 are ASCII, in which no other encoding can hide. That goes straight to the reader's buffer.
    /// </summary>
    private int TakeAscii(ReadOnlySpan<byte> bytes, Span<byte> buffer)
    {
        if (_layout == ByteLayout.Utf8)
        {
            return 0;
        }

        int taken = Utf16Kernels.NarrowAscii(bytes, _layout, buffer);
        source.Skip(taken);
        _mayChange |= taken > 0;
        return taken / 2;
    }

    /// <summary>Takes some of the bytes, or changes the layout so that the next step does.</summary>
    private void Step(ReadOnlySpan<byte> bytes)
    {
        // A short binary may pass for UTF-16, so the start is watched in any layout.
        if (_layout == ByteLayout.Utf8 || _packing is null)
        {
            (_packing ??= new EmbeddedPacking(doubts)).Watch(bytes, source.BytesTaken);
        }

        if (IsBinary)
        {
            StepInBinary(bytes);
        }
        else if (_layout == ByteLayout.Utf8)
        {
            StepInUtf8(bytes);
        }
        else
        {
            StepInUtf16(bytes);
        }
    }

    private void StepInBinary(ReadOnlySpan<byte> bytes)
    {
        if (EmbeddedText.HoldsUtf16(bytes))
        {
            doubts.Utf16InBinary();
        }

        // The last bytes are left for the next step, so that a string across the border is noticed.
        Pass(bytes.Length < Lookahead ? bytes : bytes[..^EmbeddedText.Utf16SignLength]);
    }

    private void StepInUtf8(ReadOnlySpan<byte> bytes)
    {
        int nul = bytes.IndexOf((byte)0);
        if (nul == 0)
        {
            StepOverPadding(bytes);
            return;
        }

        // A line feed just before the NUL may be half of one in UTF-16.
        ReadOnlySpan<byte> plain = nul < 0 ? bytes : bytes[..(nul - 1)];
        int wholeLines = plain.LastIndexOf(LineFeed) + 1;
        if (wholeLines > 0 && MarkedUtf16At(bytes) is null)
        {
            Pass(bytes[..wholeLines]);
        }
        else if (nul < 0)
        {
            Pass(bytes);
        }
        else if ((MarkedUtf16At(bytes) ?? EncodingChange.Utf16LineAt(Head(bytes))) is { } order)
        {
            ChangeToUtf16(bytes, order);
        }
        else if (bytes[nul - 1] == LineFeed)
        {
            Pass(bytes[..nul]);
        }
        else
        {
            IsBinary = true;
        }
    }

    /// <summary>A mark alone proves little here, since binary data has those two bytes too.</summary>
    private static ByteLayout? MarkedUtf16At(ReadOnlySpan<byte> bytes) =>
        EncodingChange.MarkAt(bytes) is { } order && EncodingSniffer.LikeliestLayout(Head(bytes)) == order
            ? order
            : null;

    /// <summary>A log that was emptied while its writer had it open goes on after a run of NULs.</summary>
    private void StepOverPadding(ReadOnlySpan<byte> bytes)
    {
        int padding = bytes.IndexOfAnyExcept((byte)0);
        if (padding < 0 && bytes.Length < Lookahead)
        {
            Pass(bytes);
            return;
        }

        if (padding is < 0 or > Lookahead / 2)
        {
            // An even number keeps the units of what follows in line, and one NUL may be the start of the first.
            int spare = (padding < 0 ? bytes.Length : padding) - 2;
            Pass(bytes[..(spare / 2 * 2)]);
            return;
        }

        int evenPadding = padding / 2 * 2;
        ByteLayout? order = EncodingChange.Utf16LineAt(Head(bytes[evenPadding..]));
        if (order is not null && EncodingChange.MarkAt(bytes[padding..]) is null)
        {
            _layout = order.Value;
        }
        else
        {
            Pass(bytes[..padding]);
        }
    }

    private void StepInUtf16(ReadOnlySpan<byte> bytes)
    {
        // Lines in another encoding give themselves away by a line feed that is not a unit of its own.
        int stray = IndexOfStrayLineFeed(bytes);
        bool isSwappedLineFeed = bytes[(stray / 2 * 2)..] is [0, LineFeed, ..] or [LineFeed, 0, ..];
        ByteLayout? shown = isSwappedLineFeed ? EncodingChange.PlainUtf16At(bytes) : EncodingChange.MarkAt(bytes);
        if (shown is { } order && order != _layout)
        {
            ChangeToUtf16(bytes, order);
            return;
        }

        int sound = EndOfLastAlphabeticUnit(bytes[..stray]);
        if (sound > 0)
        {
            Decode(bytes[..sound]);
            _mayChange = true;
            return;
        }

        if (bytes.Length == 1)
        {
            Pass(bytes);
            return;
        }

        if (_mayChange && TryChangeToUtf8(bytes))
        {
            return;
        }

        ReadOnlySpan<byte> unsure = bytes[..(Math.Min(stray + 2, bytes.Length) / 2 * 2)];
        if (isSwappedLineFeed && EmbeddedText.HoldsUtf16(unsure))
        {
            // An odd number of other bytes has put these units out of line.
            doubts.Utf16InBinary();
        }

        // Taking two units where there are two keeps a surrogate pair together.
        Decode(bytes[..Math.Max(unsure.Length, Math.Min(4, bytes.Length / 2 * 2))]);
        _mayChange = false;
    }

    private void ChangeToUtf16(ReadOnlySpan<byte> bytes, ByteLayout order)
    {
        _layout = order;
        _mayChange = false;
        if (EncodingChange.MarkAt(bytes) is not null)
        {
            source.Skip(2);
        }
    }

    private bool TryChangeToUtf8(ReadOnlySpan<byte> bytes)
    {
        int length = EncodingChange.Utf8LengthAt(Head(bytes), _layout, out bool isSure);
        if (length == 0)
        {
            return false;
        }

        if (!isSure)
        {
            doubts.Utf16ReadAsUtf8(isBigEndian: _layout == ByteLayout.Utf16BigEndian);
        }

        _layout = ByteLayout.Utf8;
        Pass(bytes[..length]);
        return true;
    }

    /// <summary>The length of the bytes if there is none.</summary>
    private int IndexOfStrayLineFeed(ReadOnlySpan<byte> bytes)
    {
        int high = EncodingChange.HighByteOf(_layout);
        int at = Utf16Kernels.SkipSoundLineFeeds(bytes, _layout);
        while (bytes[at..].IndexOf(LineFeed) is >= 0 and int distance)
        {
            int found = at + distance;
            int unit = found / 2 * 2;
            if (unit + 1 == bytes.Length || bytes[unit + high] != 0)
            {
                return found;
            }

            at = unit + 2;
        }

        return bytes.Length;
    }

    /// <summary>8-bit text never holds such a unit, so it can only start after the last one.</summary>
    private int EndOfLastAlphabeticUnit(ReadOnlySpan<byte> bytes)
    {
        int high = EncodingChange.HighByteOf(_layout);
        int end = bytes.Length / 2 * 2;
        while (end > 0 && bytes[end - 2 + high] >= EncodingSniffer.LeastTextByte)
        {
            end -= 2;
        }

        return end;
    }

    private void Pass(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(_output);
        _ready = _output.AsMemory(0, bytes.Length);
        source.Skip(bytes.Length);
    }

    private void Decode(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<ushort> stored = MemoryMarshal.Cast<byte, ushort>(bytes);
        bool isSwapped = Utf16Kernels.IsSwapped(_layout);
        Span<ushort> swapped = isSwapped ? stackalloc ushort[stored.Length] : [];
        if (isSwapped)
        {
            BinaryPrimitives.ReverseEndianness(stored, swapped);
        }

        ReadOnlySpan<char> units = MemoryMarshal.Cast<ushort, char>(isSwapped ? swapped : stored);
        WatchForBinary(bytes, units);

        // Half a surrogate pair at the end waits for the next step, unless it is all there is.
        Utf8.FromUtf16(units, _output, out int read, out int written, isFinalBlock: units.Length == 1);
        _ready = _output.AsMemory(0, written);
        source.Skip(2 * read);
    }

    /// <summary>Without a mark, a file that starts like UTF-16 may be binary.</summary>
    private void WatchForBinary(ReadOnlySpan<byte> bytes, ReadOnlySpan<char> units)
    {
        if (hasUtf16Mark)
        {
            return;
        }

        _hasSeenControls |= units.ContainsAnyInRange('\0', (char)(EncodingSniffer.LeastTextByte - 1));
        if (_hasSeenControls && EmbeddedText.Holds8BitText(bytes))
        {
            doubts.BinaryReadAsUtf16();
        }
    }
}
