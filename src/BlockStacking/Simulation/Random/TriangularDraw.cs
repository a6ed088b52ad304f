using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float At(uint counter, uint key)
    {
        var bits = ((counter ^ (counter >> 16)) * First) ^ key;
        bits = (bits ^ (bits >> 15)) * Second;
        bits ^= bits >> 15;
        return (int)((bits >> 16) - (bits & Largest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> At(Vector<uint> counter, Vector<uint> key)
    {
        var bits = ((counter ^ (counter >> 16)) * First) ^ key;
        bits = (bits ^ (bits >> 15)) * Second;
        return Vector.ConvertToSingle(HighLessLow(bits ^ (bits >> 15)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> HighLessLow(Vector<uint> bits)
    {
        if (Avx2.IsSupported && Vector<uint>.Count == Vector256<uint>.Count)
        {
            // One instruction does it for signed halves. Flipping both top bits makes them signed, and keeps their difference.
            var halves = (bits ^ Vector.Create(0x8000_8000)).AsVector256().AsInt16();
            var plusAndMinusOne = Vector256.Create(0x0001_FFFF).AsInt16();
            return Avx2.MultiplyAddAdjacent(halves, plusAndMinusOne).AsVector();
        }

        return Vector.AsVectorInt32((bits >> 16) - (bits & Vector.Create((uint)Largest)));
    }
}
