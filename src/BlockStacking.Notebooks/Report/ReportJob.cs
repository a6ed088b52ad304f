using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Report;

/// <summary>The work of <c>blockstack report</c>: runs one notebook, and writes it as one HTML file or a PDF.</summary>
/// <param name="Name">A file, or the start of a lesson's name; null for the project's own report.</param>
/// <param name="Log">Takes each line of progress.</param>
internal sealed record ReportJob(string? Name, Action<string> Log)
{
    public bool Quick { get; init; }

    /// <summary>An .html or .pdf file; by default an HTML file in the workspace's <c>artifacts</c>.</summary>
    public string? OutputPath { get; init; }

    public TimeSpan? CellLimit { get; init; }

    /// <summary>Prints the PDF. Without one, the HTML file is written in its place.</summary>
    public Chromium? Browser { get; init; } = Chromium.Find();

    /// <returns>The path of the file that was written.</returns>
    /// <exception cref="InvalidInputException">The notebook or the output will not do.</exception>
    /// <exception cref="NotebookException">The notebook or the browser failed.</exception>
    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var home = Workspace.Around(Name is null ? [] : [Name]);
        using var place = new RunWorkspace(home, cancellation);
        var notebook = Choose(place.Workspace);
        Captions.CheckLabels(notebook);
        var target = CheckedTarget(notebook, home);

        await place.Workspace.UpdateLibraryAsync(Log, cancellation);
        Log($"Running {notebook.FileName}");
        notebook.Record = await RunRecord.TakeAsync(notebook, Quick, cancellation);
        using var runner = new NotebookRunner(place.Workspace, Quick, CellLimit, Log);
        await runner.RunAsync(notebook, _ => { }, cancellation);
        notebook.MarkAsRunCopy(Quick ? OutputOrigin.QuickRun : OutputOrigin.FullRun);

        var katex = KaTeX.Find(home);
        if (katex is null)
        {
            Log(KaTeX.Notice);
        }

        var page = ReportFile.Of(notebook, katex);
        var looseEnds = LooseEnds.In(page).Select(end => $"warning: {notebook.FileName}: {end}");
        foreach (var warning in new CellHtml(notebook, siteNames: []).Warnings.Concat(looseEnds))
        {
            Log(warning);
        }

        await WriteAsync(page, target, cancellation);
        return target;
    }

    private static bool IsPdf(string path) => Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase);

    /// <summary>The user named only the PDF, so the HTML that stands in for it takes a name that loses nothing.</summary>
    private static string HtmlBeside(string pdf)
    {
        var path = Path.ChangeExtension(pdf, ".html");
        for (var number = 2; Path.Exists(path) && !ReportFile.IsOurs(path); number++)
        {
            path = Path.ChangeExtension(pdf, FormattableString.Invariant($".{number}.html"));
        }

        return path;
    }

    private Notebook Choose(Workspace workspace)
    {
        var ownReport = Path.Combine(workspace.NotebookFolder, $"{Notebook.ReportName}.ipynb");
        if (Name is null && !File.Exists(ownReport))
        {
            throw new InvalidInputException(
                $"There is no {ownReport}.", "Name a notebook, or make a workspace that has the report with 'blockstack new DIR'.");
        }

        var files = NotebookChoice.Resolve([Name ?? ownReport], workspace);
        return files.Count == 1
            ? Notebook.Read(files[0])
            : throw new InvalidInputException(
                $"'{Name}' names several notebooks: {string.Join(", ", files.Select(Path.GetFileName))}.", "A report is made of one.");
    }

    private string CheckedTarget(Notebook notebook, Workspace? home)
    {
        var target = OutputPath ?? Path.Combine(home?.Root ?? ".", "artifacts", $"{notebook.Name}.html");
        if (Path.GetExtension(target).ToLowerInvariant() is not (".html" or ".htm" or ".pdf"))
        {
            throw new InvalidInputException($"'{target}' is not an .html or a .pdf file.", "Give --out a name such as report.pdf.");
        }

        if (IsPdf(target) && Browser is null)
        {
            target = HtmlBeside(target);
            Log($"warning: A PDF needs a browser, and none was found, so the report will be HTML. {Chromium.HowToGet}");
        }

        OutputFile.Check([target], inputs: [notebook.FilePath]);
        return Path.GetFullPath(target);
    }

    private async Task WriteAsync(string html, string target, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Browser is null || !IsPdf(target))
        {
            OutputFile.WriteText(target, html);
            return;
        }

        try
        {
            var pdf = await Browser.PrintAsync(html, cancellation);
            OutputFile.Write(target, stream => stream.Write(pdf));
        }
        catch (NotebookException failure)
        {
            var standIn = HtmlBeside(target);
            OutputFile.WriteText(standIn, html);
            throw new NotebookException($"{failure.Message}\nThere is no PDF, but the report is at {standIn}. Print it from a browser.");
        }
    }
}
