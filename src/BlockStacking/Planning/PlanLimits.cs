namespace BlockStacking.Planning;

/// <summary>The largest plans accepted, beside the <see cref="Limits"/> on single values.</summary>
internal static class PlanLimits
{
    /// <summary>SKUs times the depths priced.</summary>
    public static long Prices => 60_000_000;

    /// <summary>Stock levels that the exact method, or any method on a history, steps through over all SKUs.</summary>
    public static double StockLevels => 2e10;
}
