using System.Globalization;
using BlockStacking.Planning;
using Deedle;

namespace BlockStacking.Reports.Tests;

public class TableTests
{
    [Theory]
    [InlineData("<td>1,234</td><td>2</td>", 1234.4, 2.0)]
    [InlineData("<td>1.50</td><td>0.25</td>", 1.5, 0.25)]
    [InlineData("<td>0.003333</td><td>–</td>", 0.01 / 3, double.NaN)]
    [InlineData("<td>∞</td><td>3</td>", double.PositiveInfinity, 3.0)]
    public void A_column_shares_the_decimals_that_it_needs_in_any_culture(string expected, params double[] values)
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");

        Assert.Contains(
            expected, Text(Table.Of(values).Column("Value", value => value)).Replace("</tr><tr>", "", StringComparison.Ordinal));
    }

    [Fact]
    public void A_missing_value_keeps_its_row()
    {
        var table = Table.Of([1, 2]).Column("Maybe", n => n == 1 ? null : (int?)n).Column("Share", n => n / 4d, "0%");

        Assert.Contains("<tr><td>–</td><td>25%</td></tr><tr><td>2</td><td>50%</td></tr>", Text(table));
    }

    [Fact]
    public void A_long_table_says_what_it_leaves_out_and_its_frame_has_it_all()
    {
        var table = Table.Of(Enumerable.Range(1, 1000), maxRows: 3).Column("Number", n => n);

        Assert.Contains("The first 3 of 1,000 rows.", Text(table));
        Assert.Equal(500_500, table.ToFrame().GetColumn<int>("Number").Values.Sum());
    }

    [Fact]
    public void An_empty_table_has_its_header() =>
        Assert.Contains("<th>Number</th></tr></thead><tbody></tbody>", Text(Table.Of<int>([]).Column("Number", n => n)));

    [Fact]
    public void A_frame_keeps_its_keys_and_gaps_and_only_its_fractions_are_formatted()
    {
        var frame = Frame.FromValues([Tuple.Create("a", 10, 0.5), Tuple.Create("b", 50, 0.25)]);
        frame.AddColumn(0, new[] { 3, 4 });

        var text = Text(Table.FromFrame(frame, "Shares", keyHeader: "Row", format: "0%"));

        Assert.Contains("Row</th><th>10</th><th>50</th><th>0</th>", text);
        Assert.Contains("b</td><td>–</td><td>25%</td><td>4</td>", text);
    }

    [Fact]
    public void A_miss_does_not_look_like_a_match()
    {
        var text = Text(Table.Of(["✓ match", "✗ miss"]).VerdictColumn("Verdict", verdict => verdict));

        Assert.Matches("font-weight[^>]*>✗ miss", text);
        Assert.DoesNotMatch("font-weight[^>]*>✓ match", text);
    }

    [Theory]
    [InlineData("miss")]
    [InlineData("match")]
    [InlineData("✓ checked soap")]
    [InlineData("✗ recalled")]
    public void A_SKUs_name_is_never_taken_for_a_verdict(string name)
    {
        var sku = new Sku(name, batch: 10, demandRate: 1, stackHeight: 2);
        var plan = Planner.Plan(new Inventory(sku), new Warehouse(aisle: 3));
        var table = PlanTables.Skus(plan);
        string[] pages = [Text(table), $"{FrameHtml.Of(table.ToFrame())}", $"{ResultHtml.Of(sku)}", $"{ResultHtml.Of(plan.BySku)}"];

        Assert.All(pages, page => Assert.Contains($"<td style=\"text-align:left\">{name}</td>", page));
    }

    private static string Text(IReportPart table) => table.ToHtml().ToString();
}
