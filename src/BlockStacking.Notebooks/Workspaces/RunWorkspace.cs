using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>Where notebooks run: their own workspace, or a temporary one that lends them the kernel and the library.</summary>
internal sealed class RunWorkspace : IDisposable
{
    private readonly ScratchFolder? borrowed;

    public RunWorkspace(Workspace? home, CancellationToken cancellation)
    {
        if (home is null)
        {
            borrowed = new ScratchFolder();
            home = NewWorkspace.Create(borrowed.Root, cancellation);
        }

        Workspace = home;
    }

    public Workspace Workspace { get; }

    public void Dispose() => borrowed?.Dispose();
}
