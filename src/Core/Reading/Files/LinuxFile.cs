using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// A regular file on Linux, read with four system calls if it is small. <see cref="FileStream"/> takes twice as many,
/// which is most of the time spent on a tree of small files, and cannot tell a pipe from an empty file.
/// </summary>
internal sealed unsafe class LinuxFile : SeekableStream
{
    private const uint TypeAndSize = 0x201;
    private const int ReadOnly = LinuxCalls.ReadOnlyAndNotInherited;
    private const int Interrupted = 4;

    private int _descriptor;
    private bool _hasMetEnd;

    private LinuxFile(int descriptor, long length)
    {
        _descriptor = descriptor;
        Length = length;
    }

    /// <summary>When it was opened.</summary>
    public override long Length { get; }

    /// <summary>Null on another system, and on any failure, which the usual way of opening then explains.</summary>
    /// <param name="path">Links are followed.</param>
    /// <param name="isSpecial">It is a pipe, a socket or a device, and has not been opened.</param>
    public static LinuxFile? TryOpen(string path, out bool isSpecial)
    {
        const int TypeBits = 0xF000, Regular = 0x8000;
        isSpecial = false;
        LinuxCalls.Status status;
        if (!LinuxCalls.AreAvailable
            || LinuxCalls.GetStatus(LinuxCalls.WorkingFolder, path, 0, TypeAndSize, &status) != 0)
        {
            return null;
        }

        isSpecial = (status.Mode & TypeBits) != Regular;
        int descriptor = isSpecial ? -1 : LinuxCalls.Open(LinuxCalls.WorkingFolder, path, ReadOnly);
        return descriptor < 0 ? null : new LinuxFile(descriptor, status.Size);
    }

    /// <summary>
    /// Reads all of a file that is known to be regular, which saves looking its name up twice. Gives its length, or -1
    /// if it is empty or fills the room, and on any failure. A pipe that has taken its place is not waited for.
    /// </summary>
    /// <param name="folder">A descriptor.</param>
    /// <param name="name">Of a file in that folder.</param>
    /// <param name="room">Takes the bytes.</param>
    [MethodImpl(Kernel.Hot)]
    public static int TryReadRegular(int folder, ReadOnlySpan<char> name, Span<byte> room)
    {
        const int RoomForName = 256;
        byte* bytes = stackalloc byte[RoomForName];
        bool isEncoded = TryEncode(name, new Span<byte>(bytes, RoomForName));
        int descriptor = isEncoded ? LinuxCalls.Open(folder, bytes, ReadOnly | LinuxCalls.WithoutWaiting) : -1;
        if (descriptor < 0)
        {
            return -1;
        }

        int length = TryReadWhole(descriptor, LinuxCalls.Seek(descriptor, 0, SeekOrigin.End), room);
        _ = LinuxCalls.Close(descriptor);
        return length;
    }

    /// <summary>Likewise, for a file that is open.</summary>
    public int TryReadWhole(Span<byte> room) => TryReadWhole(_descriptor, Length, room);

    [MethodImpl(Kernel.Hot)]
    public override int Read(Span<byte> buffer)
    {
        if (_hasMetEnd && Position == Length)
        {
            return 0;
        }

        nint read;
        fixed (byte* target = buffer)
        {
            while ((read = LinuxCalls.ReadAt(_descriptor, target, buffer.Length, Position)) < 0)
            {
                int error = Marshal.GetLastPInvokeError();
                if (error != Interrupted)
                {
                    throw new IOException(Marshal.GetPInvokeErrorMessage(error));
                }
            }
        }

        Position += read;
        _hasMetEnd = read < buffer.Length && Position == Length;
        return (int)read;
    }

    [MethodImpl(Kernel.Hot)]
    protected override void Dispose(bool disposing)
    {
        if (_descriptor >= 0)
        {
            _ = LinuxCalls.Close(_descriptor);
            _descriptor = -1;
        }

        base.Dispose(disposing);
    }

    [MethodImpl(Kernel.Inline)]
    private static int TryReadWhole(int descriptor, long length, Span<byte> room)
    {
        // A file of the system, as in /proc, has length 0 whatever it holds, and reading may use that up.
        if (length <= 0 || length >= room.Length)
        {
            return -1;
        }

        // Asking for a byte more shows whether the file has grown.
        fixed (byte* target = room)
        {
            return LinuxCalls.TryReadAt(descriptor, target, (nint)length + 1, 0) == length ? (int)length : -1;
        }
    }

    /// <summary>False if it does not fit. Most names are ASCII, and too short to repay a call of the encoder.</summary>
    [MethodImpl(Kernel.Inline)]
    private static bool TryEncode(ReadOnlySpan<char> name, Span<byte> bytes)
    {
        int length = 0;
        while (length < name.Length && length < bytes.Length && char.IsAscii(name[length]))
        {
            bytes[length] = (byte)name[length];
            length++;
        }

        if ((length < name.Length && !Encoding.UTF8.TryGetBytes(name, bytes, out length)) || length == bytes.Length)
        {
            return false;
        }

        bytes[length] = 0;
        return true;
    }
}
