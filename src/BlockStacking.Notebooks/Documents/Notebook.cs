using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Reports.Lessons;

namespace BlockStacking.Notebooks.Documents;

/// <summary>An .ipynb file. It stays a JSON tree, so that whatever else an editor keeps in it survives.</summary>
internal sealed class Notebook
{
    private const string RunKey = "blockstack";

    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json, JsonArray cells)
    {
        (FilePath, this.json) = (path, json);
        json["metadata"] ??= new JsonObject();
        var language = (string?)Metadata["polyglot_notebook"]?["kernelInfo"]?["defaultKernelName"]
            ?? ((string?)Metadata["kernelspec"]?["name"] == ".net-fsharp" ? "fsharp" : "csharp");
        Cells = [.. cells.Select((cell, index) => new Cell(cell?.AsObject() ?? [], index + 1, language))];
    }

    public string FilePath { get; }

    public string FileName => Path.GetFileName(FilePath);

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>Whether this is a copy that a run wrote, and so no one's own work.</summary>
    public bool IsRunCopy => Metadata[RunKey] is JsonObject;

    public bool RanQuick => Metadata[RunKey] is JsonObject run && run["quick"]?.GetValueKind() == JsonValueKind.True;

    private JsonObject Metadata => json["metadata"]?.AsObject() ?? [];

    /// <exception cref="InvalidInputException">The file is not a notebook.</exception>
    public static Notebook Read(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path)) is JsonObject json && json["cells"] is JsonArray cells
                ? new Notebook(Path.GetFullPath(path), json, cells)
                : throw new JsonException("It has no list of cells.");
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidInputException(
                $"{path} is not a Jupyter notebook: {fault.Message}", "Give an .ipynb file as VS Code or Jupyter saves it.");
        }
    }

    /// <summary>The file's text as a notebook to edit.</summary>
    public string ToSource()
    {
        var source = json.DeepClone();
        source["metadata"]?.AsObject().Remove(RunKey);
        return Serialize(source);
    }

    public void MarkAsRunCopy(bool quick) => Metadata[RunKey] = new JsonObject { ["quick"] = quick };

    public string ToJson() => Serialize(json);

    private static string Serialize(JsonNode tree)
    {
        using var stream = new MemoryStream();
        var options = new JsonWriterOptions { Indented = true, IndentSize = 1, NewLine = "\n", Encoder = Compact.Encoder };
        using (var writer = new Utf8JsonWriter(stream, options))
        {
            Write(writer, tree);
        }

        return $"{Encoding.UTF8.GetString(stream.ToArray())}\n";
    }

    /// <summary>Indents as Jupyter does, but keeps a chart on one line: a line for each number would triple the file.</summary>
    private static void Write(Utf8JsonWriter writer, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject { Parent: JsonObject } chart when chart.GetPropertyName() == NotebookFormatters.PlotlyType:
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
                items.ToList().ForEach(item => Write(writer, item));
                writer.WriteEndArray();
                break;
            default:
                JsonSerializer.Serialize(writer, node);
                break;
        }
    }
}
