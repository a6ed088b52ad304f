namespace BlockStacking;

/// <summary>A product made or delivered in batches, with the symbols of Table 1. Both rates share one unit of time.</summary>
public sealed record Sku
{
    /// <summary>Describes a SKU.</summary>
    /// <param name="name">The name or code. It also selects the SKU's random numbers.</param>
    /// <param name="batch">Q, pallets in a batch.</param>
    /// <param name="demandRate">λ, pallets per unit of time.</param>
    /// <param name="stackHeight">z, pallets in a full stack.</param>
    /// <param name="productionRate">P, pallets per unit of time; infinite if the batch arrives at once.</param>
    /// <param name="palletHeight">h, in the unit of the warehouse's clear height.</param>
    /// <param name="safetyStock">Pallets that stay on hand beneath the cycle stock. The paper has none.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Sku(
        string name,
        int batch,
        double demandRate,
        int stackHeight,
        double productionRate = double.PositiveInfinity,
        double palletHeight = 1,
        int safetyStock = 0)
    {
        UnitLoad.Check(name, stackHeight, palletHeight)
            .Between("batch", batch, 1, Limits.Batch, "the pallets in a batch,")
            .Value(
                demandRate is >= Limits.SmallestRate and <= Limits.LargestRate,
                "demand_rate",
                demandRate,
                "Give the pallets demanded per unit of time, above 0 (1e-9 to 1e12).")
            .Value(
                productionRate is (>= Limits.SmallestRate and <= Limits.LargestRate) or double.PositiveInfinity,
                "production_rate",
                productionRate,
                "Give the pallets made per unit of time, above 0 (1e-9 to 1e12), or leave it out if a batch arrives at once.")
            .Between("safety_stock", safetyStock, 0, Limits.Batch, "the pallets held in reserve,")
            .ThrowIfAny();
        Load = new UnitLoad(name, stackHeight, palletHeight);
        Batch = batch;
        DemandRate = demandRate;
        ProductionRate = productionRate;
        SafetyStock = safetyStock;
    }

    /// <summary>The name or code.</summary>
    public string Name => Load.Name;

    /// <summary>Q, pallets in a batch.</summary>
    public int Batch { get; }

    /// <summary>λ, pallets per unit of time.</summary>
    public double DemandRate { get; }

    /// <summary>P, pallets per unit of time; infinite if the batch arrives at once.</summary>
    public double ProductionRate { get; }

    /// <summary>z, pallets in a full stack.</summary>
    public int StackHeight => Load.StackHeight;

    /// <summary>h, in the unit of the warehouse's clear height.</summary>
    public double PalletHeight => Load.PalletHeight;

    /// <summary>Pallets that stay on hand beneath the cycle stock.</summary>
    public int SafetyStock { get; }

    /// <summary>When the SKU is reordered; null for the paper's cycle, in which a batch starts as the last one runs out.</summary>
    /// <exception cref="InvalidInputException">The SKU has safety stock, or is made no faster than it is demanded.</exception>
    public ReorderPolicy? Policy
    {
        get;
        init
        {
            value?.CheckFor(this);
            field = value;
        }
    }

    /// <summary>This SKU's own distributions and season, in place of those that the settings give to all; null for those.</summary>
    public Variability? Variability { get; init; }

    /// <summary>Name, stack height and pallet height together.</summary>
    public UnitLoad Load { get; }

    /// <summary>Which of the paper's three cases applies.</summary>
    public Regime Regime => ProductionRate switch
    {
        double.PositiveInfinity => Regime.Instant,
        _ when ProductionRate >= DemandRate => Regime.Faster,
        _ => Regime.Slower,
    };

    /// <summary>T, the cycle time of the paper's models: Q over the slower rate. Under periodic review, Q is a typical order.</summary>
    public double CycleTime => TypicalBatch / SlowerRate;

    /// <summary>
    /// Q or, under periodic review, about the mean order: S − s and half a period's demand, but at least a whole period's.
    /// </summary>
    internal double TypicalBatch => Policy is { OrderUpTo: { } top, ReviewPeriod: { } review }
        ? Math.Max(top - Policy.ReorderPoint + (DemandRate * review / 2), DemandRate * review)
        : Batch;

    /// <summary>The rate at which pallets pass through in the long run.</summary>
    internal double SlowerRate => Math.Min(ProductionRate, DemandRate);

    /// <summary>A copy with some values changed. <c>With(productionRate: double.PositiveInfinity)</c> is the classical view.</summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Sku With(
        string? name = null,
        int? batch = null,
        double? demandRate = null,
        int? stackHeight = null,
        double? productionRate = null,
        double? palletHeight = null,
        int? safetyStock = null) => new(
            name ?? Name,
            batch ?? Batch,
            demandRate ?? DemandRate,
            stackHeight ?? StackHeight,
            productionRate ?? ProductionRate,
            palletHeight ?? PalletHeight,
            safetyStock ?? SafetyStock)
        {
            Policy = Policy,
            Variability = Variability,
        };

    /// <summary>Pallets of a batch of q made before the demand clock starts: q − ⌊qP/λ⌋ if P &lt; λ, all if P = ∞, else none.</summary>
    internal int HeadStart(int batch) => Regime switch
    {
        Regime.Instant => batch,
        Regime.Faster => 0,

        // The nudge keeps a whole quotient, such as 30·0.1/0.3, from being floored to the number below.
        _ => Math.Max(1, batch - (int)(batch * ProductionRate / DemandRate * (1 + 1e-14))),
    };
}
