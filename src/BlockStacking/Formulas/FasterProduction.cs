namespace BlockStacking.Formulas;

/// <summary>
/// Section 3.2 as printed: production outruns demand. An optimum is 0 where its radicand is negative.
/// Symbols follow Table 1: batch Q, stack height z and clear height e in pallets; rates P and λ in pallets per unit of
/// time; depth x and aisle a in floor positions; pallet height h. A null clear height means the tallest stack.
/// </summary>
public static class FasterProduction
{
    private const Regime Case = Regime.Faster;

    /// <summary>Equations 15–22: stock rises at the rate P − λ to H = Q(P − λ)/P, then falls at the rate λ.</summary>
    public static CycleTotals Cycle(Sku sku, double depth, double aisle, double? clearHeight = null)
    {
        var s = Symbols.Under(sku, Case, clearHeight);
        return CycleTotals.Of(s, depth, aisle, peak: s.Q * (s.P - s.Lambda) / s.P, rise: s.P - s.Lambda, fall: s.Lambda);
    }

    /// <summary>Equation 23: U = 2x(Q(P − λ) + P − 2λ)/((2x + a)(Q(P − λ) + Pzx − 2λ)), a share.</summary>
    public static double Utilization(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * (s.Q * (s.P - s.Lambda) + s.P - 2 * s.Lambda)
            / ((2 * x + a) * (s.Q * (s.P - s.Lambda) + s.P * s.Z * x - 2 * s.Lambda));
    }

    /// <summary>Equation 24: W = (2Px(zx − 1) + aP(Q + zx) − aλ(Q + 2))/(4Px), in pallet positions.</summary>
    public static double Waste(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return (2 * s.P * x * (s.Z * x - 1) + a * s.P * (s.Q + s.Z * x) - a * s.Lambda * (s.Q + 2)) / (4 * s.P * x);
    }

    /// <summary>Proposition 3, equation 25: x* = √(a(Q(P − λ) − 2λ)/(2zP)), in floor positions.</summary>
    public static double OptimalDepth(Sku sku, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(a * (s.Q * (s.P - s.Lambda) - 2 * s.Lambda) / (2 * s.Z * s.P));
    }

    /// <summary>
    /// Equation 26, in floor positions times height:
    /// W_c = Σ h(P(Qe(2x + a) + zx(2ex − 2Q + ae − 2)) − λ(Q + 2)(2x(e − z) + ae))/(4Pzx).
    /// </summary>
    public static double CommonWaste(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return all.Sum(s => s.H / (4 * s.P * s.Z * x)
            * (s.P * (s.Q * s.E * (2 * x + a) + s.Z * x * (2 * s.E * x - 2 * s.Q + a * s.E - 2))
                - s.Lambda * (s.Q + 2) * (2 * x * (s.E - s.Z) + a * s.E)));
    }

    /// <summary>Equation 27: U_c = 2x·Σ (h/P)(Q(P − λ) − 2λ + P)/((2x + a)·Σ eh(x + (Q(P − λ) − 2λ)/(Pz))), a share.</summary>
    public static double CommonUtilization(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * all.Sum(s => s.H / s.P * (s.Q * (s.P - s.Lambda) - 2 * s.Lambda + s.P))
            / ((2 * x + a) * all.Sum(s => s.E * s.H * (x + (s.Q * (s.P - s.Lambda) - 2 * s.Lambda) / (s.P * s.Z))));
    }

    /// <summary>Proposition 4, equation 28: x_c* = √(a·Σ (eh/(zP))(Q(P − λ) − 2λ)/(2·Σ eh)), in floor positions.</summary>
    public static double CommonOptimalDepth(IReadOnlyList<Sku> skus, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(
            a * all.Sum(s => s.E * s.H / (s.Z * s.P) * (s.Q * (s.P - s.Lambda) - 2 * s.Lambda)) / (2 * all.Sum(s => s.E * s.H)));
    }
}
