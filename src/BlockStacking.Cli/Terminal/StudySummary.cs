using BlockStacking.Study;

namespace BlockStacking.Cli.Terminal;

/// <summary>The study's headline figures beside the paper's.</summary>
internal static class StudySummary
{
    public static void Write(StudyResult study, TextWriter output)
    {
        var (settings, claims) = (study.Settings, study.Claims.ToDictionary(claim => claim.Id));
        var size = settings.IsFullSize ? "Full study" : "QUICK study, too small to judge the paper by";
        output.WriteLine($"{size}: seed {settings.Seed}, {study.Movements:0.0e0} pallet movements.");
        output.WriteLine();
        output.WriteLine($"{"Figures 8-10, largest MAPE (%)",-32}{"Paper",9}{"Ours",9}");
        foreach (var measure in new[] { "depth", "utilization" })
        {
            var claim = claims[$"accuracy.{measure}"];
            output.WriteLine($"  {measure,-30}{$"< {claim.Published}",9}{claim.Ours,9:0.00}  {claim.Verdict}");
        }

        output.WriteLine();
        output.WriteLine($"{"Table 4, means",-32}{"Paper",9}{"Fitted",9}{"As written",18}");
        foreach (var row in Published.Table4.OrderBy(row => row.Metric, StringComparer.Ordinal))
        {
            var (fitted, asWritten) = (Mean(TestSet.Fitted, row), Mean(TestSet.AsWritten, row));
            var label = $"{row.Metric.Replace('_', ' ')}{(row.Metric == Table4Row.Improvement ? " %" : "")}, {row.SkuCount} SKUs";
            output.WriteLine(
                $"  {label,-30}{row.Mean,9:0.00}{fitted.Ours,9:0.00}  {fitted.ShortVerdict,-7}"
                + $"{asWritten.Ours,9:0.00}  {asWritten.ShortVerdict}");
        }

        output.WriteLine($"Fitted: P up to {settings.Readings.ProductionLimit} pallets an hour. As written: up to 100, as in Table 3.");
        output.WriteLine();
        output.WriteLine(
            $"{study.Claims.Count(claim => claim.Holds)} of {study.Claims.Count} checks match; claims.csv lists them all.");

        Claim Mean(string reading, Table4Row row) => claims[$"table4.{reading}.mean.{row.Metric}.{row.SkuCount}"];
    }
}
