using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Live;

/// <summary>Which cells only the kernel can run. The site asks as it is built, and the browser again after an edit.</summary>
internal static partial class BrowserLimits
{
    /// <summary>The reason, as a sentence; null if the browser can run the cell.</summary>
    public static string? WhyNot(string source, string language)
    {
        if (!IsCSharp(source, language))
        {
            var isFSharp = language == "fsharp" || FSharpLine().IsMatch(source);
            return isFSharp ? "It is F#, and the browser has only the C# compiler." : "It is not C#, the only language that the browser has.";
        }

        if (UnknownDirective().Match(source) is { Success: true } directive)
        {
            return $"Only the notebook's kernel can follow the line '{directive.Value.Trim()}'.";
        }

        return source.Contains("Microsoft.DotNet.Interactive", StringComparison.Ordinal) ? "It calls the notebook's kernel." : null;
    }

    public static bool IsCSharp(string source, string language) => language == "csharp" && !OtherLanguageLine().IsMatch(source);

    [GeneratedRegex(@"^\s*#!(fsharp|f#)", RegexOptions.Multiline)]
    private static partial Regex FSharpLine();

    [GeneratedRegex(@"^\s*#!(fsharp|f#|pwsh|powershell|html|javascript|js|markdown|md|mermaid|sql|kql|value)(\s|$)", RegexOptions.Multiline)]
    private static partial Regex OtherLanguageLine();

    // The browser has done what the usual import does, and holds the library's own assemblies.
    [GeneratedRegex(
        """^[ \t]*\#(!(?!(import\ setup\.dib|csharp|c\#)\s*$) | r\ (?!"\.\./artifacts/library/) | (i|load)\ ).*""",
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UnknownDirective();
}
