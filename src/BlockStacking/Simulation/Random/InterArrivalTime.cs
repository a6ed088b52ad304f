using System.Runtime.CompilerServices;

namespace BlockStacking.Simulation;

/// <summary>
/// Table 2's time between two arrivals or two demands, in clock ticks. Cutting towards the mean keeps the mean exact.
/// </summary>
internal readonly struct InterArrivalTime(int mean, double spread)
{
    private readonly float scale = (float)(spread * mean / (TriangularDraw.Largest + 1));

    public int Mean { get; } = mean;

    public int Longest => At(TriangularDraw.Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(float draw) => Mean + float.ConvertToIntegerNative<int>(draw * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public InterArrivalTimes<TVector> InEverySlot<TVector>()
        where TVector : struct, IVector<TVector> => new(TVector.Create(Mean), TVector.Create(BitConverter.SingleToInt32Bits(scale)));
}

/// <summary>An <see cref="InterArrivalTime"/> in each slot of a vector.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct InterArrivalTimes<TVector>(TVector mean, TVector scale)
    where TVector : struct, IVector<TVector>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector At(TVector draw) => mean + TVector.Scale(draw, scale);
}
