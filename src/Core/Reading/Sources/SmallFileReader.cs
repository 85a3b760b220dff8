using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A short way to read what most files in a tree are: lines of UTF-8 that fit one block and raise no doubt. For such a
/// file, setting up an <see cref="InputFile"/> and a <see cref="TextWindow"/> costs more than the search.
/// </summary>
internal sealed class SmallFileReader(ReadOptions options) : IDisposable
{
    /// <summary>Matches would keep pointing into a buffer that is not from the pool.</summary>
    private readonly int _room = Math.Min(options.BlockSize, TextBlock.LargestPooledBuffer - TextBlock.Padding);
    private readonly LinuxFolder _folder = new();
    private byte[]? _buffer;

    /// <summary>False if nothing of a source can be read this way.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool MayRead(TextSource source, ReadOptions options) =>
        source is FileSource { IsFromTree: true, Fault: null }
        && LinuxCalls.AreAvailable
        && options is { Format: InputFormat.Auto or InputFormat.Text, Encoding: null, IsAlphabetImposed: false };

    /// <summary>
    /// The block that the usual way would give, or null if the source must be read that way. The next call reuses its
    /// buffer.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public TextBlock? TryRead(TextSource source)
    {
        if (!MayRead(source, options))
        {
            return null;
        }

        // A fault is not explained here, since the usual way meets it again.
        var file = (FileSource)source;
        _buffer ??= TextBlock.RentBuffer(_room);
        int length = file.ListedAsRegularIn is { } folder
            ? _folder.TryRead(folder, file.Path.AsSpan(folder.Length), _buffer.AsSpan(0, _room))
            : TryReadByPath(file.Path, _buffer.AsSpan(0, _room));
        return length < 0 ? null : ToBlock(file.Path, _buffer, length);
    }

    public void Dispose()
    {
        _folder.Dispose();
        if (_buffer is not null)
        {
            TextBlock.ReturnBuffer(_buffer);
            _buffer = null;
        }
    }

    private static int TryReadByPath(string path, Span<byte> room)
    {
        using LinuxFile? file = LinuxFile.TryOpen(path, out _);
        return file?.TryReadWhole(room) ?? -1;
    }

    [MethodImpl(Kernel.Hot)]
    private TextBlock? ToBlock(string path, byte[] buffer, int length)
    {
        Span<byte> raw = buffer.AsSpan(0, length);
        if (!InputFile.IsStoredAsUtf8(raw[..Math.Min(length, EncodingSniffer.HeadLength)]))
        {
            return null;
        }

        long lines = 0;
        int plain = ByteKernels.MarkPlainLines(raw, ref lines, options.Width);
        bool isAscii = true;
        if (plain < length)
        {
            Span<byte> rest = raw[plain..];
            isAscii = Ascii.IsValid(rest);
            if (rest.Contains((byte)0) || !(isAscii || Utf8Validator.IsValid(rest, options.Width)))
            {
                return null;
            }

            length = plain + TextWindow.MarkLineEnds(rest, ref lines, options.Width);
        }

        // A file is shorter than the room, so there is a byte for the end of an unfinished last line.
        if (buffer[length - 1] != TextBlock.Separator)
        {
            buffer[length++] = TextBlock.Separator;
        }

        ReadOnlySpan<byte> sample = buffer.AsSpan(0, Math.Min(length, TextWindow.FirstSampleLength));
        if (options.Format == InputFormat.Auto
            && (!ContentSniffer.IsSurelyLines(sample) || SequenceDoubts.MayDoubtLines(sample, options.Alphabet)))
        {
            return null;
        }

        Alphabet alphabet = options.Alphabet == Alphabet.Auto ? Alphabet.Text : options.Alphabet;
        return new TextBlock
        {
            Buffer = buffer,
            Length = length,
            Origin = new TextOrigin(path, RecordKind.Lines, alphabet),
            IsAscii = isAscii,
            FirstRecordNumber = 1,
            FractionRead = 1,
        };
    }
}
