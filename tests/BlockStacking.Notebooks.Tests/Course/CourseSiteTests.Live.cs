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
        await page.GoToAsync(AddressesOf(name, host).Usual);

        await RunAllAsTheKernelDidAsync(page.Page, name);

        await page.AssertSoundAsync();
    }

    [Fact]
    public async Task Run_all_does_so_the_other_way_too_and_both_ways_in_Firefox()
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable(EveryWay) == "1", $"This takes long. Set {EveryWay}=1 to run it.");
        using var host = new StaticHost(site.PathOf(""));
        await using var chromium = await Browser.StartAsync();
        await using var firefox = await Browser.StartFirefoxAsync();
        foreach (var name in Lessons.Numbered)
        {
            var (usual, other) = AddressesOf(name, host);
            foreach (var (browser, address) in new[] { (firefox, usual), (firefox, other), (chromium, other) })
            {
                await using var page = await browser.NewBarePageAsync(new ViewPortOptions { Width = Browser.Desktop, Height = 900 });
                await page.GoToAsync(address.AbsoluteUri);
                await RunAllAsTheKernelDidAsync(page, name);
                TestContext.Current.SendDiagnosticMessage($"{(browser == firefox ? "Firefox" : "Chromium")} passed {address}");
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

    private (Uri Usual, Uri Other) AddressesOf(string name, StaticHost host)
    {
        var onDisk = new Uri(site.PathOf($"{name}.html"));
        var hosted = host.AddressOf($"{name}.html");
        return name[1] % 2 == 0 ? (hosted, onDisk) : (onDisk, hosted);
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
