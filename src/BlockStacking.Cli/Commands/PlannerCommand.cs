using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Files;
using BlockStacking.Notebooks.PlannerPage;
using static BlockStacking.Cli.Commands.CourseCommands;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack planner</c>: writes the planner page.</summary>
internal sealed class PlannerCommand : Command
{
    private const string DefaultPath = $"{PlannerFile.Name}.html";

    private readonly Option<string?> file = Flag.Text("--out", $"The file to write. [default: {DefaultPath}]", "FILE.html");

    public PlannerCommand()
        : base("planner", "Write the planner: one page that takes a spreadsheet to a floor plan, offline, with nothing to install.")
    {
        Add(file);
        SetAction((parsed, _) => RunAsync(parsed, _ => Task.FromResult(Write(parsed.GetValue(file) ?? DefaultPath))));
    }

    private static string Write(string path)
    {
        var isPage = Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm";
        Require(isPage, $"'{path}' is not the name of a web page.", "End the name after --out with .html.");
        OutputFile.Check([path]);
        OutputFile.WriteText(path, PlannerFile.Text());
        return $"The planner is at {Path.GetFullPath(path)}. Open it in a browser, or send it on: it needs no other file.";
    }
}
