using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack new</c>: lays out a workspace with the course in it.</summary>
internal sealed class NewCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "A new or empty folder." };

    public NewCommand()
        : base("new", "Make a workspace with the notebooks, example data and library. Nothing is overwritten.")
    {
        Add(folder);
        SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var name = parsed.GetRequiredValue(folder);
        if (string.IsNullOrWhiteSpace(name) || name.StartsWith('-'))
        {
            throw new InvalidInputException(
                $"'{name}' is not a folder's name.", "Give a new or empty folder, as in 'blockstack new course'.");
        }

        var output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"The workspace is ready in {TerminalText.Plain(NewWorkspace.Create(name, cancellation).Root)}");
        output.WriteLine("Open that folder in VS Code, or run 'blockstack notebooks' in it.");
        return Tool.Success;
    }
}
