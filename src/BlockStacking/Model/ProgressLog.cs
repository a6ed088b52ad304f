namespace BlockStacking;

/// <summary>
/// Puts progress into lines such as "Planning: 30%, 12 s left", for places where a line cannot be redrawn. It writes
/// one as soon as the quiet time is over, and then one for each tenth of the work or each half minute.
/// </summary>
/// <remarks>Its clock starts at the first report, because the time taken to get ready says nothing of the pace.</remarks>
internal sealed class ProgressLog(string label, TimeSpan quietFor, Action<string> writeLine, TimeProvider? time = null)
    : IProgress<double>
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private readonly TimeProvider clock = time ?? TimeProvider.System;
    private readonly Lock gate = new();
    private (long Timestamp, double Share)? first;
    private long lastLine;
    private int tenthsShown = -1;

    /// <summary>The share done and the time left at the pace so far, such as "30%, 12 s left"; null in the quiet time.</summary>
    public string? Describe(double share)
    {
        first ??= (clock.GetTimestamp(), share);
        var elapsed = clock.GetElapsedTime(first.Value.Timestamp);
        var gained = share - first.Value.Share;
        if (gained <= 0 || elapsed < quietFor)
        {
            return null;
        }

        var seconds = Math.Ceiling(elapsed.TotalSeconds * (1 - share) / gained);
        FormattableString left = seconds switch
        {
            < 100 => $"{seconds:0} s",
            < 100 * 60 => $"{seconds / 60:0} min",
            _ => $"{seconds / 3600:0.#} h",
        };
        return FormattableString.Invariant($"{(int)(share * 100)}%, {left} left");
    }

    public void Report(double value)
    {
        lock (gate)
        {
            var share = Math.Min(value, 1);
            var tenths = (int)(share * 10);
            var isDue = tenths > tenthsShown || clock.GetElapsedTime(lastLine) >= LongestSilence;
            if (isDue && Describe(share) is { } state)
            {
                tenthsShown = tenths;
                lastLine = clock.GetTimestamp();
                writeLine($"{label}: {state}");
            }
        }
    }
}
