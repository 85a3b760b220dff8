using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Working arrays that their owner keeps from call to call.</summary>
internal static class Scratch
{
    /// <summary>The first <paramref name="length"/> items, of any content. Growing drops the old ones.</summary>
    [MethodImpl(Kernel.Inline)]
    public static Span<T> Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            int doubled = (int)Math.Min(2L * array.Length, Array.MaxLength);
            array = GC.AllocateUninitializedArray<T>(Math.Max(length, doubled));
        }

        return array.AsSpan(0, length);
    }
}
