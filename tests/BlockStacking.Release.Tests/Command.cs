using System.Diagnostics;
using System.Text;

namespace BlockStacking.Release.Tests;

/// <summary>Runs programs as a user in Germany would, so that a number formatted by the locale shows.</summary>
internal static class Command
{
    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string BuiltTool { get; } = Path.Combine(AppContext.BaseDirectory, "BlockStacking.Cli.dll");

    public static Process Start(string folder, params string[] line) => Process.Start(new ProcessStartInfo(line[0], line[1..])
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        Environment =
        {
            ["LC_ALL"] = "de_DE.UTF-8",
            ["LANG"] = "de_DE.UTF-8",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",

            // The notebooks' own tests cover the stills of charts.
            ["BLOCKSTACKING_BROWSER"] = "none",
        },
    })!;

    public static async Task<(int ExitCode, string Output, string Error)> RunAsync(string folder, params string[] line)
    {
        using var process = Start(folder, line);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        try
        {
            await process.WaitForExitAsync(TestContext.Current.CancellationToken).WaitAsync(TimeSpan.FromMinutes(20));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }

        return (process.ExitCode, await output, await error);
    }

    /// <summary>The standard output of a program that must succeed.</summary>
    public static async Task<string> OutputAsync(string folder, params string[] line)
    {
        var (exitCode, output, error) = await RunAsync(folder, line);
        Assert.True(exitCode == 0, $"{string.Join(' ', line)} ended with {exitCode}:\n{output}\n{error}");
        return output;
    }
}
