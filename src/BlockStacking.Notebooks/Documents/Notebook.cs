using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Documents;

/// <summary>An .ipynb file. It stays a JSON tree, so that whatever else an editor keeps in it survives.</summary>
internal sealed class Notebook
{
    /// <summary>The notebook that <c>blockstack report</c> runs unless told otherwise, and that the site sets as an article.</summary>
    public const string ReportName = "report";

    private const string RunKey = "blockstack";
    private const string RecordKey = "blockstack_record";

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json, JsonArray cells)
    {
        FilePath = path;
        this.json = json;
        json["metadata"] ??= new JsonObject();
        var language = (string?)Metadata["polyglot_notebook"]?["kernelInfo"]?["defaultKernelName"]
            ?? ((string?)Metadata["kernelspec"]?["name"] == ".net-fsharp" ? "fsharp" : "csharp");
        Cells = [.. cells.Select((cell, index) => new Cell(cell?.AsObject() ?? [], index + 1, language))];
    }

    public string FilePath { get; }

    public string FileName => Path.GetFileName(FilePath);

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    public IEnumerable<Output> Outputs => Cells.SelectMany(cell => cell.Outputs);

    public bool HasCode => Cells.Any(cell => cell.IsCode);

    public bool UsesStudyCache => Cells.Any(cell => cell.UsesStudyCache);

    /// <summary>Whether its name starts with a number.</summary>
    public bool IsLesson => Name is [>= '0' and <= '9', ..];

    public bool IsReport => Name == ReportName;

    public bool IsOfCourse => CourseHas(FileName);

    /// <summary>Whether this is a copy that a run wrote, and so no one's own work.</summary>
    public bool IsRunCopy => Metadata[RunKey] is JsonObject;

    public OutputOrigin Origin => Metadata[RunKey] switch
    {
        JsonObject run when IsTrue(run["saved"]) => OutputOrigin.Saved,
        JsonObject run when IsTrue(run["quick"]) => OutputOrigin.QuickRun,
        _ => OutputOrigin.FullRun,
    };

    /// <summary>Facts about the run that made the outputs, such as the version and the machine. They are saved with them.</summary>
    public IReadOnlyList<(string Name, string Value)> Record
    {
        get => [.. (Metadata[RecordKey] as JsonObject ?? []).Select(fact => (fact.Key, $"{fact.Value}"))];
        set => Metadata[RecordKey] = new JsonObject(value.Select(fact => KeyValuePair.Create(fact.Name, (JsonNode?)fact.Value)));
    }

    private JsonObject Metadata => json["metadata"]?.AsObject() ?? [];

    public static bool CourseHas(string fileName) => Embedded.Holds($"workspace/notebooks/{fileName}");

    /// <exception cref="InvalidInputException">The file is not a notebook.</exception>
    public static Notebook Read(string path) => Parse(path, File.ReadAllText(path));

    /// <exception cref="InvalidInputException">The text is not a notebook.</exception>
    public static Notebook Parse(string path, string text)
    {
        try
        {
            return JsonNode.Parse(text) is JsonObject json && json["cells"] is JsonArray cells
                ? new Notebook(Path.GetFullPath(path), json, cells)
                : throw new JsonException("It has no list of cells.");
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidInputException(
                $"{path} is not a Jupyter notebook: {fault.Message}", "Give an .ipynb file as VS Code or Jupyter saves it.");
        }
    }

    public void MarkAsRunCopy(OutputOrigin origin) =>
        Metadata[RunKey] = new JsonObject { ["quick"] = origin == OutputOrigin.QuickRun, ["saved"] = origin == OutputOrigin.Saved };

    /// <summary>The file's text as a notebook to edit.</summary>
    public string ToSource()
    {
        var copy = json.DeepClone();
        copy["metadata"]?.AsObject().Remove(RunKey);
        return NotebookJson.Of(copy);
    }

    /// <summary>The file's text without the cells of its solutions.</summary>
    public string ToStudentCopy()
    {
        var copy = json.DeepClone();
        foreach (var solution in Cells.Where(cell => cell.IsSolution).Reverse())
        {
            copy["cells"]?.AsArray().RemoveAt(solution.Number - 1);
        }

        return NotebookJson.Of(copy);
    }

    /// <summary>The file's text as the site offers it, to readers who may have nothing else of the project.</summary>
    public string ToDownload()
    {
        var copy = json.DeepClone();
        if (Cells.FirstOrDefault(cell => cell.ImportsSetup) is { } import)
        {
            copy["cells"]?[import.Number - 1]?["source"] = Multiline.Write(DownloadNote.AddTo(import.Source));
        }

        return NotebookJson.Of(copy);
    }

    private static bool IsTrue(JsonNode? value) => value?.GetValueKind() == JsonValueKind.True;
}
