using PuppeteerSharp;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Moves the charts' sliders with the mouse, as a reader does.</summary>
internal static class Sliders
{
    /// <summary>Plotly draws the data in a chart's first SVG element.</summary>
    private const string Drawing = "rail => rail.closest('figure').querySelector('.main-svg').innerHTML";

    private const string Caption = "rail => rail.closest('figure').querySelector('figcaption')?.textContent";

    /// <summary>Takes each to its start, middle and end, and asserts that the three drawings differ.</summary>
    /// <returns>How many there are.</returns>
    public static async Task<int> MoveEachAsync(IPage page)
    {
        var rails = await page.QuerySelectorAllAsync(".chart .slider-controls input");
        foreach (var rail in rails)
        {
            HashSet<string> drawings = [];
            foreach (var share in new[] { 0.01m, 0.5m, 0.99m })
            {
                await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
                var box = await rail.BoundingBoxAsync();
                await page.Mouse.ClickAsync(box.X + (share * box.Width), box.Y + (box.Height / 2));
                await page.EvaluateExpressionAsync("new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
                drawings.Add(await rail.EvaluateFunctionAsync<string>(Drawing));
            }

            var caption = await rail.EvaluateFunctionAsync<string>(Caption);
            Assert.True(drawings.Count == 3, $"The slider of '{caption}' does not change its figure.");
        }

        return rails.Length;
    }
}
