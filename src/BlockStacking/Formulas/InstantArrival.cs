namespace BlockStacking.Formulas;

/// <summary>
/// Section 3.1 as printed: the batch arrives at once. A SKU's own production rate is ignored, as in the classical model.
/// Symbols follow Table 1: batch Q, stack height z and clear height e in pallets; rates P and λ in pallets per unit of
/// time; depth x and aisle a in floor positions; pallet height h. A null clear height means the tallest stack.
/// </summary>
public static class InstantArrival
{
    private const Regime Case = Regime.Instant;

    /// <summary>Equation 1, Kind (1975): x* = √(Qa/z) − a/2, in floor positions. It is negative for a tiny batch.</summary>
    public static double KindDepth(Sku sku, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var a = Symbols.Aisle(aisle);
        return Math.Sqrt(s.Q * a / s.Z) - a / 2;
    }

    /// <summary>Equations 2–7 and 11: stock starts at Q and falls at the rate λ.</summary>
    public static CycleTotals Cycle(Sku sku, double depth, double aisle, double? clearHeight = null)
    {
        var s = Symbols.Under(sku, Case, clearHeight);
        return CycleTotals.Of(s, depth, aisle, peak: s.Q, rise: double.PositiveInfinity, fall: s.Lambda);
    }

    /// <summary>Equation 8: U = 2x(Q + 1)/((2x + a)(Q + zx)), a share.</summary>
    public static double Utilization(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * (s.Q + 1) / ((2 * x + a) * (s.Q + s.Z * x));
    }

    /// <summary>Equation 9: W = (Qa − 2x + zx(2x + a))/(4x), in pallet positions.</summary>
    public static double Waste(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return (s.Q * a - 2 * x + s.Z * x * (2 * x + a)) / (4 * x);
    }

    /// <summary>Proposition 1, equation 10, as Matson (1982) has it: x* = √(Qa/(2z)), in floor positions.</summary>
    public static double OptimalDepth(Sku sku, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(s.Q * a / (2 * s.Z));
    }

    /// <summary>
    /// Equation 12, in floor positions times height:
    /// W_c = Σ h(Qe(2x + a) + zx(2ex + ae − 2Q − 2))/(4zx).
    /// </summary>
    public static double CommonWaste(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return all.Sum(s => s.H / (4 * s.Z * x)
            * (s.Q * s.E * (2 * x + a) + s.Z * x * (2 * s.E * x + a * s.E - 2 * s.Q - 2)));
    }

    /// <summary>Equation 13: U_c = 2x·Σ h(Q + 1)/((2x + a)·Σ eh(Q/z + x)), a share.</summary>
    public static double CommonUtilization(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * all.Sum(s => s.H * (s.Q + 1))
            / ((2 * x + a) * all.Sum(s => s.E * s.H * (s.Q / s.Z + x)));
    }

    /// <summary>Proposition 2, equation 14: x_c* = √(a·Σ (eh/z)Q/(2·Σ eh)), in floor positions.</summary>
    public static double CommonOptimalDepth(IReadOnlyList<Sku> skus, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(
            a * all.Sum(s => s.E * s.H / s.Z * s.Q) / (2 * all.Sum(s => s.E * s.H)));
    }
}
