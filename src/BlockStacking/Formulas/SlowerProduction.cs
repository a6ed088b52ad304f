namespace BlockStacking.Formulas;

/// <summary>
/// Section 3.3 as printed: production starts ahead of a faster demand. An optimum is 0 where its radicand is negative.
/// Symbols follow Table 1: batch Q, stack height z and clear height e in pallets; rates P and λ in pallets per unit of
/// time; depth x and aisle a in floor positions; pallet height h. A null clear height means the tallest stack.
/// </summary>
public static class SlowerProduction
{
    private const Regime Case = Regime.Slower;

    /// <summary>Equations 29 and 30: stock rises at the rate P to H = Q(λ − P)/λ, then falls at the rate λ − P.</summary>
    public static CycleTotals Cycle(Sku sku, double depth, double aisle, double? clearHeight = null)
    {
        var s = Symbols.Under(sku, Case, clearHeight);
        return CycleTotals.Of(s, depth, aisle, peak: s.Q * (s.Lambda - s.P) / s.Lambda, rise: s.P, fall: s.Lambda - s.P);
    }

    /// <summary>Equation 31: U = 2x(Q(λ − P) + 2P − λ)/((2x + a)(Q(λ − P) + λzx + 2P − 2λ)), a share.</summary>
    public static double Utilization(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * (s.Q * (s.Lambda - s.P) + 2 * s.P - s.Lambda)
            / ((2 * x + a) * (s.Q * (s.Lambda - s.P) + s.Lambda * s.Z * x + 2 * s.P - 2 * s.Lambda));
    }

    /// <summary>Equation 32: W = (2λx(zx − 1) + aλ(Q + zx − 2) − aP(Q − 2))/(4λx), in pallet positions.</summary>
    public static double Waste(Sku sku, double depth, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return (2 * s.Lambda * x * (s.Z * x - 1) + a * s.Lambda * (s.Q + s.Z * x - 2) - a * s.P * (s.Q - 2))
            / (4 * s.Lambda * x);
    }

    /// <summary>Proposition 5, equation 33: x* = √(a(Q − 2)(λ − P)/(2zλ)), in floor positions.</summary>
    public static double OptimalDepth(Sku sku, double aisle)
    {
        var s = Symbols.Of(sku, Case);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(a * (s.Q - 2) * (s.Lambda - s.P) / (2 * s.Z * s.Lambda));
    }

    /// <summary>
    /// Equation 34, in floor positions times height:
    /// W_c = Σ h(λ(e(Q − 2)(2x + a) + zx(2ex + ae − 2Q + 2)) − P(Q − 2)(2x(e − z) + ae))/(4λzx).
    /// </summary>
    public static double CommonWaste(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return all.Sum(s => s.H / (4 * s.Lambda * s.Z * x)
            * (s.Lambda * (s.E * (s.Q - 2) * (2 * x + a) + s.Z * x * (2 * s.E * x + a * s.E - 2 * s.Q + 2))
                - s.P * (s.Q - 2) * (2 * x * (s.E - s.Z) + a * s.E)));
    }

    /// <summary>Equation 35: U_c = 2x·Σ (h/λ)(Q(λ − P) + 2P − λ)/((2x + a)·Σ eh(x + (Q(λ − P) + 2P − 2λ)/(λz))), a share.</summary>
    public static double CommonUtilization(IReadOnlyList<Sku> skus, double depth, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        return 2 * x * all.Sum(s => s.H / s.Lambda * (s.Q * (s.Lambda - s.P) + 2 * s.P - s.Lambda))
            / ((2 * x + a) * all.Sum(s => s.E * s.H * (x + (s.Q * (s.Lambda - s.P) + 2 * s.P - 2 * s.Lambda) / (s.Lambda * s.Z))));
    }

    /// <summary>Proposition 6, equation 36: x_c* = √(a·Σ (eh/(zλ))(Q − 2)(λ − P)/(2·Σ eh)), in floor positions.</summary>
    public static double CommonOptimalDepth(IReadOnlyList<Sku> skus, double aisle, double? clearHeight = null)
    {
        var all = Symbols.Of(skus, Case, clearHeight);
        var a = Symbols.Aisle(aisle);
        return Symbols.Root(
            a * all.Sum(s => s.E * s.H / (s.Z * s.Lambda) * (s.Q - 2) * (s.Lambda - s.P)) / (2 * all.Sum(s => s.E * s.H)));
    }
}
