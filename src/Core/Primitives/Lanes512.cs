using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StringIndex.Primitives;

/// <summary>Forwards <see cref="ILanes{TSelf, T}"/> to <see cref="Vector512{T}"/>.</summary>
[method: MethodImpl(Kernel.Inline)]
internal readonly unsafe struct Lanes512<T>(Vector512<T> value) : ILanes<Lanes512<T>, T>
    where T : unmanaged
{
    private readonly Vector512<T> _value = value;

    public static int Count => Vector512<T>.Count;

    public bool IsZero
    {
        [MethodImpl(Kernel.Inline)]
        get => _value == Vector512<T>.Zero;
    }

    public bool HasTopBit
    {
        [MethodImpl(Kernel.Inline)]
        get => TopBits() != 0;
    }

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> Broadcast(T value) => new(Vector512.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> EqualTo(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.Equals(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> LessThan(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.LessThan(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> Min(Lanes512<T> left, Lanes512<T> right) => new(Vector512.Min(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> Select(Lanes512<T> mask, Lanes512<T> whenSet, Lanes512<T> whenClear) =>
        new(Vector512.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> OrNor(Lanes512<T> a, Lanes512<T> b, Lanes512<T> c) => Avx512F.IsSupported
        ? new(Avx512F.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.OrNor).As<uint, T>())
        : a | ~(b | c);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> XorOr(Lanes512<T> a, Lanes512<T> b, Lanes512<T> c) => Avx512F.IsSupported
        ? new(Avx512F.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorOr).As<uint, T>())
        : (a ^ b) | c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> XorAnd(Lanes512<T> a, Lanes512<T> b, Lanes512<T> c) => Avx512F.IsSupported
        ? new(Avx512F.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorAnd).As<uint, T>())
        : (a ^ b) & c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> LookUpBytes(Lanes512<T> table, Lanes512<T> nibbles) =>
        new((Avx512BW.IsSupported
            ? Avx512BW.Shuffle(table._value.AsByte(), nibbles._value.AsByte())
            : Vector512.Shuffle(table._value.AsByte(), nibbles._value.AsByte())).As<byte, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> ShiftPairsRight4(Lanes512<T> value) =>
        new((value._value.AsUInt16() >>> 4).As<ushort, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator &(Lanes512<T> left, Lanes512<T> right) => new(left._value & right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator |(Lanes512<T> left, Lanes512<T> right) => new(left._value | right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator ^(Lanes512<T> left, Lanes512<T> right) => new(left._value ^ right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator +(Lanes512<T> left, Lanes512<T> right) => new(left._value + right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator -(Lanes512<T> left, Lanes512<T> right) => new(left._value - right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator *(Lanes512<T> left, Lanes512<T> right) => new(left._value * right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator ~(Lanes512<T> value) => new(~value._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator <<(Lanes512<T> value, int count) => new(value._value << count);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512<T> operator >>>(Lanes512<T> value, int count) => new(value._value >>> count);

    [MethodImpl(Kernel.Inline)]
    public ulong TopBits() => _value.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public void Store(T* destination) => _value.Store(destination);
}
