using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack new</c>: lays out a workspace with the course in it.</summary>
internal sealed class NewCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "A new or empty folder." };

    private readonly Option<bool> student =
        Flag.Switch("--student", "Leave out the solutions. The cell after each exercise still says whether an answer is right.");

    public NewCommand()
        : base("new", "Make a workspace with the notebooks, example data, manual and library. Nothing is overwritten.")
    {
        Add(folder);
        Add(student);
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

        var workspace = parsed.GetValue(student)
            ? NewWorkspace.CreateForStudents(name, cancellation)
            : NewWorkspace.Create(name, cancellation);
        var output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"The workspace is ready in {TerminalText.Plain(workspace.Root)}");
        output.WriteLine("In that folder, 'blockstack notebooks --saved' gives the course to read as a site.");
        output.WriteLine("To run and change it, run 'blockstack doctor --fix' there once, and open the folder in VS Code.");
        output.WriteLine("For work of your own, start from notebooks/blank.ipynb. The manual is in docs.");
        return ExitCodes.Success;
    }
}
