using System.Diagnostics;

namespace BlockStacking.Cli.Terminal;

/// <summary>
/// Shows the share of work done, from 0 to 1, and the time left. A terminal gets one redrawn line, and anything else
/// the lines of a <see cref="ProgressLog"/>. Work that ends within a second shows nothing.
/// </summary>
internal sealed class ProgressBar(string label, TextWriter error) : IProgress<double>, IDisposable
{
    private const int Width = 24;

    private static readonly TimeSpan QuietAtFirst = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenDraws = TimeSpan.FromMilliseconds(100);

    private readonly bool isTerminal = ReferenceEquals(error, Console.Error) && !Console.IsErrorRedirected;
    private readonly ProgressLog log = new(label, QuietAtFirst, error.WriteLine);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan nextDraw;
    private int drawnLength;
    private bool ended;

    public void Report(double value)
    {
        lock (gate)
        {
            if (ended)
            {
                return;
            }

            var share = Math.Min(value, 1);
            if (!isTerminal)
            {
                log.Report(share);
            }
            else if (clock.Elapsed >= nextDraw && log.Describe(share) is { } state)
            {
                Draw(share, state);
                nextDraw = clock.Elapsed + BetweenDraws;
            }
        }
    }

    /// <summary>Wipes the line, so that the answer starts on a clean one.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            ended = true;
            if (drawnLength > 0)
            {
                error.Write($"\r{new string(' ', drawnLength)}\r");
                drawnLength = 0;
            }
        }
    }

    private void Draw(double share, string state)
    {
        var bar = new string('#', (int)(share * Width)).PadRight(Width);
        var line = $"{label} [{bar}] {state}";
        error.Write($"\r{line.PadRight(drawnLength)}");
        drawnLength = Math.Max(drawnLength, line.Length);
    }
}
