using System.Globalization;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Reading;

/// <summary>A plain log as a stock system might export it: newest first, all quoted, with zoned times, directions and decimals.</summary>
internal static class ExportedLog
{
    public static IEnumerable<string> Of(IEnumerable<string> plainLines) =>
        plainLines.Skip(1).Reverse().Select(Exported).Prepend("\"time\",\"sku\",\"direction\",\"quantity\"");

    /// <summary>The log with two sites, rows that are not posted, and a status that is not known.</summary>
    public static IEnumerable<string> WithDoubts(IEnumerable<string> plainLines) => plainLines.Select((line, row) => row == 0
        ? $"{line},warehouse,posted,status"
        : $"{line},{(row % 3 == 0 ? "North" : "South")},{(row % 37 == 0 ? "No" : "Yes")},{(row % 91 == 0 ? "Held" : "Done")}");

    private static string Exported(string line)
    {
        var cells = line.Split(',');
        var quantity = int.Parse(cells[2], CultureInfo.InvariantCulture);
        string[] exported =
            [$"{cells[0].Replace(' ', 'T')}.000Z", cells[1], quantity > 0 ? "in" : "out", Invariant($"{Math.Abs(quantity):0.00}")];
        return string.Join(',', exported.Select(cell => $"\"{cell}\""));
    }
}
