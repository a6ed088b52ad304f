using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace BlockStacking.Cli.Tests;

/// <summary>The tool as a process of its own, in a workspace made by <c>new</c> and in a German locale.</summary>
[Trait("Speed", "Slow")]
public sealed class NotebookProcessTests : IAsyncLifetime
{
    private const string TellProcessId = """
        System.IO.File.WriteAllText("../pid.new", Environment.ProcessId.ToString());
        System.IO.File.Move("../pid.new", "../pid");
        """;

    private const string Hang = "System.Threading.Thread.Sleep(-1);";

    private readonly TempFolder workspace = new();
    private Process tool;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() => Assert.Equal(0, (await ToolRun.Of("new", workspace.Root)).ExitCode);

    public ValueTask DisposeAsync()
    {
        tool?.Kill(entireProcessTree: true);
        tool?.Dispose();
        workspace.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task A_lesson_runs_in_a_new_workspace_with_the_same_numbers()
    {
        Directory.Delete(workspace.PathOf("artifacts"), recursive: true);
        Start([], "01", "--quick");

        var (exitCode, output, error) = await FinishAsync();

        Assert.True(exitCode == 0, error);
        Assert.Contains(Path.Combine("artifacts", "site", "index.html"), output);
        var page = File.ReadAllText(workspace.PathOf("artifacts", "site", "01-why-lanes-waste-space.html"));
        Assert.Contains("<strong>1,309 position-hours</strong>", page);
        Assert.Contains("<strong>7.27 positions</strong>", page);
    }

    [Fact]
    public async Task Preparing_brings_back_the_library_and_runs_nothing()
    {
        Directory.Delete(workspace.PathOf("artifacts"), recursive: true);
        Start([], "--prepare");

        var (exitCode, _, error) = await FinishAsync();

        Assert.True(exitCode == 0, error);
        Assert.Equal(workspace.PathOf("artifacts", "library"), Assert.Single(Directory.GetDirectories(workspace.PathOf("artifacts"))));
    }

    [Theory]
    [InlineData("throw new Exception(\"Out of pallets\");", "cell 3 failed: System.Exception: Out of pallets", "600")]
    [InlineData("Environment.Exit(0);", "cell 3 failed: The kernel ended", "600")]
    [InlineData(Hang, "cell 3 was still running after 10 s", "10")]
    public async Task A_bad_cell_is_named_and_leaves_nothing_behind(string code, string expected, string timeout)
    {
        workspace.Write("notebooks/bad.ipynb", NotebookFile.With("# Title", TellProcessId, code));
        Start([], "bad", "--timeout", timeout);

        var (exitCode, output, error) = await FinishAsync();

        Assert.Equal((1, ""), (exitCode, output));
        Assert.Contains($"bad.ipynb, {expected}", error);
        await AssertNothingIsLeftAsync();
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(9, false)]
    public async Task Ctrl_C_or_a_kill_leaves_nothing_behind(int signal, bool toWholeGroup)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Signals are sent as on Linux.");
        workspace.Write("notebooks/slow.ipynb", NotebookFile.With(TellProcessId + Hang));

        // As under a terminal, the tool leads its own process group and does not inherit an ignored Ctrl-C.
        Start([Programs.Require("setsid"), "env", "--default-signal=INT"], "slow");
        await UntilAsync(() => File.Exists(workspace.PathOf("pid")), "the cell to start");
        Assert.Equal(0, Signal(toWholeGroup ? -tool.Id : tool.Id, signal));
        var (exitCode, _, error) = await FinishAsync();

        Assert.NotEqual(0, exitCode);
        Assert.Equal(toWholeGroup, error.Contains("Interrupted.", StringComparison.Ordinal));
        await AssertNothingIsLeftAsync();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    private static async Task UntilAsync(Func<bool> condition, string what)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(50, Cancellation))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(3), $"Gave up waiting for {what}.");
        }
    }

    /// <summary>In a container, an ended process may stay listed because nothing collects it; it then has no memory.</summary>
    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    private void Start(string[] launcher, params string[] args)
    {
        string[] line = [.. launcher, "dotnet", typeof(Tool).Assembly.Location, "notebooks", .. args];
        var start = new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = workspace.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["LC_ALL"] = start.Environment["LANG"] = "de_DE.UTF-8";
        tool = Process.Start(start);
    }

    private async Task<(int ExitCode, string Output, string Error)> FinishAsync()
    {
        var (output, error) = (tool.StandardOutput.ReadToEndAsync(Cancellation), tool.StandardError.ReadToEndAsync(Cancellation));
        await tool.WaitForExitAsync(Cancellation).WaitAsync(TimeSpan.FromMinutes(10), Cancellation);
        return (tool.ExitCode, await output, await error);
    }

    private async Task AssertNothingIsLeftAsync()
    {
        var kernel = int.Parse(File.ReadAllText(workspace.PathOf("pid")), CultureInfo.InvariantCulture);
        await UntilAsync(() => !IsRunning(kernel), "the kernel to end");
        Assert.False(Directory.Exists(workspace.PathOf("artifacts", "site")));
        Assert.Empty(Directory.GetFiles(workspace.Root, "*.partial", SearchOption.AllDirectories));
    }
}
