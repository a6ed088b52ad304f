using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Layout;

public class RunPropertyTests
{
    private static readonly LaneRule[] Rules = [LaneRule.NearestFree, LaneRule.BestFit, new("farthest", (_, free) => free.Farthest())];

    private static readonly Gen<LayoutSettings> Settings =
        Gen.Select(
            Gen.Int[0, 2], Gen.Bool, (rule, separate) => new LayoutSettings { LaneRule = Rules[rule], SeparateBatches = separate });

    [Fact]
    public void Pallets_are_conserved_and_wait_outside_only_while_no_lane_is_free()
    {
        var overflowing = 0;
        Gen.Select(Halls.Histories, Halls.Plans, Settings).Check(
            test =>
            {
                var (history, plan, settings) = test;
                var answer = Halls.Judge(new Inventory(history), plan, settings);
                overflowing += answer.Best.Fits ? 0 : 1;
                Assert.Equal(history.Stocks().Sum(stock => stock.MeanStock), answer.Best.Figures.MeanStock, 1e-9);
                Assert.Equal(
                    history.Changes.Select(change => change.Time).Append(0).Distinct().Count(),
                    answer.Occupancy.Snapshots.Count + Idle(history));
                foreach (var floor in answer.Occupancy.Snapshots)
                {
                    foreach (var (sku, load) in history.Loads.Index())
                    {
                        var changes = history.Changes.Where(change => change.Sku == sku && change.Time <= floor.Time);
                        var stored = floor.Lanes.Where(lane => lane.Load == load).Sum(lane => lane.Pallets);
                        Assert.Equal(history.OpeningStock[sku] + changes.Sum(change => change.Pallets), stored + floor.Overflow[sku]);
                    }

                    Assert.All(plan.Lanes, lane => Assert.InRange(floor.Lanes[lane.Number].Stacks, 0, lane.Depth));
                    Assert.True(floor.Overflow.Sum() == 0 || floor.Lanes.All(lane => lane.Pallets > 0));
                }
            },
            300);
        Assert.InRange(overflowing, 50, 250);

        static int Idle(StockHistory history) =>
            history.Changes.GroupBy(change => change.Time).Count(moment => moment.All(change => change.Pallets == 0));
    }

    [Fact]
    public void Every_lane_holds_one_SKU_and_the_same_pallets_as_a_run_made_pallet_by_pallet() =>
        Gen.Select(Halls.Histories, Halls.Plans, Gen.Bool).Check(
            test =>
            {
                var (history, plan, separate) = test;
                var answer = Halls.Judge(new Inventory(history), plan, Halls.Unpaired with { SeparateBatches = separate });
                var plain = new PalletByPallet(history, plan, separate);
                foreach (var floor in answer.Occupancy.Snapshots)
                {
                    plain.Play(floor.Time);
                    foreach (var (lane, pallets) in floor.Lanes.Zip(plain.Lanes))
                    {
                        Assert.Equal(Enumerable.Repeat(lane.Load, lane.Pallets), pallets.Select(pallet => history.Loads[pallet.Sku]));
                    }

                    Assert.Equal(history.Loads.Select((_, sku) => plain.Outside(sku)), floor.Overflow);
                }

                double Drive(double distance, int place) =>
                    (2 * distance) + (4 * ((plan.Building.Aisle / 2) + ((place - 0.5) * (plan.Building.Footprint?.Depth ?? 1))));
                var drives = plain.Journeys.Sum(journey => Drive(plan.Lanes[journey.Lane].Distance, journey.Place))
                    + (plain.TurnedAway * Drive(PalletByPallet.ToFarthestCorner(plan.Building), plan.BayDepths.Max()));
                Assert.Equal(drives / Math.Max(1, plain.Arrivals), answer.Best.Figures.TravelPerPallet, 1e-9);
            },
            300);

    [Fact]
    public void The_volumes_add_up_to_the_building() => Gen.Select(Halls.Histories, Halls.Plans, Settings).Check(test =>
    {
        var (history, plan, settings) = test;
        var figures = Halls.Judge(new Inventory(history), plan, settings).Best.Figures;
        var position = plan.Building.Footprint?.Area(1) ?? 1;
        var volume = plan.Building.Length * plan.Building.Width / position * history.Loads.Max(load => load.FullHeight);
        Assert.Equal(volume, figures.Occupied + figures.Waste, 1e-6);
    });

    [Fact]
    public void With_one_depth_and_room_to_spare_lanes_and_wastes_are_those_of_the_open_floor() =>
        Gen.Select(Halls.Histories, Gen.Int[1, 9]).Check(test => AssertOpenFloor(test.Item1, test.Item2));

    [Fact]
    public void A_simulated_history_holds_the_lanes_of_the_open_floor_too() => AssertOpenFloor(
        Timeline.Simulate(Halls.Skus(12).Skus, duration: 300, cancellation: TestContext.Current.CancellationToken), depth: 5);

    [Fact]
    public void The_order_of_the_rows_changes_nothing() => Gen.Select(Halls.Histories, Halls.Plans, Settings).Check(test =>
    {
        var (history, plan, settings) = test;
        var changes = history.Changes.Reverse().Select(change => change with { Sku = history.Loads.Count - 1 - change.Sku });
        var reversed = new StockHistory(history.Loads.Reverse(), history.OpeningStock.Reverse(), changes, history.Start, history.End);
        Assert.Equal(
            Halls.Judge(new Inventory(history), plan, settings)
                .Best.Figures, Halls.Judge(new Inventory(reversed), plan, settings).Best.Figures);
    });

    [Fact]
    public void Renaming_the_SKUs_changes_nothing() => Gen.Select(Halls.Histories, Halls.Plans, Settings).Check(test =>
    {
        var (history, plan, settings) = test;
        var loads = history.Loads.Select((load, sku) => new UnitLoad($"{9 - sku}", load.StackHeight, load.PalletHeight));
        var renamed = new StockHistory(loads, history.OpeningStock, history.Changes, history.Start, history.End);
        Assert.Equal(
            Halls.Judge(new Inventory(history), plan, settings).Best.Figures,
            Halls.Judge(new Inventory(renamed), plan, settings).Best.Figures);
    });

    private static void AssertOpenFloor(StockHistory history, int depth)
    {
        var plan = new FloorPlan(new Building(length: 60, width: 200, aisle: 3) { ClearHeight = 9 }, [depth, depth, depth, depth]);
        var open = new Warehouse(aisle: 3, clearHeight: 9).Price(history.Stocks()).At(depth);
        var figures = Halls.Judge(new Inventory(history), plan).Best.Figures;
        Assert.Equal(0, figures.OverflowShare);
        Assert.Equal(open.MeanLanes, figures.MeanLanes, 1e-7);
        Assert.Equal(open.Occupied, figures.Occupied, 1e-7);
        Assert.Equal(open.Honeycombing, figures.Honeycombing, 1e-7);
        Assert.Equal(open.AboveStack, figures.AboveStack, 1e-7);
    }
}
