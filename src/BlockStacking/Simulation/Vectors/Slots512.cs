using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace BlockStacking.Simulation;

/// <summary>Sixteen slots: AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Slots512(Vector512<int> value) : IVector<Slots512>
{
    private readonly Vector512<int> value = value;

    public static int Count => 16;

    public static Slots512 Indices => new(Vector512<int>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator +(Slots512 a, Slots512 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator -(Slots512 a, Slots512 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator *(Slots512 a, Slots512 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator &(Slots512 a, Slots512 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator |(Slots512 a, Slots512 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator ^(Slots512 a, Slots512 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 operator >>>(Slots512 a, int bits) => new(a.value >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 Create(int value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Slots512 Load(ref int first) => new(Vector512.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Slots512 a, ref int first) => a.value.StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static void StoreJoined(Slots512 low, Slots512 high, ref ulong first)
    {
        var lowHalf = Vector512.Create((ulong)uint.MaxValue);
        ((low.value.AsUInt64() & lowHalf) | (high.value.AsUInt64() << 32)).StoreUnsafe(ref first);
        ((low.value.AsUInt64() >> 32) | Vector512.AndNot(high.value.AsUInt64(), lowHalf)).StoreUnsafe(ref first, 8);
    }

    [MethodImpl(AggressiveInlining)]
    public static Slots512 Max(Slots512 a, Slots512 b) => new(Vector512.Max(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Slots512 MinUnsigned(Slots512 a, Slots512 b) => new(Vector512.Min(a.value.AsUInt32(), b.value.AsUInt32()).AsInt32());

    // A true comparison goes by way of a mask register, which takes longer.
    [MethodImpl(AggressiveInlining)]
    public static Slots512 GreaterThan(Slots512 a, Slots512 b) => new((b.value - a.value) >> 31);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 Xor(Slots512 a, Slots512 b, Slots512 c) => new(a.value ^ b.value ^ c.value);

    [MethodImpl(AggressiveInlining)]
    public static Slots512 AndNot(Slots512 a, Slots512 b) => new(Vector512.AndNot(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Slots512 HighLessLow(Slots512 a) => Avx512BW.IsSupported
        ? new(Avx512BW.MultiplyAddAdjacent(a.value.AsInt16(), Vector512.Create(Simd.Signs).AsInt16()))
        : new((a.value >> 16) - ((a.value << 16) >> 16));

    [MethodImpl(AggressiveInlining)]
    public static Slots512 ToSingle(Slots512 a) => new(Vector512.ConvertToSingle(a.value).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Slots512 Scale(Slots512 a, Slots512 factor) =>
        new(Vector512.ConvertToInt32Native(a.value.AsSingle() * factor.value.AsSingle()));

    [MethodImpl(AggressiveInlining)]
    public static int Negatives(Slots512 a) => (int)a.value.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Slots512 a) => Vector512.Sum(a.value);
}
