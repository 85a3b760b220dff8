using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace StringIndex.Primitives;

internal static class Prefetch
{
    /// <summary>Starts loading the cache line at an address, which need not be valid. Only x86 offers it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static unsafe void Line(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }
}
