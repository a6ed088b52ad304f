using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Documents;

/// <summary>Indents a notebook as Jupyter does, but keeps a chart on one line: a line for each number would triple the file.</summary>
internal static class NotebookJson
{
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(JsonNode tree)
    {
        using var stream = new MemoryStream();
        var options = new JsonWriterOptions { Indented = true, IndentSize = 1, NewLine = "\n", Encoder = Compact.Encoder };
        using (var writer = new Utf8JsonWriter(stream, options))
        {
            Write(writer, tree);
        }

        return $"{Encoding.UTF8.GetString(stream.ToArray())}\n";
    }

    private static void Write(Utf8JsonWriter writer, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject { Parent: JsonObject } chart when chart.GetPropertyName() == Output.PlotlyType:
                writer.WriteRawValue(chart.ToJsonString(Compact));
                break;
            case JsonObject properties:
                writer.WriteStartObject();
                foreach (var (name, value) in properties)
                {
                    writer.WritePropertyName(name);
                    Write(writer, value);
                }

                writer.WriteEndObject();
                break;
            case JsonArray items:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            default:
                JsonSerializer.Serialize(writer, node);
                break;
        }
    }
}
