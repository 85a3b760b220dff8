using System.Runtime.Intrinsics;

namespace StringIndex.Primitives;

/// <summary>The widest vectors, in bits, that a kernel may use.</summary>
internal enum VectorWidth
{
    None = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

/// <summary>What a search or a build may use. None of it changes an answer.</summary>
internal sealed record Execution
{
    public static VectorWidth HardwareWidth =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.None;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Tests force each width; one that the processor lacks runs in software.</summary>
    public VectorWidth Width { get; init; } = HardwareWidth;

    public CancellationToken Cancellation { get; init; }
}
