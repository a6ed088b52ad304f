using BlockStacking.Files.Plans;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>Exports a plan for other programs.</summary>
public static class PlanFile
{
    /// <summary>The plan as JSON, as <c>blockstack plan --json</c> prints it.</summary>
    public static string Json(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return PlanJson.Of(plan);
    }

    /// <summary>
    /// Writes a .csv file with a row for each SKU, or an .xlsx workbook with the whole plan. It is written whole or not at
    /// all.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The path has another extension, or is the file that the inventory was read from.
    /// </exception>
    public static void Write(LanePlan plan, string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(path);
        CheckName(path);
        OutputPaths.Check(plan.Inventory.Sources, [path]);
        Action<LanePlan, Stream, CancellationToken> write = Extension(path) == ".xlsx" ? WriteWorkbook : WriteCsv;
        AtomicFile.Write(path, stream => write(plan, stream, cancellation));
    }

    /// <summary>Writes a row for each SKU, as UTF-8 CSV, and leaves the stream open.</summary>
    public static void WriteCsv(LanePlan plan, Stream stream, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        SheetWriter.WriteCsv(stream, PlanSheets.SkusWithRemarks(plan), cancellation);
    }

    /// <summary>Writes the whole plan as an Excel workbook, and leaves the stream open.</summary>
    public static void WriteWorkbook(LanePlan plan, Stream stream, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        SheetWriter.WriteWorkbook(stream, PlanSheets.All(plan), cancellation);
    }

    /// <summary>Refuses a name that <see cref="Write"/> would refuse, so that a user can be told before the work is done.</summary>
    /// <exception cref="InvalidInputException">The path is neither a workbook's nor a CSV file's.</exception>
    public static void CheckName(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (Extension(path) is not (".csv" or ".xlsx"))
        {
            throw new InvalidInputException($"The format of the export '{path}' is not known.", "End its name with .csv or .xlsx.");
        }
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();
}
