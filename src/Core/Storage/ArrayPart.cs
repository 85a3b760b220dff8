using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>Some consecutive elements of an array.</summary>
internal readonly record struct ArrayPart(LargeArray Array, long Start, long Count);
