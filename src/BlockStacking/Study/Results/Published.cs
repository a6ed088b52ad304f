using System.Globalization;

namespace BlockStacking.Study;

/// <summary>The paper's own numbers, compiled in from data/published.</summary>
public static class Published
{
    /// <summary>Table 4 as printed.</summary>
    public static IReadOnlyList<Table4Row> Table4 { get; } =
    [
        .. Rows("table4.csv").Select(row =>
            new Table4Row("published", (int)Number(row[0]), row[1], Number(row[2]), Number(row[3]), Number(row[4]))),
    ];

    /// <summary>Values and bounds from the running text, by their names in data/published/text.csv.</summary>
    public static IReadOnlyDictionary<string, double> Text { get; } = Rows("text.csv")
        .ToDictionary(row => row[0], row => Number(row[2]))
        .AsReadOnly();

    internal static Table4Row Beside(Table4Row ours) => Table4.Single(row => row.SkuCount == ours.SkuCount && row.Metric == ours.Metric);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // These files are ours and hold no quotes.
    private static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(Published).Assembly.GetManifestResourceStream(name) ?? Stream.Null);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','));
    }
}
