using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace StringIndex.Primitives;

/// <summary>Forwards <see cref="ILanes{TSelf, T}"/> to <see cref="Vector128{T}"/>.</summary>
[method: MethodImpl(Kernel.Inline)]
internal readonly unsafe struct Lanes128<T>(Vector128<T> value) : ILanes<Lanes128<T>, T>
    where T : unmanaged
{
    private readonly Vector128<T> _value = value;

    public static int Count => Vector128<T>.Count;

    public bool IsZero
    {
        [MethodImpl(Kernel.Inline)]
        get => _value == Vector128<T>.Zero;
    }

    public bool HasTopBit
    {
        [MethodImpl(Kernel.Inline)]
        get => AdvSimd.IsSupported ? _value >>> ((8 * sizeof(T)) - 1) != Vector128<T>.Zero : TopBits() != 0;
    }

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> Broadcast(T value) => new(Vector128.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> Load(T* source) => new(Vector128.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> EqualTo(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.Equals(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> LessThan(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.LessThan(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> Min(Lanes128<T> left, Lanes128<T> right) => new(Vector128.Min(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> Select(Lanes128<T> mask, Lanes128<T> whenSet, Lanes128<T> whenClear) =>
        new(Vector128.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> OrNor(Lanes128<T> a, Lanes128<T> b, Lanes128<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.OrNor).As<uint, T>())
        : a | ~(b | c);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> XorOr(Lanes128<T> a, Lanes128<T> b, Lanes128<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorOr).As<uint, T>())
        : (a ^ b) | c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> XorAnd(Lanes128<T> a, Lanes128<T> b, Lanes128<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorAnd).As<uint, T>())
        : (a ^ b) & c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> LookUpBytes(Lanes128<T> table, Lanes128<T> nibbles) =>
        new(Vector128.ShuffleNative(table._value.AsByte(), nibbles._value.AsByte()).As<byte, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> ShiftPairsRight4(Lanes128<T> value) =>
        new((value._value.AsUInt16() >>> 4).As<ushort, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator &(Lanes128<T> left, Lanes128<T> right) => new(left._value & right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator |(Lanes128<T> left, Lanes128<T> right) => new(left._value | right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator ^(Lanes128<T> left, Lanes128<T> right) => new(left._value ^ right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator +(Lanes128<T> left, Lanes128<T> right) => new(left._value + right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator -(Lanes128<T> left, Lanes128<T> right) => new(left._value - right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator *(Lanes128<T> left, Lanes128<T> right) => new(left._value * right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator ~(Lanes128<T> value) => new(~value._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator <<(Lanes128<T> value, int count) => new(value._value << count);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128<T> operator >>>(Lanes128<T> value, int count) => new(value._value >>> count);

    [MethodImpl(Kernel.Inline)]
    public ulong TopBits() => _value.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public void Store(T* destination) => _value.Store(destination);
}
