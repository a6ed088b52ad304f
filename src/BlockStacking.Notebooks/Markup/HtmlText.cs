using System.Net;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Markup;

/// <summary>The words of a piece of a page.</summary>
internal static partial class HtmlText
{
    public static string Of(string html)
    {
        var spaced = CellEnd().Replace(Unread().Replace(html, " "), " ");
        return Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(spaced, "")), " ").Trim();
    }

    [GeneratedRegex(@"<(script|style|svg)\b.*?</\1>", RegexOptions.Singleline)]
    private static partial Regex Unread();

    [GeneratedRegex("</(td|th|li|p|pre|dt|dd|h[1-6]|div|summary|figcaption)>")]
    private static partial Regex CellEnd();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
