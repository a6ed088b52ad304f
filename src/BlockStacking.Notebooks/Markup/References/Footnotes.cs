using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>
/// Numbers a notebook's footnotes in the order of their marks. Markdig's own extension knows only one cell at a time, so
/// it would number each cell's from 1, and lose a note whose mark is in another cell.
/// </summary>
internal sealed partial class Footnotes(Notebook notebook, Action<string> unresolved)
{
    private readonly List<string> defined =
        [.. NotebookText.Of(notebook).SelectMany(text => Split(text.Markdown).Notes).Select(note => note.Name)];

    private readonly List<string> marked = [];

    public IEnumerable<string> Unmarked => defined.Except(marked);

    public IEnumerable<string> Repeated => defined.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key);

    /// <summary>Takes the notes, which start with <c>[^name]:</c>, out of a piece of Markdown.</summary>
    public static (string Text, List<(string Name, string Markdown)> Notes) Split(string markdown)
    {
        List<(string, string)> notes = [];
        var text = Definition().Replace(markdown, match =>
        {
            if (match.Groups["fence"].Success)
            {
                return match.Value;
            }

            notes.Add((match.Groups["name"].Value, Indent().Replace(match.Groups["text"].Value, "")));
            return "";
        });
        return (text, notes);
    }

    public string InText(string html) => CrossReferences.ReplaceInText(html, Mark(), mark =>
    {
        var name = WebUtility.HtmlDecode(mark.Groups["name"].Value);
        if (!defined.Contains(name))
        {
            unresolved($"The footnote [^{name}] has no text. Add a paragraph that starts with '[^{name}]: '.");
            return mark.Value;
        }

        if (!marked.Contains(name))
        {
            marked.Add(name);
        }

        var number = NumberOf(name);
        return Html.Of($"""<sup class="note-mark"><a href="#note-{number}" aria-label="Note {number}">{number}</a></sup>""").ToString();
    });

    public Html List(IReadOnlyList<(string Name, Html Text)> notes)
    {
        var items = notes.Select(note => (Number: NumberOf(note.Name), note.Text))
            .OrderBy(note => note.Number)
            .Select(note => Html.Of($"""<li id="note-{note.Number}" value="{note.Number}">{note.Text}</li>"""));
        return notes.Count == 0 ? default : Html.Of($"""<ol class="notes">{items}</ol>""");
    }

    [GeneratedRegex(@"\[\^(?<name>[^\]\s<]+)\]")]
    private static partial Regex Mark();

    // A note runs to the end of its paragraph, and on through any paragraphs that are indented under it.
    [GeneratedRegex("""
        ^[ ]*(?<fence>`{3,}|~{3,})[\s\S]*?^[ ]*\k<fence>
        | ^[ ]{0,3}\[\^(?<name>[^\]\s<]+)\]:[ \t]*(?<text>.*(\n(?![ ]*(\[\^[^\]]+\]:|\#+[ ]|```))[ \t]*\S.*|\n\s*\n([ ]{4}|\t).+)*)
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Definition();

    [GeneratedRegex(@"^( {1,4}|\t)", RegexOptions.Multiline)]
    private static partial Regex Indent();

    /// <summary>A note that has no mark is still printed, and is numbered after those that have one.</summary>
    private int NumberOf(string name) => marked.Concat(Unmarked).ToList().IndexOf(name) + 1;
}
