using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Report;

/// <summary>A report as one HTML file, with its styles, fonts and scripts inside it.</summary>
internal static partial class ReportFile
{
    private const string Signature = """<meta name="generator" content="blockstack report">""";

    public static bool IsOurs(string path) => File.Exists(path) && File.ReadLines(path).Take(20).Contains(Signature);

    /// <param name="notebook">A notebook that has run.</param>
    /// <param name="katex">Typesets its formulas; without it they are plain text.</param>
    public static string Of(Notebook notebook, KaTeX? katex)
    {
        var render = new CellHtml(notebook, siteNames: []);
        var page = new NotebookPage(notebook, new ReportBody(render).Of(notebook), render.Sections);
        List<string> styles = [Assets.Text("page.css"), Embedded.Text("assets/notebook.css"), Embedded.Text("assets/report.css")];
        List<string> scripts = [];
        if (page.HasMaths && katex is not null)
        {
            styles.Insert(0, katex.StyleWithFonts);
            scripts.AddRange(katex.Script, Embedded.Text("assets/maths.js"));
        }

        if (page.HasCharts)
        {
            scripts.Add(ChartHtml.Script());
        }

        // The file travels alone and may be printed, so a link to a file beside it would lead nowhere, and a fold would stay shut.
        var body = LinkToFile().Replace(page.Body.ToString(), "${text}").Replace("<details>", "<details open>", StringComparison.Ordinal);
        var head = Html.Raw($"{Signature}\n<style>{string.Join('\n', styles)}</style>");
        return PageFrame.Around(page.Title, head, Html.Of($"""
            <main class="report">
            {page.OriginNotice}{Html.Raw(body)}
            </main>
            {scripts.Select(script => Html.Raw($"<script>{script}</script>\n"))}
            """));
    }

    [GeneratedRegex("""<a href="[^"#:][^":]*">(?<text>.*?)</a>""", RegexOptions.Singleline)]
    private static partial Regex LinkToFile();
}
