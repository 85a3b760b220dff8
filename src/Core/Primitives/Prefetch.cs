using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

// .NET calls its SVE methods experimental, since their names may change.
#pragma warning disable SYSLIB5003

namespace StringIndex.Primitives;

internal static class Prefetch
{
    /// <summary>The last .NET that is known to have <see cref="Sve.Prefetch8Bit"/>.</summary>
    private const int LastCheckedRuntime = 11;

    private static readonly bool IsRuntimeChecked = Environment.Version.Major <= LastCheckedRuntime;

    /// <summary>
    /// Starts loading the cache line at an address, which need not be valid. On Arm, .NET offers that only through SVE.
    /// Without it nothing is done: an ordinary load in its place would fault on an address outside its array.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static unsafe void Line(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
        else if (Sve.IsSupported && IsRuntimeChecked)
        {
            LineBySve(address);
        }
    }

    /// <summary>A method of its own, so that <see cref="Line"/> still compiles where the name has changed.</summary>
    [MethodImpl(Kernel.Inline)]
    private static unsafe void LineBySve(void* address) =>
        Sve.Prefetch8Bit(Sve.CreateTrueMaskByte(SveMaskPattern.VectorCount1), address, SvePrefetchType.LoadL1Temporal);
}
