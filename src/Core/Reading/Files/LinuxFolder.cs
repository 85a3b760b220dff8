using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Keeps the folder of the latest file open, so that the next files in it are found by their names alone. Linux would
/// otherwise walk each whole path.
/// </summary>
internal sealed class LinuxFolder : IDisposable
{
    private const int PlaceOnlyAndNotInherited = 0x200000 | 0x80000;

    private string? _path;
    private int _descriptor = -1;

    /// <summary>See <see cref="LinuxFile.TryReadRegular"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public int TryRead(string folder, ReadOnlySpan<char> name, Span<byte> room)
    {
        // The files of one listing share the string.
        if (!ReferenceEquals(folder, _path))
        {
            Dispose();
            _path = folder;
            _descriptor = LinuxCalls.Open(LinuxCalls.WorkingFolder, folder, PlaceOnlyAndNotInherited);
        }

        return _descriptor < 0 ? -1 : LinuxFile.TryReadRegular(_descriptor, name, room);
    }

    public void Dispose()
    {
        if (_descriptor >= 0)
        {
            _ = LinuxCalls.Close(_descriptor);
        }

        _descriptor = -1;
        _path = null;
    }
}
