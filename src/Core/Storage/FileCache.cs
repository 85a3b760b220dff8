using Microsoft.Win32.SafeHandles;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>Hints for Linux's cache of files. They change no contents, so their failure does not matter.</summary>
internal static class FileCache
{
    /// <summary>As a length, from offset 0.</summary>
    private const long WholeFile = 0;

    /// <summary>Sends a file's new bytes to the disk, without waiting. The flush reports any fault.</summary>
    public static void StartWriting(SafeFileHandle file)
    {
        const uint WriteWithoutWaiting = 2;
        if (LinuxCalls.AreAvailable)
        {
            _ = LinuxCalls.SyncRange(file, 0, WholeFile, WriteWithoutWaiting);
        }
    }

    /// <summary>Frees the memory that holds a copy of the file, unless someone has it mapped.</summary>
    public static void Forget(string path)
    {
        const int NotNeeded = 4;
        const int Flags = LinuxCalls.ReadOnlyAndNotInherited | LinuxCalls.WithoutWaiting;
        if (LinuxCalls.AreAvailable && LinuxCalls.Open(LinuxCalls.WorkingFolder, path, Flags) is >= 0 and int file)
        {
            _ = LinuxCalls.Advise(file, 0, WholeFile, NotNeeded);
            _ = LinuxCalls.Close(file);
        }
    }
}
