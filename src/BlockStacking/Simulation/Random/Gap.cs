using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Simulation;

/// <summary>Table 2's time between two arrivals or two demands, in clock ticks. Cutting towards the mean keeps the mean exact.</summary>
internal readonly struct Gap(int mean, double spread)
{
    private readonly float scale = (float)(spread * mean / (TriangularDraw.Largest + 1));

    public int Mean { get; } = mean;

    public int Longest => At(TriangularDraw.Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(float draw) => Mean + float.ConvertToIntegerNative<int>(draw * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> At(Vector512<float> draw) => Vector512.Create(Mean) + Vector512.ConvertToInt32Native(draw * scale);
}
