using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Report;

/// <summary>Numbers a report's figures and tables, and words the links that refer to them.</summary>
internal sealed partial class Captions
{
    private readonly Dictionary<string, string> nameByLabel = [];
    private int figures;
    private int tables;

    /// <summary>Needs no outputs, so a slip is found before the run.</summary>
    /// <exception cref="InvalidInputException">A label is given twice, or a link names one that no cell has.</exception>
    public static void CheckLabels(Notebook notebook)
    {
        HashSet<string> labels = [];
        List<InputProblem> problems = [];
        foreach (var cell in notebook.Cells)
        {
            if (cell.Option("label") is { } label && !labels.Add(label))
            {
                problems.Add(new(Invariant($"{notebook.FileName}, cell {cell.Number} repeats the label {label}."), "Give it another."));
            }
        }

        foreach (var cell in notebook.Cells)
        {
            var unknown = MarkdownReference().Matches(cell.Source).Select(link => link.Groups["label"].Value).Except(labels);
            problems.AddRange(unknown.Select(label => new InputProblem(
                Invariant($"{notebook.FileName}, cell {cell.Number} refers to #{label}, which no cell has as its label."),
                $"Start the cell that draws it with the line '//| label: {label}'.")));
        }

        if (problems.Count > 0)
        {
            throw new InvalidInputException(problems);
        }
    }

    public static bool IsFigureOrTable(Html shown) => IsFigure(shown.ToString()) || IsTable(shown.ToString());

    /// <summary>Gives a figure or a table the next number. Its own title moves into the caption.</summary>
    /// <param name="shown">The figure or table.</param>
    /// <param name="label">The name by which links refer to it.</param>
    /// <param name="more">What the caption says after the title.</param>
    public Html Add(Html shown, string? label, Html more)
    {
        var html = shown.ToString();
        var isFigure = IsFigure(html);
        var name = isFigure ? Invariant($"Figure {++figures}") : Invariant($"Table {++tables}");
        var id = label ?? name.Replace(' ', '-');
        nameByLabel[id] = name;

        var title = Title().Match(html);
        var content = Html.Raw(html.Remove(title.Index, title.Length));

        // A drawing has no title, but its description is better than an empty caption.
        var hasWords = title.Success || more.ToString().Trim().Length > 0;
        var opening = (hasWords ? title : Description().Match(html)).Groups["title"].Value;
        var caption = Html.Of($"<figcaption><b>{name}.</b> {AsSentence(opening)} {more}</figcaption>");
        return isFigure
            ? Html.Of($"""<figure class="numbered" id="{id}">{content}{caption}</figure>""")
            : Html.Of($"""<figure class="numbered tabular" id="{id}">{caption}{content}</figure>""");
    }

    /// <summary>Replaces the text of each link to a label by the name, such as "Figure 3".</summary>
    public string WordLinksIn(string html) => Link().Replace(html, link =>
    {
        var label = Uri.UnescapeDataString(link.Groups["label"].Value);
        return nameByLabel.TryGetValue(label, out var name) ? Html.Of($"""<a href="#{label}">{name}</a>""").ToString() : link.Value;
    });

    private static bool IsFigure(string html) => FigureStart().IsMatch(html);

    private static bool IsTable(string html) =>
        html.StartsWith("<div class=\"shown\">", StringComparison.Ordinal) && html.Contains("<table", StringComparison.Ordinal);

    private static Html AsSentence(string title) => Html.Raw(title is "" or [.., '.' or '?' or '!'] ? title : $"{title}.");

    [GeneratedRegex("""^(<div class="shown">\s*)?<(figure|svg|img)\b""")]
    private static partial Regex FigureStart();

    [GeneratedRegex("""<figcaption>(?<title>.*?)</figcaption>|<p class="table-title"><b>(?<title>.*?)</b></p>""", RegexOptions.Singleline)]
    private static partial Regex Title();

    [GeneratedRegex(@"<svg[^>]*>\s*<title>(?<title>[^<]*)</title>")]
    private static partial Regex Description();

    [GeneratedRegex(@"\]\(#(?<label>(fig|tbl)-[\w-]+)\)")]
    private static partial Regex MarkdownReference();

    [GeneratedRegex("""<a href="#(?<label>[^"]+)">.*?</a>""", RegexOptions.Singleline)]
    private static partial Regex Link();
}
