using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Running;

/// <summary>
/// Reads a kernel's events, one JSON object a line. A program that a cell starts writes to the same two pipes, so what
/// is not an event is passed on as printed text.
/// </summary>
internal sealed class KernelEvents
{
    private const string EventStart = "{\"event\":";

    private readonly StreamReader output;
    private readonly Queue<KernelEvent> unread = new();
    private readonly StringBuilder errors = new();

    public KernelEvents(Process kernel)
    {
        output = kernel.StandardOutput;
        _ = CollectErrorsAsync(kernel.StandardError);
    }

    /// <summary>The events of one line. Another program may have begun the line and left it unfinished.</summary>
    public static IEnumerable<KernelEvent> In(string line)
    {
        for (var at = IndexOfEvent(0); at >= 0; at = IndexOfEvent(at + 1))
        {
            if (Parse(line[at..]) is { } found)
            {
                return at == 0 ? [found] : [KernelEvent.OfText(KernelEvent.Printed, line[..at]), found];
            }
        }

        return [KernelEvent.OfText(KernelEvent.Printed, $"{line}\n")];

        int IndexOfEvent(int from) => line.IndexOf(EventStart, from, StringComparison.Ordinal);
    }

    /// <returns>Null once the kernel has ended.</returns>
    public async Task<KernelEvent?> NextAsync(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // On Windows a pipe's read ignores its token, so the wait is cancelled instead.
        if (unread.Count == 0 && await output.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation) is { } line)
        {
            foreach (var found in In(line))
            {
                unread.Enqueue(found);
            }
        }

        return unread.TryDequeue(out var next) ? next : null;
    }

    /// <summary>What has come on standard error since the last call.</summary>
    public string TakeErrors()
    {
        lock (errors)
        {
            var text = errors.ToString();
            errors.Clear();
            return text;
        }
    }

    private static KernelEvent? Parse(string text)
    {
        try
        {
            var envelope = JsonNode.Parse(text);
            return envelope?["eventType"] is { } type
                ? new KernelEvent($"{type}", envelope["event"] ?? new JsonObject(), (string?)envelope["command"]?["token"])
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task CollectErrorsAsync(StreamReader pipe)
    {
        const int MostCharacters = 1_000_000;
        var buffer = new char[4096];
        while (await pipe.ReadAsync(buffer) is > 0 and var count)
        {
            lock (errors)
            {
                errors.Append(buffer, 0, Math.Min(count, MostCharacters - errors.Length));
            }
        }
    }
}
