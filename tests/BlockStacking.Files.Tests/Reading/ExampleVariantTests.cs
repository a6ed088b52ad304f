using System.Globalization;
using System.Text;
using BlockStacking.Planning;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class ExampleVariantTests
{
    private static readonly Dictionary<string, Func<string[][], byte[]>> Ways = new()
    {
        ["German Excel"] = rows => Text(rows, ";", Encoding.Latin1, "dd.MM.yyyy", ","),
        ["Unicode text with American dates"] = rows => Text(rows, "\t", Encoding.Unicode, "M/d/yyyy", "."),
        ["a report with its rows and columns reversed"] = rows => Text(
            [["Stock report"], [""], .. rows[1..].Reverse().Prepend([.. rows[0].Select(Shouted)]).Select(row => row.Reverse().ToArray())],
            ",",
            Encoding.UTF8,
            "d MMM yyyy",
            "."),
        ["a workbook"] = rows => Workbook(book => book.Sheet("Data", [.. rows.Select(row => row.Select(Typed).ToArray())])),
    };

    public static MatrixTheoryData<string, string> Variants => new(["skus.csv", "stock-counts.csv", "movements.csv"], Ways.Keys);

    [Theory]
    [MemberData(nameof(Variants))]
    public void An_example_saved_another_way_gives_the_same_plan(string name, string way)
    {
        var path = Repository.PathOf("data", "examples", name);
        var clean = Plan(File.ReadAllBytes(path));

        var other = Plan(Ways[way]([.. File.ReadLines(path).Select(line => line.Split(','))]));

        Assert.All(clean.Curve.Zip(other.Curve), pair => Assert.Equal(pair.First.Waste, pair.Second.Waste, tolerance: 1e-8));
        Assert.Equal(clean.Need.Peak, other.Need.Peak);
    }

    private static LanePlan Plan(byte[] file) =>
        Planner.Plan(Read(file, new()), new Warehouse(3), cancellation: TestContext.Current.CancellationToken);

    private static string Shouted(string header) => header.ToUpperInvariant().Replace('_', ' ');

    private static object Typed(string cell) =>
        DateTime.TryParseExact(cell, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date
        : double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number
        : cell;

    private static byte[] Text(string[][] rows, string separator, Encoding encoding, string dates, string mark)
    {
        string Spelled(string cell) => Typed(cell) switch
        {
            DateTime date => date.ToString(dates, CultureInfo.InvariantCulture),
            double => cell.Replace(".", mark),
            _ => cell,
        };
        var lines = rows.Select(row => string.Join(separator, row.Select(Spelled)));
        return [.. encoding.Preamble, .. encoding.GetBytes(string.Join("\r\n", lines))];
    }
}
