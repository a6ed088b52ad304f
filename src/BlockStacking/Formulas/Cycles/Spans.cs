using System.Numerics;
using System.Runtime.InteropServices;

namespace BlockStacking.Formulas;

/// <summary>Sums over whole rows of stock levels, which the cycles share.</summary>
internal static class Spans
{
    /// <summary>Adds each amount, times the weight, to the sum at the same place.</summary>
    public static void AddScaled(Span<double> sums, ReadOnlySpan<double> amounts, double weight)
    {
        var target = MemoryMarshal.Cast<double, Vector<double>>(sums);
        var source = MemoryMarshal.Cast<double, Vector<double>>(amounts);
        for (var i = 0; i < source.Length; i++)
        {
            target[i] += source[i] * weight;
        }

        for (var level = source.Length * Vector<double>.Count; level < amounts.Length; level++)
        {
            sums[level] += amounts[level] * weight;
        }
    }

    /// <summary>Adds each amount to its own level and to every level below.</summary>
    public static void AddDownwards(Span<double> sums, ReadOnlySpan<double> amounts)
    {
        var sum = 0d;
        for (var level = sums.Length - 1; level >= 0; level--)
        {
            sum += amounts[level];
            sums[level] += sum;
        }
    }
}
