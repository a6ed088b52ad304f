using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Running;

/// <summary>Gathers one cell's events into outputs. Progress and compiler warnings go to the log instead.</summary>
internal sealed class CellOutputs(Action<string> log)
{
    /// <summary>A cell that prints in an endless loop must not fill the memory before its time is up.</summary>
    private const int MostCharacters = 50_000_000;

    private readonly List<Entry> entries = [];
    private long characters;

    public IEnumerable<Output> All =>
        entries.Select(entry => entry.Stream is { } name ? Output.Stream(name, entry.Text.ToString()) : Output.Display(entry.Forms));

    public void Add(string type, JsonNode content)
    {
        var forms = Forms(content["formattedValues"]);
        var text = string.Concat(forms.Select(form => form.Value));
        var id = (string?)content["valueId"];
        characters += type == "DisplayedValueUpdated" ? 0 : text.Length;
        if (characters > MostCharacters)
        {
            throw new NotebookException("Its output passed 50 million characters. Print or display less.");
        }

        switch (type)
        {
            case "StandardErrorValueProduced" when text.StartsWith(Marks.Progress, StringComparison.Ordinal):
                log(text[Marks.Progress.Length..].Trim());
                break;
            case "StandardErrorValueProduced":
                Print("stderr", text);
                break;
            case "StandardOutputValueProduced":
                Print("stdout", text);
                break;
            case "ErrorProduced":
                // An error within an imported file comes only as this; the importing cell would seem to pass.
                throw new NotebookException($"{content["message"]}");
            case "DisplayedValueUpdated" when IndexOfDisplay(id) is >= 0 and var index:
                entries[index] = new Entry(null, entries[index].Id, forms);
                break;
            case "DisplayedValueProduced" or "DisplayedValueUpdated" or "ReturnValueProduced" when forms.Count > 0:
                entries.Add(new Entry(null, id, forms));
                break;
            case "DiagnosticsProduced":
                LogWarnings(content["formattedDiagnostics"]);
                break;
        }
    }

    private static List<(string MimeType, string Value)> Forms(JsonNode? values) =>
    [
        .. (values as JsonArray ?? []).OfType<JsonObject>()
            .Where(value => (bool?)value["suppressDisplay"] != true)
            .Select(value => ((string?)value["mimeType"] ?? "text/plain", (string?)value["value"] ?? "")),
    ];

    /// <summary>The kernel gives some displays one id when shown and another when updated; the latest is then meant.</summary>
    private int IndexOfDisplay(string? id)
    {
        var sameId = entries.FindIndex(entry => entry.Id is not null && entry.Id == id);
        return sameId >= 0 ? sameId : entries.FindLastIndex(entry => entry.Id is not null);
    }

    private void LogWarnings(JsonNode? diagnostics)
    {
        foreach (var (_, message) in Forms(diagnostics).Where(form => form.Value.Contains("warning", StringComparison.Ordinal)))
        {
            log(message);
        }
    }

    private void Print(string stream, string text)
    {
        if (entries.LastOrDefault()?.Stream != stream)
        {
            entries.Add(new Entry(stream, null, []));
        }

        entries[^1].Text.Append(text);
    }

    private sealed record Entry(string? Stream, string? Id, List<(string MimeType, string Value)> Forms)
    {
        public StringBuilder Text { get; } = new();
    }
}
