using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Documents;

/// <summary>One cell of a notebook.</summary>
internal sealed class Cell(JsonObject json, int number, string defaultLanguage)
{
    /// <summary>The cell's place among all cells, from 1.</summary>
    public int Number => number;

    public bool IsCode { get; } = (string?)json["cell_type"] == "code";

    public bool IsMarkdown { get; } = (string?)json["cell_type"] == "markdown";

    public string Source { get; } = Multiline.Read(json["source"]);

    /// <summary>The kernel's name for the cell's language.</summary>
    public string Language { get; } = (string?)json["metadata"]?["polyglot_notebook"]?["kernelName"]
        ?? (string?)json["metadata"]?["dotnet_interactive"]?["language"]
        ?? defaultLanguage;

    public bool IsSolution { get; } = json["metadata"]?["tags"] is JsonArray tags && tags.Any(tag => (string?)tag == "solution");

    public IEnumerable<Output> Outputs =>
        (json["outputs"] as JsonArray ?? []).OfType<JsonObject>().Select(output => new Output(output));

    public void SetOutputs(int? executionCount, IEnumerable<Output> outputs)
    {
        json["execution_count"] = executionCount;
        json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json)]);
    }
}
