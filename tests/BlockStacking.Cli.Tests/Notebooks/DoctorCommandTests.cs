using System.Diagnostics;

namespace BlockStacking.Cli.Tests;

/// <summary>The tool as a process of its own, since it finds the user's folders through its environment.</summary>
[Trait("Speed", "Slow")]
public sealed class DoctorCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_touches_nothing_until_asked_and_then_mends_what_it_can()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The folders are named as on Linux.");
        Programs.Require("npm");
        await ToolRun.Of("new", folder.PathOf("course"));
        Directory.CreateDirectory(folder.PathOf("config", "Code"));
        var obstacle = folder.Write("jupyter", "a file where a folder is needed");

        var (exitCode, output) = await DoctorAsync();
        Assert.Equal(1, exitCode);
        Assert.Matches("problem +Polyglot's manifest: .*\n +Run 'blockstack doctor --fix'", output);
        Assert.Empty(Directory.GetFileSystemEntries(folder.PathOf("config", "Code")));

        (exitCode, output) = await DoctorAsync("--fix");
        Assert.Equal(1, exitCode);
        Assert.Contains($"Wrote {folder.PathOf("config", "Code", "User", "globalStorage")}", output);
        Assert.Matches("problem +Jupyter kernelspec: .*\n +This could not be mended", output);

        File.Delete(obstacle);
        (exitCode, output) = await DoctorAsync("--fix");
        Assert.True(exitCode == 0, output);
        Assert.StartsWith($"Wrote {folder.PathOf("jupyter", "kernels", ".net-csharp", "kernel.json")}\nok ", output);
    }

    private async Task<(int ExitCode, string Output)> DoctorAsync(params string[] options)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, "doctor", .. options])
        {
            WorkingDirectory = folder.PathOf("course"),
            RedirectStandardOutput = true,
        };

        // The real SDK and its packages serve, but no real VS Code or Jupyter may be reached.
        var realHome = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        start.Environment.TryAdd("DOTNET_CLI_HOME", realHome);
        start.Environment.Remove("VSCODE_PORTABLE");
        start.Environment["HOME"] = folder.Root;
        start.Environment["XDG_CONFIG_HOME"] = folder.PathOf("config");
        start.Environment["JUPYTER_DATA_DIR"] = folder.PathOf("jupyter");
        using var tool = Process.Start(start);
        var output = await tool.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await tool.WaitForExitAsync(TestContext.Current.CancellationToken);
        return (tool.ExitCode, output);
    }
}
