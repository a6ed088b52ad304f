namespace BlockStacking.Notebooks.Documents;

/// <summary>How the library starts the printed lines that mean something to the runner and the pages.</summary>
internal static class Marks
{
    /// <summary>A check that passed.</summary>
    public const string Check = "✓ ";

    /// <summary>A line of <c>Lesson.Progress</c>, which goes to the terminal and is not saved.</summary>
    public const string Progress = "⏳";

    /// <summary>A line of <c>Lesson.Record</c>: a name, a colon and a value.</summary>
    public const string Fact = "✎ ";

    /// <summary>The text after the mark, of each printed line that starts with it.</summary>
    public static IEnumerable<string> Lines(IEnumerable<Output> outputs, string mark) => outputs
        .SelectMany(output => output.StreamText.Split('\n'))
        .Where(line => line.StartsWith(mark, StringComparison.Ordinal))
        .Select(line => line[mark.Length..]);
}
