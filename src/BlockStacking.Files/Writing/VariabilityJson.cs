namespace BlockStacking.Files.Writing;

/// <summary>The keys that say how a table's SKUs were taken to vary, which plans and layouts share.</summary>
internal static class VariabilityJson
{
    /// <summary>The spreads that are in force. A distribution that is not triangular has none.</summary>
    public static void Spreads(this JsonOutput json, Variability asked, Variability used)
    {
        json.Number("batch_spread", asked.Batch.Spread is null ? null : used.BatchSpread);
        json.Number("demand_spread", asked.Demand.Spread is null ? null : used.DemandSpread);
        json.Number("production_spread", asked.Production.Spread is null ? null : used.ProductionSpread);
    }

    /// <summary>The distributions, season and policy of these SKUs, each as "mixed" unless all to which it applies agree.</summary>
    public static void StockModel(this JsonOutput json, IReadOnlyList<(Sku Sku, Variability Used)> skus)
    {
        json.Text("batch_distribution", Common(skus.Where(each => each.Sku.Policy is null).Select(each => each.Used.Batch)));
        json.Text("demand_distribution", Common(skus.Select(each => each.Used.Demand)));
        json.Text("production_distribution", Common(
            skus.Where(each => each.Sku.Regime != Regime.Instant).Select(each => each.Used.Production)));

        var seasons = skus.Select(each => each.Used.Season).Distinct().ToList();
        json.Objects("seasons", seasons is [null] ? null : seasons.OfType<Season>(), season =>
        {
            json.Number("length", season.Period);
            json.Numbers("factors", season.Factors);
        });

        var policies = skus.Select(each => each.Sku.Policy).ToList();
        if (policies.Exists(policy => policy is not null))
        {
            json.Text("policy", Common(policies.Select(Name)));
            json.Text("stock_outs", Common(policies.OfType<ReorderPolicy>().Select(policy => policy.LostSales ? "lost" : "backordered")));
        }
    }

    private static string Name(ReorderPolicy? policy) => policy switch
    {
        null => "none",
        { ReviewPeriod: null } => "reorder-point",
        _ => "periodic",
    };

    private static string? Common(IEnumerable<object> values) => values.Distinct().Take(2).ToList() switch
    {
        [] => null,
        [var only] => only.ToString(),
        _ => "mixed",
    };
}
