using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>The work of <c>blockstack doctor</c>. Examining only reads; nothing is written but by a cure.</summary>
internal sealed class Checkup(Workspace? workspace, UserFolders folders)
{
    public async Task<List<Diagnosis>> ExamineAsync(CancellationToken cancellation) =>
    [
        await DotnetSdk.ExamineAsync(cancellation),
        KernelTool.Examine(workspace, folders),
        WorkspaceFiles.ExamineLibrary(workspace),
        .. PolyglotManifest.Examine(folders),
        JupyterKernelspec.Examine(folders),
        WorkspaceFiles.ExamineMaths(workspace, KaTeX.Find(workspace), ChildProcess.Find("npm")),
    ];

    /// <summary>Mends what it can, saying what it changed. One cure that fails does not hold up the others.</summary>
    /// <returns>How things stand afterwards.</returns>
    public async Task<List<Diagnosis>> MendAsync(Action<string> say, CancellationToken cancellation)
    {
        Dictionary<string, string> failureByFinding = [];
        foreach (var diagnosis in await ExamineAsync(cancellation))
        {
            try
            {
                await (diagnosis.Cure?.Invoke(new Changes(say), cancellation) ?? Task.CompletedTask);
            }
            catch (Exception failure)
                when (failure is IOException or UnauthorizedAccessException or InvalidInputException or NotebookException)
            {
                failureByFinding[diagnosis.Finding] = failure.Message;
            }
        }

        var afterwards = await ExamineAsync(cancellation);
        return afterwards.ConvertAll(diagnosis => failureByFinding.TryGetValue(diagnosis.Finding, out var failure)
            ? diagnosis with { Remedy = $"This could not be mended: {failure}" }
            : diagnosis);
    }
}
