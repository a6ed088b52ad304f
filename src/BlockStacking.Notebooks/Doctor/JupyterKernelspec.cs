using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>
/// The file that tells Jupyter, and VS Code's Jupyter extension, how to start the C# kernel. The kernel's own installer
/// writes one that opens an HTTP port to the whole network and sends telemetry.
/// </summary>
internal static class JupyterKernelspec
{
    private const string Subject = "Jupyter kernelspec";
    private const string LocalOnly = "--http-local-only";
    private const string KernelTelemetryOff = "DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT";
    private const string SdkTelemetryOff = "DOTNET_CLI_TELEMETRY_OPTOUT";

    public static Diagnosis Examine(UserFolders folders)
    {
        var path = Path.Combine(folders.Jupyter, "kernels", ".net-csharp", "kernel.json");
        if (SettingsFile.Read(path) is not JsonObject spec || !Arguments(spec).Contains("{connection_file}"))
        {
            var finding = File.Exists(path) ? $"{path} is damaged" : $"There is no {path}";
            return new Diagnosis(Subject, $"{finding}, so Jupyter and VS Code's Jupyter extension have no C# kernel.")
                .CuredBy("write it", changes => changes.Write(path, MadePrivate(Fresh())));
        }

        List<string> faults = [];
        if (!Arguments(spec).Contains(LocalOnly))
        {
            faults.Add("opens a port to other machines");
        }

        if (SettingsFile.TextAt(spec, "env", KernelTelemetryOff) is not ("1" or "true"))
        {
            faults.Add("sends telemetry");
        }

        return faults.Count == 0
            ? new Diagnosis(Subject, path)
            : new Diagnosis(Subject, $"{path} starts a kernel that {string.Join(" and ", faults)}.")
                .CuredBy("make it local-only, with telemetry off", changes => changes.Write(path, MadePrivate(spec)));
    }

    private static IEnumerable<string> Arguments(JsonObject spec) => (spec["argv"] as JsonArray ?? []).Select(argument => $"{argument}");

    /// <summary>The command finds the kernel through the tool manifest of the workspace that the notebook is in.</summary>
    private static JsonObject Fresh() => new()
    {
        ["argv"] = new JsonArray("dotnet", "interactive", "jupyter", "--default-kernel", "csharp", "{connection_file}"),
        ["display_name"] = ".NET (C#)",
        ["language"] = "C#",
    };

    /// <summary>Whatever else the user has set stays.</summary>
    private static string MadePrivate(JsonObject spec)
    {
        if (!Arguments(spec).Contains(LocalOnly))
        {
            spec["argv"]?.AsArray().Add(LocalOnly);
        }

        var environment = spec["env"]?.DeepClone() as JsonObject ?? [];
        environment[KernelTelemetryOff] = "1";
        environment[SdkTelemetryOff] = "1";
        spec["env"] = environment;
        return SettingsFile.ToText(spec);
    }
}
