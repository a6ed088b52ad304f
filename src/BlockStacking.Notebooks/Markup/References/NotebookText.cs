using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Markup;

/// <summary>A piece of a notebook's Markdown: a text cell, a caption, or prose that a cell computed.</summary>
internal sealed record NotebookText(Cell Cell, string Markdown)
{
    /// <summary>All the pieces, in the order of the page.</summary>
    public static IEnumerable<NotebookText> Of(Notebook notebook) =>
        notebook.Cells.SelectMany(cell => Pieces(cell).OfType<string>().Select(markdown => new NotebookText(cell, markdown)));

    private static IEnumerable<string?> Pieces(Cell cell) =>
        cell.IsMarkdown ? [cell.Source] : [cell.Option("caption"), .. cell.Outputs.Select(output => output.Prose)];
}
