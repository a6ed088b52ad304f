namespace BlockStacking.Layout;

/// <summary>
/// How far luck could move a simulated figure; 0 for a single run. It is four standard deviations, not the usual two,
/// because a search picks the luckiest of a hundred layouts, and because peaks have a long upper tail.
/// </summary>
internal static class Chance
{
    private const int Deviations = 4;

    public static double InOneRun(double[] runs)
    {
        var mean = runs.Average();
        return Deviations * Math.Sqrt(runs.Sum(run => (run - mean) * (run - mean)) / Math.Max(1, runs.Length - 1));
    }

    public static double InMean(double[] runs) => InOneRun(runs) / Math.Sqrt(runs.Length);
}
