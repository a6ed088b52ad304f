using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Site;
using BlockStacking.WebAssembly.Cells;
using BlockStacking.WebAssembly.Display;

namespace BlockStacking.WebAssembly;

/// <summary>Runs the cells of one page, and tells the page what to show.</summary>
/// <param name="compiler">Compiles the cells.</param>
/// <param name="siteNames">The notebooks that a computed link may lead to.</param>
/// <param name="workspace">The folder in which cells may write files.</param>
/// <param name="showProgress">Takes the latest line that a running cell has printed.</param>
internal sealed class LiveNotebook(
    ScriptCompiler compiler, IReadOnlyCollection<string> siteNames, string workspace, Action<string> showProgress)
{
    private readonly CellChain chain = new(compiler);
    private readonly WrittenFiles files = new(workspace);
    private readonly CellHtml render = new(OwnNotebook(Path.Combine(workspace, NotebookInputs.OwnCopy)), siteNames);

    /// <summary>Runs a cell after those above it, and forgets whatever ran in its place or below.</summary>
    /// <param name="place">How many code cells stand above it.</param>
    /// <param name="source">Its code.</param>
    /// <param name="language">The kernel's name for its language.</param>
    public async Task<JsonObject> RunAsync(int place, string source, string language)
    {
        if (BrowserLimits.WhyNot(source, language) is { } reason)
        {
            Skip(place, BrowserLimits.IsCSharp(source, language) ? source : "");
            return new JsonObject { ["verdict"] = "skipped", ["reason"] = reason };
        }

        using var captured = new CapturedOutput(showProgress);
        var outcome = await chain.RunAsync(place, source, captured.Show);
        if (outcome is CellOutcome.Waiting(var name))
        {
            return new JsonObject { ["verdict"] = "skipped", ["reason"] = $"It needs '{name}', from a cell above that did not finish." };
        }

        List<Output> outputs = [.. captured.Outputs, .. Errors.Of(outcome, source)];
        return new JsonObject
        {
            ["verdict"] = Verdict(outcome),
            ["html"] = string.Concat(outputs.Select(render.Shown)),
            ["checks"] = LessonBody.ChecksPassed(outputs),
            ["outputs"] = new JsonArray([.. outputs.Select(output => output.Json)]),
            ["errors"] = new JsonArray([.. (outcome as CellOutcome.Rejected)?.Errors.Select(Marker) ?? []]),
            ["files"] = new JsonArray([.. files.SinceLastAsked().Select(Download)]),
        };
    }

    /// <summary>Passes over a cell, so that cells which need what it defines say so.</summary>
    public void Skip(int place, string source) => chain.Skip(place, source);

    /// <summary>The names that could stand at an offset in a cell.</summary>
    public JsonArray Complete(int place, string source, int offset) =>
    [
        .. Completions.At(chain.Draft(place, source), offset)
            .Select(item => new JsonObject { ["name"] = item.Name, ["kind"] = item.Kind, ["detail"] = item.Detail }),
    ];

    private static Notebook OwnNotebook(string path) => File.Exists(path) ? Notebook.Read(path) : Notebook.Parse(path, """{"cells":[]}""");

    private static string Verdict(CellOutcome outcome) => outcome switch
    {
        CellOutcome.Finished => "passed",
        CellOutcome.Threw(var failure) when Errors.IsFailedCheck(failure) => "checkFailed",
        _ => "failed",
    };

    private static JsonObject Marker(CompileError error) => new()
    {
        ["message"] = error.Message,
        ["startLineNumber"] = error.Span.Start.Line + 1,
        ["startColumn"] = error.Span.Start.Character + 1,
        ["endLineNumber"] = error.Span.End.Line + 1,
        ["endColumn"] = error.Span.End.Character + 1,
    };

    private static JsonObject Download(string path) =>
        new() { ["name"] = Path.GetFileName(path), ["base64"] = Convert.ToBase64String(File.ReadAllBytes(path)) };
}
