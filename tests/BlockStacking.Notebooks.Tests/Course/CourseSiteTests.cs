using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Site;
using PuppeteerSharp.Media;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public partial class CourseSiteTests(CourseSite site) : IClassFixture<CourseSite>
{
    private const string ProseOutsideCode = """
        (() => {
          const page = document.body.cloneNode(true);
          page.querySelectorAll('pre, code, script, annotation').forEach(element => element.remove());
          return page.textContent;
        })()
        """;

    public static TheoryData<string> Names => [.. Lessons.Names];

    public static TheoryData<string> WithCode => [.. Lessons.WithCode];

    [Theory]
    [MemberData(nameof(WithCode))]
    public void Every_lesson_passes_with_checks_and_no_local_path(string name)
    {
        var outputs = site.Outputs(name);

        Assert.Contains(outputs, output => output.StreamText.StartsWith('✓'));
        Assert.DoesNotContain(outputs, output => output.StreamName == "stderr");
        Assert.DoesNotContain(outputs, output => output.As("text/html")?.Contains("dni-treeview\"", StringComparison.Ordinal) == true);
        Assert.DoesNotContain(Repository.Root, File.ReadAllText(site.PathOf($"{name}.html")));
        Assert.Contains("This is a quick run", File.ReadAllText(site.PathOf($"{name}.html")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_page_draws_offline_and_fits_a_phone_and_paper(string name)
    {
        await using var page = await site.OpenAsync(name, Browser.Phone);
        var cells = Lessons.Read(name).Cells;

        Assert.Equal(site.Outputs(name).Count(output => output.Chart is not null), await page.AssertSoundAsync());
        Assert.DoesNotMatch(RawTex(), await page.Page.EvaluateExpressionAsync<string>(ProseOutsideCode));
        Assert.Equal(0, await page.CountAsync(".katex-error, .katex [style*='#cc0000']"));
        var isTypeset = KaTeX.Find(Lessons.Checkout) is not null;
        Assert.Equal(isTypeset ? await page.CountAsync(".maths") : 0, await page.CountAsync(".maths .katex"));
        Assert.Equal(cells.Count(cell => cell.IsSolution), await page.CountAsync("details.solution:not([open])"));
        var numberAnswers = cells.Count(cell => cell.IsAnswer && cell.Source.Contains("new Exercise(", StringComparison.Ordinal));
        Assert.Equal(numberAnswers, await page.CountAsync("form.answer"));

        await page.Page.SetViewportAsync(new() { Width = 680, Height = 900 });
        await page.Page.EmulateMediaTypeAsync(MediaType.Print);
        await page.AssertSoundAsync();
        Assert.DoesNotContain("The executed notebook", await page.TextAsync());
    }

    [Fact]
    public async Task Every_slider_changes_its_figure_when_it_is_moved()
    {
        var moved = 0;
        foreach (var name in Lessons.Names)
        {
            var sliders = site.Outputs(name).Sum(output => output.Chart?["layout"]?["sliders"]?.AsArray().Count ?? 0);
            if (sliders > 0)
            {
                await using var page = await site.OpenAsync(name);
                Assert.Equal(sliders, await Sliders.MoveEachAsync(page.Page));
                await page.AssertSoundAsync();
                moved += sliders;
            }
        }

        Assert.True(moved >= 8, $"The course has only {moved} sliders.");
    }

    [Fact]
    public void The_report_is_on_the_site_as_an_article_with_its_record()
    {
        var page = File.ReadAllText(site.PathOf("report.html"));

        Assert.DoesNotContain("<pre class=\"code\">", page);
        Assert.Matches("(?s)<b>Figure 1\\.</b>.*<dt>Version</dt>.*<dt>Commit</dt>.*<dt>Machine</dt>.*<dt>Seed</dt>", page);
        Assert.Contains("href=\"report.html\"", File.ReadAllText(site.PathOf("index.html")));
    }

    [Fact]
    public async Task A_reader_goes_from_the_index_to_a_lesson_and_on_to_the_next()
    {
        await using var page = await site.OpenAsync("index");
        Assert.Equal(1, await page.CountAsync("figure.picture > svg"));
        Assert.Equal(Lessons.Names.Count(), await page.CountAsync(".lessons li"));
        Assert.Equal(1, await page.CountAsync(".contents details[open]"));
        Assert.Equal((8, 16), (await page.CountAsync("main tbody tr"), await page.CountAsync("main tbody a")));

        await Task.WhenAll(page.Page.WaitForNavigationAsync(), page.Page.ClickAsync(".lessons a"));
        await Task.WhenAll(page.Page.WaitForNavigationAsync(), page.Page.ClickAsync("a[rel=next]"));

        Assert.StartsWith("1. ", await page.Page.GetTitleAsync());
        await page.AssertSoundAsync();
    }

    [Fact]
    public void Every_link_within_the_site_leads_somewhere()
    {
        var pages = Lessons.Names.Concat(["index", LaboratoryPage.Name, SetupPage.Name]).Select(name => $"{name}.html");
        var links = pages.SelectMany(page =>
            LocalLink().Matches(File.ReadAllText(site.PathOf(page))).Select(link => (page, link.Groups)));

        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            var target = site.PathOf(link.Groups["file"].Length > 0 ? Uri.UnescapeDataString(link.Groups["file"].Value) : link.page);
            Assert.True(File.Exists(target), $"{link.page} links to {target}.");
            var id = Uri.UnescapeDataString(WebUtility.HtmlDecode(link.Groups["id"].Value));
            var attribute = $"id=\"{WebUtility.HtmlEncode(id)}\"";
            var isThere = id.Length == 0 || File.ReadAllText(target).Contains(attribute, StringComparison.Ordinal);
            Assert.True(isThere, $"{link.page} links to #{id}, which {Path.GetFileName(target)} lacks.");
        });
    }

    [GeneratedRegex(@".{0,30}(\\[a-zA-Z]{2,}|\$|[_^]\{).{0,30}")]
    private static partial Regex RawTex();

    [GeneratedRegex("""<a [^>]*href="(?<file>[^":#]*)(#(?<id>[^"]+))?"[ >]""")]
    private static partial Regex LocalLink();
}
