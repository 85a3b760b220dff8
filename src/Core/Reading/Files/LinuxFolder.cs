using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Keeps the folder of the latest file open, so that the next files in it are found by their names alone. Linux would
/// otherwise walk each whole path twice, which is a sixth of the time spent on a tree of small files.
/// </summary>
internal sealed partial class LinuxFolder : IDisposable
{
    /// <summary>In place of a descriptor, this has a path looked up in the usual way.</summary>
    public const int None = -100;

    private const int PlaceOnlyAndNotInherited = 0x200000 | 0x80000;

    private string _path = "";
    private int _descriptor = None;

    /// <summary>The descriptor of a file's folder, or <see cref="None"/>. It is valid until the next call.</summary>
    /// <param name="file">A path.</param>
    /// <param name="rest">What is left of the path to look up.</param>
    [MethodImpl(Kernel.Hot)]
    public int Enter(string file, out ReadOnlySpan<char> rest)
    {
        int nameStart = file.LastIndexOf('/') + 1;
        if (!file.AsSpan(0, nameStart).SequenceEqual(_path))
        {
            Dispose();
            _path = file[..nameStart];
            int descriptor = Open(_path, PlaceOnlyAndNotInherited);
            _descriptor = descriptor < 0 ? None : descriptor;
        }

        rest = file.AsSpan(_descriptor == None ? 0 : nameStart);
        return _descriptor;
    }

    public void Dispose()
    {
        if (_descriptor != None)
        {
            _ = Close(_descriptor);
            _descriptor = None;
        }
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
