using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// SAM lines in a scratch file. Each is written as secondary, and those that turn out to have another role get their
/// flag changed as they are copied.
/// </summary>
internal sealed class WaitingLines
{
    private const int ReverseFlag = 16;
    private const int PageSize = 1 << 18;

    /// <summary>Of 256 and 272, the secondary flags of the two strands.</summary>
    private const int FlagDigits = 3;

    private Stream _scratch = Stream.Null;

    public WaitingLines(AtomicFile file)
    {
        file.Guard(() => _scratch = file.CreateScratch());
        Rows = new RowWriter(file, _scratch);
    }

    public RowWriter Rows { get; }

    /// <summary>Writes a line's flag, and gives its offset, by which <see cref="CopyTo"/> knows the line.</summary>
    [MethodImpl(Kernel.Hot)]
    public long AddFlag(bool isReverse)
    {
        long offset = Rows.Position;
        Rows.Add(SecondaryFlag(isReverse));
        return offset;
    }

    /// <summary><paramref name="changes"/> are in ascending order of their lines.</summary>
    [MethodImpl(Kernel.Hot)]
    public void CopyTo(RowWriter output, (long[] Lines, SamRole[] Roles) changes, CancellationToken cancellation)
    {
        Rows.Flush();
        _scratch.Position = 0;
        byte[] buffer = new byte[PageSize + FlagDigits];
        int next = 0;
        for (long start = 0; start < Rows.Position;)
        {
            cancellation.ThrowIfCancellationRequested();
            long end = Math.Min(start + PageSize, Rows.Position);
            int first = next;
            for (; next < changes.Lines.Length && changes.Lines[next] < end; next++)
            {
                // A page never ends inside a flag.
                end = Math.Max(end, changes.Lines[next] + FlagDigits);
            }

            Span<byte> page = buffer.AsSpan(0, (int)(end - start));
            _scratch.ReadExactly(page);
            int copied = 0;
            for (int change = first; change < next; change++)
            {
                int flagAt = (int)(changes.Lines[change] - start);
                bool isReverse = page[flagAt..].StartsWith(SecondaryFlag(isReverse: true));
                output.Add(page[copied..flagAt]).Add((int)changes.Roles[change] | (isReverse ? ReverseFlag : 0));
                copied = flagAt + FlagDigits;
            }

            output.Add(page[copied..]).Flush();
            start = end;
        }
    }

    private static ReadOnlySpan<byte> SecondaryFlag(bool isReverse) => isReverse ? "272"u8 : "256"u8;
}
