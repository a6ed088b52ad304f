using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>The lanes that one SKU of a table holds at each step of its cycle, for sampling peaks.</summary>
internal sealed class CycleLanes(LaneTable table, int place, Sku sku, PlanSettings settings, CancellationToken cancellation)
{
    private const int SimulatedRuns = 8;

    // With lots apart, about so many pallets are followed over all SKUs. The more SKUs, the less each one's noise matters.
    private const double SampledPallets = 5e6;

    private readonly Variability own = settings.VariabilityOf(sku);
    private CycleShape? stock;

    /// <summary>Fills in the lanes of this capacity at each step, and returns the most that the SKU ever holds.</summary>
    public int Fill(Span<int> lanes, int capacity)
    {
        if (settings.HasLotsApart(sku))
        {
            // Lanes then depend on how the stock is split, so the shape is of the lanes themselves.
            var profile = SimulatedLots.LaneProfile(sku, capacity, own, settings.Simulation.Seed, Cycles(), cancellation);
            CycleShape.Of(profile).FillLanes(lanes, capacity: 1);
            return profile.PeakStock;
        }

        stock ??= table.Shapes[place] ?? StockShape();
        stock.FillLanes(lanes, capacity);
        return StockProfile.LanesFor(stock.Most, capacity);
    }

    private int Cycles() =>
        own == Variability.None ? 1 : (int)Math.Clamp(SampledPallets / table.Loads.Count / sku.Batch, 20, 800);

    private CycleShape StockShape()
    {
        if (settings.Method != PlanMethod.Simulate)
        {
            var beneath = (int)Math.Max(0, ClosedForm.StockAtDelivery(sku));
            return CycleShape.Even(ClosedForm.MeanStock(sku) - beneath, beneath);
        }

        var runs = settings.Simulation with { Replications = SimulatedRuns, Horizon = null, Threads = 1 };
        return CycleShape.Of(Simulator.Stock(sku, runs, cancellation).Profile!);
    }
}
