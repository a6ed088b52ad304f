using System.Text.Json;

namespace BlockStacking.Testing;

/// <summary>Small notebooks for tests.</summary>
internal static class NotebookFile
{
    /// <summary>The text of a notebook. A cell that starts with "# " is Markdown, and any other is C#.</summary>
    public static string With(params string[] cells) => JsonSerializer.Serialize(new
    {
        cells = cells.Select((source, index) => source.StartsWith("# ", StringComparison.Ordinal)
            ? new { cell_type = "markdown", id = $"c{index}", metadata = new { }, source }
            : (object)new
            {
                cell_type = "code",
                id = $"c{index}",
                metadata = new { },
                source,
                execution_count = (int?)null,
                outputs = Array.Empty<int>(),
            }),
        metadata = new { kernelspec = new { display_name = ".NET (C#)", language = "C#", name = ".net-csharp" } },
        nbformat = 4,
        nbformat_minor = 5,
    });
}
