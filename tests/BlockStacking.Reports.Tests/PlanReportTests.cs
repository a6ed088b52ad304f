using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Reports.Tests;

public class PlanReportTests
{
    private const string Hostile = "</script><img src=x onerror=alert(1)>";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(Browser.Desktop, false)]
    [InlineData(Browser.Phone, true)]
    public async Task The_report_draws_offline_and_names_stay_text(int width, bool fromHistory)
    {
        using var folder = new TempFolder();
        var inventory = fromHistory
            ? InventoryFile.Read(
                folder.Write("a.csv", $"date,sku,stock,z,{Hostile}\n2026-01-01,{Hostile},90,2\n2026-01-08,B,7,3"),
                cancellation: Cancellation)
            : new Inventory(new Sku(Hostile, 300, 2, 3, 5), new Sku("B", 20, 1, 2));
        var settings = new PlanSettings
        {
            Method = fromHistory ? PlanMethod.Exact : PlanMethod.Simulate,
            CurrentDepth = 2,
            MixSize = 2,
            Footprint = new(Length.Metres(1), Length.Metres(1.2)),
        };
        PlanReport.Write(
            Planner.Plan(inventory, new Warehouse(3), settings, cancellation: Cancellation),
            folder.PathOf("report.html"),
            Hostile);
        await using var browser = await Browser.StartAsync();

        var page = await browser.OpenAsync(folder.PathOf("report.html"), width);

        Assert.Equal(3, await page.AssertSoundAsync());
        Assert.Equal(0, await page.CountAsync("main img"));
        var text = await page.TextAsync();
        Assert.All([Hostile, "m²", "More than one depth", "Assumptions", "Limits"], part => Assert.Contains(part, text));
    }

    // 12 pallets, 2 high, on an aisle of 2 take 7 floor positions at depth 1 and 6 at depth 2.
    [Fact]
    public void The_report_leads_with_the_recommendation_and_prices_a_cap()
    {
        var plan = Planner.Plan(new Inventory(new Sku("<script>", 12, 1, 2)), new Warehouse(2), cancellation: Cancellation);

        var html = PlanReport.Render(plan, "Plan");

        Assert.Contains("<h1>Plan</h1>\n<p class=\"callout\">Make lanes 2 deep.", html);
        Assert.Contains("&lt;script&gt;", html);
        Assert.Equal(1 / 6d, PlanTables.Caps(plan).ToFrame().GetColumn<double>("Extra").GetAt(0), 12);
    }
}
