using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>An index's text as runs of one code. Neighbouring blanks are one run.</summary>
internal readonly struct RunTable(ReadOnlyArray<byte> letters, ReadOnlyArray<uint> starts) : IRuns
{
    private const int ChunkLength = 1 << 16;

    public ReadOnlyArray<byte> Letters => letters;

    public long Count => letters.Length;

    [MethodImpl(Kernel.Hot)]
    public static RunTable Build(IndexText text, IndexBuild build)
    {
        LargeArray<byte> letters = build.Memory.Allocate<byte>(text.Length + 1);
        LargeArray<uint> starts = build.Memory.Allocate<uint>(text.Length + 1);
        byte[] codes = new byte[ChunkLength];
        long count = 0;
        for (long position = 0, last = -1; position < text.Length;)
        {
            build.Execution.Cancellation.ThrowIfCancellationRequested();
            Span<byte> chunk = codes.AsSpan(0, (int)Math.Min(ChunkLength, text.Length - position));
            text.CopyCodes(position, chunk);
            foreach (byte code in chunk)
            {
                (letters[count], starts[count]) = (code, (uint)position++);
                count += code != last ? 1 : 0;
                last = code;
            }
        }

        starts[count] = (uint)text.Length;
        letters.Truncate(count);
        starts.Truncate(count + 1);
        return new RunTable(letters, starts);
    }

    public static RunTable Open(IndexText text, IndexReader reader)
    {
        ReadOnlyArray<byte> letters = reader.Array<byte>("runLetters");
        ReadOnlyArray<uint> starts = reader.Array<uint>("runStarts", letters.Length + 1);
        reader.Require(starts[letters.Length] == text.Length, "its runs do not fit the text");
        return new RunTable(letters, starts);
    }

    [MethodImpl(Kernel.Inline)]
    public int SymbolOf(long run) => letters[run];

    [MethodImpl(Kernel.Inline)]
    public long StartOf(long run) => starts[run];

    public void Save(IndexWriter writer)
    {
        writer.Write("runLetters", letters);
        writer.Write("runStarts", starts);
    }
}
