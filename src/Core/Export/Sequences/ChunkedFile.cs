using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>Gathers one file's bytes into chunks. Its buffer starts small, since there may be thousands.</summary>
internal sealed class ChunkedFile(AtomicFile target, ChunkWriter writer)
{
    private const int ShortestChunk = 512;

    private byte[] _buffer = [];
    private int _capacity;
    private int _length;

    public AtomicFile Target => target;

    [MethodImpl(Kernel.Inline)]
    public void Write(byte value)
    {
        if (_length == _capacity)
        {
            MakeRoom();
        }

        _buffer[_length++] = value;
    }

    [MethodImpl(Kernel.Hot)]
    public void WriteLine(ReadOnlySpan<byte> line)
    {
        while (line.Length > _capacity - _length)
        {
            int room = _capacity - _length;
            line[..room].CopyTo(_buffer.AsSpan(_length));
            _length = _capacity;
            line = line[room..];
            MakeRoom();
        }

        line.CopyTo(_buffer.AsSpan(_length));
        _length += line.Length;
        Write((byte)'\n');
    }

    /// <summary>Passes on what it has, and keeps no buffer.</summary>
    public void Flush()
    {
        byte[] chunk = _buffer;
        int length = _length;
        _buffer = [];
        _capacity = 0;
        _length = 0;
        if (length > 0)
        {
            writer.Write(target, chunk, length);
        }
    }

    private void MakeRoom()
    {
        int capacity = Math.Clamp(4 * _capacity, ShortestChunk, writer.LongestChunk);
        if (_capacity == writer.LongestChunk)
        {
            Flush();
        }

        byte[] next = writer.Lend(capacity);
        if (_length > 0)
        {
            _buffer.AsSpan(0, _length).CopyTo(next);
            writer.TakeBack(_buffer);
        }

        _buffer = next;
        _capacity = capacity;
    }
}
