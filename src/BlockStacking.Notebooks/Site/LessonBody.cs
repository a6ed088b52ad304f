using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>Sets a notebook as a lesson: code with its outputs, boxes for answers, and checks and solutions folded.</summary>
internal sealed partial class LessonBody(CellHtml render)
{
    public Html Of(Notebook notebook) => Html.Join([.. Runs(notebook.Cells).Select(Run), render.Closing()]);

    /// <summary>The line that stands for a folded cell of checks.</summary>
    public static string ChecksPassed(IEnumerable<Output> outputs) => Marks.Lines(outputs, Marks.Check).Count() switch
    {
        0 => "Checks",
        1 => "✓ 1 check passed",
        var count => FormattableString.Invariant($"✓ {count} checks passed"),
    };

    /// <summary>Consecutive cells of a solution go together, and so do the cells between solutions.</summary>
    private static List<List<Cell>> Runs(IEnumerable<Cell> cells)
    {
        List<List<Cell>> runs = [];
        foreach (var cell in cells)
        {
            if (runs.Count == 0 || runs[^1][0].IsSolution != cell.IsSolution)
            {
                runs.Add([]);
            }

            runs[^1].Add(cell);
        }

        return runs;
    }

    /// <summary>Stands for the cell in which a student would answer, so that an exercise can be done from the site alone.</summary>
    private static Html AnswerBox(Match blank) => Html.Of($"""
        <form class="answer" data-key="{blank.Groups["key"].Value}">
        <label><span>Your answer ({blank.Groups["asked"].Value.Trim()})</span><input autocomplete="off" spellcheck="false"></label>
        <button>Check</button><output></output>
        </form>
        """);

    private static Html Framed(Cell cell, string look, Html outputs)
    {
        var reason = BrowserLimits.WhyNot(cell.Source, cell.Language);
        var note = reason is null ? "" : $"This cell does not run in the browser, and keeps its saved output. {reason}";
        var target = cell.Option("label") is { } label ? Html.Of($"""<span class="target" id="{label}"></span>""") : default;
        return Html.Of($"""
            {target}<div class="cell {look}" data-number="{cell.Number}" data-language="{cell.Language}">{CodeHtml.Block(cell.Source)}
            <p class="remark">{note}</p><div class="outputs">{outputs}</div></div>

            """);
    }

    [GeneratedRegex(@"= null; *//(?<asked>[^:\n]+).*new Exercise\(key: ""(?<key>[0-9a-f]+)""\)", RegexOptions.Singleline)]
    private static partial Regex BlankAnswer();

    [GeneratedRegex(@"^(//.*\n)*new Prose\(")]
    private static partial Regex StartsWithProse();

    private Html Run(List<Cell> cells)
    {
        var content = Html.Join(cells.Select(cell => cell.IsCode ? Code(cell) : render.Text(cell)));
        return cells[0].IsSolution ? Html.Of($"""<details class="solution"><summary>Solution</summary>{content}</details>""") : content;
    }

    /// <summary>Every code cell is on the page, since the browser has to run even those whose code is not shown.</summary>
    private Html Code(Cell cell)
    {
        if (cell.IsAnswer && BlankAnswer().Match(cell.Source) is { Success: true } blank)
        {
            return Html.Of($"{AnswerBox(blank)}{Framed(cell, "unseen", default)}");
        }

        // A cell that is only computed prose reads as the paragraph that it makes.
        var isProse = StartsWithProse().IsMatch(cell.Source) && cell.Outputs.Count() == 1;
        var look = isProse || string.IsNullOrWhiteSpace(cell.Source) ? "quiet" : "plain";
        var whole = Framed(cell, look, Html.Join(cell.Outputs.Select(render.Shown)));
        return cell.IsCheck
            ? Html.Of($"""<details class="checked"><summary>{ChecksPassed(cell.Outputs)}</summary>{whole}</details>""")
            : whole;
    }
}
