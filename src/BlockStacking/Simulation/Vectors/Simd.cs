using System.Runtime.Intrinsics;

namespace BlockStacking.Simulation;

/// <summary>What the processor's vectors can do.</summary>
internal static class Simd
{
    public const int MostSlots = 16;

    /// <summary>1 in the upper 16 bits and −1 in the lower, by which one instruction subtracts the halves of a number.</summary>
    public const int Signs = 0x0001_FFFF;

    /// <summary>The slots in the widest vector that .NET finds quick here: 16, 8 or 4, or 1 if it has none.</summary>
    public static int Slots { get; } = Widest();

    private static int Widest()
    {
        if (!Vector128.IsHardwareAccelerated || !BitConverter.IsLittleEndian)
        {
            return 1;
        }

        if (Vector512.IsHardwareAccelerated)
        {
            return Slots512.Count;
        }

        return Vector256.IsHardwareAccelerated ? Slots256.Count : Slots128.Count;
    }
}
