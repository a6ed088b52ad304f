using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Documents;

/// <summary>The notebook format's text: one string, or a list of lines that keep their ends.</summary>
internal static class Multiline
{
    public static string Read(JsonNode? text) =>
        (text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)text ?? "")
            .Replace("\r\n", "\n", StringComparison.Ordinal);

    public static JsonArray Write(string text)
    {
        var lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n');
        var withEnds = lines.Select((line, index) => index < lines.Length - 1 ? $"{line}\n" : line).Where(line => line.Length > 0);
        return [.. withEnds.Select(line => JsonValue.Create(line))];
    }
}
