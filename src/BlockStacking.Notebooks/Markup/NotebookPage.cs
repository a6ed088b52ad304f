using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>One notebook as HTML, with what the navigation needs to know of it.</summary>
internal sealed partial class NotebookPage
{
    public NotebookPage(Notebook notebook, Html body, IReadOnlyList<(string Id, Html Title)> sections)
    {
        Notebook = notebook;
        Sections = sections;
        var heading = FirstHeading().Match(NoteMark().Replace(body.ToString(), ""));
        Title = heading.Success ? HtmlText.Of(heading.Groups["title"].Value) : notebook.Name;
        Question = Html.Raw(LinkTag().Replace(heading.Groups["question"].Value, ""));
        Body = heading.Success ? body : Html.Of($"<h1>{Title}</h1>{body}");
    }

    public Notebook Notebook { get; }

    public string Address => $"{Uri.EscapeDataString(Notebook.Name)}.html";

    public string Title { get; }

    /// <summary>The paragraph under the title, without its links, since it is shown on another page.</summary>
    public Html Question { get; }

    public Html Body { get; }

    public IReadOnlyList<(string Id, Html Title)> Sections { get; }

    public bool HasCharts => Body.ToString().Contains("<figure class=\"chart", StringComparison.Ordinal);

    public bool HasMaths => Body.ToString().Contains("<span class=\"maths", StringComparison.Ordinal);

    /// <summary>Tells the reader if the outputs are anything but those of a full run.</summary>
    public Html OriginNotice => Notebook.Origin switch
    {
        _ when !Notebook.HasCode => default,
        OutputOrigin.QuickRun =>
            Html.Raw("""<p class="callout warning">This is a quick run: simulations are small, so their results are rough.</p>"""),
        OutputOrigin.Saved =>
            Html.Raw("""<p class="origin">This page shows the outputs saved in its notebook. Nothing was run to build it.</p>"""),
        _ => default,
    };

    [GeneratedRegex("<h1>(?<title>.*?)</h1>(\\s*<p>(?<question>.*?)</p>)?", RegexOptions.Singleline)]
    private static partial Regex FirstHeading();

    [GeneratedRegex("""<sup class="note-mark">.*?</sup>""")]
    private static partial Regex NoteMark();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();
}
