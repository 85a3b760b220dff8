using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringIndex.Primitives;

/// <summary>The functions of Linux's C library for files, where .NET has none or slower ones.</summary>
internal static unsafe partial class LinuxCalls
{
    /// <summary>In place of a folder's descriptor, this has a path looked up in the usual way.</summary>
    public const int WorkingFolder = -100;

    public const int ReadOnlyAndNotInherited = 0x80000;

    /// <summary>Opening a pipe would wait for its writer.</summary>
    public const int WithoutWaiting = 0x800;

    /// <summary>The structures below are those of a 64-bit process.</summary>
    public static readonly bool AreAvailable = OperatingSystem.IsLinux()
        && Environment.Is64BitProcess
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "statx", out _);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetStatus(int folder, string path, int flags, uint fields, Status* status);

    [LibraryImport("libc", EntryPoint = "openat")]
    public static partial int Open(int folder, byte* path, int flags);

    [LibraryImport("libc", EntryPoint = "openat", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(int folder, string path, int flags);

    [LibraryImport("libc", EntryPoint = "lseek")]
    public static partial long Seek(int descriptor, long offset, SeekOrigin origin);

    [LibraryImport("libc", EntryPoint = "pread", SetLastError = true)]
    public static partial nint ReadAt(int descriptor, byte* buffer, nint count, long offset);

    /// <summary>Saves keeping the last error.</summary>
    [LibraryImport("libc", EntryPoint = "pread")]
    public static partial nint TryReadAt(int descriptor, byte* buffer, nint count, long offset);

    [LibraryImport("libc", EntryPoint = "sync_file_range")]
    public static partial int SyncRange(SafeFileHandle file, long offset, long length, uint flags);

    [LibraryImport("libc", EntryPoint = "posix_fadvise")]
    public static partial int Advise(int descriptor, long offset, long length, int advice);

    [LibraryImport("libc", EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "opendir", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint OpenListing(string folder);

    /// <summary>Null both at the end and on a fault. Only a fault sets the last error.</summary>
    [LibraryImport("libc", EntryPoint = "readdir", SetLastError = true)]
    public static partial ListedEntry* ReadListing(nint listing);

    [LibraryImport("libc", EntryPoint = "closedir")]
    public static partial int CloseListing(nint listing);

    /// <summary>The start of <c>struct dirent</c>.</summary>
    [StructLayout(LayoutKind.Explicit)]
    public struct ListedEntry
    {
        [FieldOffset(18)]
        public byte Type;

        /// <summary>The first byte of the name, which ends in a NUL.</summary>
        [FieldOffset(19)]
        public byte Name;
    }

    /// <summary>The kernel's <c>struct statx</c>, which is laid out alike on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public struct Status
    {
        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(40)]
        public long Size;
    }
}
