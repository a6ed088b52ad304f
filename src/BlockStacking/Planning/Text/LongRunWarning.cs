using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Says, before a long simulation starts, which SKUs make it long and what to do instead.</summary>
internal static class LongRunWarning
{
    private const double LongSeconds = 30;

    public static string? Of(Inventory inventory, PlanSettings settings)
    {
        if (settings.Method != PlanMethod.Simulate || inventory.Skus is not { } skus)
        {
            return null;
        }

        var horizon = settings.Simulation.HorizonFor(skus);
        double Seconds(Sku sku) => SimulatedLanes.Seconds(sku, horizon, settings);
        var seconds = skus.Sum(Seconds) * (settings.MixSize is null ? 1 : 2);
        if (seconds < LongSeconds)
        {
            return null;
        }

        var slowest = skus.MaxBy(sku => sku.CycleTime)!;
        var busiest = skus.MaxBy(Seconds)!;
        var length = $"A run lasts {PlanText.Time(horizon, inventory.TimeUnit)}";
        if (settings.Simulation.Horizon is null)
        {
            var cycles = PlanText.Number(horizon / slowest.CycleTime);
            length += $", to take in {cycles} cycles of the slowest SKU, {Phrases.Quoted(slowest.Name)}";
        }

        var canCalculate = !MethodScope.Refusals(skus, settings with { Method = PlanMethod.Expected }).Any();
        var remedy = canCalculate ? "--method expected gives the same long-run answer without simulating. Or give" : "To shorten it, give";
        return $"This simulation will take {Roughly(seconds)} of processor time. {length}. "
            + $"In that time SKU {Phrases.Quoted(busiest.Name)} goes through {PlanText.Number(horizon / busiest.CycleTime)} cycles. "
            + $"{remedy} a shorter --horizon, or fewer --replications.";
    }

    private static string Roughly(double seconds) => seconds switch
    {
        < 90 => "about a minute",
        < 7_200 => Invariant($"roughly {seconds / 60:0} minutes"),
        _ => Invariant($"roughly {seconds / 3_600:N0} hours"),
    };
}
