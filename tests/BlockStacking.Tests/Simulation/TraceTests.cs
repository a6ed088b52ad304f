using BlockStacking.Simulation;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Simulation;

public class TraceTests
{
    private static readonly Warehouse WholeAisle = new(aisle: 2, aisleShare: 1);
    private static readonly SimulationSettings OneCycle = new() { Variability = Variability.None, Horizon = 180, WarmUp = 0 };

    [Fact]
    public void Example_1_wastes_7_6_5_and_6_positions_at_hours_5_10_15_and_18()
    {
        var trace = ReferenceSimulator.Trace(WholeAisle, [Example1], depth: 2, OneCycle).ToList();

        Assert.Equal([(5, 7), (10, 6), (15, 5), (18, 6)], trace.Take(4).Select(step => (Math.Round(step.Time, 9), step.Space.Waste)));
        Assert.Equal(20, trace.Count);
        Assert.Equal([4, 1], trace.First(step => step.Lanes.Count == 2).Lanes);
        Assert.Empty(trace[^1].Lanes);
    }

    [Fact]
    public void Example_1_wastes_1309_position_hours() =>
        Close(1309, 180 * ReferenceSimulator.Run(WholeAisle, [Example1], 2, OneCycle).Waste);

    [Fact]
    public void A_demand_that_finds_nothing_leaves_with_the_next_pallet()
    {
        var sku = new Sku("close rates", 50, demandRate: 1, stackHeight: 2, productionRate: 1.01);

        var trace = ReferenceSimulator.Trace(WholeAisle, [sku], depth: 2).ToList();

        Assert.Contains(
            trace.Zip(trace.Skip(1)),
            pair => pair is ({ Pallets: 1 }, { Pallets: -1, Lanes: [] }) && pair.First.Time == pair.Second.Time);
        Assert.Equal(trace.Sum(step => step.Pallets), trace[^1].Lanes.Sum());
    }
}
