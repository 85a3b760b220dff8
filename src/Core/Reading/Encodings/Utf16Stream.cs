using System.Text;

namespace StringIndex.Reading;

/// <summary>
/// Turns text that the user has called UTF-16 into UTF-8. ASCII goes straight to the reader's buffer, and the
/// encoding's own decoder does all else, so bad units are treated as that encoding wants.
/// </summary>
internal sealed class Utf16Stream(LookaheadStream source, UnicodeEncoding encoding) : ForwardStream
{
    private const int LongestRead = 1 << 17;
    private const int LongestStep = 1 << 12;

    private readonly ByteLayout _layout = EncodingSniffer.LayoutOf(encoding) ?? ByteLayout.Utf16LittleEndian;
    private readonly Decoder _decoder = encoding.GetDecoder();
    private readonly char[] _units = new char[encoding.GetMaxCharCount(LongestStep)];
    private readonly byte[] _output = new byte[Encoding.UTF8.GetMaxByteCount(encoding.GetMaxCharCount(LongestStep))];
    private Memory<byte> _ready;

    /// <summary>The decoder may hold half a unit or half a surrogate pair, which the next bytes must join.</summary>
    private bool _isInsideCharacter;

    public bool HasBytesReady => !_ready.IsEmpty;

    public override int Read(Span<byte> buffer)
    {
        while (_ready.IsEmpty)
        {
            if (source.BytesTaken >= LongestRead)
            {
                source.Widen(LongestRead);
            }

            ReadOnlySpan<byte> bytes = source.Peek(2);
            if (bytes.IsEmpty && !_isInsideCharacter)
            {
                return 0;
            }

            if (!_isInsideCharacter && Utf16Kernels.NarrowAscii(bytes, _layout, buffer) is > 0 and int taken)
            {
                source.Skip(taken);
                return taken / 2;
            }

            // Only at the file's end is there a byte without its partner.
            Decode(bytes.Length < 2 ? bytes : bytes[..Math.Min(bytes.Length / 2 * 2, LongestStep)]);
        }

        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    private void Decode(ReadOnlySpan<byte> bytes)
    {
        int units = _decoder.GetChars(bytes, _units, flush: bytes.IsEmpty);
        _ready = _output.AsMemory(0, Encoding.UTF8.GetBytes(_units.AsSpan(0, units), _output));
        _isInsideCharacter = bytes.Length == 1
            || (!bytes.IsEmpty && bytes[^2..][EncodingChange.HighByteOf(_layout)] is >= 0xD8 and <= 0xDB);
        source.Skip(bytes.Length);
    }
}
