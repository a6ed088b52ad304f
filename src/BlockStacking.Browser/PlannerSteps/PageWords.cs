using System.Text.RegularExpressions;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>
/// Puts the name of the page's control where a sentence about a plan or a layout names a flag: "Batch gap" for <c>--batch-gap</c>.
/// The reader's sentences need none of this, since they have twins without flags.
/// </summary>
internal static partial class PageWords
{
    private const string ExitInAFile = "as a door with \"use\": \"exit\", or paint it as E";

    public static string Of(string text) => Flag()
        .Replace(text, match => match.Groups["flag"].Success ? Control(match) : match.Value)
        .Replace(ExitInAFile, "its place in step 3", StringComparison.Ordinal);

    private static string Control(Match match)
    {
        var flag = match.Groups["flag"].Value;
        if (flag.EndsWith("-distribution", StringComparison.Ordinal))
        {
            // The page has no such control.
            return $"the blockstack tool's {match.Value}";
        }

        var name = char.ToUpperInvariant(flag[0]) + flag[1..].Replace('-', ' ');
        return match.Groups["method"] is { Success: true } method ? $"“{name}: {method.Value}”" : $"“{name}”";
    }

    // Text in single quotes is the user's, and is passed over.
    [GeneratedRegex(@"(?<!\w)'[^']*'(?!\w)|(?<![\w-])--(?<flag>[a-z]+(-[a-z]+)*)( (?<method>expected|simulate))?")]
    private static partial Regex Flag();
}
