namespace BlockStacking.Study;

/// <summary>One problem's three metrics of Table 4. The improvement is in percent, or in points if so read.</summary>
internal sealed record Table4Problem(int SkuCount, int FiniteDepth, int InfiniteDepth, double Improvement)
{
    public static Table4Problem Of(ProblemOutcome outcome, StudyReadings readings) => new(
        outcome.SkuCount,
        outcome.Finite.Depth,
        outcome.Infinite.Depth,
        Gain(outcome.Finite.Utilization, outcome.Infinite.Utilization, readings));

    /// <summary>What building to the finite model's depth gains, from the utilizations at the two models' depths.</summary>
    public static double Gain(double finite, double infinite, StudyReadings readings)
    {
        var points = 100 * (finite - infinite);
        return readings.RelativeImprovement && infinite > 0 ? points / infinite : points;
    }
}
