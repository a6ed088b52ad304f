using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Layout;

/// <summary>A rule of the user's own is run pallet by pallet, so a copy of a built-in rule sets the two engines side by side.</summary>
public class EngineTests
{
    private static readonly Gen<LayoutSettings> Settings =
        from bestFit in Gen.Bool
        from separate in Gen.Bool
        from growth in Gen.Int[-3, 3]
        select new LayoutSettings
        {
            LaneRule = bestFit ? LaneRule.BestFit : LaneRule.NearestFree,
            SeparateBatches = separate,
            Growth = Math.Max(0, growth) / 4.0,
        };

    [Fact]
    public void The_fast_engine_gives_the_references_figures_for_histories() =>
        Gen.Select(Halls.Histories, Halls.Plans, Settings)
            .Check(test => AssertAgree(new Inventory(test.Item1), test.Item2, test.Item3), 500);

    [Fact]
    public void The_fast_engine_gives_the_references_figures_for_simulated_stock()
    {
        var overflowing = 0;
        Gen.Select(Gen.Int[1, 9], Gen.Int[0, 12], Halls.Plans, Settings).Check(
            test =>
            {
                var (count, safety, plan, settings) = test;
                var skus = new Inventory(Halls.Skus(count).Skus.Select(sku => sku.With(safetyStock: safety)));
                var simulation = new SimulationSettings { Replications = 2, Horizon = 120, Seed = count + safety };
                overflowing += AssertAgree(skus, plan, settings with { Simulation = simulation }).PeakOverflow > 0 ? 1 : 0;
            },
            100);
        Assert.InRange(overflowing, 20, 80);
    }

    [Fact]
    public void A_simulated_run_is_the_replay_of_that_timeline()
    {
        var skus = new Inventory(Halls.Skus(12).Skus.Select((sku, i) => sku.With(safetyStock: i % 3)));
        var plan = new FloorPlan(new Building(30, 14, 3), [5, 7, 3, 6]);
        var simulation = new SimulationSettings { Replications = 2, Horizon = 200, WarmUp = 0 };
        var simulated = Halls.Judge(skus, plan, new() { Simulation = simulation }).Best.Replications[1];
        var replayed = Halls.Judge(new Inventory(Timeline.Simulate(skus.Skus, 200, replication: 1)), plan, new()).Best.Figures;

        AssertSame(replayed, simulated);
    }

    private static LayoutFigures AssertAgree(Inventory stock, LaneSet layout, LayoutSettings settings)
    {
        LayoutFigures By(LaneRule rule) => new Trials(stock, settings with { LaneRule = rule }, null, default).Run([layout])[0].Figures;

        var fast = By(settings.LaneRule);
        AssertSame(By(new LaneRule("copy", settings.LaneRule.Choose)), fast);
        return fast;
    }

    private static void AssertSame(LayoutFigures expected, LayoutFigures actual) =>
        Assert.All(
            typeof(LayoutFigures).GetProperties(),
            figure => Assert.Equal((double)figure.GetValue(expected), (double)figure.GetValue(actual), 1e-7));
}
