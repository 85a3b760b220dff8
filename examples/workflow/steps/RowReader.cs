#nullable enable
using System;
using System.IO;

namespace StringIndex.Workflow;

/// <summary>Reads the rows of a share as bytes, so that those which are copied stay exactly as they are.</summary>
/// <param name="path">The file of rows.</param>
/// <param name="isCsv">A line end between quotes is part of its row.</param>
internal sealed class RowReader(string path, bool isCsv) : IDisposable
{
    private readonly FileStream _file = Files.Open(path);
    private byte[] _buffer = new byte[Files.BufferSize];
    private int _start;
    private int _end;
    private int _filled;

    /// <summary>The current row with its line end. It is valid until the next is read.</summary>
    public ReadOnlySpan<byte> Row => _buffer.AsSpan(_start.._end);

    /// <summary>Where the current row starts in the file.</summary>
    public long Offset => _file.Position - (_filled - _start);

    public bool Read()
    {
        _start = _end;
        do
        {
            if (!AddLine())
            {
                return _filled == _start ? false : throw new InvalidDataException($"'{path}' ends inside a row.");
            }
        }
        while (isCsv && Row.Count((byte)'"') % 2 == 1);

        return true;
    }

    /// <summary>Makes the row at this offset the next one.</summary>
    public void Seek(long offset)
    {
        _file.Position = offset;
        _start = _end = _filled = 0;
    }

    /// <summary>Where a tab-separated field of the row lies. It is counted from 0, and is not the last.</summary>
    public Range Field(int number)
    {
        int start = 0;
        for (int skipped = 0; skipped < number; skipped++)
        {
            start += Row[start..].IndexOf((byte)'\t') + 1;
        }

        return start..(start + Row[start..].IndexOf((byte)'\t'));
    }

    public void Dispose() => _file.Dispose();

    private bool AddLine()
    {
        int length;
        while ((length = _buffer.AsSpan(_end.._filled).IndexOf((byte)'\n')) < 0)
        {
            if (!Refill())
            {
                return false;
            }
        }

        _end += length + 1;
        return true;
    }

    private bool Refill()
    {
        _buffer.AsSpan(_start.._filled).CopyTo(_buffer);
        _filled -= _start;
        _end -= _start;
        _start = 0;
        if (_filled == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _buffer.Length);
        }

        int read = _file.Read(_buffer.AsSpan(_filled));
        _filled += read;
        return read > 0;
    }
}
