using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Notebooks.Doctor;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack doctor</c>: checks what the notebooks need in VS Code and Jupyter, and mends it if asked.</summary>
internal sealed class DoctorCommand : Command
{
    private readonly Option<bool> fix =
        Flag.Switch("--fix", "Mend what can be mended, and say which files changed. Settings that it changes are kept as .bak files.");

    public DoctorCommand()
        : base("doctor", "Check that the notebooks will run in VS Code and Jupyter, and say what to do if not.")
    {
        Add(fix);
        SetAction(RunAsync);
    }

    private static string Describe(Diagnosis diagnosis)
    {
        var state = diagnosis switch
        {
            { IsWell: false } => "problem",
            { IsSkipped: true } => "skipped",
            _ => "ok",
        };
        var line = $"{state,-8} {diagnosis.Subject}: {diagnosis.Finding}";
        return diagnosis.IsWell ? line : $"{line}\n{"",-8} {diagnosis.Remedy}";
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var print = CourseCommands.LinesTo(parsed.InvocationConfiguration.Output);
        var checkup = new Checkup(Workspace.Around([]), UserFolders.OfThisMachine());
        var diagnoses = await (parsed.GetValue(fix) ? checkup.MendAsync(print, cancellation) : checkup.ExamineAsync(cancellation));
        foreach (var diagnosis in diagnoses)
        {
            print(Describe(diagnosis));
        }

        var problems = diagnoses.Count(diagnosis => !diagnosis.IsWell);
        print(problems switch
        {
            0 => "\nAll is well.",
            1 => "\nThere is 1 problem.",
            _ => $"\nThere are {problems} problems.",
        });
        return problems == 0 ? ExitCodes.Success : ExitCodes.Failure;
    }
}
