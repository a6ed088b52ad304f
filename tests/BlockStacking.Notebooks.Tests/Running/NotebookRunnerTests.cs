using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Workspaces;
using static BlockStacking.Testing.NotebookFile;

namespace BlockStacking.Notebooks.Tests;

/// <summary>These share one runner, and so one warm kernel. A failed notebook costs the next test a new one.</summary>
[Trait("Speed", "Slow")]
public sealed class NotebookRunnerTests(NotebookRunnerTests.WarmRunner warm) : IClassFixture<NotebookRunnerTests.WarmRunner>
{
    private const string Setup = "#!import setup.dib";

    [Fact]
    public async Task A_kernel_that_is_used_again_has_forgotten_variables_types_and_usings()
    {
        var first = await RunAsync("using System.Numerics; var x = 1; record Bay; Console.Write(Environment.ProcessId);");
        var second = await RunAsync("""
            Console.Write(Environment.ProcessId);
            var csharp = (Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current;
            foreach (var code in new[] { "x", "new Bay()", "BigInteger.One", "1" })
            {
                var diagnostics = csharp.ScriptState.Script.ContinueWith(code).Compile();
                Console.Write(diagnostics.IsEmpty ? " known" : " unknown");
            }
            """);

        Assert.Equal($"{Printed(first)} unknown unknown unknown known", Printed(second));
    }

    [Fact]
    public async Task What_a_child_process_prints_is_kept_even_without_the_end_of_a_line()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The child is a Unix shell.");

        var notebook = await RunAsync("""
            System.Diagnostics.Process.Start("sh", new[] { "-c", "echo whole; printf '{\"event\": half '" }).WaitForExit();
            Console.Write("ours");
            """);

        Assert.Equal("whole\n{\"event\": half ours", Printed(notebook));
    }

    [Fact]
    public async Task The_code_in_a_folded_solution_runs_in_its_place_and_shows_nothing()
    {
        const string Block = "```csharp\ncount += 10;\nConsole.Write(\"hidden\");\n```";

        var notebook = await RunAsync(
            "var count = 1;",
            Text($"<details>\n<summary>Solution</summary>\n\n{Block}\n\n</details>", "solution"),
            Text(Block, "solution"),
            Text(Block),
            "Console.Write(count);");

        Assert.Equal("11", Printed(notebook));
    }

    [Fact]
    public async Task Stop_ends_a_running_study()
    {
        using var pool = new KernelPool(warm.Workspace, quick: true, _ => { });
        using var kernel = await pool.TakeAsync(warm.Workspace.NotebookFolder, TestContext.Current.CancellationToken);
        await SubmitAsync(Setup);
        await SubmitAsync("var ended = new System.Threading.Tasks.TaskCompletionSource<string>();");

        // An editor's Stop button sends this command. The full study would take minutes.
        await Assert.ThrowsAsync<NotebookException>(() => SubmitAsync("""
            var root = Microsoft.DotNet.Interactive.Kernel.Root;
            using (System.Threading.ExecutionContext.SuppressFlow())
            {
                _ = Task.Delay(500).ContinueWith(_ => root.SendAsync(new Microsoft.DotNet.Interactive.Commands.Cancel()));
            }

            try { BlockStacking.Study.PaperStudy.Run(cancellation: Lesson.Cancellation); }
            catch (OperationCanceledException) { ended.SetResult("stopped"); }
            """));

        Assert.Equal("stopped", await SubmitAsync("Console.Write(await ended.Task.WaitAsync(TimeSpan.FromMinutes(1)));"));

        async Task<string> SubmitAsync(string code)
        {
            var outputs = new CellOutputs(_ => { });
            await kernel.SubmitAsync(code, "csharp", outputs.Add, TestContext.Current.CancellationToken);
            return string.Concat(outputs.All.Select(output => output.StreamText));
        }
    }

    private static string Printed(Notebook notebook) => string.Concat(notebook.Outputs.Select(output => output.StreamText));

    private async Task<Notebook> RunAsync(params object[] cells)
    {
        var notebook = Notebook.Parse(Path.Combine(warm.Workspace.NotebookFolder, "mine.ipynb"), With(cells));
        await warm.Runner.RunAsync(notebook, _ => { }, TestContext.Current.CancellationToken);
        return notebook;
    }

    public sealed class WarmRunner : IDisposable
    {
        private readonly TempFolder folder = new();

        public WarmRunner()
        {
            Workspace = NewWorkspace.Create(folder.Root, CancellationToken.None);
            Runner = new NotebookRunner(Workspace, quick: true, TimeSpan.FromMinutes(5), _ => { }) { ReusesKernels = true };
        }

        internal Workspace Workspace { get; }

        internal NotebookRunner Runner { get; }

        public void Dispose()
        {
            Runner.Dispose();
            folder.Dispose();
        }
    }
}
