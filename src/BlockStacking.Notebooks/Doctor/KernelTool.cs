using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>The .NET Interactive kernel, which the SDK restores as a local tool.</summary>
internal static class KernelTool
{
    public const string Package = "microsoft.dotnet-interactive";

    private const string Subject = "Kernel";

    public static string Version { get; } = SettingsFile.TextAt(JsonNode.Parse(NewWorkspace.Manifest), "tools", Package, "version");

    /// <summary>Reads the SDK's list of restored tools. Starting the kernel would write to the user's home folder.</summary>
    public static Diagnosis Examine(Workspace? workspace, UserFolders folders)
    {
        if (workspace is not null && !File.Exists(ManifestOf(workspace)))
        {
            return new Diagnosis(Subject, $"There is no {ManifestOf(workspace)} to name the kernel.")
                .CuredBy("write it and restore the kernel", RestoreAsync);
        }

        return Restored(folders) is null
            ? new Diagnosis(Subject, $".NET Interactive {Version} has not been restored.").CuredBy("fetch it from NuGet", RestoreAsync)
            : new Diagnosis(Subject, $".NET Interactive {Version}");

        async Task RestoreAsync(Changes changes, CancellationToken cancellation)
        {
            using var place = new RunWorkspace(workspace, cancellation);
            if (!File.Exists(ManifestOf(place.Workspace)))
            {
                changes.Write(ManifestOf(place.Workspace), NewWorkspace.Manifest);
            }

            await place.Workspace.RestoreKernelAsync(_ => { }, cancellation);
            changes.Say($"Restored {Restored(folders) ?? "the kernel"}");
        }
    }

    private static string ManifestOf(Workspace workspace) => Path.Combine(workspace.Root, ".config", "dotnet-tools.json");

    /// <summary>The kernel's program file, or null.</summary>
    private static string? Restored(UserFolders folders)
    {
        var restored = SettingsFile.Read(Path.Combine(folders.Dotnet, "toolResolverCache", "1", Package)) as JsonArray ?? [];
        return restored.Where(tool => SettingsFile.TextAt(tool, "Version") == Version)
            .Select(tool => SettingsFile.TextAt(tool, "PathToExecutable"))
            .FirstOrDefault(File.Exists);
    }
}
