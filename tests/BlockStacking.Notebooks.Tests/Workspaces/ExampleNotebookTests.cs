using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Report;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public class ExampleNotebookTests
{
    [Fact]
    public async Task With_only_a_workspace_a_sweep_of_seasons_and_reorder_points_becomes_an_article_in_under_40_lines()
    {
        using var folder = new TempFolder();
        NewWorkspace.Create(folder.Root, TestContext.Current.CancellationToken);
        var example = folder.PathOf("notebooks", "example.ipynb");
        List<string> log = [];

        var report = await new ReportJob(example, log.Add) { Quick = true }.RunAsync(TestContext.Current.CancellationToken);

        var code = Notebook.Read(example).Cells.Where(cell => cell.IsCode).SelectMany(cell => cell.Source.Split('\n'));
        var words = HtmlText.Of(File.ReadAllText(report));
        Assert.InRange(code.Count(line => line.Length > 0), 1, 39);
        Assert.DoesNotContain(log, line => line.Contains("warning", StringComparison.Ordinal));
        Assert.Contains("Derhami et al. (2017) start", words);
        Assert.Matches("Table 1. The best depth.*±80%.*Figure 1. Fill rate.*References Derhami, S.", words);

        // The root of 100 × 3/(2 × 3) is 7.07.
        Assert.Contains("The depth of 7 from (1) takes", words);
    }
}
