using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Running;

/// <summary>
/// Runs several notebooks at a time. Those that use the study's cache go first, since the study is the longest work, and
/// take turns at it: the first computes the study while other lessons run beside it, and the rest find it done.
/// </summary>
/// <param name="atOnce">How many may run at a time. With 1 they run in the order given.</param>
/// <param name="run">Runs a notebook, and tells its second argument of each cell that has passed.</param>
internal sealed class NotebookQueue(int atOnce, Func<Notebook, Action<Cell>, CancellationToken, Task> run)
{
    /// <summary>Runs them all. The first failure stops the others, and is thrown once they have ended.</summary>
    public async Task RunAsync(IEnumerable<Notebook> notebooks, CancellationToken cancellation)
    {
        List<Notebook> waiting = atOnce > 1 ? [.. notebooks.OrderByDescending(notebook => notebook.UsesStudyCache)] : [.. notebooks];
        List<Task> running = [];
        var turnAtCache = Task.CompletedTask;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            while (waiting.Count > 0 || running.Count > 0)
            {
                var cacheIsFree = turnAtCache.IsCompleted;
                var next = waiting.Find(notebook => cacheIsFree || !notebook.UsesStudyCache);
                if (next is not null && running.Count < atOnce)
                {
                    waiting.Remove(next);
                    running.Add(Start(next, out var doneWithCache, stop.Token));
                    turnAtCache = next.UsesStudyCache ? doneWithCache : turnAtCache;
                    continue;
                }

                var ended = await Task.WhenAny(cacheIsFree ? running : running.Append(turnAtCache));
                running.Remove(ended);
                await ended;
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(running).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private Task Start(Notebook notebook, out Task doneWithCache, CancellationToken cancellation)
    {
        var lastUse = notebook.Cells.LastOrDefault(cell => cell.UsesStudyCache);
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        doneWithCache = turn.Task;
        return run(notebook, EndTurnAfterLastUse, cancellation);

        void EndTurnAfterLastUse(Cell cell)
        {
            if (cell == lastUse)
            {
                turn.SetResult();
            }
        }
    }
}
