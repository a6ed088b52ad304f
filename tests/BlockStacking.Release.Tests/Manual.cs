using System.Text.RegularExpressions;

namespace BlockStacking.Release.Tests;

/// <summary>The README and the docs, as text and as fenced blocks.</summary>
internal static partial class Manual
{
    /// <summary>Every Markdown file at the top of the checkout or of src/, or anywhere under docs/ or data/.</summary>
    public static IEnumerable<string> Pages =>
    [
        .. PagesIn(".", SearchOption.TopDirectoryOnly),
        .. PagesIn("src", SearchOption.TopDirectoryOnly),
        .. PagesIn("docs", SearchOption.AllDirectories),
        .. PagesIn("data", SearchOption.AllDirectories),
    ];

    public static string Text(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    public static List<(string Language, string Body)> Blocks(string page) =>
        [.. Fence().Matches(Text(page)).Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    /// <summary>Each block of a language, by its page and its place there.</summary>
    public static TheoryData<string, int> Examples(string language) =>
        [.. from page in Pages from block in Blocks(page).Index() where block.Item.Language == language select (page, block.Index)];

    /// <summary>Each command of a transcript, with the output shown under it. A backslash continues a command.</summary>
    public static List<(string Command, string Shown)> Steps(string transcript)
    {
        var joined = $"\n{transcript}".Replace("\\\n", " ");
        var steps = joined.Split("\n$ ").Skip(1).Select(step => $"{step}\n".Split('\n', 2));
        return [.. steps.Select(lines => (lines[0], lines[1]))];
    }

    /// <summary>Holds real output against what a page shows, in which a line of three dots stands for any lines.</summary>
    public static void AssertShown(string shown, string actual)
    {
        var pattern = string.Concat(Lines(shown).Select(line => line.Trim() == "..." ? @"(.*\n)*?" : $@"{Regex.Escape(line)}\n"));
        var text = string.Concat(Lines(actual).Select(line => $"{line}\n"));
        Assert.True(Regex.IsMatch(text, $@"\A{pattern}\z"), $"The page shows:\n{shown}\nThe real output is:\n{actual}");
    }

    private static IEnumerable<string> PagesIn(string folder, SearchOption depth) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.md", depth)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    private static IEnumerable<string> Lines(string text) =>
        text.Trim('\n', '\r').Split('\n').Select(line => line.TrimEnd().Replace('\\', '/'));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
