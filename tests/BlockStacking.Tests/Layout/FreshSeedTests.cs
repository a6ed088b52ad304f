using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>A search picks its winner on forty replications. These judge it on forty others.</summary>
public class FreshSeedTests
{
    // Thirty SKUs need about 1,000 positions with their aisles, so these run from too small to roomy, in three shapes.
    public static TheoryData<int, int, Wall, bool> Buildings => new()
    {
        { 28, 28, Wall.Front, false },
        { 36, 36, Wall.Front, false },
        { 45, 45, Wall.Front, false },
        { 70, 70, Wall.Front, false },
        { 80, 16, Wall.Front, false },
        { 110, 22, Wall.Back, false },
        { 22, 60, Wall.Back, false },
        { 26, 100, Wall.Front, false },
        { 40, 40, Wall.Back, true },
        { 60, 40, Wall.Front, true },
    };

    [Theory]
    [MemberData(nameof(Buildings))]
    public void The_recommendation_is_no_worse_than_either_baseline(int length, int width, Wall outbound, bool bestFitByBatch)
    {
        var skus = Halls.Skus(30);
        var settings = new LayoutSettings { LaneRule = bestFitByBatch ? LaneRule.BestFit : LaneRule.NearestFree, SeparateBatches = bestFitByBatch };
        var search = Halls.Search(skus, new Building(length, width, aisle: 3) { Outbound = [new(outbound)] }, settings);

        LaneSet[] layouts = [search.Best.Layout, search.PaperDepth.Result.Layout, search.AisleFormula.Result.Layout];
        var fresh = settings with { Simulation = settings.Simulation with { Seed = settings.Simulation.Seed + 1 } };
        var retrial = LayoutPlanner.Compare(skus, layouts, fresh, cancellation: TestContext.Current.CancellationToken);

        var recommended = retrial.ResultOf(layouts[0]);
        Assert.NotEqual(search.Best.Runs[0], recommended.Runs[0]);
        Assert.All(retrial.Layouts, other => Assert.True(SearchTests.IsNoWorse(recommended, other), $"{recommended} is worse than {other}"));
    }
}
