using System.Text.Json;
using System.Text.Json.Nodes;

namespace BlockStacking.Testing;

/// <summary>Small notebooks for tests.</summary>
internal static class NotebookFile
{
    /// <summary>The text of a notebook. A string that starts with "# " is Markdown, and any other string is C#.</summary>
    /// <param name="cells">Strings, or cells made by <see cref="Text"/> and <see cref="Code"/>.</param>
    public static string With(params object[] cells)
    {
        var all = new JsonArray([.. cells.Select(AsCell)]);
        foreach (var (index, cell) in all.Index())
        {
            cell["id"] = $"c{index}";
        }

        var metadata = new { kernelspec = new { display_name = ".NET (C#)", language = "C#", name = ".net-csharp" } };
        return JsonSerializer.Serialize(new { cells = all, metadata, nbformat = 4, nbformat_minor = 5 });
    }

    public static JsonNode Text(string source, params string[] tags) =>
        JsonSerializer.SerializeToNode(new { cell_type = "markdown", metadata = new { tags }, source });

    public static JsonNode Code(string source, params string[] tags) => JsonSerializer.SerializeToNode(
        new { cell_type = "code", metadata = new { tags }, source, execution_count = (int?)null, outputs = Array.Empty<int>() });

    /// <summary>Adds a saved output to a code cell.</summary>
    public static JsonNode Showing(this JsonNode cell, string mimeType, JsonNode value)
    {
        var data = new JsonObject { [mimeType] = value };
        cell["outputs"].AsArray().Add(new JsonObject { ["output_type"] = "display_data", ["data"] = data });
        return cell;
    }

    /// <summary>Adds saved printed text to a code cell.</summary>
    public static JsonNode Printing(this JsonNode cell, string text)
    {
        cell["outputs"].AsArray().Add(new JsonObject { ["output_type"] = "stream", ["name"] = "stdout", ["text"] = text });
        return cell;
    }

    private static JsonNode AsCell(object cell) => cell switch
    {
        string text when text.StartsWith("# ", StringComparison.Ordinal) => Text(text),
        string code => Code(code),
        _ => (JsonNode)cell,
    };
}
