using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Report;

/// <summary>Sets a notebook as an article: no code, figures and tables numbered, and the record of the run at the end.</summary>
internal sealed partial class ReportBody(CellHtml render)
{
    private readonly Captions captions = new();

    public Html Of(Notebook notebook)
    {
        var cells = notebook.Cells.Where(cell => !cell.IsAnswer).Select(cell => cell.IsCode ? Results(cell) : render.Text(cell));
        var html = captions.WordLinksIn(string.Concat(cells) + render.Closing());
        html = SetApart().Replace(html, AsSection);
        var rows = RunRecord.Rows(notebook).Select(row => Html.Of($"<dt>{row.Name}</dt><dd>{row.Value}</dd>"));
        return Html.Of($"""{Html.Raw(html)}<section class="record">{render.Prose("## Record of this run")}<dl>{rows}</dl></section>""");
    }

    private static string AsSection(Match section) =>
        $"""<section class="{section.Groups["name"].Value.ToLowerInvariant()}">{section}</section>""";

    /// <summary>Passed checks and recorded facts are left out here, since the record has them.</summary>
    private static Output? WithoutMarkedLines(Output output)
    {
        if (output.StreamName is not { } stream)
        {
            return output;
        }

        string[] marks = [Marks.Check, Marks.Fact];
        var kept = output.StreamText.Split('\n').Where(line => !marks.Any(mark => line.StartsWith(mark, StringComparison.Ordinal)));
        var text = string.Join('\n', kept);
        return string.IsNullOrWhiteSpace(text) ? null : Output.Stream(stream, text);
    }

    [GeneratedRegex("""<h2 id="(?<name>Abstract|References)">.*?(?=<h2 |\z)""", RegexOptions.Singleline)]
    private static partial Regex SetApart();

    [GeneratedRegex("</?p>")]
    private static partial Regex ParagraphTag();

    /// <summary>The cell's label and caption belong to its first figure or table.</summary>
    private Html Results(Cell cell)
    {
        var label = cell.Option("label");
        var caption = cell.Option("caption");
        List<Html> results = [];
        foreach (var output in cell.Outputs.Select(WithoutMarkedLines).OfType<Output>())
        {
            var shown = render.Shown(output);
            if (Captions.IsFigureOrTable(shown))
            {
                var more = ParagraphTag().Replace(render.Prose(caption ?? "").ToString(), "");
                shown = captions.Add(shown, label, Html.Raw(more));
                label = null;
                caption = null;
            }

            results.Add(shown);
        }

        return Html.Join(results);
    }
}
