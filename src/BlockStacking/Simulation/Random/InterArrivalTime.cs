using System.Numerics;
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

    public InterArrivalTimes InEverySlot() => new(Vector.Create(Mean), Vector.Create(scale));
}

/// <summary>A <see cref="InterArrivalTime"/> in each slot of a vector.</summary>
internal readonly struct InterArrivalTimes(Vector<int> mean, Vector<float> scale)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> At(Vector<float> draw) => mean + Vector.ConvertToInt32Native(draw * scale);
}
