using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>What an engineer does on the planner. Its downloads go to their folder.</summary>
internal sealed class PlannerTab(BrowserPage opened, TempFolder folder)
{
    private static readonly WaitForFunctionOptions Patient = new() { Timeout = 600_000, PollingInterval = 100 };

    public IPage Page => opened.Page;

    public BrowserPage Opened => opened;

    public Task UntilAsync(string condition) => Page.WaitForFunctionAsync($"() => Boolean({condition})", Patient);

    /// <summary>A typed value takes effect in a task of its own, so one is let pass first.</summary>
    public async Task UntilIdleAsync()
    {
        await Page.EvaluateExpressionAsync("new Promise(done => setTimeout(done, 30))");
        await UntilAsync("document.querySelector('.progress').hidden && !document.querySelector('section:not([hidden]) [aria-busy=true]')");
    }

    public Task<string> TextAsync(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    /// <summary>Presses Enter on the visible button that has these words.</summary>
    public async Task PressAsync(string words, bool waits = true)
    {
        await Page.EvaluateFunctionAsync(
            """
            words => {
              const found = [...document.querySelectorAll('button, summary')]
                .find(at => at.checkVisibility() && at.textContent.includes(words));
              if (!found) throw new Error(`No button says ${words} in: ${document.body.innerText}`);
              found.focus();
            }
            """,
            words);
        await Page.Keyboard.PressAsync("Enter");
        await (waits ? UntilIdleAsync() : Task.CompletedTask);
    }

    public async Task TypeAsync(string selector, string text, string key = "Tab")
    {
        await Page.FocusAsync(selector);
        await Page.EvaluateExpressionAsync("document.activeElement.select()");
        await Page.Keyboard.TypeAsync(text);
        await Page.Keyboard.PressAsync(key);
        await UntilIdleAsync();
    }

    public async Task ChooseFileAsync(string chooser, string path, string untilShown)
    {
        await (await Page.QuerySelectorAsync(chooser)).UploadFileAsync(path);
        await UntilAsync($"document.querySelector('{untilShown}')");
        await UntilIdleAsync();
    }

    /// <summary>Drags on the drawing of a rectangular hall, between places given as shares of it from its front left corner.</summary>
    public async Task DragAsync((double X, double Y) from, (double X, double Y) to)
    {
        var hall = await (await Page.QuerySelectorAsync(".canvas .floor")).BoundingBoxAsync();
        decimal X(double share) => hall.X + (hall.Width * (decimal)share);
        decimal Y(double share) => hall.Y + (hall.Height * (decimal)(1 - share));
        await Page.Mouse.MoveAsync(X(from.X), Y(from.Y));
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(X(to.X), Y(to.Y), new() { Steps = 3 });
        await Page.Mouse.UpAsync();
        await UntilIdleAsync();
    }

    /// <returns>The path of the file that the button saves.</returns>
    public async Task<string> DownloadAsync(string words)
    {
        await Page.EvaluateExpressionAsync("""
            window.saved = undefined;
            window.createAddress ??= URL.createObjectURL;
            URL.createObjectURL = blob => createAddress(window.lastBlob = blob);
            HTMLAnchorElement.prototype.click = async function () {
              const bytes = new Uint8Array(await lastBlob.arrayBuffer());
              window.saved = [this.download, btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))];
            };
            0
            """);
        await PressAsync(words);
        await UntilAsync("window.saved");
        var saved = await Page.EvaluateExpressionAsync<string[]>("window.saved");
        await File.WriteAllBytesAsync(folder.PathOf(saved[0]), Convert.FromBase64String(saved[1]));
        return folder.PathOf(saved[0]);
    }

    /// <summary>Asserts, in light and in dark, that axe-core finds nothing serious, and that the step speaks in no flags.</summary>
    public async Task AssertUsableAsync()
    {
        await Page.EvaluateExpressionAsync($"if (!window.axe) {{ {new BundledAxeScriptProvider().GetScript()}\n}}; 0");
        foreach (var theme in (string[])["dark", "light"])
        {
            await Page.EvaluateExpressionAsync($"document.documentElement.dataset.theme = '{theme}'");
            var barriers = await Page.EvaluateExpressionAsync<string[]>("""
                axe.run({ resultTypes: ['violations'], preload: false }).then(found => found.violations
                  .filter(rule => ['serious', 'critical'].includes(rule.impact))
                  .map(rule => `${rule.id}: ${rule.nodes[0].html.slice(0, 200)} ${rule.nodes[0].failureSummary}`))
                """);
            Assert.True(barriers.Length == 0, string.Join('\n', barriers));
        }

        Assert.DoesNotMatch("--[a-z]", await opened.TextAsync());
        await opened.AssertSoundAsync();
    }
}
