using System.Diagnostics;

namespace BlockStacking.Cli.Terminal;

/// <summary>
/// Shows the share of work done, from 0 to 1, and the time left. A terminal gets one redrawn line and a log gets a
/// line for each tenth. Work that ends within a second shows nothing.
/// </summary>
internal sealed class ProgressBar(string label, TextWriter error) : IProgress<double>, IDisposable
{
    private const int Width = 24;

    private readonly bool redraws = ReferenceEquals(error, Console.Error) && !Console.IsErrorRedirected;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan nextDraw = TimeSpan.FromSeconds(1);
    private double shown;
    private int drawnLength;

    public void Report(double value)
    {
        lock (gate)
        {
            var moved = redraws ? value >= shown : (int)(value * 10) > (int)(shown * 10);
            if (value <= 0 || !moved || clock.Elapsed < nextDraw)
            {
                return;
            }

            shown = Math.Min(value, 1);
            nextDraw = clock.Elapsed + TimeSpan.FromMilliseconds(100);
            Draw();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            nextDraw = TimeSpan.MaxValue;
            if (drawnLength > 0)
            {
                error.Write($"\r{new string(' ', drawnLength)}\r");
                drawnLength = 0;
            }
        }
    }

    private void Draw()
    {
        var secondsLeft = Math.Ceiling(clock.Elapsed.TotalSeconds * (1 - shown) / shown);
        var left = secondsLeft < 100 ? $"{secondsLeft:0} s" : $"{secondsLeft / 60:0} min";
        var line = $"{label} [{new string('#', (int)(shown * Width)),-Width}] {shown * 100,3:0}%, {left} left";
        if (redraws)
        {
            error.Write($"\r{line.PadRight(drawnLength)}");
            drawnLength = Math.Max(drawnLength, line.Length);
        }
        else
        {
            error.WriteLine(line);
        }
    }
}
