using System.CommandLine;

namespace BlockStacking.Cli.Commands;

/// <summary>The subcommands that work on notebooks.</summary>
internal static class CourseCommands
{
    public static Command[] Create() => [new NotebooksCommand(), new NewCommand()];
}
