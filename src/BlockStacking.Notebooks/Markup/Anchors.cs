using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Gives the headings and numbered equations of one page addresses of their own.</summary>
internal sealed partial class Anchors
{
    private readonly HashSet<string> taken = [];
    private readonly List<(string Id, Html Title)> sections = [];

    /// <summary>The second-level headings so far.</summary>
    public IReadOnlyList<(string Id, Html Title)> Sections => sections;

    public Html AddTo(Html text)
    {
        var html = Heading().Replace(text.ToString(), heading => Linked(heading).ToString());
        return Html.Raw(DisplayedFormula().Replace(html, formula => $"{Targets(formula.Value)}{formula.Value}"));
    }

    [GeneratedRegex("<h(?<level>[2-4])>(?<title>.*?)</h[2-4]>")]
    private static partial Regex Heading();

    [GeneratedRegex("<span class=\"maths display\" data-tex=\"[^\"]*\">")]
    private static partial Regex DisplayedFormula();

    /// <summary>The address is Jupyter's, so that one link serves there and here: the title with hyphens for spaces.</summary>
    private Html Linked(Match heading)
    {
        var level = heading.Groups["level"].Value;
        var title = Html.Raw(heading.Groups["title"].Value);
        var id = Unused(HtmlText.Of(title.ToString()).Replace(' ', '-'));
        if (level == "2")
        {
            sections.Add((id, title));
        }

        return Html.Of($"""<h{level} id="{id}">{title}<a class="anchor" href="#{id}" aria-label="Link to this section"></a></h{level}>""");
    }

    private Html Targets(string formula) => Html.Join(Equations.TagsIn(WebUtility.HtmlDecode(formula))
        .Select(number => Html.Of($"""<span class="target" id="{Unused(Equations.IdOf(number))}"></span>""")));

    private string Unused(string id)
    {
        while (!taken.Add(id))
        {
            id += "-";
        }

        return id;
    }
}
