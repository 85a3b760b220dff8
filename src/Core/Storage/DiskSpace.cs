using System.Runtime.InteropServices;

namespace StringIndex.Storage;

internal static partial class DiskSpace
{
    /// <summary>The bytes that may still be written into a folder, or null if the system does not tell.</summary>
    public static long? FreeIn(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            // DriveInfo would ask about the drive letter, which is wrong for a share or a disk mounted in a folder.
            bool isKnown = GetDiskFreeSpaceExW(folder + Path.DirectorySeparatorChar, out long free, out long size, 0);
            return isKnown && size > 0 ? free : null;
        }

        try
        {
            // Some network and user-space file systems give zero for every figure.
            var drive = new DriveInfo(folder);
            return drive.TotalSize > 0 ? drive.AvailableFreeSpace : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetDiskFreeSpaceExW(string folder, out long freeToCaller, out long size, nint free);
}
