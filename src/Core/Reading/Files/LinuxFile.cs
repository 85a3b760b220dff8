using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// A regular file on Linux, read with four system calls if it is small. <see cref="FileStream"/> takes twice as many,
/// which is most of the time spent on a tree of small files, and cannot tell a pipe from an empty file.
/// </summary>
internal sealed unsafe partial class LinuxFile : SeekableStream
{
    private const uint TypeAndSize = 0x201;
    private const int ReadOnlyAndNotInherited = 0x80000;
    private const int Interrupted = 4;

    private static readonly bool IsAvailable = OperatingSystem.IsLinux()
        && Environment.Is64BitProcess
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "statx", out _);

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
    /// <param name="folder">Saves time if the last file was in the same folder.</param>
    [MethodImpl(Kernel.Hot)]
    public static LinuxFile? TryOpen(string path, out bool isSpecial, LinuxFolder? folder = null)
    {
        const int TypeBits = 0xF000, Regular = 0x8000;
        isSpecial = false;
        if (!IsAvailable)
        {
            return null;
        }

        ReadOnlySpan<char> rest = path;
        int start = folder?.Enter(path, out rest) ?? LinuxFolder.None;

        const int LongestUsualPath = 512;
        int size = Encoding.UTF8.GetByteCount(rest) + 1;
        Span<byte> bytes = size <= LongestUsualPath ? stackalloc byte[LongestUsualPath] : new byte[size];
        bytes[Encoding.UTF8.GetBytes(rest, bytes)] = 0;
        fixed (byte* name = bytes)
        {
            Status status;
            if (GetStatus(start, name, 0, TypeAndSize, &status) != 0)
            {
                return null;
            }

            isSpecial = (status.Mode & TypeBits) != Regular;
            int descriptor = isSpecial ? -1 : Open(start, name, ReadOnlyAndNotInherited);
            return descriptor < 0 ? null : new LinuxFile(descriptor, status.Size);
        }
    }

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
            while ((read = ReadAt(_descriptor, target, buffer.Length, Position)) < 0)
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
            _ = Close(_descriptor);
            _descriptor = -1;
        }

        base.Dispose(disposing);
    }

    [LibraryImport("libc", EntryPoint = "statx")]
    private static partial int GetStatus(int folder, byte* path, int flags, uint fields, Status* status);

    [LibraryImport("libc", EntryPoint = "openat")]
    private static partial int Open(int folder, byte* path, int flags);

    [LibraryImport("libc", EntryPoint = "pread", SetLastError = true)]
    private static partial nint ReadAt(int descriptor, byte* buffer, nint count, long offset);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);

    /// <summary>The kernel's <c>struct statx</c>, which is laid out alike on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(40)]
        public long Size;
    }
}
