using BlockStacking.Notebooks.Documents;
using static BlockStacking.Testing.NotebookFile;

namespace BlockStacking.Notebooks.Tests;

public class EquationLinkTests
{
    private const string Lesson = "03-faster-production.ipynb";
    private const string Own = @"$$a \tag{1}$$ $$b \tag{2}$$ $$c \tag{3}$$";

    private static readonly Notebook[] Site =
        [Article.NotebookOf("02-instant-arrival.ipynb", @"$$a \tag{3}$$ $$x \label{eq:best} \tag{10}$$ $$y \tag{12}$$")];

    [Theory]
    [InlineData("By (2), it is so.", "(2) → #eq-2")]
    [InlineData("Divide (3) by (10).", "(3) → #eq-3, (10) → 02-instant-arrival.html#eq-10")]
    [InlineData("Put in (1) and (2) to get it.", "(1) → #eq-1, (2) → #eq-2")]
    [InlineData("Equation 2, 3 lanes", "2 → #eq-2")]
    [InlineData("By equations 1 to 3, and eq. (2)", "1 → #eq-1, 3 → #eq-3, (2) → #eq-2")]
    [InlineData("So (1)–(3) hold.", "(1) → #eq-1, (3) → #eq-3")]
    [InlineData("It follows from\n(2) that", "(2) → #eq-2")]
    [InlineData("| Model |\n|---|\n| (2) |", "(2) → #eq-2")]
    public void A_number_leads_to_this_page_or_else_to_the_lesson_that_has_it(string text, string links) =>
        Assert.Equal(links, Article.Of(Lesson, Site, text, Own).Links);

    [Theory]
    [InlineData("Derhami (2017) and (99) and equation 99")]
    [InlineData("`At (3)`, f(3), $G (3)$ and <code>x (3)</code>")]
    [InlineData("```\nsee (3)\n```")]
    [InlineData("*IIE Transactions* 23 (3), or **23** (3)")]
    [InlineData("(1) Measure.\n(2) Choose.\n\n(3) Build.")]
    [InlineData("- (2) measure\n- **(3)** choose")]
    [InlineData("We (1) measure the hall, (2) choose a depth and (3) build.")]
    [InlineData("## After (2)")]
    [InlineData("<img alt=\"as in (2)\" src=\"a.png\">")]
    [InlineData("In that equation 3.5% is lost, and in this equation 1,000 pallets.")]
    public void What_is_no_reference_is_left_alone(string text) => Assert.Equal("", Article.Of(Lesson, Site, text, Own).Links);

    [Fact]
    public void A_computed_number_in_brackets_is_a_result()
    {
        var cell = Code("""new Prose($"By (2), the depth ({depth}) is best.")""")
            .Showing("text/markdown", "By (2), the depth (12) is best.");

        Assert.Equal("(2) → #eq-2", Article.Of(Lesson, Site, cell, Own).Links);
    }

    [Fact]
    public void The_report_tells_the_papers_numbers_from_its_own() => Assert.Equal(
        "3 → #eq-3, 3 → 02-instant-arrival.html#eq-3",
        Article.Of("report.ipynb", Site, "Our equation 3 is not the paper's equation 3.", Own).Links);

    [Theory]
    [InlineData("Explain why. (10)", "")]
    [InlineData("See equation (10).", "(10) → 02-instant-arrival.html#eq-10")]
    [InlineData("See Kay's equation 10.", "")]
    [InlineData(@"See equation (10) and (1). $$a \tag{1}$$", "(1) → #eq-1")]
    public void A_teachers_notebook_means_the_lessons_only_if_it_says_so(string text, string links) =>
        Assert.Equal(links, Article.Of("20-quiz.ipynb", Site, text).Links);

    [Fact]
    public void Labels_get_the_free_numbers_and_can_be_named_before_they_come()
    {
        var article = Article.Of(
            "mine.ipynb",
            Site,
            @"See \eqref{a}, $\eqref{d_1}$, \ref{b} and \eqref{eq:best}. Also $x \overset{\eqref{a}}{=} y$.",
            @"$$a \label{a}$$ $$z \tag{2}$$ $$unnumbered$$",
            """
            \begin{align}
            b &= \begin{cases} 1 \\ 2 \end{cases} \label{b} \\
            c \nonumber \\
            d \label{d_1} \\
            \end{align}
            """);

        Assert.Equal("(1) → #eq-1, (4) → #eq-4, 3 → #eq-3, (10) → 02-instant-arrival.html#eq-10", article.Links);
        Assert.Contains(@"\overset{\text{(1)}}{=}", article.Html);
        Assert.All(["eq-1", "eq-2", "eq-3", "eq-4"], id => Assert.Contains($"id=\"{id}\"", article.Html));
        Assert.DoesNotContain("eq-5", article.Html);
        Assert.Empty(article.Warnings);
    }

    [Theory]
    [InlineData(@"By \eqref{gone}.", "mine.ipynb, cell 2: No equation has the label 'gone'")]
    [InlineData(@"$a = \eqref{gone}$", "mine.ipynb, cell 2: No equation has the label 'gone'")]
    [InlineData(@"$$b \label{a}$$", "mine.ipynb: Two equations have the label 'a'")]
    public void A_label_that_fails_is_a_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Article.Of("mine.ipynb", [], @"$$a \label{a}$$ `\eqref{code}`", text).Warnings));
}
