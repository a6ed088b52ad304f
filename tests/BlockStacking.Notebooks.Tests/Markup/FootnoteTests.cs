using static BlockStacking.Testing.NotebookFile;

namespace BlockStacking.Notebooks.Tests;

public class FootnoteTests
{
    [Fact]
    public void Notes_are_numbered_by_their_marks_across_cells()
    {
        var article = Article.Of(
            "mine.ipynb",
            [],
            "One.[^z] Two.[^a]\n\n[^a]: Of *two*,\nwrapped.\n\n    And more.\n\nAfter.",
            Code("new Prose(text)").Showing("text/markdown", "Again.[^z] `lanes[^1]`"),
            "[^z]: Of $x$.\n\n```\n[^code]: stays\n```");

        Assert.Equal("One.1 Two.2 After. Of two, wrapped. And more. Again.1 lanes[^1] [^code]: stays Of x.", article.Words);
        Assert.Equal("1 → #note-1, 2 → #note-2, 1 → #note-1", article.Links);
        Assert.Contains("<li id=\"note-2\" value=\"2\"><p>Of <em>two</em>", article.Html);
        Assert.Empty(article.Warnings);
    }

    [Theory]
    [InlineData("Text.[^gone]", "cell 1: The footnote [^gone] has no text", "Text.[^gone]")]
    [InlineData("[^spare]: Kept.", "No text has the mark of the footnote [^spare]", "Kept.")]
    [InlineData("A[^a]\n\n[^a]: One.\n[^a]: Two.", "Two footnotes have the name [^a]", "A1 One. Two.")]
    public void A_slip_is_a_warning_and_loses_no_text(string text, string warning, string words)
    {
        var article = Article.Of("mine.ipynb", [], text);

        Assert.Contains(warning, Assert.Single(article.Warnings));
        Assert.Equal(words, article.Words);
    }
}
