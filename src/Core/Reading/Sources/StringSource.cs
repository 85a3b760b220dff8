using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Strings, one record each, line breaks and all.</summary>
internal sealed class StringSource(IReadOnlyList<string> strings, long firstOrdinal = 1) : TextSource
{
    private static readonly TextOrigin[] Origins =
        Array.ConvertAll(Enum.GetValues<Alphabet>(), alphabet => new TextOrigin(null, RecordKind.Lines, alphabet == Alphabet.Auto ? Alphabet.Text : alphabet));

    /// <summary>The same strings, numbered on from so many earlier ones.</summary>
    public StringSource After(long earlierStrings) => new(strings, firstOrdinal + earlierStrings);

    public override IEnumerable<TextBlock> ReadBlocks(ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        for (int first = 0, end = 0; first < strings.Count; first = end)
        {
            for (long length = strings[end++].Length + 1; end < strings.Count && length + strings[end].Length < options.BlockSize;)
            {
                length += strings[end++].Length + 1;
            }

            yield return ReadBlock(first, end, options);
        }
    }

    [MethodImpl(Kernel.Hot)]
    public TextBlock ReadBlock(int first, int end, ReadOptions options)
    {
        int length = 0, characters = 0;
        for (int i = first; i < end; i++)
        {
            length += Encoding.UTF8.GetByteCount(strings[i]) + 1;
            characters += strings[i].Length + 1;
        }

        byte[] buffer = TextBlock.RentBuffer(length);
        for (int i = first, at = 0; i < end; i++)
        {
            at += Encoding.UTF8.GetBytes(strings[i], buffer.AsSpan(at));
            buffer[at++] = TextBlock.Separator;
        }

        return new TextBlock
        {
            Buffer = buffer,
            Length = length,
            Origin = Origins[(int)options.Alphabet],
            IsAscii = characters == length,
            FirstRecordNumber = firstOrdinal + first,
            FractionRead = (double)end / strings.Count,
        };
    }
}
