using System.Reflection;
using System.Runtime.InteropServices;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Report;

/// <summary>What a reader needs to repeat a run. It names no user, host or folder, since a report is made to be passed on.</summary>
internal static class RunRecord
{
    /// <summary>The facts that the tool knows. The notebook adds its own by <c>Lesson.Record</c>.</summary>
    public static async Task<List<(string Name, string Value)>> TakeAsync(Notebook notebook, bool quick, CancellationToken cancellation)
    {
        // The build writes "1.1.0+commit" where it was made from a git checkout.
        var build = typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+');
        var toolCommit = build?.ElementAtOrDefault(1);
        var notebookCommit = await CommitOfAsync(notebook, cancellation);
        return
        [
            ("Notebook", notebook.FileName),
            ("Version", $"BlockStacking {build?[0]}"),
            ("Commit", Commits(toolCommit, notebookCommit)),
            ("Date", Invariant($"{DateTime.UtcNow:yyyy-MM-dd HH:mm} UTC")),
            ("Size", quick ? "Quick: small simulations, whose results are rough" : "Full"),
            ("Machine", Machine()),
        ];
    }

    /// <summary>The whole record of a notebook that has run.</summary>
    public static IEnumerable<(string Name, string Value)> Rows(Notebook notebook)
    {
        var facts = Marks.Lines(notebook.Outputs, Marks.Fact)
            .Select(line => line.Split(": ", 2))
            .Select(parts => (Name: parts[0], Value: parts.ElementAtOrDefault(1) ?? ""))
            .ToList();
        if (facts.Count == 0)
        {
            facts.Add(("Seed and settings", "The notebook recorded none. It can do so with Lesson.Record."));
        }

        var checks = Marks.Lines(notebook.Outputs, Marks.Check).Count();
        return [.. notebook.Record, .. facts, ("Checks passed", Invariant($"{checks}"))];
    }

    private static string Commits(string? ofTool, string? ofNotebook) => (ofTool, ofNotebook) switch
    {
        (null, null) => "Unknown: neither the tool nor the notebook came from a git checkout",
        (_, null) => $"{ofTool} (the tool); the notebook is not in git",
        (null, _) => $"{ofNotebook} (the notebook)",
        _ when ofNotebook.StartsWith(ofTool, StringComparison.Ordinal) => ofNotebook,
        _ => $"{ofTool} (the tool); {ofNotebook} (the notebook)",
    };

    /// <returns>Null if there is no git, or it does not track the notebook.</returns>
    private static async Task<string?> CommitOfAsync(Notebook notebook, CancellationToken cancellation)
    {
        try
        {
            await GitAsync("ls-files", "--error-unmatch", "--", notebook.FileName);
            var commit = await GitAsync("rev-parse", "HEAD");
            var changes = await GitAsync("status", "--porcelain", "--untracked-files=no");
            return changes.Length == 0 ? commit : $"{commit}, with uncommitted changes";
        }
        catch (NotebookException)
        {
            return null;
        }

        async Task<string> GitAsync(params string[] arguments)
        {
            var folder = Path.GetDirectoryName(notebook.FilePath) ?? "";
            var git = ChildProcess.Find("git") ?? throw new NotebookException("There is no git.");
            var command = ChildProcess.Command(git, folder, ["--no-optional-locks", .. arguments]);
            return (await ChildProcess.RunAsync(command, "git failed.", cancellation)).Trim();
        }
    }

    private static string Machine()
    {
        const string LinuxProcessors = "/proc/cpuinfo";
        var modelLine = (File.Exists(LinuxProcessors) ? File.ReadLines(LinuxProcessors) : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        string?[] parts =
        [
            modelLine?.Split(':', 2)[^1].Trim() ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER"),
            Invariant($"{Environment.ProcessorCount} × {RuntimeInformation.ProcessArchitecture}"),
            RuntimeInformation.OSDescription,
            RuntimeInformation.FrameworkDescription,
        ];
        return string.Join("; ", parts.OfType<string>());
    }
}
