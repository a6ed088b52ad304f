using BlockStacking.Notebooks.Documents;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace BlockStacking.Notebooks.Tests;

/// <summary>What a reader does on a page whose cells run.</summary>
internal static class LivePage
{
    private static readonly WaitForFunctionOptions Patient = new() { Timeout = 600_000, PollingInterval = 100 };

    /// <summary>The selector of a notebook's cell, counted from 1 with the text cells.</summary>
    public static string Cell(int number) => $".cell[data-number='{number}']";

    /// <summary>Clicks as a reader would, clear of the bar at the top of the window.</summary>
    public static async Task PressAsync(this IPage page, string selector)
    {
        await page.EvaluateFunctionAsync("selector => document.querySelector(selector).scrollIntoView({ block: 'center' })", selector);
        await page.ClickAsync(selector);
    }

    /// <returns>What the bar says afterwards.</returns>
    public static async Task<string> RunAsync(this IPage page, string button)
    {
        await page.PressAsync(button);
        return await page.UntilIdleAsync();
    }

    public static async Task<string> UntilIdleAsync(this IPage page)
    {
        await page.UntilAsync("document.querySelector('.run-bar .stop').hidden");
        return await page.TextOfAsync(".run-bar .status");
    }

    public static Task UntilAsync(this IPage page, string condition) => page.WaitForFunctionAsync($"() => Boolean({condition})", Patient);

    public static Task<string> TextOfAsync(this IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).innerText.trim()", selector);

    /// <summary>Replaces the code of the cell that has the focus, once its editor is there.</summary>
    public static async Task TypeCodeAsync(this IPage page, string code)
    {
        await page.UntilAsync("document.activeElement.closest('.editor')");
        await page.ChordAsync("Control", "a");
        await page.Keyboard.PressAsync("Delete");
        await page.Keyboard.TypeAsync(code);
    }

    public static async Task EditAsync(this IPage page, int cell, string code)
    {
        await page.PressAsync($"{Cell(cell)} .listing");
        await page.TypeCodeAsync(code);
    }

    public static async Task ChordAsync(this IPage page, string held, string key)
    {
        await page.Keyboard.DownAsync(held);
        await page.Keyboard.PressAsync(key);
        await page.Keyboard.UpAsync(held);
    }

    /// <summary>Presses Download, and reads the file that the browser would save.</summary>
    public static async Task<Notebook> DownloadAsync(this IPage page)
    {
        await page.EvaluateExpressionAsync("""
            window.saved = undefined;
            HTMLAnchorElement.prototype.click = () => {};
            URL.createObjectURL = blob => void blob.text().then(text => window.saved = text);
            0
            """);
        await page.ClickAsync(".run-bar .save");
        await page.UntilAsync("window.saved");
        return Notebook.Parse("download.ipynb", await page.EvaluateExpressionAsync<string>("window.saved"));
    }

    /// <summary>What axe-core, with its default rules, finds serious or critical.</summary>
    public static async Task<string[]> SeriousBarriersAsync(this IPage page)
    {
        await page.EvaluateExpressionAsync($"{new BundledAxeScriptProvider().GetScript()}; 0");
        return await page.EvaluateExpressionAsync<string[]>("""
            axe.run({ resultTypes: ['violations'], preload: false }).then(found => found.violations
              .filter(rule => ['serious', 'critical'].includes(rule.impact))
              .map(rule => `${rule.id}: ${rule.nodes[0].html.slice(0, 200)} ${rule.nodes[0].failureSummary}`))
            """);
    }
}
