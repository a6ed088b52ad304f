using System.Diagnostics;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Running;

/// <summary>Runs notebooks from top to bottom, each in a kernel of its own.</summary>
internal sealed class NotebookRunner(Workspace workspace, bool quick, TimeSpan cellLimit, Action<string> log)
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

    /// <summary>Replaces the notebook's outputs, in memory, with fresh ones.</summary>
    /// <exception cref="NotebookException">A cell failed or ran out of time; the message names it.</exception>
    public async Task RunAsync(Notebook notebook, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        using var kernel = await StartKernelAsync(workspace.FolderToRun(notebook), cancellation);
        foreach (var (index, cell) in notebook.Cells.Where(cell => cell.IsCode).Index())
        {
            var outputs = new CellOutputs(line => log($"  {line}"));
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            limit.CancelAfter(cellLimit);
            try
            {
                await kernel.SubmitAsync(cell.Source, cell.Language, outputs.Add, limit.Token);
            }
            catch (NotebookException failure)
            {
                throw Failed(notebook, cell, $"failed: {failure.Message}");
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                throw Failed(notebook, cell, Invariant(
                    $"was still running after {cellLimit.TotalSeconds:0} s. If it needs longer, raise --timeout."));
            }

            cell.SetOutputs(index + 1, outputs.All);
        }

        log(Invariant($"  passed in {clock.Elapsed.TotalSeconds:0} s"));
    }

    private static NotebookException Failed(Notebook notebook, Cell cell, string what)
    {
        const int MostLines = 12;
        var lines = cell.Source.TrimEnd().Split('\n');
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
            await workspace.RestoreKernelAsync(log, cancellation);
            return await StartInTimeAsync(folder, cancellation);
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
