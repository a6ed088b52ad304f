namespace BlockStacking.Reports.Tests;

public class ReportPageTests
{
    private const string Hostile = "</script><b>A&B</b><img src=x onerror=alert(1)>";

    private static readonly int[] Depths = [1, 2, 3, 4, 5, 6];

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(Browser.Desktop)]
    [InlineData(Browser.Phone)]
    public async Task Every_kind_of_chart_draws_offline_and_text_stays_text(int width)
    {
        using var folder = new TempFolder();
        var report = new ReportPage(Hostile).Callout(Hostile).KeyFigures(("Best depth", "13"), (Hostile, Hostile)).List([Hostile])
            .Add(Table.Of(Depths, Hostile).Column(Hostile, _ => Hostile).Column("Root", x => Math.Sqrt(x)));
        Gallery().ForEach(plot => report.Add(plot));
        await using var browser = await Browser.StartAsync();

        var page = await browser.OpenAsync(folder.Write("report.html", report.Render()), width);

        Assert.Equal(5, await page.AssertSoundAsync());
        Assert.Equal(0, await page.CountAsync("main img"));
        var ticks = await page.Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.xtick')].map(t => t.textContent)");
        Assert.Contains("007", ticks);
        Assert.Contains("<b>A&B</b>", ticks);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_click_on_the_slider_shows_that_frame()
    {
        using var folder = new TempFolder();
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(folder.Write("report.html", new ReportPage("Steps").Add(Steps()).Render()));

        var rail = await (await page.Page.QuerySelectorAsync(".slider-controls input")).BoundingBoxAsync();
        await page.Page.Mouse.ClickAsync(rail.X + rail.Width - 5, rail.Y + 10);

        await page.Page.WaitForExpressionAsync("document.querySelector('.js-plotly-plot').data[1].x.length === 6");
        Assert.Contains("Step 6", await page.TextAsync());
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task The_browser_check_notices_a_missing_file_and_an_empty_chart()
    {
        using var folder = new TempFolder();
        var empty = new ReportPage("Empty").Add(new Plot("Nothing", "x", "y"));
        var broken = new ReportPage("Broken").Add(Html.Raw("<img src='absent.png'>"));
        await using var browser = await Browser.StartAsync();

        var emptyPage = await browser.OpenAsync(folder.Write("empty.html", empty.Render()));
        var brokenPage = await browser.OpenAsync(folder.Write("broken.html", broken.Render()));

        Assert.Contains("Nothing was drawn", (await Assert.ThrowsAnyAsync<Exception>(emptyPage.AssertSoundAsync)).Message);
        Assert.Contains("absent.png", Assert.Single(brokenPage.Faults));
    }

    [Fact]
    public void A_page_without_charts_carries_no_script() =>
        Assert.DoesNotContain("<script", new ReportPage("Plain").Paragraph("Text").Render());

    private static List<Plot> Gallery() =>
    [
        new Plot(Hostile, "Depth (pallets)", "Waste (positions)", "Figure 3")
            .Band("Interval", Depths.Select(x => (x, x * 0.8, x * 1.2)), Colour.Blue)
            .Line("Line", Depths.Select(x => (x, x)), Colour.Blue, markers: true)
            .Steps("Steps", Depths.Select(x => (x, 60d / x)))
            .ErrorBars("Estimates", Depths.Select(x => (x, 10d, 8d, 13d)))
            .VerticalLine(3, "best").VerticalLine(3.2, "classical").HorizontalLine(20, "cap").LogY(),
        new Plot("Bars", "SKU", "Share").Bars("One", [("007", 0.1), ("<b>A&B</b>", 0.2)]).Bars("Two", [("007", 0.3)]).Stacked()
            .PercentY(),
        Plot.Panels("Panels", Depths.Take(3).Select(n => new Plot($"Panel {n}", "Value", "Density")
            .Histogram("Sample", Enumerable.Range(0, 200).Select(i => Math.Sin(i * n)), 10, density: true)
            .Markers("Points", [(0, 1)]))),
        new Plot("Map", "x", "y").HeatMap("Product", Depths, Depths, (x, y) => x * y, (0, 30), decimals: 0),
        Steps(),
    ];

    private static Plot Steps() => Plot.Slider(Depths.Select(n => ($"Step {n}", Plot.Panels("Slider",
    [
        new Plot("Drawing", "", "").Boxes("Box", [(0, 0, n, 1)]).ToScale().XRange(0, 6),
        new Plot("Curve", "Time (hours)", "Stock").Markers("Points", Depths.Take(n).Select(x => (x, x))).XRange(0, 7).YRange(0, 7),
    ]))));
}
