using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>Readers come for the paper's tables and figures, which ours number otherwise. This says where each one is.</summary>
internal static class PaperMap
{
    private static readonly Row[] Rows =
    [
        new("Table 2", "The random times and batches", "tbl-triangles", "07", "Table-2:-what-varies-from-day-to-day"),
        new("Table 3", "The random SKUs", "tbl-ranges", "07", "Table-3:-what-varies-from-SKU-to-SKU"),
        new("Figure 8", "The formulas’ errors, P = ∞", "fig-instant", "08", "Figures-8,-9-and-10"),
        new("Figure 9", "The same, P > λ", "fig-faster", "08", "Figures-8,-9-and-10"),
        new("Figure 10", "The same, P < λ", "fig-slower", "08", "Figures-8,-9-and-10"),
        new("Figure 11", "Both models’ errors in utilization", "fig-utilization", "09", "Figures-11-and-12:-one-SKU"),
        new("Figure 12", "Both models’ errors in depth", "fig-depth", "09", "Figures-11-and-12:-one-SKU"),
        new("Table 4", "Both models on many SKUs", "tbl-mixed", "09", "Table-4:-many-SKUs"),
    ];

    /// <summary>The map, with the links that these pages can answer. A site without our report and lessons has none.</summary>
    public static Html Of(IReadOnlyList<NotebookPage> pages)
    {
        var found = Rows.Select(row => (Row: row, Links: Links(row).ToList())).Where(entry => entry.Links.Count > 0).ToList();
        var rows = found.Select(entry => Html.Of(
            $"""<tr><td>{entry.Row.Name}</td><td>{entry.Row.Subject}</td><td>{Html.Raw(string.Join(", ", entry.Links))}</td></tr>"""));
        return found.Count == 0 ? default : Html.Of($"""
            <h2>The paper’s tables and figures</h2>
            <div class="table text"><div><table><thead><tr><th>In the paper</th><th>What it shows</th><th>Ours</th></tr></thead>
            <tbody>{rows}</tbody></table></div></div>
            """);

        IEnumerable<Html> Links(Row row) =>
        [
            .. LinksTo(row.Label, "report", page => page.Notebook.IsReport),
            .. LinksTo(row.Section, $"lesson {row.Lesson.TrimStart('0')}", page => page.Notebook.Name.Split('-')[0] == row.Lesson),
        ];

        IEnumerable<Html> LinksTo(string id, string text, Func<NotebookPage, bool> isWanted) => pages
            .Where(page => isWanted(page) && page.Body.ToString().Contains($"id=\"{id}\"", StringComparison.Ordinal))
            .Select(page => Html.Of($"""<a href="{page.Address}#{id}">{text}</a>"""));
    }

    private sealed record Row(string Name, string Subject, string Label, string Lesson, string Section);
}
