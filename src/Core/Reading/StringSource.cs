using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Strings, one record each, line breaks and all.</summary>
internal sealed class StringSource(IReadOnlyList<string> strings, long firstOrdinal = 1) : TextSource
{
    /// <summary>The same strings, numbered on from so many earlier ones.</summary>
    public StringSource After(long earlierStrings) => new(strings, firstOrdinal + earlierStrings);

    public override IEnumerable<TextBlock> ReadBlocks(ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        var origin = new TextOrigin(null, RecordKind.Lines, options.Alphabet == Alphabet.Auto ? Alphabet.Text : options.Alphabet);
        for (int first = 0, end = 0; first < strings.Count; first = end)
        {
            int length = 0;
            do
            {
                length += Encoding.UTF8.GetByteCount(strings[end++]) + 1;
            }
            while (end < strings.Count && (long)length + strings[end].Length < options.BlockSize);

            byte[] buffer = TextBlock.RentBuffer(length);
            int characters = 0;
            for (int i = first, at = 0; i < end; i++)
            {
                at += Encoding.UTF8.GetBytes(strings[i], buffer.AsSpan(at));
                buffer[at++] = TextBlock.Separator;
                characters += strings[i].Length + 1;
            }

            yield return new TextBlock
            {
                Buffer = buffer,
                Length = length,
                Origin = origin,
                IsAscii = characters == length,
                FirstRecordNumber = firstOrdinal + first,
                FractionRead = (double)end / strings.Count,
            };
        }
    }
}
