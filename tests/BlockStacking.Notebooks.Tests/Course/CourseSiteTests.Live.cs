using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The lessons in the browser, beside what the kernel made of them at the same size.</summary>
public partial class CourseSiteTests
{
    public static TheoryData<string> Numbered => [.. Lessons.Numbered];

    public static TheoryData<string> OwnPages => ["index", "03-faster-production", "12-floor-plan", "laboratory", "setting-up", "report"];

    /// <summary>To keep the tests short, every other lesson is opened from disk, and the rest from a host.</summary>
    [Theory]
    [MemberData(nameof(Numbered))]
    public async Task Run_all_in_the_browser_gives_the_kernels_outputs(string name)
    {
        var kernel = Notebook.Read(site.PathOf($"{name}.ipynb"));
        using var host = new StaticHost(site.PathOf(""));
        await using var opened = await site.NewPageAsync();
        await opened.GoToAsync(name[1] % 2 == 0 ? host.AddressOf($"{name}.html") : new Uri(site.PathOf($"{name}.html")));

        Assert.Equal("Done.", await opened.Page.RunAsync(".run-all"));

        var inCSharp = kernel.Cells.Count(cell => cell.IsCode && BrowserLimits.IsCSharp(cell.Source, cell.Language));
        Assert.Equal(inCSharp, await opened.CountAsync(".cell[data-verdict=passed]"));
        SameOutputs.Assert(kernel, await opened.Page.DownloadAsync());
        await opened.AssertSoundAsync();
    }

    [Theory]
    [MemberData(nameof(OwnPages))]
    public async Task An_accessibility_checker_finds_nothing_serious(string name)
    {
        await using var page = await site.OpenAsync(name, name.Length % 2 == 0 ? Browser.Phone : Browser.Desktop);

        Assert.Empty(await page.Page.SeriousBarriersAsync());
        await page.AssertSoundAsync();
    }
}
