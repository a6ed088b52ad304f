using System.Diagnostics;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Running;

/// <summary>Runs notebooks from top to bottom, each in a kernel of its own. Several may run at once.</summary>
/// <param name="workspace">Supplies the kernel and the library.</param>
/// <param name="quick">Whether to run small sizes.</param>
/// <param name="cellLimit">How long one cell may run; by default 30 minutes, or 3 when quick.</param>
/// <param name="log">Takes each line of progress.</param>
internal sealed class NotebookRunner(Workspace workspace, bool quick, TimeSpan? cellLimit, Action<string> log)
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

    private readonly TimeSpan limitOfCell = cellLimit ?? TimeSpan.FromMinutes(quick ? 3 : 30);
    private readonly Lock restoreGate = new();
    private Task? restore;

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
        using var kernel = await StartKernelAsync(workspace.FolderToRun(notebook), cancellation);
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

        log(Invariant($"  {notebook.Name} passed in {clock.Elapsed.TotalSeconds:0} s"));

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

    /// <summary>Restores only when the kernel will not start, so that later runs need no network.</summary>
    private async Task<Kernel> StartKernelAsync(string folder, CancellationToken cancellation)
    {
        try
        {
            return await StartInTimeAsync(folder, cancellation);
        }
        catch (NotebookException)
        {
            await RestoreOnceAsync(cancellation);
            return await StartInTimeAsync(folder, cancellation);
        }
    }

    private Task RestoreOnceAsync(CancellationToken cancellation)
    {
        lock (restoreGate)
        {
            return restore ??= workspace.RestoreKernelAsync(log, cancellation);
        }
    }

    private async Task<Kernel> StartInTimeAsync(string folder, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(StartLimit);
        try
        {
            return await Kernel.StartAsync(workspace.Root, folder, quick, limit.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new NotebookException(Invariant($"The kernel was not ready after {StartLimit.TotalMinutes:0} minutes."));
        }
    }
}
