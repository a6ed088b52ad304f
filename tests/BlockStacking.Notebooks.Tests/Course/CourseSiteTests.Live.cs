using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using PuppeteerSharp;
using Browser = BlockStacking.Testing.Browser;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The lessons in the browser, beside what the kernel made of them at the same size.</summary>
public partial class CourseSiteTests
{
    private const string EveryWay = "BLOCKSTACKING_EVERY_BROWSER";

    public static TheoryData<string> Numbered => [.. Lessons.Numbered];

    public static TheoryData<string> OwnPages => ["index", "03-faster-production", "12-floor-plan", "laboratory", "setting-up", "report"];

    /// <summary>To keep the tests short, every other lesson is opened from disk, and the rest from a host.</summary>
    [Theory]
    [MemberData(nameof(Numbered))]
    public async Task Run_all_in_the_browser_gives_the_kernels_outputs(string name)
    {
        using var host = new StaticHost(site.PathOf(""));
        await using var page = await site.NewPageAsync();
        await page.GoToAsync(name[1] % 2 == 0 ? host.AddressOf($"{name}.html") : new Uri(site.PathOf($"{name}.html")));

        await RunAllAsTheKernelDidAsync(page.Page, name);

        await page.AssertSoundAsync();
    }

    [Theory]
    [MemberData(nameof(Numbered))]
    public async Task Run_all_does_so_from_disk_and_from_a_host_in_Chromium_and_Firefox(string name)
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable(EveryWay) == "1", $"This takes long. Set {EveryWay}=1 to run it.");
        using var host = new StaticHost(site.PathOf(""));
        foreach (var start in new[] { Browser.StartAsync, Browser.StartFirefoxAsync })
        {
            await using var browser = await start();
            foreach (var address in new[] { new Uri(site.PathOf($"{name}.html")), host.AddressOf($"{name}.html") })
            {
                await using var page = await browser.NewBarePageAsync(new ViewPortOptions { Width = Browser.Desktop, Height = 900 });
                await page.GoToAsync(address.AbsoluteUri);
                await RunAllAsTheKernelDidAsync(page, name);
            }
        }
    }

    [Theory]
    [MemberData(nameof(OwnPages))]
    public async Task An_accessibility_checker_finds_nothing_serious(string name)
    {
        await using var page = await site.OpenAsync(name, name.Length % 2 == 0 ? Browser.Phone : Browser.Desktop);

        Assert.Empty(await page.Page.SeriousBarriersAsync());
        await page.AssertSoundAsync();
    }

    private async Task RunAllAsTheKernelDidAsync(IPage page, string name)
    {
        var kernel = Notebook.Read(site.PathOf($"{name}.ipynb"));

        Assert.Equal("Done.", await page.RunAsync(".run-all"));

        var passed = await page.EvaluateExpressionAsync<int>("document.querySelectorAll('.cell[data-verdict=passed]').length");
        Assert.Equal(kernel.Cells.Count(cell => cell.IsCode && BrowserLimits.IsCSharp(cell.Source, cell.Language)), passed);
        SameOutputs.Assert(kernel, await page.DownloadAsync());
    }
}
