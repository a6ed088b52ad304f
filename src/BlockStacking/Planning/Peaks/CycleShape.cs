using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// A SKU's stock through one cycle, in equal steps from its fullest to its emptiest. It is the stock profile sorted,
/// so a random moment of it has the right distribution, whatever the true order of the levels.
/// </summary>
internal static class CycleShape
{
    public const int StepBits = 10;
    public const int Steps = 1 << StepBits;

    private const int SimulatedRuns = 8;

    /// <summary>Fills in the pallets on hand at each step, and returns the most that the SKU ever holds.</summary>
    public static int Fill(Span<int> pallets, Sku sku, PlanSettings settings, CancellationToken cancellation)
    {
        var stock = settings.Method switch
        {
            PlanMethod.Exact => ExactCycle.Stock(sku, settings.BatchSpread),
            PlanMethod.Simulate =>
                Simulator.Stock(
                    sku, settings.Simulation with { Replications = SimulatedRuns, Horizon = null, Threads = 1 }, cancellation),
            _ => ClosedForm.Stock(sku),
        };
        return stock.Profile is { } profile
            ? Fill(pallets, profile)
            : FillEvenly(pallets, stock.MeanStock - sku.SafetyStock, sku.SafetyStock);
    }

    private static int Fill(Span<int> pallets, StockProfile profile)
    {
        var level = profile.PeakStock;
        for (var step = 0; step < Steps; step++)
        {
            while (profile.ShareAtLeast(level) < (step + 0.5) / Steps)
            {
                level--;
            }

            pallets[step] = level;
        }

        return profile.PeakStock;
    }

    // The formulas know only the mean I, and spread the stock evenly from 1 to 2I − 1. Below one pallet, it is there I of the time.
    private static int FillEvenly(Span<int> pallets, double mean, int safetyStock)
    {
        for (var step = 0; step < Steps; step++)
        {
            var left = 1 - ((step + 0.5) / Steps);
            pallets[step] = safetyStock + (mean >= 1 ? (int)Math.Ceiling(left * ((2 * mean) - 1)) : left > 1 - mean ? 1 : 0);
        }

        return safetyStock + (int)Math.Ceiling(Math.Max(mean, (2 * mean) - 1) - 1e-9);
    }
}
