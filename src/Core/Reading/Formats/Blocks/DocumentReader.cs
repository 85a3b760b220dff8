using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Reads a whole file as one <see cref="Document"/>, with its line ends as they are.</summary>
internal sealed class DocumentReader(InputFile file, ReadOptions options, IReporter reporter) : IBlockReader
{
    /// <summary>
    /// In bytes of UTF-8. The text must fit in a string, and in a block even if all of it is repaired.
    /// </summary>
    private const int LongestDocument = 500_000_000;

    private readonly ByteList _bytes = new();
    private StringIndexException? _fault;
    private bool _isRead;

    /// <summary>A block whose one record is the collapsed text.</summary>
    public static TextBlock ToBlock(string text, TextOrigin origin, long recordNumber)
    {
        var document = Document.Of(text, out ReadOnlySpan<char> collapsed);
        int length = Encoding.UTF8.GetByteCount(collapsed);
        byte[] buffer = TextBlock.RentBuffer(length + 1);
        Encoding.UTF8.GetBytes(collapsed, buffer);
        buffer[length] = TextBlock.Separator;
        return new TextBlock
        {
            Buffer = buffer,
            Length = length + 1,
            Origin = origin with { Document = document },
            IsAscii = length == collapsed.Length,
            FirstRecordNumber = recordNumber,
            FractionRead = 1,
        };
    }

    public TextBlock? Next()
    {
        if (!_isRead)
        {
            _isRead = true;
            string text = ReadText();
            file.ReportDoubt(reporter);
            if (text.Length > 0)
            {
                var origin = new TextOrigin(file.Path, RecordKind.Lines, Alphabet.Text) { Entry = file.Entry };
                return ToBlock(text, origin, recordNumber: 1);
            }
        }

        return _fault is null ? null : throw _fault;
    }

    private string ReadText()
    {
        ReadToEnd();
        if (_fault is null && file.IsPresumedUtf8 && _bytes.Bytes.Contains((byte)0))
        {
            file.Reconsider(_bytes.Bytes, isInsideLine: false);
            _bytes.Clear();
            ReadToEnd();
        }

        ReadOnlySpan<byte> bytes = _bytes.Bytes;
        if (Utf8Validator.IsValid(bytes, options.Width))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        bool isGuess = options.Encoding is null;
        if (isGuess)
        {
            file.NoteInvalidUtf8();
        }

        byte[] repaired = new byte[(bytes.Length * Utf8Repair.Growth) + TextBlock.Padding];
        return Encoding.UTF8.GetString(repaired, 0, Utf8Repair.Repair(bytes, repaired, asWindows1252: isGuess));
    }

    private void ReadToEnd()
    {
        try
        {
            int read = 1;
            while (read > 0 && _bytes.Length <= LongestDocument)
            {
                int wanted = (int)Math.Min(options.BlockSize, (file.BytesLeft ?? int.MaxValue) + 64);
                read = file.Read(_bytes.Reserve(wanted)[..wanted]);
                _bytes.Advance(read);
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            _fault = file.Explain(failure, _bytes.Bytes.Count((byte)'\n') + 1);
        }

        if (_bytes.Length > LongestDocument)
        {
            throw new StringIndexException(
                "DocumentTooLong",
                ErrorKind.LimitsExceeded,
                $"'{file.Name}' is too long to be one document, which takes up to {LongestDocument:N0} bytes. "
                    + "Split it, or search it line by line.",
                file.Path);
        }
    }
}
