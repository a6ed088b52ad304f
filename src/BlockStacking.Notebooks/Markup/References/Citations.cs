using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Words a notebook's citations by author and year, and lists the works. They may be written as in Pandoc or in LaTeX.</summary>
/// <param name="notebook">The works come from the .bib files in its folder, and first from the one with its own name.</param>
/// <param name="unresolved">Told of each key that no file has, and of each fault in a file.</param>
internal sealed partial class Citations(Notebook notebook, Action<string> unresolved)
{
    private const string Key = @"(?<key>\w+(?:[:./+-]+\w+)*)";

    private readonly List<Work> cited = [];
    private List<BibFile>? files;

    public bool IsEmpty => cited.Count == 0;

    private List<BibFile> Files => files ??= ReadFiles();

    public string InText(string html) => CrossReferences.ReplaceInText(html, Citation(), citation => citation switch
    {
        _ when citation.Groups["command"].Success => FromLatex(citation),
        _ when citation.Groups["items"].Success => FromBrackets(citation.Groups["items"].Value),

        // Without a bibliography, @name is someone's handle.
        _ when Files.Count == 0 => null,
        _ => InSentence([new(citation.Groups["key"].Value, "", citation.Groups["after"].Value)]),
    } ?? citation.Value);

    /// <summary>The works cited so far, by author and year.</summary>
    public Html List() => Html.Join(InOrder(cited).Select(work =>
        Html.Of($"""<p id="ref-{work.Key}">{work.Entry(YearOf(work))}</p>""")));

    private static IEnumerable<Work> InOrder(IEnumerable<Work> works) => works
        .OrderBy(work => work.Authors, StringComparer.InvariantCultureIgnoreCase)
        .ThenBy(work => work.Year, StringComparer.Ordinal)
        .ThenBy(work => work.Title, StringComparer.InvariantCultureIgnoreCase);

    private static string Link(Work work, Html text) =>
        Html.Of($"""<a href="#ref-{Uri.EscapeDataString(work.Key)}">{text}</a>""").ToString();

    private static Html Locator(Item item) =>
        item.After.Replace('~', '\u00A0').TrimStart(',').Trim() is { Length: > 0 } place ? Html.Raw($", {place}") : default;

    [GeneratedRegex($$"""
        \\(?<command>cite[pt]?|(?:paren|text|auto)cite)\*?(?:\[(?<option>[^\[\]]*)\]){0,2}\{(?<keys>[^{}]*)\}
        | \[(?<items>[^\[\]]*(?<!\w)@\w[^\[\]]*)\]
        | (?<![\w@/.])@{{Key}}(?:[ ]\[(?<after>[^\[\]@^][^\[\]@]*)\])?
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Citation();

    [GeneratedRegex($@"^(?<before>.*?)(?<yearOnly>-)?(?<!\w)@{Key}(?<after>.*)$", RegexOptions.Singleline)]
    private static partial Regex BracketedItem();

    [GeneratedRegex(@"(?<!&#?\w+);|,(?=\s*-?@)")]
    private static partial Regex BetweenItems();

    private string? FromBrackets(string text)
    {
        var items = BetweenItems().Split(text).Select(item => BracketedItem().Match(item)).ToList();
        return items.TrueForAll(item => item.Success) ? InBrackets(items.ConvertAll(ItemOf)) : null;

        static Item ItemOf(Match item) =>
            new(item.Groups["key"].Value, item.Groups["before"].Value, item.Groups["after"].Value, item.Groups["yearOnly"].Success);
    }

    /// <summary>As in natbib, one option follows the last work, and of two, the first goes before the first work.</summary>
    private string? FromLatex(Match citation)
    {
        var options = citation.Groups["option"].Captures.Select(option => option.Value).ToList();
        var items = citation.Groups["keys"].Value.Split(',', StringSplitOptions.TrimEntries).Select(key => new Item(key, "", "")).ToList();
        items[0] = items[0] with { Before = options.Count == 2 ? options[0] : "" };
        items[^1] = items[^1] with { After = options.LastOrDefault("") };
        return citation.Groups["command"].Value is "citet" or "textcite" ? InSentence(items) : InBrackets(items);
    }

    private string? InBrackets(List<Item> items)
    {
        var text = Worded(items, (item, work) =>
            Html.Of($"{(item.IsYearOnly ? "" : $"{work.ShortAuthors} ")}{YearOf(work)}{Locator(item)}"));
        return text is null ? null : $"({text})";
    }

    private string? InSentence(List<Item> items) =>
        Worded(items, (item, work) => Html.Of($"{work.ShortAuthors} ({YearOf(work)}{Locator(item)})"));

    /// <returns>Null if a key is unknown, so that the citation stays as it was typed.</returns>
    private string? Worded(List<Item> items, Func<Item, Work, Html> word)
    {
        var works = items.Select(item => Cite(WebUtility.HtmlDecode(item.Key))).OfType<Work>().ToList();
        var parts = items.Zip(works, (item, work) => $"{item.Before.Trim()} {Link(work, word(item, work))}".TrimStart());
        return works.Count == items.Count ? string.Join("; ", parts) : null;
    }

    private Work? Cite(string key)
    {
        var work = Files.Select(file => file.Find(key)).FirstOrDefault(found => found is not null);
        if (work is null)
        {
            unresolved(Files.Count == 0
                ? $"The citation '{key}' needs a .bib file. Put one, such as references.bib, in the notebook's folder."
                : $"No work has the key '{key}' in {string.Join(" or ", Files.Select(file => file.Name))}. Mend the key, or add the work.");
        }
        else if (!cited.Contains(work))
        {
            cited.Add(work);
        }

        return work;
    }

    /// <summary>Works that would be cited alike are told apart as 2019a and 2019b.</summary>
    private string YearOf(Work work)
    {
        var alike = InOrder(cited.Where(other => other.ShortAuthors == work.ShortAuthors && other.Year == work.Year)).ToList();
        var (round, letter) = Math.DivRem(alike.IndexOf(work), 26);
        return alike.Count == 1 ? work.Year : work.Year + new string((char)('a' + letter), round + 1);
    }

    private List<BibFile> ReadFiles()
    {
        var folder = Path.GetDirectoryName(notebook.FilePath);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var read = (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.bib", anyCase) : [])
            .OrderByDescending(path => Path.GetFileNameWithoutExtension(path) == notebook.Name)
            .ThenBy(path => path, StringComparer.Ordinal)
            .Select(BibFile.Read)
            .ToList();
        read.SelectMany(file => file.Faults).ToList().ForEach(unresolved);
        return read;
    }

    /// <summary>One work in a citation, with the HTML of the words before and after it, such as "see" and "p. 5".</summary>
    private sealed record Item(string Key, string Before, string After, bool IsYearOnly = false);
}
