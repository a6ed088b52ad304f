using BlockStacking.Study;

namespace BlockStacking.Files;

/// <summary>The columns and rows of the study's CSV files. Programs read them, so a new figure gets a new file.</summary>
internal static class StudyTables
{
    public const string AccuracyFile = "accuracy.csv";
    public const string ExpectedFile = "accuracy-expected.csv";
    public const string RatioFile = "ratio.csv";
    public const string Table4File = "table4.csv";
    public const string MeansFile = "table4-means.csv";
    public const string ClaimsFile = "claims.csv";

    public static IReadOnlyList<StudyTable> Of(StudyResult study) =>
        [Accuracy(study), Expected(study), Ratio(study), Table4(study), Means(study), Claims(study)];

    private static StudyTable Accuracy(StudyResult study) => new(
        AccuracyFile,
        ["regime", "skus", "mape_depth", "mape_utilization", "exact_mape_depth", "exact_mape_utilization"],
        study.Accuracy.Select(row => Row(
            Lower(row.Regime),
            row.SkuCount,
            row.Finite.MapeDepth,
            row.Finite.MapeUtilization,
            row.Exact.MapeDepth,
            row.Exact.MapeUtilization)));

    private static StudyTable Expected(StudyResult study) => new(
        ExpectedFile,
        ["regime", "skus", "mape_depth", "mape_utilization"],
        study.Accuracy.Select(row => Row(Lower(row.Regime), row.SkuCount, row.Expected.MapeDepth, row.Expected.MapeUtilization)));

    private static StudyTable Ratio(StudyResult study) => new(
        RatioFile,
        ["band", "model", "mape_depth", "mape_utilization", "utilization_lost"],
        study.Bands.SelectMany(row => new[] { RatioRow(row.Band, "finite", row.Finite), RatioRow(row.Band, "infinite", row.Infinite) }));

    private static object[] RatioRow(int band, string model, ModelErrors errors) =>
        Row(band, model, errors.MapeDepth, errors.MapeUtilization, errors.UtilizationLost);

    private static StudyTable Table4(StudyResult study) => new(
        Table4File,
        ["reading", "skus", "metric", "min", "max", "mean", "method"],
        study.Table4.Select(row =>
            Row(row.Reading, row.SkuCount, row.Metric, row.Min, row.Max, row.Mean, Method(row.Reading, study.Settings))));

    private static string Method(string reading, StudySettings settings)
    {
        var part = reading == "fitted" ? StudyParts.FittedTable4 : StudyParts.Table4;
        if (settings.JudgedByExpected.HasFlag(part))
        {
            return "expected";
        }

        return part == StudyParts.FittedTable4 || settings.SimulateAsWritten ? "simulate" : "formula";
    }

    private static StudyTable Means(StudyResult study) => new(
        MeansFile,
        ["skus", "metric", "published", "ours", "standard_error", "errors_apart", "verdict", "mean_over_seeds"],
        study.Table4Means.Select(mean => Row(
            mean.SkuCount,
            mean.Metric,
            mean.Published,
            mean.Ours,
            mean.StandardError,
            mean.ErrorsApart,
            mean.Holds ? "match" : "miss",
            mean.MeanOverSeeds)));

    private static StudyTable Claims(StudyResult study) => new(
        ClaimsFile,
        ["id", "source", "claim", "test", "published", "ours", "tolerance", "verdict"],
        study.Claims.Select(claim =>
            Row(claim.Id, claim.Source, claim.Statement, Lower(claim.Test), claim.Published, claim.Ours, claim.Tolerance, claim.Verdict)));

    private static string Lower<T>(T name)
        where T : struct, Enum => name.ToString().ToLowerInvariant();

    private static object[] Row(params object[] values) => values;
}
