using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>A search picks its winner on forty replications. These judge it on forty others.</summary>
public class FreshSeedTests
{
    // The thirty SKUs just fit about 800 positions, so these run from too small to roomy, in three shapes.
    [Theory]
    [InlineData(28, 28, Wall.Front, false)]
    [InlineData(36, 36, Wall.Front, false)]
    [InlineData(45, 45, Wall.Front, false)]
    [InlineData(70, 70, Wall.Front, false)]
    [InlineData(80, 16, Wall.Front, false)]
    [InlineData(110, 22, Wall.Back, false)]
    [InlineData(22, 60, Wall.Back, false)]
    [InlineData(26, 100, Wall.Front, false)]
    [InlineData(40, 40, Wall.Back, true)]
    [InlineData(60, 40, Wall.Front, true)]
    public void The_recommendation_is_no_worse_than_either_baseline(int length, int width, Wall outbound, bool bestFitByBatch)
    {
        var rule = bestFitByBatch ? LaneRule.BestFit : LaneRule.NearestFree;
        var settings = new LayoutSettings { LaneRule = rule, SeparateBatches = bestFitByBatch };
        var (recommended, baselines) = Retry(new Building(length, width, aisle: 3) { Outbound = [new(outbound)] }, settings);

        Assert.All(baselines, other => Assert.True(SearchTests.IsNoWorse(recommended, other), $"{recommended} is worse than {other}"));
    }

    /// <summary>The wider count that docs/layout.md quotes. It takes minutes, and crowds the edge of fitting on purpose.</summary>
    [Fact(Explicit = true)]
    public void Survey()
    {
        var cases = (
            from floor in (int[])[600, 800, 900, 1000, 1200, 1600, 3000]
            from shape in (double[])[1 / 3.0, 1, 3]
            from seed in (int[])[10, 20, 30]
            let building = new Building(Math.Round(Math.Sqrt(floor * shape)), Math.Round(Math.Sqrt(floor / shape)), aisle: 3)
            {
                Outbound = [new(seed == 20 ? Wall.Back : Wall.Front)],
            }
            select Retry(
                building,
                new() { LaneRule = seed == 30 ? LaneRule.BestFit : LaneRule.NearestFree, Simulation = new() { Seed = seed } }))
            .ToList();

        var output = TestContext.Current.TestOutputHelper;
        var misses = cases.Where(test => !test.Baselines.All(other => SearchTests.IsNoWorse(test.Recommended, other))).ToList();
        var savings = (
            from test in cases
            let rival = test.Baselines.Where(other => other.Fits).MinBy(other => other.Figures.TravelPerPallet)
            where test.Recommended.Fits && rival is not null
            select 1 - (test.Recommended.Figures.TravelPerPallet / rival.Figures.TravelPerPallet)).ToList();
        output.WriteLine($"{cases.Count - misses.Count} of {cases.Count} no worse than either baseline.");
        output.WriteLine($"Travel saved in the {savings.Count} that fit: mean {savings.Average():P1}, most {savings.Max():P1}.");
        foreach (var result in misses.SelectMany(miss => miss.Baselines.Prepend(miss.Recommended)))
        {
            output.WriteLine($"{result} ({result.Figures.OverflowShare:G2})");
        }

        Assert.True(misses.Count <= cases.Count / 20);
    }

    private static (LayoutResult Recommended, LayoutResult[] Baselines) Retry(Building building, LayoutSettings settings)
    {
        var skus = Halls.Skus(30);
        var search = Halls.Search(skus, building, settings);
        LaneSet[] layouts = [search.Best.Layout, search.PaperDepth.Result.Layout, search.AisleFormula.Result.Layout];
        var fresh = settings with { Simulation = settings.Simulation with { Seed = settings.Simulation.Seed + 1 } };
        var retrial = LayoutPlanner.Compare(skus, layouts, fresh, cancellation: TestContext.Current.CancellationToken);

        Assert.Empty(search.Best.Replications.Intersect(retrial.ResultOf(layouts[0]).Replications));
        return (retrial.ResultOf(layouts[0]), [.. layouts.Skip(1).Select(retrial.ResultOf)]);
    }
}
