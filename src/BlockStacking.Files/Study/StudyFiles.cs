using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Study;

namespace BlockStacking.Files;

/// <summary>The study on disk: a cache while it runs, and CSV files when it is done.</summary>
public static class StudyFiles
{
    private const string RecordFile = "study.json";

    private static readonly JsonSerializerOptions Json =
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n" };

    /// <summary>The files that <see cref="Write"/> makes: six tables, and the record of the run.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        StudyTables.AccuracyFile, StudyTables.ExpectedFile, StudyTables.RatioFile, StudyTables.Table4File, StudyTables.MeansFile,
        StudyTables.ClaimsFile, RecordFile,
    ];

    /// <summary>
    /// Runs the study as <see cref="PaperStudy"/> does, keeping each finished test set in <paramref name="cacheFolder"/>.
    /// A later run with the same settings and the same build of the library takes them from there.
    /// </summary>
    public static StudyResult RunCached(
        StudySettings settings, string cacheFolder, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(cacheFolder);
        return PaperStudy.Resume(settings, new StudyCache(cacheFolder, settings), progress, cancellation);
    }

    /// <summary>
    /// Writes the files of <see cref="Names"/>. Errors and improvements are in percent, and every row says whether the study
    /// was of full size or quick. The file of an experiment that was not run has its header alone.
    /// </summary>
    public static void Write(StudyResult study, string folder)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(folder);
        var size = study.Settings.IsFullSize ? "full" : "quick";
        foreach (var table in StudyTables.Of(study))
        {
            AtomicFile.WriteText(Path.Combine(folder, table.FileName), table.ToCsv(size));
        }

        AtomicFile.WriteText(Path.Combine(folder, RecordFile), Record(study, size));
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
            ["parts"] = Listed(given.Parts),
            ["judged_by_expected"] = Listed(given.JudgedByExpected & given.Parts),
        };
        return $"{record.ToJsonString(Json)}\n";
    }

    private static JsonArray Listed(StudyParts parts)
    {
        StudyParts[] each = [StudyParts.Accuracy, StudyParts.Bands, StudyParts.Table4, StudyParts.FittedTable4];
        var names = each.Where(part => parts.HasFlag(part)).Select(part => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{part}"));
        return [.. names.Select(name => (JsonNode)name)];
    }
}
