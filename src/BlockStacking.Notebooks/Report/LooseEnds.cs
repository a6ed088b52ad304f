using System.Net;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Report;

/// <summary>Finds what a finished report points to and does not hold: places within it, and images that were not found.</summary>
internal static partial class LooseEnds
{
    public static IEnumerable<string> In(string page)
    {
        var markup = Script().Replace(page, "");
        var ids = Values(Id(), markup).Append("top").ToHashSet();
        var places = Values(LinkWithin(), markup).Select(Uri.UnescapeDataString).Where(place => !ids.Contains(place));
        return
        [
            .. places.Select(place => $"A link leads to #{place}, which the report lacks. Write a heading with hyphens for spaces."),
            .. Values(LocalImage(), markup).Select(path => $"The image {path} was not found. Give its path from the notebook's folder."),
        ];
    }

    private static IEnumerable<string> Values(Regex attribute, string markup) =>
        attribute.Matches(markup).Select(match => WebUtility.HtmlDecode(match.Groups["value"].Value)).Distinct();

    [GeneratedRegex(@"<(script|style)\b.*?</\1>", RegexOptions.Singleline)]
    private static partial Regex Script();

    [GeneratedRegex("""\s(id|name)=(?<quote>["'])(?<value>.*?)\k<quote>""")]
    private static partial Regex Id();

    [GeneratedRegex("""<a href="#(?<value>[^"]+)["]""")]
    private static partial Regex LinkWithin();

    [GeneratedRegex("""<img\b[^>]*?\ssrc=(?<quote>["'])(?!data:|https?:)(?<value>.*?)\k<quote>""")]
    private static partial Regex LocalImage();
}
