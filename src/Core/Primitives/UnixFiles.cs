using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringIndex.Primitives;

/// <summary>What safe reading and saving need on Unix, and .NET does not offer.</summary>
internal static partial class UnixFiles
{
    private const int ReadOnly = 0;
    private const int TypeMask = 0xF000;
    private const int RegularFile = 0x8000;

    /// <summary>Whether the path exists and is no regular file. Opening a pipe to see would block.</summary>
    public static bool IsSpecial(string path) =>
        !OperatingSystem.IsWindows()
        && Stat(path, out FileStatus status) == 0
        && (status.Mode & TypeMask) != RegularFile;

    /// <summary>
    /// Puts a folder's entries on the disk, so that a rename in it outlasts a power cut. Returns false where the system
    /// or the folder's permissions do not allow that.
    /// </summary>
    public static bool TryFlushFolder(string folder)
    {
        int descriptor = OperatingSystem.IsWindows() ? -1 : Open(folder, ReadOnly);
        if (descriptor < 0)
        {
            return false;
        }

        using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
        try
        {
            RandomAccess.FlushToDisk(handle);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>.NET refuses to open a folder.</summary>
    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    /// <summary>The runtime's own wrapper, whose result has one layout on every Unix, unlike libc's.</summary>
    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, out FileStatus status);

    /// <summary>Only the mode is read. The size is about twice what the runtime fills.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct FileStatus
    {
        [FieldOffset(4)]
        public int Mode;
    }
}
