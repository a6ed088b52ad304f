using BlockStacking.Files.Plans;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>Exports a plan for other programs.</summary>
public static class PlanFile
{
    /// <summary>The plan as JSON, as <c>blockstack plan --json</c> prints it.</summary>
    public static string Json(LanePlan plan) => PlanJson.Of(plan);

    /// <summary>
    /// Writes a .csv file with a row for each SKU, or an .xlsx workbook with the whole plan. It is written whole or not at
    /// all.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The path has another extension, or is the file that the inventory was read from.
    /// </exception>
    public static void Write(LanePlan plan, string path, CancellationToken cancellation = default)
    {
        var isWorkbook = IsWorkbook(path);
        OutputPaths.Check(plan.Inventory.Sources, [path]);
        AtomicFile.Write(path, stream =>
        {
            if (isWorkbook)
            {
                SheetWriter.WriteWorkbook(stream, PlanSheets.All(plan), cancellation);
            }
            else
            {
                SheetWriter.WriteCsv(stream, PlanSheets.Skus(plan), cancellation);
            }
        });
    }

    /// <exception cref="InvalidInputException">The path is neither a workbook's nor a CSV file's.</exception>
    internal static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".xlsx" => true,
        ".csv" => false,
        _ => throw new InvalidInputException($"The format of the export '{path}' is not known.", "End its name with .csv or .xlsx."),
    };
}
