using System.Diagnostics;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Running;

/// <summary>Runs notebooks from top to bottom. Several may run at once.</summary>
/// <param name="workspace">Supplies the kernel and the library.</param>
/// <param name="quick">Whether to run small sizes.</param>
/// <param name="cellLimit">How long one cell may run; by default 30 minutes, or 3 when quick.</param>
/// <param name="log">Takes each line of progress.</param>
internal sealed class NotebookRunner(Workspace workspace, bool quick, TimeSpan? cellLimit, Action<string> log) : IDisposable
{
    private readonly TimeSpan limitOfCell = cellLimit ?? TimeSpan.FromMinutes(quick ? 3 : 30);
    private readonly KernelPool kernels = new(workspace, quick, log);

    /// <summary>
    /// Whether a kernel may serve another notebook once it has forgotten the last one's definitions. That is right only for
    /// notebooks known to leave the process as they found it.
    /// </summary>
    public bool ReusesKernels { get; init; }

    /// <summary>Replaces the notebook's outputs, in memory, with fresh ones.</summary>
    /// <param name="notebook">The notebook.</param>
    /// <param name="passed">Told of each cell once it has run.</param>
    /// <param name="cancellation">Ends the run and its kernel.</param>
    /// <exception cref="NotebookException">A cell failed or ran out of time; the message names it.</exception>
    public async Task RunAsync(Notebook notebook, Action<Cell> passed, CancellationToken cancellation)
    {
        if (!notebook.HasCode)
        {
            return;
        }

        var clock = Stopwatch.StartNew();
        var folder = workspace.FolderToRun(notebook);
        var kernel = await kernels.TakeAsync(folder, cancellation);
        var isHandedBack = false;
        try
        {
            await RunCellsAsync(notebook, kernel, passed, cancellation);
            log(Invariant($"  {notebook.Name} passed in {clock.Elapsed.TotalSeconds:0} s"));

            // Only C# can be made to forget.
            if (ReusesKernels && !notebook.Cells.Any(cell => cell.GoesBeyondCSharp))
            {
                isHandedBack = await kernels.TryHandBackAsync(kernel, folder, cancellation);
            }
        }
        finally
        {
            if (!isHandedBack)
            {
                kernel.Dispose();
            }
        }
    }

    public void Dispose() => kernels.Dispose();

    private async Task RunCellsAsync(Notebook notebook, Kernel kernel, Action<Cell> passed, CancellationToken cancellation)
    {
        var executionCount = 0;
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
            {
                var outputs = await SubmitAsync(cell, cell.Source, cell.Language);
                cell.SetOutputs(++executionCount, outputs);
            }

            foreach (var code in cell.SolutionCode)
            {
                await SubmitAsync(cell, code, "csharp");
            }

            passed(cell);
        }

        async Task<IEnumerable<Output>> SubmitAsync(Cell cell, string code, string language)
        {
            var outputs = new CellOutputs(line => log($"  {notebook.Name}: {line}"));
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            limit.CancelAfter(limitOfCell);
            try
            {
                await kernel.SubmitAsync(code, language, outputs.Add, limit.Token);
                return outputs.All;
            }
            catch (NotebookException failure)
            {
                throw Failed(notebook, cell, code, $"failed: {failure.Message}");
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                var what = Invariant($"was still running after {limitOfCell.TotalSeconds:0} s. If it needs longer, raise --timeout.");
                throw Failed(notebook, cell, code, what);
            }
        }
    }

    private static NotebookException Failed(Notebook notebook, Cell cell, string code, string what)
    {
        const int MostLines = 12;
        var lines = code.TrimEnd().Split('\n');
        var quoted = lines.Take(MostLines).Concat(lines.Length > MostLines ? ["..."] : []).Select(line => $"  | {line}");
        return new NotebookException(Invariant($"{notebook.FileName}, cell {cell.Number} {what}\n{string.Join('\n', quoted)}"));
    }
}
