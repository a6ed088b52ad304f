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
        Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["LANG"] = "de_DE.UTF-8" },
    });

    /// <summary>The standard output of a program that must succeed.</summary>
    public static async Task<string> OutputAsync(string folder, params string[] line)
    {
        using var process = Start(folder, line);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await process.WaitForExitAsync(TestContext.Current.CancellationToken).WaitAsync(TimeSpan.FromMinutes(10));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }

        Assert.True(process.ExitCode == 0, $"{string.Join(' ', line)} ended with {process.ExitCode}:\n{await output}\n{await error}");
        return await output;
    }
}
