using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports.Tests.Layout;

public partial class LayoutReportTests
{
    private static readonly Building Hall = new(length: 27, width: 10, aisle: 3);

    private static readonly LayoutSettings Brief = new() { Effort = 0.1 };

    // 21 pallets stacked 2 high at first, and from time 1 more than the hall can hold.
    private static readonly Inventory Stock =
        new(new StockHistory([new UnitLoad("<script>alert(1)</script>", 2)], [21], [new StockChange(1, 0, 400)], 0, 2));

    [Fact]
    public void A_report_shows_every_layout_that_plays_a_part()
    {
        var skus = new Inventory(Enumerable.Range(1, 8).Select(i => new Sku($"S{i}", 20 * i, i, 2)));
        var today = new FloorPlan(new Building(40, 30, 3), [5, 3, 5, 3, 5, 3], crossAisles: 5);
        var settings = new LayoutSettings { Effort = 0.02, MostDepths = 1, Simulation = new() { Replications = 2 } };
        var answer = LayoutPlanner.Search(skus, today.Building, settings, today);

        Assert.InRange(new LayoutComparison(answer).Roles().Count, 6, 7);
        Assert.Contains("Yours, one change", LayoutReport.Html(answer));
    }

    [Fact]
    public void The_plan_is_to_scale_and_its_dimensions_add_up()
    {
        var svg = XDocument.Parse(LayoutCharts.FloorPlan(new FloorPlan(Hall, [4, 4, 6, 5], crossAisles: 2)).Svg);
        var walls = Walls(svg);
        var scale = walls.Width / 27;

        Assert.Equal(10 * scale, walls.Height, 0.02);
        Assert.Equal(
            [(4, 1), (5, 1), (6, 1)],
            Boxes(svg, "lanes").Select(box => (Math.Round(box.Width / scale, 2), Math.Round(box.Height / scale, 2))).Distinct()
                .Order());
        Assert.Equal(16, Boxes(svg, "lanes").Count);
        Assert.Equal(["27 pallets", "1 4 3 4 6 3 5 1", "10 pallets", "3 2 3 2"], Dimensions(svg));
    }

    [Fact]
    public void A_way_across_a_staging_area_is_neither_measured_nor_counted_as_a_cross_aisle()
    {
        // From the door a way of 10 leads to the one aisle, and 8 of those are in the staging area.
        var plan = new HallPlan(new Hall([new(0, 0), new(20, 0), new(20, 14), new(0, 14)], [new Door(new(10, 0), DoorUse.Both)], aisle: 2)
        {
            Clear = [new FloorArea(5, 0, 10, 8)],
            Aisles = [new FloorArea(9, 0, 2, 10), new FloorArea(0, 8, 20, 2)],
            Lanes = [new MarkedLane(new FloorArea(0, 10, 1, 4), Side.Front, Depth: 4)],
        });
        var svg = XDocument.Parse(LayoutCharts.FloorPlan(LayoutPlanner.Judge(Stock, plan)).Svg);

        Assert.Equal((1, 0), (plan.AisleCount, plan.CrossAisleCount));
        Assert.Equal(["20 pallets", "20", "14 pallets", "8 2 4"], Dimensions(svg));
    }

    [Fact]
    public void Stacks_stand_at_the_back_of_their_lanes()
    {
        // 11 stacks: 6 fill the left lane of the first row, and 5 stand in the right one, against its far end.
        var answer = Judge(new FloorPlan(Hall, [6, 6]));
        var svg = XDocument.Parse(LayoutCharts.FloorPlan(answer, answer.Occupancy.Snapshots[0]).Svg);
        var walls = Walls(svg);
        var scale = walls.Width / 27;

        Assert.Equal(
            [(6, 6), (16, 5)],
            Boxes(svg, "stacks").Select(box => (Math.Round((box.Left - walls.Left) / scale, 2), Math.Round(box.Width / scale, 2))));
    }

