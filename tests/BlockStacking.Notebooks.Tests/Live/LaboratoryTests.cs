using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public class LaboratoryTests
{
    private const double Empty = double.NaN;

    /// <summary>
    /// Georgia Tech's case, Q = 47 and z = 4 in lanes 3 deep, holds 116/47 lanes. Each has (3 + 2/2) × 4 = 16 positions, and the mean stock
    /// is 24. So 15.49 positions are wasted, and 60.8% are filled. The link is version 1 of its format, which every later release must open.
    /// </summary>
    [Fact]
    public async Task A_link_carries_the_settings_and_is_only_ever_read_as_numbers()
    {
        using var folder = new TempFolder();
        var notebook = folder.Write("a.ipynb", NotebookFile.With("# A"));
        await new NotebookJob([notebook], _ => { }) { Origin = OutputOrigin.Saved, OutputFolder = folder.PathOf("site") }.RunAsync(default);
        await using var browser = await Browser.StartAsync();
        var opened = await browser.NewPageAsync(Browser.Phone);
        var page = opened.Page;
        const string Hostile = "%3Cimg%20src=x%20onerror=alert(1)%3E";
        var link = $"#batch=47&production_rate=&demand_rate={Hostile}&stack_height=4&aisle=2&depth=3&onload=alert(2)";

        await opened.GoToAsync(new Uri($"{new Uri(folder.PathOf("site", "laboratory.html")).AbsoluteUri}{link}"));
        await page.UntilAsync("document.querySelector('.status').textContent.startsWith('The link has no number for demand_rate')");

        var verdict = await page.TextOfAsync(".outputs .callout");
        Assert.StartsWith("In lanes 3 deep, pallets fill 60.8% of the space, and 15.5 positions", verdict);
        Assert.EndsWith("#batch=47&production_rate=&demand_rate=2&stack_height=4&aisle=2&depth=3", page.Url);
        Assert.Equal(3, await opened.AssertSoundAsync());

        await page.TypeAsync("[name=stack_height]", "00");
        await page.Keyboard.PressAsync("Enter");
        await page.UntilAsync("document.querySelector('[name=stack_height][aria-invalid=true]')");
        Assert.Equal(1, await opened.CountAsync(".outputs.stale"));
        Assert.Empty(await page.SeriousBarriersAsync());
    }

    [Theory]
    [InlineData("batch", new double[] { 2.5, 5, 2, 3, 3, 4 })]
    [InlineData("batch", new double[] { 1e30, 5, 2, 3, 3, 4 })]
    [InlineData("production_rate", new double[] { 120, 0, 2, 3, 3, 4 })]
    [InlineData("demand_rate", new double[] { 120, 5, Empty, 3, 3, 4 })]
    [InlineData("stack_height", new double[] { 120, 5, 2, 101, 3, 4 })]
    [InlineData("aisle", new double[] { 120, 5, 2, 3, 1e9, 4 })]
    [InlineData("depth", new double[] { 120, 5, 2, 3, 3, 1001 })]
    public void A_setting_that_will_not_do_is_named(string name, double[] values) =>
        Assert.Equal(name, Assert.Single(Assert.Throws<InvalidInputException>(() => new Laboratory(values)).Problems).Field);

    [Theory]
    [InlineData("nothing to store", new double[] { 120, 2, 2, 3, 3, 4 })]
    [InlineData("At λ/P = 400,", new double[] { 120, 0.005, 2, 3, 3, 4 })]
    [InlineData("fill 50.0% of the space, and 1.0 positions are wasted on average. No depth wastes less",
        new double[] { 1, Empty, 1, 1, 2, 1 })]
    [InlineData("The lanes are not drawn", new double[] { 50_000, 5, 2, 3, 3, 1000 })]
    public void The_edges_of_the_model_get_an_answer_in_words(string words, double[] values)
    {
        var results = System.Net.WebUtility.HtmlDecode(new Laboratory(values).Results().ToString());

        Assert.Contains(words, results);
        Assert.DoesNotContain("NaN", results);
    }
}
