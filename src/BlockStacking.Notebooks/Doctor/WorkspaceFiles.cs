using BlockStacking.Files;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>What a workspace keeps under <c>artifacts</c>: the library, and KaTeX if the tool was built without it.</summary>
internal static class WorkspaceFiles
{
    private const string NoWorkspace = "This folder is in no workspace. Make one with 'blockstack new DIR', and run this there.";

    public static Diagnosis ExamineLibrary(Workspace? workspace)
    {
        const string Subject = "Library";
        if (workspace is null)
        {
            return new Diagnosis(Subject, NoWorkspace) { IsSkipped = true };
        }

        // Another checkout has a library of its own, which need not be this tool's byte for byte.
        var differing = workspace.Lacking(LibraryFiles.In(AppContext.BaseDirectory)).Select(file => file.Path).ToList();
        var isIncomplete = !differing.TrueForAll(File.Exists);
        var isStale = differing.Count > 0 && !workspace.IsOtherCheckout;
        if (!isIncomplete && !isStale)
        {
            return new Diagnosis(Subject, workspace.LibraryFolder);
        }

        var state = isIncomplete ? "missing or incomplete" : "from another build than this tool";
        return new Diagnosis(Subject, $"{workspace.LibraryFolder}, which the notebooks load, is {state}.")
            .CuredBy("lay it out", async (changes, cancellation) =>
            {
                await workspace.UpdateLibraryAsync(changes.Say, cancellation);
                changes.Say($"Wrote the library's files in {workspace.LibraryFolder}");
            });
    }

    /// <param name="workspace">Where KaTeX may be put.</param>
    /// <param name="katex">The copy that pages would use.</param>
    /// <param name="npm">The path of npm.</param>
    public static Diagnosis ExamineMaths(Workspace? workspace, KaTeX? katex, string? npm)
    {
        const string Subject = "Typeset maths";
        if (katex is not null)
        {
            return new Diagnosis(Subject, "KaTeX is at hand for the site and for reports.");
        }

        var missing = new Diagnosis(Subject, "The tool was built without KaTeX, so the site and reports show formulas as plain text.");
        if (workspace is null)
        {
            return missing with { Remedy = NoWorkspace };
        }

        return npm is null
            ? missing with { Remedy = "Install Node.js, which brings npm. Then run 'blockstack doctor --fix'." }
            : missing.CuredBy("fetch it with npm", (changes, cancellation) => FetchKaTeXAsync(workspace, npm, changes, cancellation));
    }

    private static async Task FetchKaTeXAsync(Workspace workspace, string npm, Changes changes, CancellationToken cancellation)
    {
        var folder = KaTeX.FolderIn(workspace);
        foreach (var (name, bytes) in Embedded.Under("katex-package"))
        {
            OutputFile.Write(Path.Combine(folder, name), stream => stream.Write(bytes));
        }

        var install = ChildProcess.Command(npm, folder, ["ci", "--ignore-scripts", "--no-audit", "--no-fund"]);
        await ChildProcess.RunAsync(install, "npm could not fetch KaTeX. It needs the network.", cancellation);
        changes.Say($"Wrote KaTeX's files in {folder}");
    }
}
