namespace StringIndex.Primitives;

/// <summary>
/// A vector of <typeparamref name="T"/> of any width, so that a kernel is written once and compiled for
/// <see cref="Lanes128{T}"/>, <see cref="Lanes256{T}"/> and <see cref="Lanes512{T}"/>.
/// </summary>
internal unsafe interface ILanes<TSelf, T>
    where TSelf : unmanaged, ILanes<TSelf, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract TSelf Broadcast(T value);

    /// <summary>Unchecked: the caller answers for <see cref="Count"/> elements at the address.</summary>
    static abstract TSelf Load(T* source);

    /// <summary>All ones in each lane where the two are equal.</summary>
    static abstract TSelf EqualTo(TSelf left, TSelf right);

    /// <summary>All ones in each lane where <paramref name="left"/> is the smaller.</summary>
    static abstract TSelf LessThan(TSelf left, TSelf right);

    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>Takes <paramref name="whenSet"/>'s bits where <paramref name="mask"/> has ones.</summary>
    static abstract TSelf Select(TSelf mask, TSelf whenSet, TSelf whenClear);

    /// <summary><c>a | ~(b | c)</c>. AVX-512 does this and the next two in one instruction each.</summary>
    static abstract TSelf OrNor(TSelf a, TSelf b, TSelf c);

    /// <summary><c>(a ^ b) | c</c>.</summary>
    static abstract TSelf XorOr(TSelf a, TSelf b, TSelf c);

    /// <summary><c>(a ^ b) &amp; c</c>.</summary>
    static abstract TSelf XorAnd(TSelf a, TSelf b, TSelf c);

    /// <summary>
    /// Looks each byte of <paramref name="nibbles"/> (0 to 15) up in <paramref name="table"/>, which holds the same
    /// 16 bytes over and over.
    /// </summary>
    static abstract TSelf LookUpBytes(TSelf table, TSelf nibbles);

    /// <summary>Shifts across byte borders, as 16-bit lanes: x86 has no shift of bytes. Mask the result.</summary>
    static abstract TSelf ShiftPairsRight4(TSelf value);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf value, int count);

    static abstract TSelf operator >>>(TSelf value, int count);

    bool IsZero { get; }

    /// <summary>Whether <see cref="TopBits"/> is not zero. Arm tells that in far fewer instructions.</summary>
    bool HasTopBit { get; }

    /// <summary>Bit i is the top bit of lane i.</summary>
    ulong TopBits();

    /// <summary>Unchecked, like <see cref="Load"/>.</summary>
    void Store(T* destination);
}

/// <summary>The three-input operations as AVX-512 takes them: bit 4a + 2b + c is the result for those bits.</summary>
internal static class TruthTables
{
    public const byte OrNor = 0xF1;
    public const byte XorOr = 0xBE;
    public const byte XorAnd = 0x28;
}
