using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace BlockStacking.Cli;

/// <summary>Runs the tool from the copies that <c>Precompile.targets</c> made, where they suit this machine.</summary>
internal sealed class PrecompiledTool(string folder) : AssemblyLoadContext("precompiled")
{
    /// <returns>The exit code; null if the tool was built on another kind of machine, or with no such copies.</returns>
    public static int? TryRun(string[] args)
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "precompiled", Machine());
        var tool = Path.Combine(folder, "BlockStacking.Cli.dll");
        if (!File.Exists(tool))
        {
            return null;
        }

        var process = new PrecompiledTool(folder).LoadFromAssemblyPath(tool).GetType($"BlockStacking.Cli.{nameof(ToolProcess)}");
        return process?.GetMethod(nameof(ToolProcess.Run))?.CreateDelegate<Func<string[], int>>()(args);
    }

    /// <summary>The rest of the tool's assemblies load here too, so that they see the same types. .NET's own are shared.</summary>
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var name = $"{assemblyName.Name}.dll";
        var precompiled = Path.Combine(folder, name);
        var path = File.Exists(precompiled) ? precompiled : Path.Combine(AppContext.BaseDirectory, name);
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    // RuntimeIdentifier would name the distribution, in a .NET that a Linux distribution built.
    private static string Machine()
    {
        var system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : OperatingSystem.IsLinux() ? "linux" : "other";
        var processor = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => "x64",
            Architecture.Arm64 => "arm64",
            _ => "other",
        };
        return $"{system}-{processor}";
    }
}
