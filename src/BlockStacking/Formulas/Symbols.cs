namespace BlockStacking.Formulas;

/// <summary>A SKU under the paper's one-letter names, so that the printed equations can be typed as they stand.</summary>
/// <param name="Q">Batch, in pallets.</param>
/// <param name="P">Production rate.</param>
/// <param name="Lambda">Demand rate.</param>
/// <param name="Z">Stack height, in pallets.</param>
/// <param name="H">Pallet height h.</param>
/// <param name="E">Clear height in pallets of this SKU.</param>
internal readonly record struct Symbols(double Q, double P, double Lambda, double Z, double H, double E)
{
    /// <summary>A SKU alone, whose stack reaches the ceiling.</summary>
    public static Symbols Of(Sku sku, Regime regime) => Of(sku, regime, Guard.NotNull(sku).Load.FullHeight);

    /// <summary>A SKU alone under a ceiling.</summary>
    public static Symbols Under(Sku sku, Regime regime, double? clearHeight) => Of([Guard.NotNull(sku)], regime, clearHeight)[0];

    /// <summary>SKUs under one ceiling.</summary>
    public static List<Symbols> Of(IReadOnlyList<Sku> skus, Regime regime, double? clearHeight)
    {
        Guard.NoNulls(skus);
        var ceiling = new Warehouse(0, clearHeight).Holding(skus.Select(sku => sku.Load)).ClearHeight.GetValueOrDefault();
        return [.. skus.Select(sku => Of(sku, regime, ceiling))];
    }

    public static double Depth(double depth)
    {
        new Checks().Between("depth", depth, Limits.SmallestLength, Limits.LargestLength, "a depth").ThrowIfAny();
        return depth;
    }

    public static double Aisle(double aisle) => new Warehouse(aisle).Aisle;

    /// <summary>The root of an optimum's radicand, which is negative for tiny stocks: then the shallowest lane is best.</summary>
    public static double Root(double radicand) => Math.Sqrt(Math.Max(0, radicand));

    private static Symbols Of(Sku sku, Regime regime, double ceiling)
    {
        const string UseClosedForm = "Use ClosedForm, which covers every case.";
        var inRegime = regime switch
        {
            // The classical model may be applied to any SKU, by ignoring its production rate.
            Regime.Instant => true,
            _ => sku.Regime == regime && sku.ProductionRate != sku.DemandRate,
        };
        var needs = regime == Regime.Faster ? "a finite P above λ" : "P below λ";
        new Checks(sku.Name)
            .That(inRegime, "production_rate", $"This equation needs {needs}.", UseClosedForm)
            .That(sku.SafetyStock == 0, "safety_stock", "The printed equations have no safety stock.", UseClosedForm)
            .That(sku.Policy is null, "policy", "The printed equations have no reorder policy.", UseClosedForm)
            .ThrowIfAny();
        return new Symbols(
            sku.Batch, sku.ProductionRate, sku.DemandRate, sku.StackHeight, sku.PalletHeight, ceiling / sku.PalletHeight);
    }
}
