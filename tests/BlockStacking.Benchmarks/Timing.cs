using System.Diagnostics;

namespace BlockStacking.Benchmarks;

/// <summary>Clocks for the benchmarks that time the two sides of a ratio in turn.</summary>
internal static class Timing
{
    /// <summary>The processor time of the whole process, which other programs on the machine disturb less than the wall clock.</summary>
    public static double CpuSeconds(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    public static double WallSeconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
