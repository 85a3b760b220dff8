using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A short way to read what most files in a tree are: lines of UTF-8 that fit one block and raise no doubt. For such a
/// file, setting up an <see cref="InputFile"/> and a <see cref="TextWindow"/> costs more than the search.
/// </summary>
internal static class SmallTextFile
{
    /// <summary>The block that the usual way would give, or null if the file must be read that way.</summary>
    [MethodImpl(Kernel.Hot)]
    public static TextBlock? TryRead(string path, ReadOptions options, LinuxFolder folder)
    {
        bool mayBeLines = options.Format is InputFormat.Auto or InputFormat.Text;
        if (!mayBeLines || options.Encoding is not null || options.IsAlphabetImposed)
        {
            return null;
        }

        using LinuxFile? file = LinuxFile.TryOpen(path, out _, folder);
        if (file is null || file.Length == 0 || file.Length >= options.BlockSize)
        {
            return null;
        }

        // The spare byte shows whether the file has grown, and then takes the end of an unfinished last line.
        int room = (int)file.Length + 1;
        byte[] buffer = TextBlock.RentBuffer(room);
        TextBlock? block = ReadsToEnd(file, buffer.AsSpan(0, room)) ? ToBlock(path, buffer, room - 1, options) : null;
        if (block is null)
        {
            TextBlock.ReturnBuffer(buffer);
        }

        return block;
    }

    [MethodImpl(Kernel.Hot)]
    private static bool ReadsToEnd(LinuxFile file, Span<byte> room)
    {
        try
        {
            return file.Read(room) == file.Length;
        }
        catch (IOException)
        {
            // The usual way meets the fault again, and explains it.
            return false;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static TextBlock? ToBlock(string path, byte[] buffer, int length, ReadOptions options)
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
