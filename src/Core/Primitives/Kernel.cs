using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Short names for the two <see cref="MethodImplAttribute"/> options that kernels use.</summary>
internal static class Kernel
{
    /// <summary>Optimised on the first call: users often call once, before tiered compilation has warmed up.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
