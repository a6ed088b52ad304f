using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Notebooks;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack notebooks</c>: runs the notebooks and writes the site.</summary>
internal sealed class NotebooksCommand : Command
{
    private const int LongestTimeout = 7 * 24 * 3600;

    private readonly Argument<string[]> names = new("NOTEBOOK")
    {
        Description = "An .ipynb file, a folder of them, or the start of a lesson's name, such as 03. By default, every lesson.",
    };

    private readonly Option<bool> quick = new("--quick") { Description = "Run the same code on small simulations." };

    private readonly Option<string> folder = new("--out")
    {
        Description = "Where the executed notebooks and the site go. By default, artifacts/site.",
        HelpName = "DIR",
    };

    private readonly Option<int?> timeout = new("--timeout")
    {
        Description = "How long one cell may run. By default 1800, or 180 with --quick.",
        HelpName = "SECONDS",
    };

    private readonly Option<bool> refresh = new("--refresh")
    {
        Description = "Also save the outputs in the notebooks themselves, with a still of each chart. Needs Chromium, Chrome or Edge.",
    };

    private readonly Option<bool> prepare = new("--prepare")
    {
        Description = "Run nothing: only restore the kernel and lay out the library, for VS Code or Jupyter.",
    };

    public NotebooksCommand()
        : base("notebooks", "Run the notebooks, and write them and a site that works offline.")
    {
        Add(names);
        foreach (var option in new Option[] { quick, folder, timeout, refresh, prepare })
        {
            Add(option);
        }

        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (output, error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        try
        {
            var job = Job(parsed, Log);
            var result = parsed.GetValue(prepare)
                ? $"The notebooks in {(await NotebookJob.PrepareAsync(Log, cancellation)).NotebookFolder} are ready to open."
                : $"The site is at {await job.RunAsync(cancellation)}";
            output.WriteLine(TerminalText.Plain(result));
            return Tool.Success;
        }
        catch (NotebookException failure)
        {
            Log($"error: {failure.Message}");
            return Tool.Failure;
        }

        void Log(string text)
        {
            foreach (var line in text.ReplaceLineEndings("\n").Replace('\t', ' ').Split('\n'))
            {
                error.WriteLine(TerminalText.Plain(line));
            }
        }
    }

    private NotebookJob Job(ParseResult parsed, Action<string> log)
    {
        var job = new NotebookJob(parsed.GetValue(names) ?? [], log)
        {
            Quick = parsed.GetValue(quick),
            OutputFolder = parsed.GetValue(folder),
            CellLimit = parsed.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Refresh = parsed.GetValue(refresh),
        };
        var runsSomething = job is not { Names: [], Quick: false, OutputFolder: null, CellLimit: null, Refresh: false };
        var unknown = job.Names.FirstOrDefault(name => name.StartsWith('-') && !Path.Exists(name));
        Require(unknown is null, $"There is no option {unknown}.", "Run 'blockstack notebooks --help' for the options.");
        Require(
            parsed.GetValue(timeout) is null or (> 0 and <= LongestTimeout), "--timeout is out of range.", "Give 1 to 604,800 seconds.");
        Require(job.OutputFolder?.Trim() is not "", "--out is empty.", "Give a folder.");
        Require(!(job.Refresh && job.Quick), "--refresh saves full-size outputs.", "Leave out --quick.");
        Require(!(parsed.GetValue(prepare) && runsSomething), "--prepare runs no notebook.", "Give it on its own.");
        return job;
    }

    private static void Require(bool holds, string cause, string remedy)
    {
        if (!holds)
        {
            throw new InvalidInputException(cause, remedy);
        }
    }
}
