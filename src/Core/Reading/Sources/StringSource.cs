using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Strings, one record each, line breaks and all.</summary>
/// <param name="strings">The records.</param>
/// <param name="firstOrdinal">The line number that matches in the first string get.</param>
/// <param name="path">The file that the strings are lines of, if that is known.</param>
internal sealed class StringSource(IReadOnlyList<string> strings, long firstOrdinal = 1, string? path = null)
    : TextSource
{
    /// <summary>One for each alphabet, since a pipeline may make a source for every string.</summary>
    private static readonly TextOrigin[] Origins = Array.ConvertAll(
        Enum.GetValues<Alphabet>(),
        alphabet => new TextOrigin(null, RecordKind.Lines, alphabet == Alphabet.Auto ? Alphabet.Text : alphabet));

    /// <summary>The archive member that the lines of a file come from.</summary>
    public string? Entry { get; init; }

    /// <summary>The piped object behind each string, if the call gives those back.</summary>
    public IReadOnlyList<PipedItem>? PipedItems { get; init; }

    /// <param name="text">The record.</param>
    /// <param name="ordinal">Its matches' line number.</param>
    /// <param name="piped">What it was piped as, if the call gives that back.</param>
    public static StringSource OfOne(string text, long ordinal, object? piped) =>
        new([text], ordinal) { PipedItems = piped is null ? null : [new PipedItem(piped)] };

    /// <summary>The same strings, numbered on from so many earlier ones. Lines of a file keep their numbers.</summary>
    public StringSource After(long earlierStrings) => path is null ? new(strings, firstOrdinal + earlierStrings) : this;

    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        int first = 0;
        while (first < strings.Count)
        {
            int end = EndOfBlock(first, options.BlockSize);
            yield return ReadBlock(first, end, options);
            first = end;
        }
    }

    public override TextBlock? ReadIfShort(int longest, ReadOptions options)
    {
        bool isShort = strings.Count > 0 && strings[0].Length < longest && EndOfBlock(0, longest) == strings.Count;
        return isShort ? ReadBlock(0, strings.Count, options) : null;
    }

    [MethodImpl(Kernel.Hot)]
    public TextBlock ReadBlock(int first, int end, ReadOptions options)
    {
        int length = 0;
        int characters = 0;
        for (int i = first; i < end; i++)
        {
            length += Encoding.UTF8.GetByteCount(strings[i]) + 1;
            characters += strings[i].Length + 1;
        }

        byte[] buffer = TextBlock.RentBuffer(length);
        int written = 0;
        for (int i = first; i < end; i++)
        {
            written += Encoding.UTF8.GetBytes(strings[i], buffer.AsSpan(written));
            buffer[written++] = TextBlock.Separator;
        }

        return new TextBlock
        {
            Buffer = buffer,
            Length = length,
            Origin = OriginFor(options),
            IsAscii = characters == length,
            FirstRecordNumber = firstOrdinal + first,
            FractionRead = (double)end / strings.Count,
        };
    }

    public TextOrigin OriginFor(ReadOptions options)
    {
        TextOrigin origin = Origins[(int)options.Alphabet];
        return path is null && PipedItems is null
            ? origin
            : origin with { Path = path, Entry = Entry, PipedItems = PipedItems, FirstPipedNumber = firstOrdinal };
    }

    /// <summary>A block takes one string however long, and then as many as fit.</summary>
    private int EndOfBlock(int first, int blockSize)
    {
        long length = strings[first].Length + 1;
        int end = first + 1;
        while (end < strings.Count && length + strings[end].Length < blockSize)
        {
            length += strings[end].Length + 1;
            end++;
        }

        return end;
    }
}
