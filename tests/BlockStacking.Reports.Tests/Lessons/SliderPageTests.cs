using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class SliderPageTests
{
    private const string Drawing = "document.querySelector('.imagelayer image').href.baseVal";
    private const string Button = "document.querySelector('.slider-controls button')";
    private const string DayDrawn = "document.querySelectorAll('.js-plotly-plot')[1].data[0].x[0]";

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task On_a_phone_a_finger_and_the_keys_move_the_hall_and_a_dark_theme_keeps_the_step()
    {
        using var folder = new TempFolder();
        var water = new Sku("Water", batch: 120, demandRate: 2.5, stackHeight: 3);
        var report = new ReportPage("Rates").Add(Sliders.Rates(new Warehouse(3), water, [0, 0.5, 1, 2]));
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(folder.Write("report.html", report.Render()), Browser.Phone);
        var firstDrawing = await page.Page.EvaluateExpressionAsync<string>(Drawing);

        var rail = await page.Page.QuerySelectorAsync(".slider-controls input");
        await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
        var box = await rail.BoundingBoxAsync();
        await page.Page.Touchscreen.TapAsync(box.X + box.Width - 5, box.Y + 10);
        await WaitForTextAsync(page, "demand is faster");
        await rail.FocusAsync();
        await page.Page.Keyboard.PressAsync("ArrowLeft");
        await WaitForTextAsync(page, "nothing to store");
        await page.Page.EvaluateExpressionAsync("document.body.style.background = '#111'; document.documentElement.dataset.theme = 'dark'");
        await page.Page.WaitForExpressionAsync("document.querySelector('.js-plotly-plot').layout.paper_bgcolor === 'rgb(17,17,17)'");

        await WaitForTextAsync(page, "nothing to store");
        Assert.NotEqual(firstDrawing, await page.Page.EvaluateExpressionAsync<string>(Drawing));
        Assert.Equal(1, await page.AssertSoundAsync());
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_figure_added_later_is_drawn_once_and_plays_and_pauses_by_keyboard()
    {
        using var folder = new TempFolder();
        await using var browser = await Browser.StartAsync();
        var first = new ReportPage("Later").Add(new Plot("First", "x", "y").Line("", [(0, 0), (1, 1)]));
        var page = await browser.OpenAsync(folder.Write("report.html", first.Render()), Browser.Phone);

        await page.Page.EvaluateFunctionAsync(
            """
            async html => {
              const output = document.querySelector('main').appendChild(document.createElement('div'));
              output.innerHTML = html;
              await drawCharts(output);
              await drawCharts();
            }
            """,
            ((IReportPart)Days(100)).ToHtml().ToString());

        Assert.Equal(2, await page.AssertSoundAsync());
        Assert.Equal(1, await page.CountAsync(".slider-controls"));
        Assert.Equal("Play", await page.Page.EvaluateExpressionAsync<string>($"{Button}.textContent"));
        Assert.Contains("<Day> 0", await page.TextAsync());

        await page.Page.FocusAsync(".slider-controls button");
        await page.Page.Keyboard.PressAsync("Enter");
        await page.Page.WaitForExpressionAsync($"{DayDrawn} >= 3 && {Button}.textContent === 'Pause'");
        await page.Page.Keyboard.PressAsync("Space");
        var paused = await page.Page.EvaluateExpressionAsync<int>(DayDrawn);
        await Task.Delay(400, TestContext.Current.CancellationToken);
        Assert.Equal(paused, await page.Page.EvaluateExpressionAsync<int>(DayDrawn));

        await page.Page.Keyboard.PressAsync("Tab");
        await page.Page.Keyboard.PressAsync("End");
        await page.Page.Keyboard.PressAsync("ArrowLeft");
        await page.Page.ClickAsync(".slider-controls button");
        await page.Page.WaitForExpressionAsync($"{DayDrawn} === 99 && {Button}.textContent === 'Play'");

        var ticks = await page.Page.EvaluateExpressionAsync<double[][]>(
            "[...document.querySelectorAll('.slider-ticks span')].map(s => [+s.textContent, s.offsetLeft, s.offsetLeft + s.offsetWidth])");
        Assert.InRange(ticks.Length, 4, 15);
        Assert.All(ticks.Zip(ticks.Skip(1)), pair => Assert.True(pair.First[0] < pair.Second[0] && pair.First[2] < pair.Second[1]));
    }

    private static Plot Days(int count) => Plot.Slider(Enumerable.Range(0, count).Select(day =>
        ($"<Day> {day}", new Plot("Days", "Time (days)", "Pallets").Markers("", [(day, 1)]))));

    private static async Task WaitForTextAsync(BrowserPage page, string text) =>
        await page.Page.WaitForFunctionAsync("text => document.body.innerText.includes(text)", text);
}
