using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace BlockStacking.Notebooks.Platform;

/// <summary>Starts other programs with no shell, and makes sure that they end.</summary>
internal static class ChildProcess
{
    /// <summary>The <c>dotnet</c> command of the running installation, which need not be on the PATH.</summary>
    public static ProcessStartInfo Dotnet(string folder, params IEnumerable<string> arguments)
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        var start = Command(File.Exists(host) ? host : name, folder, arguments);
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        return start;
    }

    /// <summary>The first of these programs that is on the PATH, or null.</summary>
    public static string? Find(params IEnumerable<string> names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd"] : [""];
        var files = names.SelectMany(name => endings.Select(ending => name + ending));
        return files.SelectMany(file => folders.Select(folder => Path.GetFullPath(Path.Combine(folder, file)))).FirstOrDefault(File.Exists);
    }

    public static ProcessStartInfo Command(string program, string folder, IEnumerable<string> arguments)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
    }

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start) ?? throw new NotebookException($"{start.FileName} did not start.");
        }
        catch (Win32Exception fault)
        {
            throw new NotebookException($"{start.FileName} did not start: {fault.Message}");
        }
    }

    /// <summary>Runs a program to its end and returns what it printed.</summary>
    /// <exception cref="NotebookException">It failed; the message starts with <paramref name="failure"/>.</exception>
    public static async Task<string> RunAsync(ProcessStartInfo start, string failure, CancellationToken cancellation)
    {
        using var process = Start(start);
        try
        {
            process.StandardInput.Close();
            var output = process.StandardOutput.ReadToEndAsync(cancellation);
            var error = process.StandardError.ReadToEndAsync(cancellation);
            await process.WaitForExitAsync(cancellation);
            if (process.ExitCode == 0)
            {
                return await output.WaitAsync(cancellation);
            }

            await AllowForInterruptAsync(cancellation);
            throw new NotebookException($"{failure}\n{await output}{await error}".TrimEnd());
        }
        finally
        {
            End(process);
        }
    }

    /// <summary>
    /// Ctrl-C reaches a child too, which may die before the token is cancelled. That is an interruption, not a fault.
    /// </summary>
    public static Task AllowForInterruptAsync(CancellationToken cancellation) => Task.Delay(200, cancellation);

    /// <summary>Ends a process and all that it started.</summary>
    public static void End(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(1));
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It was already ending.
        }
    }
}
