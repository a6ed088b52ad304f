using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Study;
using CsvHelper;
using CsvHelper.Configuration;

namespace BlockStacking.Files;

/// <summary>The study on disk: a cache while it runs, and CSV files when it is done.</summary>
public static class StudyFiles
{
    internal static readonly string[] Names = ["accuracy.csv", "ratio.csv", "table4.csv", "claims.csv", "study.json"];

    private static readonly JsonSerializerOptions Json =
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n" };

    /// <summary>
    /// Runs the study as <see cref="PaperStudy"/> does, keeping each finished test set in <paramref name="cacheFolder"/>.
    /// A later run with the same settings and the same build of the library takes them from there.
    /// </summary>
    public static StudyResult RunCached(
        StudySettings settings, string cacheFolder, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        PaperStudy.Run(settings, new StudyCache(cacheFolder, settings), progress, cancellation);

    /// <summary>
    /// Writes accuracy.csv, ratio.csv, table4.csv, claims.csv and the record of the run, study.json. Errors and
    /// improvements are in percent, and every row says whether the study was of full size or quick.
    /// </summary>
    public static void Write(StudyResult study, string folder)
    {
        var size = study.Settings.IsFullSize ? "full" : "quick";
        string[] texts =
        [
            Csv(Accuracy(study), size),
            Csv(Ratio(study), size),
            Csv(Table4(study), size),
            Csv(Claims(study), size),
            Record(study, size),
        ];
        foreach (var (name, text) in Names.Zip(texts))
        {
            AtomicFile.WriteText(Path.Combine(folder, name), text);
        }
    }

    private static IEnumerable<(string, object)[]> Accuracy(StudyResult study) => study.Accuracy.Select(row => new (string, object)[]
    {
        ("regime", TestSet.NameOf(row.Regime)), ("skus", row.SkuCount),
        ("mape_depth", row.Finite.MapeDepth), ("mape_utilization", row.Finite.MapeUtilization),
        ("exact_mape_depth", row.Exact.MapeDepth), ("exact_mape_utilization", row.Exact.MapeUtilization),
    });

    private static IEnumerable<(string, object)[]> Ratio(StudyResult study) =>
        from row in study.Bands
        from model in new[] { (Name: "finite", Errors: row.Finite), (Name: "infinite", Errors: row.Infinite) }
        select new (string, object)[]
        {
            ("band", row.Band), ("model", model.Name),
            ("mape_depth", model.Errors.MapeDepth), ("mape_utilization", model.Errors.MapeUtilization),
            ("utilization_lost", model.Errors.UtilizationLost),
        };

    private static IEnumerable<(string, object)[]> Table4(StudyResult study) => study.Table4.Select(row => new (string, object)[]
    {
        ("reading", row.Reading), ("skus", row.SkuCount), ("metric", row.Metric), ("min", row.Min), ("max", row.Max), ("mean", row.Mean),
        ("method", row.Reading == TestSet.Fitted || study.Settings.SimulateAsWritten ? "simulate" : "formula"),
    });

    private static IEnumerable<(string, object)[]> Claims(StudyResult study) => study.Claims.Select(claim => new (string, object)[]
    {
        ("id", claim.Id), ("source", claim.Source), ("claim", claim.Statement), ("test", claim.Test.ToString().ToLowerInvariant()),
        ("published", claim.Published), ("ours", claim.Ours), ("tolerance", claim.Tolerance), ("verdict", claim.Verdict),
    });

    private static string Csv(IEnumerable<(string Column, object Value)[]> rows, string size)
    {
        var table = rows.Select(cells => cells.Append((Column: "size", Value: size))).ToList();
        var lines = table.Select(cells => cells.Select(cell => cell.Value)).Prepend(table[0].Select(cell => cell.Column));
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        foreach (var line in lines)
        {
            foreach (var value in line)
            {
                csv.WriteField(FormattableString.Invariant($"{value:0.######}"));
            }

            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    private static string Record(StudyResult study, string size)
    {
        var given = study.Settings;
        var record = new JsonObject
        {
            ["schema"] = 1,
            ["version"] = typeof(PaperStudy).Assembly.GetName().Version?.ToString(3),
            ["size"] = size,
            ["seed"] = given.Seed,
            ["movements"] = (long)study.Movements,
            ["settings"] = JsonSerializer.SerializeToNode(
                new
                {
                    given.RepositorySize,
                    given.Problems,
                    given.Replications,
                    given.Years,
                    given.WarmUp,
                    MinDepth = given.Depths.Min,
                    MaxDepth = given.Depths.Max,
                    given.SimulateAsWritten,
                    given.Variability,
                    given.Readings,
                },
                Json),
        };
        return $"{record.ToJsonString(Json)}\n";
    }
}
