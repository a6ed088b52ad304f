namespace BlockStacking.Notebooks.Documents;

/// <summary>The comment that tells whoever downloads a notebook from the site how to get what it imports.</summary>
internal static class DownloadNote
{
    private const string Text = """
        // To run this notebook you need setup.dib and the BlockStacking library, which it loads.
        // Install the blockstack tool as the project's README says, run "blockstack new course",
        // and move this file into course/notebooks. Then run "blockstack doctor --fix" in course.

        """;

    public static string AddTo(string source) => Text + source;

    public static string RemoveFrom(string source) => source.StartsWith(Text, StringComparison.Ordinal) ? source[Text.Length..] : source;
}
