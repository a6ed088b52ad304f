using System.Text.Json;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>All that an answer depends on. Every call carries it whole, so that a new worker can take over.</summary>
/// <param name="Stock">The files, and how to read them.</param>
/// <param name="Settings">The values of the form, each under the name of the tool's flag for it.</param>
/// <param name="Hall">The text of a building file.</param>
/// <param name="Text">The request as it came, by which it is known again.</param>
internal sealed record Request(StockRequest Stock, FormValues Settings, string Hall, string Text)
{
    public static Request Parse(string json)
    {
        using var document = JsonDocument.Parse(json);
        var root = document.RootElement;
        var settings = root.GetProperty("settings").EnumerateObject().ToDictionary(pair => pair.Name, pair => pair.Value.ToString());
        var stock = new StockRequest(
            Texts(root.GetProperty("files")),
            root.GetProperty("details").GetString(),
            root.GetProperty("reading").GetString(),
            [.. root.GetProperty("answers").EnumerateArray().Select(Texts)],
            root.GetProperty("needsReading").GetBoolean());
        return new Request(stock, new FormValues(settings), root.GetProperty("hall").GetString() ?? "", json);
    }

    private static string[] Texts(JsonElement list) => [.. list.EnumerateArray().Select(item => item.ToString())];
}

/// <param name="Files">The names of the tables of stock.</param>
/// <param name="Details">The name of the table of SKU details, if there is one.</param>
/// <param name="Reading">The text of a saved reading, if one was opened.</param>
/// <param name="Answers">The user's choices in order, each as the arguments of a <see cref="Files.ReadingChoice"/>.</param>
/// <param name="NeedsReading">Whether the page offers its reading as a file, for the command to name.</param>
internal sealed record StockRequest(string[] Files, string? Details, string? Reading, string[][] Answers, bool NeedsReading);
