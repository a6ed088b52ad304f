using System.Text;
using System.Text.Json;
using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.ChartStills;

/// <summary>Saves fresh outputs in the notebooks themselves, fit to be committed. Make it before they run.</summary>
internal sealed class SourceRefresh(IReadOnlyList<Notebook> notebooks, Chromium? foundBrowser)
{
    private const int LargeFile = 1_500_000;

    private readonly Chromium browser = foundBrowser
        ?? throw new InvalidInputException("--refresh draws a still of each chart, and found no browser to do it.", Chromium.HowToGet);

    private readonly List<string> originals = [.. notebooks.Select(notebook => File.ReadAllText(notebook.FilePath))];

    /// <exception cref="NotebookException">A notebook was edited meanwhile or prints a local path; none is then saved.</exception>
    public async Task SaveAsync(Workspace workspace, Action<string> log, CancellationToken cancellation)
    {
        log("Drawing stills.");
        await new Stills(notebooks).DrawAllAsync(browser, cancellation);
        foreach (var (notebook, original) in notebooks.Zip(originals))
        {
            RefuseLocalPath(notebook, workspace.Root);
            if (File.ReadAllText(notebook.FilePath) != original)
            {
                throw new NotebookException($"{notebook.FileName} was edited during the run, so no notebook was refreshed. Run again.");
            }
        }

        foreach (var notebook in notebooks)
        {
            var text = notebook.ToSource();
            OutputFile.WriteText(notebook.FilePath, text);
            var size = Encoding.UTF8.GetByteCount(text);
            var warning = size > LargeFile ? ". That is over 1.5 MB: plot fewer points or show fewer charts." : "";
            log(FormattableString.Invariant($"Refreshed {notebook.FileName}, {size / 1024:N0} KB{warning}"));
        }
    }

    private static void RefuseLocalPath(Notebook notebook, string root)
    {
        var asJson = JsonEncodedText.Encode(root + Path.DirectorySeparatorChar).Value;
        if (notebook.Cells.FirstOrDefault(cell => cell.Outputs.Any(Mentions)) is { } cell)
        {
            throw new NotebookException(FormattableString.Invariant(
                $"{notebook.FileName}, cell {cell.Number} prints the local path {root}. Nothing was saved; print a relative path."));
        }

        bool Mentions(Output output) => output.Json.ToJsonString().Contains(asJson, StringComparison.Ordinal);
    }
}
