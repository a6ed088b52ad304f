namespace BlockStacking.Tests;

/// <summary>A cycle worked out the slow way, by listing and sorting its events. It shares no code with the library.</summary>
internal static class PlainCycle
{
    /// <summary>Adds the time spent at each stock level in one cycle of <paramref name="batch"/> pallets.</summary>
    public static void Add(
        double[] timeAtLevel, Sku sku, int batch, double weight, Func<double> arrivalFactor, Func<double> demandFactor)
    {
        var arrivals = RunningSums(batch, 0, () => arrivalFactor() / sku.ProductionRate);
        var headStart = sku.ProductionRate < sku.DemandRate
            ? batch - (int)Math.Floor((batch * sku.ProductionRate / sku.DemandRate) + 1e-9)
            : 0;
        var demands = RunningSums(batch, headStart == 0 ? 0 : arrivals[headStart - 1], () => demandFactor() / sku.DemandRate);
        var (level, now) = (0, 0d);
        foreach (var (time, change) in arrivals.Select(time => (time, 1)).Concat(demands.Select(time => (time, -1))).OrderBy(e => e.time))
        {
            timeAtLevel[sku.SafetyStock + Math.Max(level, 0)] += weight * (time - now);
            (level, now) = (level + change, time);
        }
    }

    public static double MeanLanes(double[] timeAtLevel, int capacity) =>
        timeAtLevel.Select((time, level) => time * Math.Ceiling((double)level / capacity)).Sum() / timeAtLevel.Sum();

    private static double[] RunningSums(int count, double start, Func<double> gap) =>
        [.. Enumerable.Range(0, count).Select(_ => start += gap())];
}
