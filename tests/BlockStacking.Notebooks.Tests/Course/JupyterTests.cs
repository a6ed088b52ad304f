using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Doctor;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Stock Jupyter, in a fresh workspace and with settings of its own.</summary>
[Trait("Speed", "Slow")]
public sealed partial class JupyterTests : IDisposable
{
    private readonly TempFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    // Between them these have sliders, F#, Deedle frames and plain Plotly.NET, which is what differs under Jupyter.
    [Fact]
    public Task Lessons_of_each_kind_pass_under_nbconvert() =>
        AssertPassAsync(Lessons.WithCode.Where(name => name[..2] is "04" or "08" or "14"));

    [Fact(Explicit = true)]
    public Task Every_lesson_passes_under_nbconvert() => AssertPassAsync(Lessons.WithCode);

    [Fact]
    public async Task A_chart_draws_in_Jupyters_own_page()
    {
        var notebookServer = Programs.Require("jupyter-notebook");
        await using var browser = await Browser.StartAsync();
        var command = await JupyterAsync(
            notebookServer, ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=28888", "--port-retries=200"]);
        var chart = """new Plot("Seen in Jupyter", "x", "y").Line("Line", [(1, 2), (2, 3)])""";
        File.WriteAllText(Path.Combine(command.WorkingDirectory, "chart.ipynb"), NotebookFile.With("#!import setup.dib", chart));
        using var server = ChildProcess.Start(command);
        try
        {
            var address = await AddressAsync(server);
            var page = await browser.NewPageAsync();
            await page.GoToAsync(new Uri($"{address.Groups["root"]}notebooks/chart.ipynb{address.Groups["token"]}"));
            await page.Page.WaitForExpressionAsync("!!window.Jupyter?.notebook?.kernel?.info_reply?.implementation");

            await page.Page.EvaluateExpressionAsync("Jupyter.notebook.execute_all_cells()");

            await page.Page.WaitForSelectorAsync(".output_area figure.chart[data-drawn] .trace path");
            Assert.Contains("Seen in Jupyter", await page.TextAsync());
        }
        finally
        {
            ChildProcess.End(server);
        }
    }

    private async Task AssertPassAsync(IEnumerable<string> names)
    {
        var nbconvert = Programs.Require("jupyter-nbconvert");
        string[] lessons = [.. names.Select(name => $"{name}.ipynb")];
        var command = await JupyterAsync(
            nbconvert, ["--to=notebook", "--execute", "--inplace", "--ExecutePreprocessor.startup_timeout=300", .. lessons]);

        await ChildProcess.RunAsync(command, "nbconvert failed.", Cancellation);

        Assert.All(lessons, lesson =>
        {
            var outputs = Notebook.Read(Path.Combine(command.WorkingDirectory, lesson)).Outputs.ToList();
            Assert.Contains(outputs, output => output.StreamText.StartsWith('✓'));
            Assert.Contains(outputs, output => output.As("text/html")?.Contains("plotly.js v", StringComparison.Ordinal) == true);
        });
    }

    private static async Task<Match> AddressAsync(Process server)
    {
        var log = "";
        while (await server.StandardError.ReadLineAsync(Cancellation) is { } line)
        {
            log += line + Environment.NewLine;
            if (Address().Match(line) is { Success: true } address)
            {
                _ = server.StandardError.ReadToEndAsync(Cancellation);
                _ = server.StandardOutput.ReadToEndAsync(Cancellation);
                return address;
            }
        }

        throw new InvalidOperationException(log);
    }

    [GeneratedRegex(@"(?<root>http://127\.0\.0\.1:\d+/)(?<token>\?token=\w+)")]
    private static partial Regex Address();

    /// <summary>Installs the kernel as <c>doctor --fix</c> does, but in the test's own folder.</summary>
    private async Task<ProcessStartInfo> JupyterAsync(string program, string[] arguments)
    {
        var workspace = NewWorkspace.Create(folder.PathOf("course"), Cancellation);
        await workspace.RestoreKernelAsync(_ => { }, Cancellation);
        var folders = new UserFolders(OSPlatform.Linux, folder.Root, name => name == "JUPYTER_DATA_DIR" ? folder.PathOf("jupyter") : null);
        await JupyterKernelspec.Examine(folders).Cure(new Changes(_ => { }), Cancellation);

        var command = ChildProcess.Command(program, workspace.NotebookFolder, arguments);
        command.Environment["JUPYTER_DATA_DIR"] = command.Environment["JUPYTER_CONFIG_DIR"] = folder.PathOf("jupyter");
        command.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        Kernel.SetSize(command, quick: true);
        return command;
    }
}
