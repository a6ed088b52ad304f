using System.Diagnostics;

namespace BlockStacking.Reports.Lessons;

/// <summary>Prints a line for each tenth of the work, with the time left. Work that ends within seconds prints nothing.</summary>
internal sealed class LessonProgress(string label) : IProgress<double>
{
    /// <summary>Starts each line, so that the runner can send it to the terminal and keep it out of the saved outputs.</summary>
    public const string Mark = "⏳";

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private int tenthsShown;

    public void Report(double value)
    {
        lock (gate)
        {
            var tenths = (int)(value * 10);
            if (tenths > tenthsShown && clock.Elapsed.TotalSeconds >= 3)
            {
                tenthsShown = tenths;
                var secondsLeft = Math.Ceiling(clock.Elapsed.TotalSeconds * Math.Max(0, 1 - value) / value);
                Console.Error.Write(FormattableString.Invariant($"{Mark} {label}: {value:0%}, {secondsLeft:0} s left\n"));
            }
        }
    }
}
