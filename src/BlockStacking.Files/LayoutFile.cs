using BlockStacking.Files.Layouts;
using BlockStacking.Files.Plans;
using BlockStacking.Layout;

namespace BlockStacking.Files;

/// <summary>A layout answer as data for other programs.</summary>
public static class LayoutFile
{
    /// <summary>The JSON that <c>blockstack layout --json</c> prints. A key whose value does not apply is left out.</summary>
    public static string Json(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        return LayoutJson.Of(answer);
    }

    /// <summary>Writes the best layout's lanes, a row for each, to a .csv or .xlsx file. It is written whole or not at all.</summary>
    /// <exception cref="InvalidInputException">The path has another extension, or the lanes were given by their counts.</exception>
    public static void WriteLanes(LayoutAnswer answer, string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(answer);
        ArgumentNullException.ThrowIfNull(path);
        PlanFile.CheckName(path);
        var isWorkbook = Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);
        Action<LayoutAnswer, Stream, CancellationToken> write = isWorkbook ? WriteLanesWorkbook : WriteLanesCsv;
        OutputFile.Write(path, stream => write(answer, stream, cancellation), answer.Inventory.Sources);
    }

    /// <summary>Writes the lane list as UTF-8 CSV, and leaves the stream open.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static void WriteLanesCsv(LayoutAnswer answer, Stream stream, CancellationToken cancellation = default) =>
        SheetWriter.WriteCsv(Guard.NotNull(stream), LaneSheet.Of(Guard.NotNull(answer)), cancellation);

    /// <summary>Writes the lane list as an Excel workbook, and leaves the stream open.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static void WriteLanesWorkbook(LayoutAnswer answer, Stream stream, CancellationToken cancellation = default) =>
        SheetWriter.WriteWorkbook(Guard.NotNull(stream), [LaneSheet.Of(Guard.NotNull(answer))], cancellation);
}
