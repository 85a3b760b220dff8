using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>The <i>frame</i> of each sequence in a block: its <see cref="WholeEntry"/> but for the letters.</summary>
internal sealed class EntryFrames(int expectedCount)
{
    /// <summary>
    /// Keeps a chunk off the large object heap, where each allocation brings a full collection nearer.
    /// </summary>
    private const int LongestChunk = 1 << 16;

    private readonly List<Frame> _frames = new(expectedCount);
    private byte[] _chunk = [];
    private int _used;

    [MethodImpl(Kernel.Hot)]
    public void Add(in WholeEntry entry)
    {
        int length = entry.Header.Length + entry.PlusLine.Length + entry.Quality.Length;
        if (length > _chunk.Length - _used)
        {
            int usual = (int)Math.Min((long)expectedCount * length, LongestChunk);
            _chunk = length <= LongestChunk
                ? ArrayPool<byte>.Shared.Rent(Math.Max(length, usual))
                : GC.AllocateUninitializedArray<byte>(length);
            _used = 0;
        }

        int plusLine = _used + entry.Header.Length;
        int quality = plusLine + entry.PlusLine.Length;
        entry.Header.CopyTo(_chunk.AsSpan(_used));
        entry.PlusLine.CopyTo(_chunk.AsSpan(plusLine));
        entry.Quality.CopyTo(_chunk.AsSpan(quality));
        _frames.Add(new Frame(_chunk, _used, plusLine, quality, _used + length));
        _used += length;
    }

    /// <summary>The entry of the block's record with this index, given its letters.</summary>
    [MethodImpl(Kernel.Inline)]
    public WholeEntry Around(int record, ReadOnlySpan<byte> letters)
    {
        Frame frame = _frames[record];
        ReadOnlySpan<byte> chunk = frame.Chunk;
        return new WholeEntry
        {
            Header = chunk[frame.Header..frame.PlusLine],
            Letters = letters,
            PlusLine = chunk[frame.PlusLine..frame.Quality],
            Quality = chunk[frame.Quality..frame.End],
        };
    }

    /// <summary>Gives the memory back for the next block. Afterwards there are no frames.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Release()
    {
        byte[]? released = null;
        foreach (Frame frame in _frames)
        {
            if (frame.Chunk != released && frame.Chunk.Length <= LongestChunk)
            {
                released = frame.Chunk;
                ArrayPool<byte>.Shared.Return(released);
            }
        }

        _frames.Clear();
    }

    /// <summary>Where each part starts in the chunk.</summary>
    private readonly record struct Frame(byte[] Chunk, int Header, int PlusLine, int Quality, int End);
}
