namespace BlockStacking.Study;

/// <summary>One metric of Table 4, over the problems of one size.</summary>
public sealed record Table4Row
{
    internal const string Improvement = "improvement";
    internal const string FiniteDepth = "finite_depth";
    internal const string InfiniteDepth = "infinite_depth";

    internal Table4Row(string reading, int skuCount, string metric, double min, double max, double mean)
    {
        Reading = reading;
        SkuCount = skuCount;
        Metric = metric;
        Min = min;
        Max = max;
        Mean = mean;
    }

    /// <summary>
    /// <c>fitted</c> (P up to <see cref="StudyReadings.ProductionLimit"/>), <c>as_written</c> (P up to 100) or
    /// <c>published</c>.
    /// </summary>
    public string Reading { get; }

    /// <summary>SKUs in each problem: 10, 50 or 100.</summary>
    public int SkuCount { get; }

    /// <summary><c>improvement</c> in utilization, in percent; <c>finite_depth</c>; or <c>infinite_depth</c>.</summary>
    public string Metric { get; }

    /// <summary>The least value of any problem.</summary>
    public double Min { get; }

    /// <summary>The greatest value of any problem.</summary>
    public double Max { get; }

    /// <summary>The mean over the problems.</summary>
    public double Mean { get; }

    /// <summary>The nine rows of one reading, by size and then by metric.</summary>
    internal static IEnumerable<Table4Row> Summarize(string reading, IEnumerable<Table4Problem> problems)
    {
        foreach (var size in problems.GroupBy(problem => problem.SkuCount))
        {
            yield return Row(Improvement, problem => problem.Improvement);
            yield return Row(FiniteDepth, problem => problem.FiniteDepth);
            yield return Row(InfiniteDepth, problem => problem.InfiniteDepth);

            Table4Row Row(string metric, Func<Table4Problem, double> value) =>
                new(reading, size.Key, metric, size.Min(value), size.Max(value), size.Average(value));
        }
    }
}
