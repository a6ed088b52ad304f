using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Report;

namespace BlockStacking.Notebooks.Tests;

/// <summary>A made-up notebook set as an article, without the record of its run.</summary>
internal sealed partial record Article(string Html, IReadOnlyList<string> Warnings)
{
    public string Words => HtmlText.Of(Html);

    /// <summary>Each link in the text, as "text → address".</summary>
    public string Links => string.Join(", ", Link().Matches(Html).Select(link => $"{link.Groups[2]} → {link.Groups[1]}"));

    /// <param name="path">The notebook's path.</param>
    /// <param name="site">The other notebooks that have a page.</param>
    /// <param name="cells">A string is Markdown.</param>
    public static Article Of(string path, Notebook[] site, params object[] cells)
    {
        var notebook = NotebookOf(path, cells);
        var render = new CellHtml(notebook, siteNames: [], [notebook, .. site]);
        return new Article(new ReportBody(render).Of(notebook).ToString().Split("<section class=\"record\">")[0], render.Warnings);
    }

    public static Notebook NotebookOf(string path, params object[] cells) =>
        Notebook.Parse(path, NotebookFile.With([.. cells.Select(cell => cell is string text ? NotebookFile.Text(text) : cell)]));

    [GeneratedRegex("<a href=\"([^\"]*)\"[^>]*>(.*?)</a>")]
    private static partial Regex Link();
}