    [Fact]
    public void The_files_are_the_same_in_a_German_culture()
    {
        using var folder = new TempFolder();
        var building = new Building(32.4, 11.5, 3.6) { Footprint = new(Length.Metres(1.1), Length.Metres(1.2)) };
        string In(string culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            var answer = LayoutPlanner.Search(Stock, building, Brief, cancellation: TestContext.Current.CancellationToken);
            LayoutReport.Write(answer, folder.PathOf("report.html"));
            return File.ReadAllText(folder.PathOf("report.html")) + Files.LayoutFile.Json(answer);
        }

        Assert.Equal(In(""), In("de-DE"));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task The_report_draws_offline_on_a_phone_and_its_slider_redraws_the_stock()
    {
        await using var browser = await Browser.StartAsync();
        using var folder = new TempFolder();
        var answer = LayoutPlanner.Search(
            Stock, Hall, Brief, present: new FloorPlan(Hall, [6, 6]), cancellation: TestContext.Current.CancellationToken);
        LayoutReport.Write(answer, folder.PathOf("report.html"), "<b>Hall</b>");
        var page = await browser.OpenAsync(folder.PathOf("report.html"), Browser.Phone);

        Assert.Equal(2, await page.AssertSoundAsync());
        Assert.Contains("<b>Hall</b>", await page.TextAsync());
        Assert.Contains("The peak, time 1: 336 pallets in lanes, 85 without.", await page.TextAsync());

        await page.Page.FocusAsync(".floor .slider-controls input");
        await page.Page.Keyboard.PressAsync("ArrowLeft");
        var drawn = await page.Page.EvaluateExpressionAsync<string>("document.querySelector('.floor .stacks').getAttribute('d')");
        Assert.Contains("time 0: 21 pallets in lanes, 0 without.", await page.TextAsync());
        var expected = Boxes(XDocument.Parse(LayoutCharts.FloorPlan(answer, answer.Occupancy.Snapshots[0]).Svg), "stacks");
        Assert.Equal(expected, Boxes(drawn), (one, other) => Math.Abs(one.Left - other.Left) + Math.Abs(one.Width - other.Width) < 0.05);
    }

    [Fact]
    public void The_report_opens_with_the_overview_and_shows_the_warnings()
    {
        var stock = Files.InventoryFile.Read(Repository.PathOf("data", "examples", "stock-counts.csv"));
        var page = System.Net.WebUtility.HtmlDecode(LayoutReport.Html(LayoutPlanner.Judge(stock, new FloorPlan(Hall, [6, 6]))));

        Assert.Contains($"</h1>\n<p>{stock.Overview}", page);
        Assert.Contains("Counts show only the net change", page);
    }

    private static LayoutAnswer Judge(FloorPlan plan) =>
        LayoutPlanner.Judge(Stock, plan, cancellation: TestContext.Current.CancellationToken);

    // A cross aisle runs from wall to wall, and an aisle from the front to the back.
    private static (double Left, double Width, double Height) Walls(XDocument svg)
    {
        var aisles = Boxes(svg, "aisles");
        return (aisles.Min(box => box.Left), aisles.Max(box => box.Width), aisles.Max(box => box.Height));
    }

    private static IEnumerable<string> Dimensions(XDocument svg) => Named(svg, "dimensions").Select(
        chain => string.Join(' ', chain.Elements().Where(part => part.Name.LocalName == "text").Select(text => text.Value)));

    private static IEnumerable<XElement> Named(XDocument svg, string name) =>
        svg.Descendants().Where(part => (string)part.Attribute("class") == name);

    private static List<(double Left, double Width, double Height)> Boxes(XDocument svg, string name) =>
        Boxes((string)Named(svg, name).Single().Attribute("d"));

    private static List<(double Left, double Width, double Height)> Boxes(string path) =>
    [
        .. Box().Matches(path)
            .Select(box => box.Groups.Values.Skip(1).Select(edge => double.Parse(edge.Value, CultureInfo.InvariantCulture)).ToArray())
            .Select(edges => (edges[0], edges[2] - edges[0], edges[3] - edges[1])),
    ];

    [GeneratedRegex(@"M([\d.]+) ([\d.]+)H([\d.]+)V([\d.]+)")]
    private static partial Regex Box();
}
