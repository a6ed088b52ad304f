using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class SliderPageTests
{
    private const string Drawing = "document.querySelector('.imagelayer image').href.baseVal";

    [Fact]
    public async Task On_a_phone_a_finger_and_the_keys_move_the_hall_and_a_dark_theme_keeps_the_step()
    {
        using var folder = new TempFolder();
        var water = new Sku("Water", batch: 120, demandRate: 2.5, stackHeight: 3);
        var report = new ReportPage("Rates").Add(Sliders.Rates(new Warehouse(3), water, [0, 0.5, 1, 2]));
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(folder.Write("report.html", report.Render()), Browser.Phone);
        var firstDrawing = await page.Page.EvaluateExpressionAsync<string>(Drawing);

        var rail = await page.Page.QuerySelectorAsync(".slider-rail-touch-rect");
        await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
        var box = await rail.BoundingBoxAsync();
        await page.Page.Touchscreen.TapAsync(box.X + box.Width - 5, box.Y + 10);
        await WaitForTextAsync(page, "demand is faster");
        await page.Page.EvaluateExpressionAsync("document.activeElement.blur()");
        await page.Page.ClickAsync(".nsewdrag");
        await page.Page.Keyboard.PressAsync("ArrowLeft");
        await WaitForTextAsync(page, "nothing to store");
        await page.Page.EvaluateExpressionAsync("document.body.style.background = '#111'; document.documentElement.dataset.theme = 'dark'");
        await page.Page.WaitForExpressionAsync("document.querySelector('.js-plotly-plot').layout.paper_bgcolor === 'rgb(17,17,17)'");

        await WaitForTextAsync(page, "nothing to store");
        Assert.NotEqual(firstDrawing, await page.Page.EvaluateExpressionAsync<string>(Drawing));
        Assert.Equal(1, await page.AssertSoundAsync());
    }

    private static async Task WaitForTextAsync(BrowserPage page, string text) =>
        await page.Page.WaitForFunctionAsync("text => document.body.innerText.includes(text)", text);
}
