using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>Zeroed memory outside the managed heap. Pages that are never written cost nothing.</summary>
internal static unsafe class NativePages
{
    private const int CacheLine = 64;
    private const int HugePage = 1 << 21;
    private const int AdviseRandomAccess = 1;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// The C library maps a request of this size afresh. It may serve a smaller one from its heap and clear it, which
    /// faults in small pages before huge ones can be asked for.
    /// </summary>
    private const int LeastMappedBytes = 1 << 26;

    /// <summary>Null where the system has no such advice to take.</summary>
    private static readonly delegate* unmanaged<void*, nuint, int, int> Advise = FindAdvise();

    /// <summary>Returns what to give to <see cref="NativeMemory.Free"/>.</summary>
    /// <param name="bytes">The bytes needed from <paramref name="start"/> on.</param>
    /// <param name="padding">Further bytes needed on each side.</param>
    /// <param name="start">Aligned to a cache line, or to a huge page if the bytes can fill some.</param>
    public static void* Allocate(long bytes, int padding, out byte* start)
    {
        // Random reads in a large array mostly wait for address translation, which huge pages make rare.
        bool huge = Advise is not null && bytes >= 2 * HugePage;
        nuint alignment = (nuint)(huge ? HugePage : CacheLine);
        long wanted = huge ? Math.Max(bytes, LeastMappedBytes) : bytes;
        void* allocation = NativeMemory.AllocZeroed(checked((nuint)wanted + (2 * (nuint)padding) + alignment));
        nuint afterPadding = (nuint)allocation + (nuint)padding;
        start = (byte*)((afterPadding + alignment - 1) & ~(alignment - 1));
        if (huge)
        {
            long inWholePages = bytes - (bytes % HugePage);
            _ = Advise(start, (nuint)inWholePages, AdviseHugePages);
        }

        return allocation;
    }

    /// <summary>
    /// Has a fault in a part of a mapped file read only its own page, where Linux would read megabytes around it.
    /// </summary>
    public static void ExpectRandomReads(byte* start, long bytes)
    {
        if (Advise is not null)
        {
            nuint before = (nuint)start % (nuint)Environment.SystemPageSize;
            _ = Advise(start - before, before + (nuint)bytes, AdviseRandomAccess);
        }
    }

    private static delegate* unmanaged<void*, nuint, int, int> FindAdvise()
    {
        if (OperatingSystem.IsLinux()
            && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address))
        {
            return (delegate* unmanaged<void*, nuint, int, int>)address;
        }

        return null;
    }
}
