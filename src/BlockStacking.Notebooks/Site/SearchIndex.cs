using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Markup;

namespace BlockStacking.Notebooks.Site;

/// <summary>The words of each section of the site. It is a script, because a page opened from disk may not fetch a file.</summary>
internal static partial class SearchIndex
{
    public const string FileName = "search-index.js";

    public static string Of(IEnumerable<SitePage> pages) =>
        $"window.searchIndex = {JsonSerializer.Serialize(pages.SelectMany(Sections), JsonSerializerOptions.Web)};\n";

    /// <summary>Solutions are left out, so that a search gives away no answer.</summary>
    private static IEnumerable<Section> Sections(SitePage page)
    {
        var body = Solution().Replace(page.Body.ToString(), " ");
        foreach (var part in BeforeHeading().Split(body))
        {
            var heading = Heading().Match(part);
            var id = WebUtility.HtmlDecode(heading.Groups["id"].Value);
            var address = heading.Success ? $"{page.Address}#{Uri.EscapeDataString(id)}" : page.Address;
            var text = HtmlText.Of(Listing().Replace(part[heading.Length..], " "));
            var code = HtmlText.Of(string.Concat(Listing().Matches(part)));
            yield return new Section(address, page.Title, HtmlText.Of(heading.Value), text, code);
        }
    }

    [GeneratedRegex("<details class=\"solution\">.*?</details>", RegexOptions.Singleline)]
    private static partial Regex Solution();

    [GeneratedRegex("<pre class=\"code\">.*?</pre>", RegexOptions.Singleline)]
    private static partial Regex Listing();

    [GeneratedRegex("(?=<h[23] id=)")]
    private static partial Regex BeforeHeading();

    [GeneratedRegex("^<h[23] id=\"(?<id>[^\"]*)\">.*?</h[23]>")]
    private static partial Regex Heading();

    private sealed record Section(string Address, string Page, string Title, string Text, string Code);
}
