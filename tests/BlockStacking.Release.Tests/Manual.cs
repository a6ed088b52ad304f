using System.Text.RegularExpressions;

namespace BlockStacking.Release.Tests;

/// <summary>The README and the docs, as text and as fenced blocks.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages =>
    [
        "README.md", "src/PACKAGE.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")
        .Order(StringComparer.Ordinal),
    ];

    public static string Text(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    public static List<(string Language, string Body)> Blocks(string page) =>
        [.. Fence().Matches(Text(page)).Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    /// <summary>Each block of a language, by its page and its place there.</summary>
    public static TheoryData<string, int> Examples(string language) =>
        [.. from page in Pages from block in Blocks(page).Index() where block.Item.Language == language select (page, block.Index)];

    /// <summary>Holds real output against what a page shows, in which a line of three dots stands for any lines.</summary>
    public static void AssertShown(string shown, string actual)
    {
        var pattern = string.Concat(Lines(shown).Select(line => line.Trim() == "..." ? @"(.*\n)*?" : $@"{Regex.Escape(line)}\n"));
        var text = string.Concat(Lines(actual).Select(line => $"{line}\n"));
        Assert.True(Regex.IsMatch(text, $@"\A{pattern}\z"), $"The page shows:\n{shown}\nThe real output is:\n{actual}");
    }

    private static IEnumerable<string> Lines(string text) =>
        text.Trim('\n', '\r').Split('\n').Select(line => line.TrimEnd().Replace('\\', '/'));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
