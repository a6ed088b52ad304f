using System.Text.RegularExpressions;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>A work that can be cited, worded in the author and year style.</summary>
/// <param name="key">Its key in the .bib file.</param>
/// <param name="fields">Its fields as TeX, by their names in BibTeX or biblatex.</param>
internal sealed partial class Work(string key, IReadOnlyDictionary<string, string> fields)
{
    private readonly List<AuthorName> names =
        AuthorName.ListOf(fields.GetValueOrDefault("author") ?? fields.GetValueOrDefault("editor", ""));

    public string Key => key;

    public string Title => Field("title");

    public string Year => Field("year", "date") switch
    {
        "" => "n.d.",
        var date => FourDigits().Match(date) is { Success: true } year ? year.Value : date,
    };

    /// <summary>The authors as the text names them.</summary>
    public string ShortAuthors => names switch
    {
        [] => StandInForAuthors,
        [var only] => only.Family,
        [var first, { IsOthers: false } second] => $"{first.Family} and {second.Family}",
        [var first, ..] => $"{first.Family} et al.",
    };

    /// <summary>The authors as the list of references names them.</summary>
    public string Authors => names switch
    {
        [] => StandInForAuthors,
        [var only] => $"{only}",
        [.., { IsOthers: true }] => $"{string.Join(", ", names[..^1])} et al.",
        [.., var last] => $"{string.Join(", ", names[..^1])} and {last}",
    };

    private string StandInForAuthors => Field("organization", "institution", "publisher") is { Length: > 0 } body ? body : "Anon.";

    private string EditorsMark => names.Count switch
    {
        _ when fields.ContainsKey("author") => "",
        0 => "",
        1 => ", ed.",
        _ => ", eds.",
    };

    /// <param name="year">The year, with a letter if the same authors have another work in it.</param>
    public Html Entry(string year)
    {
        var journal = Field("journal", "journaltitle");
        var publisher = journal.Length > 0 ? "" : Field("school", "institution", "publisher", "howpublished");
        var remarks = Listed(" ", Sentence(publisher), Sentence(Field("note")));
        return Html.Of($"{Authors}{EditorsMark} ({year}). {TitleAndPlace()} {remarks} {Address()}");
    }

    private static string Listed(string separator, params string[] parts) => string.Join(separator, parts.Where(part => part.Length > 0));

    private static string Sentence(string text) => text is "" or [.., '.' or '?' or '!'] ? text : $"{text}.";

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex FourDigits();

    [GeneratedRegex(@"[\\{}\s]")]
    private static partial Regex NotInAddress();

    private string Field(params string[] alternatives) =>
        alternatives.Select(name => BibText.Plain(fields.GetValueOrDefault(name, ""))).FirstOrDefault(text => text.Length > 0, "");

    /// <summary>The name of the whole volume is in italics: the journal or the book that holds the work, or else its own title.</summary>
    private Html TitleAndPlace()
    {
        var container = Field("journal", "journaltitle", "booktitle");
        var issue = Field("number", "issue") is { Length: > 0 } number ? $" ({number})" : "";
        var volume = Field("volume") is { Length: > 0 } count ? $" {count}" : "";
        var pages = Field("pages") is { Length: > 0 } range ? $", {range.Replace('-', '–')}" : "";
        return container.Length == 0
            ? Html.Of($"<em>{Sentence(Title)}</em>")
            : Html.Of($"{Sentence(Title)} <em>{container}</em>{volume}{issue}{pages}.");
    }

    private Html Address()
    {
        var doi = NotInAddress().Replace(fields.GetValueOrDefault("doi", ""), "");
        var start = doi.IndexOf("10.", StringComparison.Ordinal);
        var address = start >= 0 ? $"https://doi.org/{doi[start..]}" : NotInAddress().Replace(fields.GetValueOrDefault("url", ""), "");
        var isOnWeb = Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";
        return isOnWeb ? Html.Of($"""<a href="{address}">{address}</a>""") : Html.Of($"{address}");
    }
}
