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
        int previous = -1;
        for (long start = 0; start < text.Length; start += ChunkLength)
        {
            build.Execution.Cancellation.ThrowIfCancellationRequested();
            build.Reporter.Progress("Finding the runs", (double)start / text.Length);
            Span<byte> chunk = codes.AsSpan(0, (int)Math.Min(ChunkLength, text.Length - start));
            text.CopyCodes(start, chunk);
            for (int i = 0; i < chunk.Length; i++)
            {
                // Every letter is written as the next run, and kept only if it starts one. A branch would be slower.
                byte code = chunk[i];
                letters[count] = code;
                starts[count] = (uint)(start + i);
                count += code != previous ? 1 : 0;
                previous = code;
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
