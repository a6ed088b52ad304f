using System.Globalization;

namespace BlockStacking.Cli.Tests;

public class SavingTests
{
    private static readonly string Skus = Repository.PathOf("data", "examples", "skus.csv");

    [Theory]
    [InlineData("plan --method formula", "--export", "plan.csv")]
    [InlineData("layout --length 54 --width 70 --bays 4x12 --replications 2 --horizon 20", "--svg", "plan.svg")]
    public async Task A_file_opened_during_the_work_costs_neither_the_answer_nor_the_other_file(string command, string flag, string name)
    {
        using var home = new TempFolder();
        var held = home.Write(name, "open elsewhere");
        var report = home.PathOf("report.html");
        using var output = new OpensFileWhenWrittenTo(held);
        using var error = new StringWriter(CultureInfo.InvariantCulture);

        var exitCode = await Tool.RunAsync(
            [.. command.Split(' '), Skus, "--aisle", "3", "--json", flag, held, "--report", report], output, error, CancellationToken.None);

        Assert.Equal(1, exitCode);
        Assert.Contains("\"best\"", output.ToString());
        Assert.Contains($"error: '{held}' cannot be written. Another program has it open. Please close it", error.ToString());
        Assert.Contains("</html>", File.ReadAllText(report));
    }

    [Fact]
    public async Task A_file_that_is_open_already_stops_the_command_before_it_reads_its_input()
    {
        using var home = new TempFolder();
        var held = home.Write("plan.xlsx", "open in Excel");
        using var excel = File.Open(held, FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        var run = await ToolRun.Of("plan", home.Write("unreadable.csv", ""), "--aisle", "3", "--export", held);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith($"error: '{held}' cannot be written. Another program has it open.", run.Error);
    }

    // Printing the answer is the last thing that a command does before it saves.
    private sealed class OpensFileWhenWrittenTo(string path) : StringWriter(CultureInfo.InvariantCulture)
    {
        private FileStream? held;

        public override void Write(string? value)
        {
            held ??= File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
            base.Write(value);
        }

        protected override void Dispose(bool disposing)
        {
            held?.Dispose();
            base.Dispose(disposing);
        }
    }
}
