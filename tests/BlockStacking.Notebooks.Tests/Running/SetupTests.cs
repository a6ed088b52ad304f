using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

/// <summary>What <c>setup.dib</c> does to the real kernel. The tests share one, so each has variables of its own.</summary>
[Trait("Speed", "Slow")]
public sealed class SetupTests(SetupTests.Imported imported) : IClassFixture<SetupTests.Imported>
{
    private const string Unfinished = "An earlier cell did not finish, so '{0}' has no value. Run again from that cell.";

    [Fact]
    public async Task After_Stop_each_cell_that_needs_the_stopped_one_says_so_in_a_line()
    {
        const string Slow = """
            var kept = 3;
            Console.Write("started");
            Lesson.Cancellation.WaitHandle.WaitOne();
            Lesson.Cancellation.ThrowIfCancellationRequested();
            var names = new List<string>();
            var depth = 4;
            int Twice() => 2 * depth;
            """;
        Task stop = null;
        void StopOncePrinted(string type) => stop ??= type == KernelEvent.Printed ? imported.Kernel.StopCellAsync(Cancellation) : null;

        var stopped = await Assert.ThrowsAsync<NotebookException>(
            () => imported.Kernel.SubmitAsync(Slow, "csharp", (type, _) => StopOncePrinted(type), Cancellation));
        await stop;

        Assert.StartsWith("Command cancelled", stopped.Message);
        Assert.Equal(Unfinished.Replace("{0}", "names"), await FailureAsync("var count = names.Count;"));
        Assert.Equal(Unfinished.Replace("{0}", "count"), await FailureAsync("count + 1"));
        Assert.Equal(Unfinished.Replace("{0}", "depth"), await FailureAsync("depth * 2"));
        Assert.Equal(Unfinished.Replace("{0}", "Twice"), await FailureAsync("Twice()"));
        Assert.Equal("5", await RunAsync("Console.Write(kept + new[] { 2 }.Sum(depth => depth)); // names"));
        Assert.StartsWith("System.NullReferenceException", await FailureAsync("string mine = null; mine.Trim()"));

        await RunAsync("var names = new List<string>();");
        await RunAsync("var count = names.Count;");
        Assert.Equal("0", await RunAsync("Console.Write(count);"));
    }

    [Fact]
    public async Task A_check_that_fails_at_the_end_of_a_cell_holds_up_no_other()
    {
        await FailureAsync("""var height = 2; int Stacks(int pallets) => pallets / height; Check.That("It is false", false);""");

        Assert.Equal("3", await RunAsync("Console.Write(Stacks(6));"));
    }

    [Fact]
    public async Task A_cell_that_does_not_compile_leaves_its_old_values_usable()
    {
        await RunAsync("var aisle = 3;");

        Assert.Contains("CS0103", await FailureAsync("var aisle = mistyped;"));
        Assert.Equal("3", await RunAsync("Console.Write(aisle);"));
    }

    [Fact]
    public async Task FSharp_starts_only_at_its_first_cell_and_then_has_the_library()
    {
        const string IsStarted = """
            Console.Write(AppDomain.CurrentDomain.GetAssemblies().Any(loaded => loaded.GetName().Name.StartsWith("FSI-ASSEMBLY")));
            """;
        const string Cell = """
            let curve = Warehouse(2.0).Price(ExactCycle.Stock(Sku("cola", 200, 1.0, 2)))
            Table.Of([ curve.Best ]).Column("Best", fun row -> row.Depth).ToFrame()
            """;

        Assert.Equal("False", await RunAsync(IsStarted));
        Assert.Contains("<td>10</td>", await RunAsync(Cell, "fsharp"));
        Assert.Equal("True", await RunAsync(IsStarted));
    }

    [Fact]
    public async Task A_result_and_a_list_of_them_get_our_display()
    {
        await RunAsync("""var sku = new Sku("cola", 200, 1, 2); var curve = new Warehouse(2).Price(ExactCycle.Stock(sku));""");

        Assert.Contains("depths nearest the best", await RunAsync("curve"));
        Assert.Contains("<th>Honeycombing</th>", await RunAsync("curve.Where(use => use.Depth < 3)"));
    }

    [Fact]
    public async Task An_empty_chart_fails_its_cell_with_the_remedy_and_no_trace()
    {
        var failure = await FailureAsync("""var plot = new Plot("Waste", "x", "y"); plot.Line("Lost", [(1, 2)]); plot""");

        Assert.Matches(@"^The chart 'Waste' has nothing in it\..*'plot = plot\.Line\(name, points\);'\.$", failure);
    }

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private async Task<string> FailureAsync(string code) => (await Assert.ThrowsAsync<NotebookException>(() => RunAsync(code))).Message;

    private async Task<string> RunAsync(string code, string language = "csharp")
    {
        var outputs = new CellOutputs(_ => { });
        await imported.Kernel.SubmitAsync(code, language, outputs.Add, Cancellation);
        return string.Concat(outputs.All.Select(output => output.As("text/html") ?? output.StreamText));
    }

    public sealed class Imported : IAsyncLifetime
    {
        private readonly TempFolder folder = new();

        internal Kernel Kernel { get; private set; }

        public async ValueTask InitializeAsync()
        {
            var workspace = NewWorkspace.Create(folder.Root, CancellationToken.None);
            using var pool = new KernelPool(workspace, quick: true, _ => { });
            Kernel = await pool.TakeAsync(workspace.NotebookFolder, CancellationToken.None);
            var outputs = new CellOutputs(Assert.Fail);
            await Kernel.SubmitAsync("#!import setup.dib", "csharp", outputs.Add, CancellationToken.None);
            Assert.Empty(outputs.All);
        }

        public ValueTask DisposeAsync()
        {
            Kernel?.Dispose();
            folder.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
