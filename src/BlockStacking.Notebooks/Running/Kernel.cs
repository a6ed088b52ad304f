using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Running;

/// <summary>A .NET Interactive process, spoken to in one JSON object a line. Disposing of it ends it.</summary>
internal sealed partial class Kernel : IDisposable
{
    private readonly Process launcher;
    private readonly KernelEvents events;
    private Process? kernel;
    private int submissions;

    private Kernel(Process launcher)
    {
        this.launcher = launcher;
        events = new KernelEvents(launcher);
    }

    /// <summary>Starts the kernel that the workspace's tool manifest names.</summary>
    /// <exception cref="NotebookException">It ended before it was ready, as when it has not been restored.</exception>
    public static async Task<Kernel> StartAsync(string workspace, string folder, bool quick, CancellationToken cancellation)
    {
        var start = ChildProcess.Dotnet(workspace, "tool", "run", "dotnet-interactive", "--", "stdio", "--working-dir", folder);
        SetSize(start, quick);

        // The kernel asks for the server collector, which assumes that it has every core to itself.
        start.Environment["DOTNET_gcServer"] = "0";
        var started = new Kernel(ChildProcess.Start(start));
        try
        {
            await started.WaitUntilReadyAsync(cancellation);
            await started.RunAsync(KernelScripts.Start, cancellation);
            return started;
        }
        catch
        {
            started.Dispose();
            throw;
        }
    }

    /// <summary>Tells a kernel, through its environment, whether to run small sizes.</summary>
    public static void SetSize(ProcessStartInfo start, bool quick)
    {
        start.Environment["BLOCKSTACKING_QUICK"] = quick ? "1" : "0";
        if (quick)
        {
            // A quick run is mostly compiling cells, and ends before optimizing the compiler could pay.
            start.Environment["DOTNET_TieredPGO"] = "0";
            start.Environment["DOTNET_TC_CallCountThreshold"] = "1000";
        }
    }

    /// <summary>Runs code, passing on each event's type and content.</summary>
    /// <exception cref="NotebookException">The code failed, or the kernel ended.</exception>
    public async Task SubmitAsync(string code, string language, Action<string, JsonNode> onEvent, CancellationToken cancellation)
    {
        var token = string.Create(CultureInfo.InvariantCulture, $"cell{++submissions}");
        await SendAsync(token, "SubmitCode", new JsonObject { ["code"] = code, ["targetKernelName"] = language }, cancellation);
        while (true)
        {
            var (type, content, sender) = await events.NextAsync(cancellation) ?? throw await EndedAsync(cancellation);
            switch (type)
            {
                case "CommandSucceeded" when sender == token:
                    if (events.TakeErrors() is { Length: > 0 } errors)
                    {
                        onEvent(KernelEvent.PrintedError, KernelEvent.OfText(KernelEvent.PrintedError, errors).Content);
                    }

                    return;
                case "CommandFailed" when sender == token:
                    throw new NotebookException(KernelFrames().Replace((string?)content["message"] ?? "", "").TrimEnd());
                default:
                    onEvent(type, content);
                    break;
            }
        }
    }

    /// <summary>Does what an editor's Stop button does. The running cell then fails.</summary>
    public Task StopCellAsync(CancellationToken cancellation) =>
        SendAsync(string.Create(CultureInfo.InvariantCulture, $"stop{submissions}"), "Cancel", [], cancellation);

    /// <summary>Makes the C# kernel forget all that cells have defined. What they did to the process stays done.</summary>
    /// <returns>False if this version of the kernel cannot.</returns>
    public async Task<bool> TryForgetAsync(CancellationToken cancellation)
    {
        try
        {
            await RunAsync(KernelScripts.Forget, cancellation);
            await RunAsync(KernelScripts.ConfirmForgotten, cancellation);
            return true;
        }
        catch (NotebookException)
        {
            return false;
        }
    }

    public void Dispose()
    {
        // The kernel first: if Ctrl-C has ended its launcher, it is no longer in the launcher's tree.
        foreach (var process in new[] { kernel, launcher }.OfType<Process>())
        {
            ChildProcess.End(process);
            process.Dispose();
        }
    }

    /// <summary>The end of a stack trace, which lies within the kernel and says nothing of the cell.</summary>
    [GeneratedRegex(
        @"\n\s+at (Submission#|Microsoft\.(CodeAnalysis|DotNet\.Interactive)|<StartupCode\$FSI|[\w.]+\.Lessons\.Check).*",
        RegexOptions.Singleline)]
    private static partial Regex KernelFrames();

    [GeneratedRegex(@"kernel://pid-(\d+)")]
    private static partial Regex ProcessId();

    private Task RunAsync(string script, CancellationToken cancellation) => SubmitAsync(script, "csharp", (_, _) => { }, cancellation);

    private async Task WaitUntilReadyAsync(CancellationToken cancellation)
    {
        KernelEvent first;
        do
        {
            first = await events.NextAsync(cancellation) ?? throw await EndedAsync(cancellation);
        }
        while (first.Type != "KernelReady");

        if (ProcessId().Match(first.Content.ToJsonString()) is { Success: true } id)
        {
            try
            {
                kernel = Process.GetProcessById(int.Parse(id.Groups[1].Value, CultureInfo.InvariantCulture));
            }
            catch (ArgumentException)
            {
                throw await EndedAsync(cancellation);
            }
        }
    }

    private async Task SendAsync(string token, string type, JsonObject command, CancellationToken cancellation)
    {
        var envelope = new JsonObject { ["token"] = token, ["commandType"] = type, ["command"] = command };
        try
        {
            await launcher.StandardInput.WriteLineAsync(envelope.ToJsonString().AsMemory(), cancellation);
            await launcher.StandardInput.FlushAsync(cancellation);
        }
        catch (IOException)
        {
            throw await EndedAsync(cancellation);
        }
    }

    private async Task<NotebookException> EndedAsync(CancellationToken cancellation)
    {
        await ChildProcess.AllowForInterruptAsync(cancellation);
        var lastWords = events.TakeErrors().Split('\n').Take(10);
        return new NotebookException($"The kernel ended.\n{string.Join('\n', lastWords)}".TrimEnd());
    }
}
