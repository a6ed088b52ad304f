using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Reference;
using BlockStacking.Notebooks.Site;

namespace BlockStacking.Notebooks.Tests;

public partial class ReferenceTests
{
    private static readonly Dictionary<string, string> Pages =
        ReferencePages.All.ToDictionary(page => page.FileName, page => page.Body.ToString());

    [Fact]
    public void The_search_has_a_section_for_every_type_that_was_released()
    {
        var released = Directory.GetDirectories(Repository.PathOf("src"))
            .SelectMany(project => Directory.GetFiles(project, "PublicAPI.Shipped.txt"))
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("BlockStacking.", StringComparison.Ordinal) && !line.Contains(' '))
            .ToList();
        var index = SearchIndex.Of(ReferencePages.All);

        Assert.True(released.Count > 100);
        Assert.All(released, name => Assert.Contains($".html#{name.Split('.')[^1].Replace("<T>", "-T")}\"", index));
    }

    [Fact]
    public void Every_type_and_every_member_of_our_own_has_its_comment()
    {
        var comments = new DocComments();
        string[] frameworks = ["GetEnumerator", "Equals", "GetHashCode", "ToString", "Count", "Item", "Dispose", "Invoke"];

        var bare = PublicTypes.All.SelectMany(type => PublicTypes.MembersOf(type).Prepend(type))
            .Where(member => comments.Of(member) is null && !frameworks.Contains(member.Name))
            .Where(member => member is not System.Reflection.ConstructorInfo constructor || constructor.GetParameters().Length > 0);

        Assert.Empty(bare.Select(member => $"{member.DeclaringType}: {member}"));
    }

    [Fact]
    public void Every_link_leads_to_a_page_and_a_place_on_it() => Assert.All(Pages, page =>
        Assert.All(Link().Matches(page.Value), link =>
        {
            var target = link.Groups["page"].Length == 0 ? page.Value : Pages[link.Groups["page"].Value];
            Assert.Contains(link.Groups["id"].Success ? $" id=\"{link.Groups["id"]}\"" : "<h1", target);
        }));

    [Theory]
    [InlineData("BlockStacking", "new Warehouse(double aisle, double? clearHeight = null, double aisleShare = 0.5)")]
    [InlineData("BlockStacking", "DepthCurve Price(IEnumerable<SkuStock> stocks, DepthRange? depths = null)")]
    [InlineData("BlockStacking.Formulas", "static double OptimalDepth(Warehouse warehouse, params IReadOnlyList<Sku> skus)")]
    [InlineData("BlockStacking.Planning", "IReadOnlyList<(double Time, long Lanes)> OverTime")]
    [InlineData("BlockStacking.Simulation", "double? Horizon { get; init; }")]
    [InlineData("BlockStacking.Simulation", "IProgress<double>? progress = null, CancellationToken cancellation = default)")]
    [InlineData("BlockStacking.Reports", "Plot Bars<TX, TY>(string name, IEnumerable<(TX X, TY Y)> points, Colour? colour = null) Adds")]
    [InlineData("BlockStacking.Reports", "unless the plot is Plot.Stacked.")]
    public void A_member_reads_as_its_source_does(string space, string expected) =>
        Assert.Contains(expected, HtmlText.Of(Pages[$"reference-{space}.html"]));

    [Fact]
    public void At_least_twenty_types_have_an_example_and_its_output() =>
        Assert.InRange(Pages.Values.Sum(page => page.Split("<pre class=\"printed\">").Length - 1), 20, int.MaxValue);

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task On_a_phone_a_type_is_found_by_its_name_and_its_page_fits()
    {
        using var folder = new TempFolder();
        var lesson = folder.Write("a.ipynb", NotebookFile.With("# A\n\n## The plot thickens"));
        var job = new NotebookJob([lesson], _ => { }) { Origin = OutputOrigin.Saved, OutputFolder = folder.PathOf("site") };
        await job.RunAsync(TestContext.Current.CancellationToken);
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("site", "library-reference.html"), Browser.Phone);
        await opened.AssertSoundAsync();

        await opened.Page.TypeAsync(".tools input", "Plot");
        await opened.Page.WaitForSelectorAsync(".results a:first-child[href$='#Plot']");
        await Task.WhenAll(opened.Page.WaitForNavigationAsync(), opened.Page.Keyboard.PressAsync("Enter"));

        Assert.Equal("Plot", await opened.Page.EvaluateExpressionAsync<string>("document.querySelector('h2:target').textContent"));
        await opened.AssertSoundAsync();
    }

    [GeneratedRegex("href=\"(?!http)(?<page>[^\"#]*)(#(?<id>[^\"]*))?\"")]
    private static partial Regex Link();
}
