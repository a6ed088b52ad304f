using System.Runtime.CompilerServices;

namespace BlockStacking.Simulation;

/// <summary>
/// Symmetric triangular whole numbers from −65,535 to 65,535: the difference of the two halves of a 32-bit hash.
/// A draw depends only on a counter and a key, so it is the same whether made alone or a vector at a time.
/// </summary>
internal static class TriangularDraw
{
    public const int Largest = 65_535;

    /// <summary>What a counter gains from one draw to the next: 2³² over the golden ratio.</summary>
    public const uint Step = 0x9E3779B9;

    // Multipliers of low bias for a two-round hash, found by Chris Wellons's Hash Prospector project.
    private const uint First = 0x21F0AAAD;
    private const uint Second = 0x735A2D97;

    // Flipping the top bit of each half makes it signed, and keeps the difference of the two.
    private const int TopBits = unchecked((int)0x8000_8000);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float At(uint counter, uint key)
    {
        var bits = ((counter ^ (counter >> 16)) * First) ^ key;
        bits = (bits ^ (bits >> 15)) * Second;
        bits ^= bits >> 15;
        return (int)((bits >> 16) - (bits & Largest));
    }

    /// <summary>The key's own part of the second round, which the kernels work out once.</summary>
    public static int Mixed(uint key) => (int)(key ^ (key >> 15));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector At<TVector>(TVector counter, TVector mixedKey)
        where TVector : struct, IVector<TVector>
    {
        var bits = (counter ^ (counter >>> 16)) * TVector.Create((int)First);
        bits = TVector.Xor(bits, bits >>> 15, mixedKey) * TVector.Create((int)Second);
        return TVector.ToSingle(TVector.HighLessLow(TVector.Xor(bits, bits >>> 15, TVector.Create(TopBits))));
    }
}
