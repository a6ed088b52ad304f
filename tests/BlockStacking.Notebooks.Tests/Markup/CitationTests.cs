using System.Text;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Report;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

public sealed class CitationTests : IDisposable
{
    private const string Works = """
        @String{lanes = "Journal of {L}anes"}
        @Article{ash2019, author = {Ash, Ann and Bo Birch and Cy Cedar}, title = {Deep {L}anes}, journal = lanes # " \& Bays",
          year = 2019, volume = 5, number = {2}, pages = {10--20}, doi = {10.1000/a\_b}}
        @book(elm:2001, author = "Elm, Eve and Fir, Fay", title = "Stacks", publisher = {Yard Press}, date = {2001-05-01},)
        @misc{ash-again, author = {Ann Ash and others}, title = {Wide Aisles?}, year = {2019}, url = {javascript:alert(1)}}
        """;

    private readonly TempFolder folder = new();

    public CitationTests() => folder.Write("works.bib", Works);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("[@ash2019]", "(Ash et al. 2019)")]
    [InlineData("[see @elm:2001, p. 5; @ASH2019]", "(see Elm and Fir 2001, p. 5; Ash et al. 2019)")]
    [InlineData("Ash [-@ash2019]", "Ash (2019)")]
    [InlineData("As @elm:2001. And @elm:2001 [ch. 2] too", "As Elm and Fir (2001). And Elm and Fir (2001, ch. 2) too")]
    [InlineData(@"\cite{ash-again, ash2019}", "(Ash et al. 2019a; Ash et al. 2019b)")]
    [InlineData(@"\citep[see][p.~5]{elm:2001} by~\citet{ash2019}", "(see Elm and Fir 2001, p. 5) by Ash et al. (2019)")]
    public void A_citation_gives_the_authors_and_the_year(string text, string expected)
    {
        var article = Mine(text);

        Assert.StartsWith($"{expected} References", article.Words);
        Assert.Empty(article.Warnings);
    }

    [Fact]
    public void The_cited_works_are_listed_in_order_where_the_notebook_has_its_references()
    {
        var article = Mine("[@elm:2001]", "## References\n\nBy hand.\n\n## Appendix", "[@ash2019]");

        Assert.Equal(
            "(Elm and Fir 2001) References By hand. "
            + "Ash, A., Birch, B. and Cedar, C. (2019). Deep Lanes. Journal of Lanes & Bays 5 (2), 10–20. https://doi.org/10.1000/a_b "
            + "Elm, E. and Fir, F. (2001). Stacks. Yard Press. Appendix (Ash et al. 2019)",
            article.Words);
        Assert.Contains("<p id=\"ref-ash2019\">", article.Html);
        Assert.Contains("Ash et al. 2019 → #ref-ash2019", article.Links);
    }

    [Fact]
    public void Addresses_and_code_are_no_citations()
    {
        var article = Mine("Write to ash@example.org [or bo@example.org], see https://example.org/@ash2019, or type `[@ash2019]`.");

        Assert.DoesNotContain("References", article.Words);
        Assert.Empty(article.Warnings);
    }

    [Fact]
    public void A_works_address_is_a_link_only_if_it_is_on_the_web() => Assert.DoesNotContain("javascript", Mine("[@ash-again]").Links);

    [Theory]
    [InlineData(@"M{\""u}ller, J{\""o}rg-Peter and Fran\c{c}ois {\O}st", "Müller, J.-P. and Øst, F.")]
    [InlineData(@"Jan van der Berg AND de la Cruz, Jr., Mar\'{\i}a", "van der Berg, J. and de la Cruz, M., Jr.")]
    [InlineData("{Pallets and Racks, Inc.} and Ash, J.S. and Elm, KR", "Pallets and Racks, Inc., Ash, J. S. and Elm, K. R.")]
    [InlineData(@"\v{S}imon Dvo\v r\'ak and A.~B. Fir and others", "Dvořák, Š., Fir, A. B. et al.")]
    public void Names_are_read_as_BibTeX_reads_them(string field, string expected) =>
        Assert.Equal(expected, new BibFile("a.bib", $"@misc{{a, author = {{{field}}}}}").Find("a").Authors);

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1252)]
    public void A_file_is_read_however_it_was_saved(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(folder.PathOf("More.BIB"), "% by a@b\r\n@misc{m,\r\n author = {Müller},\r\n year = 1999}\r\n", encoding);

        Assert.StartsWith("(Müller 1999)", Mine("[@m]").Words);
    }

    [Fact]
    public void A_broken_entry_is_a_warning_and_costs_no_other()
    {
        folder.Write("mine.bib", "\n@misc{broken, title = {Open, year = 1}\n@misc{whole, author = {Oak}, title = {A}, year = 2000}");

        var article = Mine("[@whole]");

        Assert.StartsWith("(Oak 2000)", article.Words);
        Assert.Contains("line 2 of mine.bib", Assert.Single(article.Warnings));
    }

    [Fact]
    public async Task A_report_warns_of_each_reference_that_leads_nowhere_and_shows_it_as_typed()
    {
        const string Text = @"[@derhami2017; @gone] \eqref{lost} [^none]";
        NewWorkspace.Create(folder.Root, TestContext.Current.CancellationToken);
        List<string> log = [];
        var job = new ReportJob(folder.Write("notebooks/mine.ipynb", NotebookFile.With($"# Title\n\n{Text}")), log.Add);

        var written = await job.RunAsync(TestContext.Current.CancellationToken);

        Assert.Contains(Text, File.ReadAllText(written));
        Assert.Collection(
            log.Where(line => line.StartsWith("warning: mine.ipynb, cell 1: ", StringComparison.Ordinal)),
            line => Assert.Contains("[^none]", line),
            line => Assert.Contains("No work has the key 'gone' in references.bib", line),
            line => Assert.Contains("'lost'", line));
    }

    private Article Mine(params object[] cells) => Article.Of(folder.PathOf("mine.ipynb"), [], cells);
}
