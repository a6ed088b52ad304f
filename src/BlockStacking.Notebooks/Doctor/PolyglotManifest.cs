using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>
/// The tool manifest through which Polyglot Notebooks starts its kernel. The extension looks for it in <c>.config</c>, but
/// newer SDKs write it one folder above. At its second launch the extension tries to make another, fails, and says nothing.
/// </summary>
internal static class PolyglotManifest
{
    private const string Subject = "Polyglot's manifest";
    private const string FileName = "dotnet-tools.json";

    public static IEnumerable<Diagnosis> Examine(UserFolders folders)
    {
        var editions = folders.VsCode.Where(Directory.Exists).ToList();
        var notFound = $"VS Code has no data in {folders.VsCode.First()}. If you will use it, start it once and run this again.";
        return editions.Count > 0 ? editions.Select(Examine) : [new Diagnosis(Subject, notFound) { IsSkipped = true }];
    }

    private static Diagnosis Examine(string userData)
    {
        var storage = Path.Combine(userData, "User", "globalStorage", "ms-dotnettools.dotnet-interactive-vscode");
        var manifest = Path.Combine(storage, ".config", FileName);
        var stray = Path.Combine(storage, FileName);
        if (File.Exists(manifest))
        {
            return PinsKernel(manifest)
                ? new Diagnosis(Subject, manifest)
                : new Diagnosis(Subject, $"{manifest} does not name kernel {KernelTool.Version}.")
                    .CuredBy("mend it", changes => Pin(manifest, changes));
        }

        if (File.Exists(stray))
        {
            return new Diagnosis(Subject, $"{stray} is one folder above where Polyglot Notebooks looks, so it finds no kernel.")
                .CuredBy("move it into .config, and then restart VS Code", changes =>
                {
                    changes.Move(stray, manifest);
                    Pin(manifest, changes);
                });
        }

        return new Diagnosis(Subject, $"There is no {manifest}, so Polyglot Notebooks would lose its kernel at its second launch.")
            .CuredBy("write it", changes => Pin(manifest, changes));
    }

    private static bool PinsKernel(string path) =>
        SettingsFile.TextAt(SettingsFile.Read(path), "tools", KernelTool.Package, "version") == KernelTool.Version;

    /// <summary>Any other tools in the manifest stay.</summary>
    private static void Pin(string path, Changes changes)
    {
        if (PinsKernel(path))
        {
            return;
        }

        if (SettingsFile.Read(path) is JsonObject manifest && manifest["tools"] is JsonObject tools)
        {
            tools[KernelTool.Package] = JsonNode.Parse(NewWorkspace.Manifest)?["tools"]?[KernelTool.Package]?.DeepClone();
            changes.Write(path, SettingsFile.ToText(manifest));
        }
        else
        {
            changes.Write(path, NewWorkspace.Manifest);
        }
    }
}
