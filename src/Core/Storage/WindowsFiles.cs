using System.Runtime.Versioning;
using System.Security.AccessControl;

namespace StringIndex.Storage;

/// <summary>
/// Replaces a file on Windows, which refuses to rename one file over another that is open or mapped, as a saved index
/// is. It does let such a file be renamed. So the old file moves aside, and is deleted when its last user lets go.
/// </summary>
internal static class WindowsFiles
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int UnableToRemoveReplaced = unchecked((int)0x80070497);

    /// <summary>A virus scanner or the search indexer holds a new file for a moment. The tries span a second.</summary>
    private const int Tries = 6;
    private const int PauseMilliseconds = 200;

    /// <summary>Whether a program has the file open, and does not let others rename it.</summary>
    public static bool MeansInUse(Exception error) =>
        error is IOException { HResult: SharingViolation or LockViolation or UnableToRemoveReplaced };

    /// <summary>The target keeps its access control list.</summary>
    /// <param name="draft">The file that becomes the target.</param>
    /// <param name="target">A file that exists.</param>
    /// <param name="aside">An unused path in the same folder.</param>
    [SupportedOSPlatform("windows")]
    public static void Replace(string draft, string target, string aside)
    {
        string? accessList = TryReadAccessList(target);
        for (int tries = 1; ; tries++)
        {
            try
            {
                ReplaceOnce(draft, target, aside);
                break;
            }
            catch (IOException error) when (MeansInUse(error) && tries < Tries)
            {
                Thread.Sleep(PauseMilliseconds);
            }
        }

        // File.Replace carries the list over by itself. The plain rename does not, and neither does Wine.
        if (accessList is not null && accessList != TryReadAccessList(target))
        {
            TryWriteAccessList(target, accessList);
        }

        DeleteWhenFree(aside);
        if (File.Exists(aside))
        {
            // Mostly it is mapped by an index of an earlier pipeline, which nobody can reach any more.
            GC.Collect();
            GC.WaitForPendingFinalizers();
            DeleteWhenFree(aside);
        }
    }

    /// <summary>The last two are what .NET throws where a file system has no access control lists.</summary>
    private static bool IsRefusal(Exception error) =>
        error is IOException or UnauthorizedAccessException or NotSupportedException or InvalidOperationException;

    [SupportedOSPlatform("windows")]
    private static string? TryReadAccessList(string path)
    {
        try
        {
            FileSecurity security = new FileInfo(path).GetAccessControl(AccessControlSections.Access);
            return security.GetSecurityDescriptorSddlForm(AccessControlSections.Access);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            return null;
        }
    }

    [SupportedOSPlatform("windows")]
    private static void TryWriteAccessList(string path, string accessList)
    {
        try
        {
            var security = new FileSecurity();
            security.SetSecurityDescriptorSddlForm(accessList, AccessControlSections.Access);
            new FileInfo(path).SetAccessControl(security);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            // The file system takes no list from this user, so the file has that of its folder.
        }
    }

    private static void ReplaceOnce(string draft, string target, string aside)
    {
        try
        {
            File.Replace(draft, target, aside);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            if (File.Exists(aside))
            {
                PutBack(aside, target);
            }

            if (MeansInUse(error))
            {
                throw;
            }

            // Some network file systems have only the plain rename. Where that fails too, its error is the clearer one.
            File.Move(draft, target, overwrite: true);
        }
    }

    private static void PutBack(string aside, string target)
    {
        try
        {
            File.Move(aside, target);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw StorageErrors.LeftAside(target, aside, error);
        }
    }

    /// <summary>Unlike <see cref="File.Delete"/>, this is allowed while the file is mapped.</summary>
    private static void DeleteWhenFree(string path)
    {
        try
        {
            File.SetAttributes(path, FileAttributes.Hidden);
            const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, Sharing, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            // The new file is in place, so the save has succeeded.
        }
    }
}
