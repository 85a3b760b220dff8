using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StringIndex.Primitives;

/// <summary>Forwards <see cref="ILanes{TSelf, T}"/> to <see cref="Vector256{T}"/>.</summary>
[method: MethodImpl(Kernel.Inline)]
internal readonly unsafe struct Lanes256<T>(Vector256<T> value) : ILanes<Lanes256<T>, T>
    where T : unmanaged
{
    private readonly Vector256<T> _value = value;

    public static int Count => Vector256<T>.Count;

    public bool IsZero
    {
        [MethodImpl(Kernel.Inline)]
        get => _value == Vector256<T>.Zero;
    }

    public bool HasTopBit
    {
        [MethodImpl(Kernel.Inline)]
        get => TopBits() != 0;
    }

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> Broadcast(T value) => new(Vector256.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> Load(T* source) => new(Vector256.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> EqualTo(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.Equals(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> LessThan(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.LessThan(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> Min(Lanes256<T> left, Lanes256<T> right) => new(Vector256.Min(left._value, right._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> Select(Lanes256<T> mask, Lanes256<T> whenSet, Lanes256<T> whenClear) =>
        new(Vector256.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> OrNor(Lanes256<T> a, Lanes256<T> b, Lanes256<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.OrNor).As<uint, T>())
        : a | ~(b | c);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> XorOr(Lanes256<T> a, Lanes256<T> b, Lanes256<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorOr).As<uint, T>())
        : (a ^ b) | c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> XorAnd(Lanes256<T> a, Lanes256<T> b, Lanes256<T> c) => Avx512F.VL.IsSupported
        ? new(Avx512F.VL.TernaryLogic(
            a._value.AsUInt32(), b._value.AsUInt32(), c._value.AsUInt32(), TruthTables.XorAnd).As<uint, T>())
        : (a ^ b) & c;

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> LookUpBytes(Lanes256<T> table, Lanes256<T> nibbles) =>
        new((Avx2.IsSupported
            ? Avx2.Shuffle(table._value.AsByte(), nibbles._value.AsByte())
            : Vector256.Shuffle(table._value.AsByte(), nibbles._value.AsByte())).As<byte, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> ShiftPairsRight4(Lanes256<T> value) =>
        new((value._value.AsUInt16() >>> 4).As<ushort, T>());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator &(Lanes256<T> left, Lanes256<T> right) => new(left._value & right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator |(Lanes256<T> left, Lanes256<T> right) => new(left._value | right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator ^(Lanes256<T> left, Lanes256<T> right) => new(left._value ^ right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator +(Lanes256<T> left, Lanes256<T> right) => new(left._value + right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator -(Lanes256<T> left, Lanes256<T> right) => new(left._value - right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator *(Lanes256<T> left, Lanes256<T> right) => new(left._value * right._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator ~(Lanes256<T> value) => new(~value._value);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator <<(Lanes256<T> value, int count) => new(value._value << count);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256<T> operator >>>(Lanes256<T> value, int count) => new(value._value >>> count);

    [MethodImpl(Kernel.Inline)]
    public ulong TopBits() => _value.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public void Store(T* destination) => _value.Store(destination);
}
