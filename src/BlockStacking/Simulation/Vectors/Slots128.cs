using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace BlockStacking.Simulation;

/// <summary>Four slots: SSE, Arm and WebAssembly.</summary>
/// <remarks>It casts, because reading a field and calling a constructor would halve the speed in the browser's interpreter.</remarks>
internal readonly struct Slots128(Vector128<int> value) : IVector<Slots128>
{
    public Vector128<int> Value { get; } = value;

    public static int Count => 4;

    public static Slots128 Indices => Wrap(Vector128<int>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator +(Slots128 a, Slots128 b) => Wrap(Raw(a) + Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator -(Slots128 a, Slots128 b) => Wrap(Raw(a) - Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator *(Slots128 a, Slots128 b) => Wrap(Raw(a) * Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator &(Slots128 a, Slots128 b) => Wrap(Raw(a) & Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator |(Slots128 a, Slots128 b) => Wrap(Raw(a) | Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator ^(Slots128 a, Slots128 b) => Wrap(Raw(a) ^ Raw(b));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 operator >>>(Slots128 a, int bits) => Wrap(Raw(a) >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Slots128 Create(int value) => Wrap(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 Load(ref int first) => Wrap(Vector128.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Slots128 a, ref int first) => Raw(a).StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static void StoreJoined(Slots128 low, Slots128 high, ref ulong first)
    {
        var lowHalf = Vector128.Create((ulong)uint.MaxValue);
        ((Raw(low).AsUInt64() & lowHalf) | (Raw(high).AsUInt64() << 32)).StoreUnsafe(ref first);
        ((Raw(low).AsUInt64() >> 32) | Vector128.AndNot(Raw(high).AsUInt64(), lowHalf)).StoreUnsafe(ref first, 2);
    }

    [MethodImpl(AggressiveInlining)]
    public static Slots128 Max(Slots128 a, Slots128 b) => Wrap(Vector128.Max(Raw(a), Raw(b)));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 MinUnsigned(Slots128 a, Slots128 b) => Wrap(Vector128.Min(Raw(a).AsUInt32(), Raw(b).AsUInt32()).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Slots128 GreaterThan(Slots128 a, Slots128 b) => Wrap(Vector128.GreaterThan(Raw(a), Raw(b)));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 Xor(Slots128 a, Slots128 b, Slots128 c) => Wrap(Raw(a) ^ Raw(b) ^ Raw(c));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 AndNot(Slots128 a, Slots128 b) => Wrap(Vector128.AndNot(Raw(a), Raw(b)));

    [MethodImpl(AggressiveInlining)]
    public static Slots128 HighLessLow(Slots128 a)
    {
        if (Sse2.IsSupported)
        {
            return Wrap(Sse2.MultiplyAddAdjacent(Raw(a).AsInt16(), Vector128.Create(Simd.Signs).AsInt16()));
        }

        return PackedSimd.IsSupported
            ? Wrap(PackedSimd.Dot(Raw(a).AsInt16(), Vector128.Create(Simd.Signs).AsInt16()))
            : Wrap((Raw(a) >> 16) - ((Raw(a) << 16) >> 16));
    }

    [MethodImpl(AggressiveInlining)]
    public static Slots128 ToSingle(Slots128 a) => Wrap(Vector128.ConvertToSingle(Raw(a)).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Slots128 Scale(Slots128 a, Slots128 factor) =>
        Wrap(Vector128.ConvertToInt32Native(Raw(a).AsSingle() * Raw(factor).AsSingle()));

    [MethodImpl(AggressiveInlining)]
    public static int Negatives(Slots128 a) => (int)Raw(a).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Slots128 a) => Vector128.Sum(Raw(a));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Raw(Slots128 a) => Unsafe.BitCast<Slots128, Vector128<int>>(a);

    [MethodImpl(AggressiveInlining)]
    private static Slots128 Wrap(Vector128<int> a) => Unsafe.BitCast<Vector128<int>, Slots128>(a);
}
