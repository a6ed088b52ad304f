using System.Collections.Concurrent;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Running;

/// <summary>
/// Starts kernels, and keeps those that are handed back for the next notebook in the same folder. Most of a lesson's time in a
/// new kernel goes on warming up the C# compiler.
/// </summary>
internal sealed class KernelPool(Workspace workspace, bool quick, Action<string> log) : IDisposable
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

    private readonly ConcurrentDictionary<string, ConcurrentBag<Kernel>> idleByFolder = [];
    private readonly Lock restoreGate = new();
    private Task? restore;

    /// <summary>A kernel in which nothing is defined. Dispose of it, or hand it back.</summary>
    public async Task<Kernel> TakeAsync(string folder, CancellationToken cancellation)
    {
        if (Idle(folder).TryTake(out var idle))
        {
            return idle;
        }

        // Restoring only when the kernel will not start lets later runs do without the network.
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

    /// <returns>Whether the pool took it. If not, it is still the caller's to dispose of.</returns>
    public async Task<bool> TryHandBackAsync(Kernel kernel, string folder, CancellationToken cancellation)
    {
        var isClean = await kernel.TryForgetAsync(cancellation);
        if (isClean)
        {
            Idle(folder).Add(kernel);
        }

        return isClean;
    }

    public void Dispose()
    {
        foreach (var kernel in idleByFolder.Values.SelectMany(kernels => kernels))
        {
            kernel.Dispose();
        }
    }

    private ConcurrentBag<Kernel> Idle(string folder) => idleByFolder.GetOrAdd(folder, _ => []);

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
