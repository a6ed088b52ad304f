using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Cli.Commands;

/// <summary>The subcommands that work on notebooks, and what they share.</summary>
internal static class CourseCommands
{
    public static Command[] Create() => [new NotebooksCommand(), new ReportCommand(), new NewCommand(), new DoctorCommand()];

    public static Option<bool> QuickOption() => new("--quick") { Description = "Run the same code on small simulations." };

    public static Option<int?> TimeoutOption() => new("--timeout")
    {
        Description = "How long one cell may run. By default 1800, or 180 with --quick.",
        HelpName = "SECONDS",
    };

    public static TimeSpan? CellLimit(int? seconds)
    {
        const int Week = 7 * 24 * 3600;
        Require(seconds is null or (> 0 and <= Week), "--timeout is out of range.", "Give 1 to 604,800 seconds.");
        return seconds is null ? null : TimeSpan.FromSeconds(seconds.Value);
    }

    /// <summary>The parser takes a mistyped option for a notebook's name.</summary>
    public static void RefuseUnknownOptions(Command command, IEnumerable<string> names)
    {
        var unknown = names.FirstOrDefault(name => name.StartsWith('-') && !Path.Exists(name));
        Require(unknown is null, $"There is no option {unknown}.", $"Run 'blockstack {command.Name} --help' for the options.");
    }

    public static void Require(bool holds, string cause, string remedy)
    {
        if (!holds)
        {
            throw new InvalidInputException(cause, remedy);
        }
    }

    /// <summary>Runs work that logs to standard error, and prints the sentence that it ends with.</summary>
    public static async Task<int> RunAsync(ParseResult parsed, Func<Action<string>, Task<string>> work)
    {
        var log = LinesTo(parsed.InvocationConfiguration.Error);
        try
        {
            parsed.InvocationConfiguration.Output.WriteLine(TerminalText.Plain(await work(log)));
            return ExitCodes.Success;
        }
        catch (NotebookException failure)
        {
            log($"error: {failure.Message}");
            return ExitCodes.Failure;
        }
    }

    /// <summary>Writes messages of one or more lines as plain text, each whole, from any thread.</summary>
    public static Action<string> LinesTo(TextWriter writer)
    {
        var gate = new Lock();
        return message =>
        {
            lock (gate)
            {
                foreach (var line in message.ReplaceLineEndings("\n").Replace('\t', ' ').Split('\n'))
                {
                    writer.WriteLine(TerminalText.Plain(line));
                }
            }
        };
    }
}
