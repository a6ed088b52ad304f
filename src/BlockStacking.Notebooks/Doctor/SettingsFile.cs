using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>Other programs' JSON files, which may be missing or damaged.</summary>
internal static class SettingsFile
{
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <returns>Null if it is missing or is not JSON.</returns>
    public static JsonNode? Read(string path)
    {
        try
        {
            return File.Exists(path) ? JsonNode.Parse(File.ReadAllText(path), documentOptions: Strict) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The value at a path of keys, as text; empty wherever the file has another shape.</summary>
    public static string TextAt(JsonNode? node, params string[] keys)
    {
        foreach (var key in keys)
        {
            node = (node as JsonObject)?[key];
        }

        return $"{node}";
    }

    public static string ToText(JsonNode settings) => $"{settings.ToJsonString(Readable)}\n";
}
