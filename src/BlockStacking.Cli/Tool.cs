using System.CommandLine;
using BlockStacking.Cli.Commands;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;

namespace BlockStacking.Cli;

/// <summary>The <c>blockstack</c> command: its subcommands, and the exit code for each way of ending.</summary>
internal static class Tool
{
    public static RootCommand Create()
    {
        var root = new RootCommand("Lane depths and floor plans for block-stacked warehouses.") { HelpName = "blockstack" };
        root.Add(new PlannerCommand());
        root.Add(new InspectCommand());
        root.Add(new PlanCommand());
        root.Add(new LayoutCommand());
        root.Add(new StudyCommand());
        foreach (var command in CourseCommands.Create())
        {
            root.Add(command);
        }

        return root;
    }

    /// <summary>Runs a command. On a terminal, it asks the questions that a file leaves open.</summary>
    public static Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation)
    {
        var isTerminal = ReferenceEquals(error, Console.Error) && !Console.IsInputRedirected && !Console.IsErrorRedirected;
        return RunAsync(args, isTerminal ? Console.In : null, output, error, cancellation);
    }

    /// <summary>
    /// Runs a command, with the answers to any questions read from <paramref name="answers"/>; null if nobody can be asked.
    /// </summary>
    public static async Task<int> RunAsync(
        string[] args, TextReader? answers, TextWriter output, TextWriter error, CancellationToken cancellation)
    {
        // Without response files, a file or SKU column whose name starts with @ is just a name.
        var parsed = Create().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var command = parsed.CommandResult.Parent is null ? "" : $" {parsed.CommandResult.Command.Name}";
            Report(error, [.. parsed.Errors.Select(problem => problem.Message)]);
            error.WriteLine($"Run 'blockstack{command} --help' for the options.");
            return ExitCodes.BadInput;
        }

        var streams = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(5),
        };
        try
        {
            return await parsed.InvokeAsync(streams, cancellation);
        }
        catch (UnreadInputException unread)
        {
            var inspection = unread.Inspection;
            if (answers is not null && inspection.Questions.Count > 0)
            {
                Report(error, [.. inspection.Problems.Select(problem => problem.ToString())]);
                if (Interview.Hold(inspection.Questions, args, answers, error) is { } answered)
                {
                    return await RunAsync(answered, answers, output, error, cancellation);
                }
            }

            OpenQuestions.Write(inspection, args, error);
            return ExitCodes.BadInput;
        }
        catch (InvalidInputException invalid)
        {
            Report(error, [.. invalid.Problems.Select(problem => problem.ToString())]);
            return ExitCodes.BadInput;
        }
        catch (OperationCanceledException)
        {
            error.WriteLine("Interrupted.");
            return ExitCodes.Failure;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Report(error, [failure.Message]);
            return ExitCodes.Failure;
        }
        catch (Exception fault)
        {
            error.WriteLine($"error: blockstack has a fault of its own. Please report this:{Environment.NewLine}{fault}");
            return ExitCodes.Failure;
        }
    }

    private static void Report(TextWriter error, string[] problems)
    {
        const int MostShown = 20;
        foreach (var problem in problems.Take(MostShown))
        {
            error.WriteLine($"error: {TerminalText.Plain(problem)}");
        }

        if (problems.Length > MostShown)
        {
            error.WriteLine($"... and {problems.Length - MostShown} more.");
        }
    }
}
