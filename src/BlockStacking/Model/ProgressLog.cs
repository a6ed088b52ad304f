namespace BlockStacking;

/// <summary>
/// Puts progress into lines such as "Planning: 30%, 12 s left", for places where a line cannot be redrawn. It writes
/// one as soon as the quiet time is over, and then one for each tenth of the work or each half minute.
/// </summary>
internal sealed class ProgressLog(string label, TimeSpan quietFor, Action<string> writeLine, TimeProvider? time = null)
    : IProgress<double>
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private readonly TimeProvider clock = time ?? TimeProvider.System;
    private readonly long started = (time ?? TimeProvider.System).GetTimestamp();
    private readonly Lock gate = new();
    private TimeSpan lastLine;
    private int tenthsShown = -1;

    /// <summary>The share done and the time left at the pace so far, such as "30%, 12 s left". The share is above 0.</summary>
    public static string Describe(double share, TimeSpan elapsed)
    {
        var seconds = Math.Ceiling(elapsed.TotalSeconds * (1 - share) / share);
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
            var elapsed = clock.GetElapsedTime(started);
            var isDue = tenths > tenthsShown || elapsed - lastLine >= LongestSilence;
            if (share > 0 && elapsed >= quietFor && isDue)
            {
                tenthsShown = tenths;
                lastLine = elapsed;
                writeLine($"{label}: {Describe(share, elapsed)}");
            }
        }
    }
}
