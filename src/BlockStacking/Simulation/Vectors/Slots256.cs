using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace BlockStacking.Simulation;

/// <summary>Eight slots: AVX2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Slots256(Vector256<int> value) : IVector<Slots256>
{
    private readonly Vector256<int> value = value;

    public static int Count => 8;

    public static Slots256 Indices => new(Vector256<int>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator +(Slots256 a, Slots256 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator -(Slots256 a, Slots256 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator *(Slots256 a, Slots256 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator &(Slots256 a, Slots256 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator |(Slots256 a, Slots256 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator ^(Slots256 a, Slots256 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 operator >>>(Slots256 a, int bits) => new(a.value >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 Create(int value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Slots256 Load(ref int first) => new(Vector256.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Slots256 a, ref int first) => a.value.StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static void StoreJoined(Slots256 low, Slots256 high, ref ulong first)
    {
        var lowHalf = Vector256.Create((ulong)uint.MaxValue);
        ((low.value.AsUInt64() & lowHalf) | (high.value.AsUInt64() << 32)).StoreUnsafe(ref first);
        ((low.value.AsUInt64() >> 32) | Vector256.AndNot(high.value.AsUInt64(), lowHalf)).StoreUnsafe(ref first, 4);
    }

    [MethodImpl(AggressiveInlining)]
    public static Slots256 Max(Slots256 a, Slots256 b) => new(Vector256.Max(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Slots256 MinUnsigned(Slots256 a, Slots256 b) => new(Vector256.Min(a.value.AsUInt32(), b.value.AsUInt32()).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Slots256 GreaterThan(Slots256 a, Slots256 b) => new(Vector256.GreaterThan(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Slots256 Xor(Slots256 a, Slots256 b, Slots256 c) => new(a.value ^ b.value ^ c.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots256 AndNot(Slots256 a, Slots256 b) => new(Vector256.AndNot(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Slots256 HighLessLow(Slots256 a) => Avx2.IsSupported
        ? new(Avx2.MultiplyAddAdjacent(a.value.AsInt16(), Vector256.Create(Simd.Signs).AsInt16()))
        : new((a.value >> 16) - ((a.value << 16) >> 16));

    [MethodImpl(AggressiveInlining)]
    public static Slots256 ToSingle(Slots256 a) => new(Vector256.ConvertToSingle(a.value).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Slots256 Scale(Slots256 a, Slots256 factor) =>
        new(Vector256.ConvertToInt32Native(a.value.AsSingle() * factor.value.AsSingle()));

    [MethodImpl(AggressiveInlining)]
    public static int Negatives(Slots256 a) => (int)a.value.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Slots256 a) => Vector256.Sum(a.value);
}
