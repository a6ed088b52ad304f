using System.Text.Json;
using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Documents;

/// <summary>One output of a cell: printed text, or a value in one or more MIME types.</summary>
internal sealed class Output(JsonObject json)
{
    public const string PlotlyType = "application/vnd.plotly.v1+json";

    public JsonObject Json => json;

    /// <summary>"stdout" or "stderr" for printed text; otherwise null.</summary>
    public string? StreamName => (string?)json["name"];

    public string StreamText => Multiline.Read(json["text"]);

    /// <summary>The Plotly figure, if this is a chart.</summary>
    public JsonObject? Chart => json["data"]?[PlotlyType] as JsonObject;

    /// <summary>What a chart or picture is drawn from, as text; null for any other output.</summary>
    public string? Drawing => Chart?.ToJsonString() ?? As("image/svg+xml");

    /// <summary>The Markdown, if this is text that a cell computed.</summary>
    public string? Prose => As("text/markdown") ?? As("text/latex");

    /// <summary>A PNG of the chart or picture in base 64, for viewers that cannot draw it.</summary>
    public string? Still => As("image/png");

    /// <summary>The message, if an editor saved this as the cell's failure.</summary>
    public string? Error => (string?)json["output_type"] == "error" ? $"{json["ename"]}: {json["evalue"]}" : null;

    public static Output Stream(string name, string text) =>
        new(new JsonObject { ["name"] = name, ["output_type"] = "stream", ["text"] = Multiline.Write(text) });

    public static Output Display(IEnumerable<(string MimeType, string Value)> forms)
    {
        var data = new JsonObject();
        foreach (var (mimeType, value) in forms)
        {
            data[mimeType] = mimeType.EndsWith("json", StringComparison.Ordinal) ? Parsed(value) : Multiline.Write(value);
        }

        return new(new JsonObject { ["data"] = data, ["metadata"] = new JsonObject(), ["output_type"] = "display_data" });
    }

    /// <summary>The value in this MIME type, or null where there is none.</summary>
    public string? As(string mimeType) => json["data"]?[mimeType] switch
    {
        null => null,
        var value when mimeType.EndsWith("json", StringComparison.Ordinal) => value.ToJsonString(),
        var value => Multiline.Read(value),
    };

    public void AddStill(string base64Png) => json["data"]?["image/png"] = base64Png;

    private static JsonNode? Parsed(string value)
    {
        try
        {
            return JsonNode.Parse(value);
        }
        catch (JsonException)
        {
            return value;
        }
    }
}
