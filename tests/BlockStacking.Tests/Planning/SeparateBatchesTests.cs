using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;
using BlockStacking.Tests.Model;
using CsCheck;

namespace BlockStacking.Tests.Planning;

public class SeparateBatchesTests
{
    private static readonly PlanSettings Apart = new() { SeparateBatches = true, Depths = new(1, 8) };

    // Lanes hold 8. The old lot of 4 has one for 4 days of 12, and is then gone. The new lot of 12 has two until it is
    // down to 8, which takes 8 days, and then one: 24 lane-days. Mixed, 16 down to 5 pallets take 8·2 + 4·1 = 20.
    [Fact]
    public void Safety_stock_is_the_tail_of_the_last_batch()
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 12, 1, 2, safetyStock: 4)), settings: Apart with { Depths = new(4, 4) });

        Assert.Equal(24 / 12d, plan.Best.MeanLanes, 12);
        Assert.Equal(20 / 12d, plan.MixedBatches.Other.MeanLanes, 12);
        Assert.Equal((3, 3), (plan.Need.Peak.Lanes, plan.Need.SumOfPeaks.Lanes));
        Assert.Equal(
            "Keeping batches apart costs 1.8 floor positions, or 20.0%. With batches mixed, the best depth is the same.",
            new PlanText(plan).Comparisons[0]);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Expected)]
    [InlineData(PlanMethod.Simulate)]
    public void With_no_safety_stock_nothing_changes(PlanMethod method)
    {
        var inventory = new Inventory(new Sku("A", 40, 1, 2, 3), new Sku("B", 25, 2, 3, 1));

        var apart = Plans.Of(inventory, settings: Apart with { Method = method });

        var mixed = Plans.Of(inventory, settings: Apart with { Method = method, SeparateBatches = false });
        Assert.Equal(mixed.Curve, apart.Curve);
        Assert.Equal(mixed.Need.Peak, apart.Need.Peak);
        Assert.Contains(apart.Warnings, warning => warning.Contains("No SKU has safety stock"));
    }

    [Fact]
    public void The_exact_method_counts_what_a_queue_of_pallets_holds() =>
        Gen.Select(Cases.AnySku(1, 30), Gen.Int[1, 70]).Select((sku, reserve) => sku.With(safetyStock: reserve)).Check(sku =>
        {
            var plan = Plans.Of(new Inventory(sku), settings: Apart with { Depths = new(3, 3) });

            var (mean, peak) = LanesOfQueue(sku, 3 * sku.StackHeight);
            Cases.Close(mean, plan.Best.MeanLanes, 1e-9);
            Cases.Close(plan.MixedBatches.Other.Occupied, plan.Best.Occupied, 1e-9);
            Assert.Equal(peak, plan.Need.SumOfPeaks.Lanes);
        });

    [Theory]
    [InlineData(PlanMethod.Exact, double.PositiveInfinity, 7)]
    [InlineData(PlanMethod.Exact, 2.5, 65)]
    [InlineData(PlanMethod.Exact, 0.6, 19)]
    [InlineData(PlanMethod.Expected, 1, 6)]
    [InlineData(PlanMethod.Expected, 0.9, 5)]
    [InlineData(PlanMethod.Expected, 1.2, 45)]
    public void The_calculated_methods_match_a_long_simulation(PlanMethod method, double productionRate, int safetyStock)
    {
        var inventory = new Inventory(new Sku("A", 20, 1, 2, productionRate, safetyStock: safetyStock));
        var variability = method == PlanMethod.Exact ? new Variability(0.3) : Variability.Table2;
        var settings = Apart with { Simulation = new() { Variability = variability, Horizon = 20_000 } };

        var calculated = Plans.Of(inventory, settings: settings with { Method = method, BatchSpread = 0.3 });

        var simulated = Plans.Of(inventory, settings: settings with { Method = PlanMethod.Simulate });
        foreach (var point in simulated.Curve)
        {
            var margin = simulated.Margin(point.Depth, run => run.MeanLanes).Value;
            Assert.Equal(point.MeanLanes, calculated.Curve.At(point.Depth).MeanLanes, tolerance: 2 * margin);
        }

        Cases.Close(calculated.MixedBatches.Other.Occupied, calculated.Best.Occupied, 1e-4);
        Cases.Close(simulated.MixedBatches.Other.Occupied, simulated.Best.Occupied, 1e-6);
    }

    [Fact]
    public void Sampled_peaks_agree_with_timelines_of_single_movements()
    {
        Sku[] skus = [.. Enumerable.Range(0, 12).Select(i => new Sku($"S{i}", 30 + (7 * i), 1 + (0.13 * i), 2, 0.5 + i, 1, 5 + (4 * i)))];
        var settings = Apart with { Depths = new(4, 4), Simulation = new() { Horizon = 5_000 } };
        var replayed = Enumerable.Range(0, 8)
            .Select(run => Plans.Of(new Inventory(Timeline.Simulate(skus, 5_000, replication: run)), settings: settings).Need)
            .ToList();

        var sampled = Plans.Of(new Inventory(skus), settings: settings with { Method = PlanMethod.Expected }).Need;

        Assert.Equal(replayed.Average(need => need.Average.Lanes), sampled.Average.Lanes, tolerance: 0.5);
        Assert.Equal(replayed.Average(need => need.Percentile.Lanes), sampled.Percentile.Lanes, tolerance: 1);
        Assert.InRange(sampled.Peak.Lanes / replayed.Average(need => need.Peak.Lanes), 0.95, 1.02);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Simulate)]
    public void A_mix_is_chosen_and_sized_with_lots_apart(PlanMethod method)
    {
        var inventory = new Inventory(new Sku("small", 6, 1, 2, safetyStock: 20), new Sku("large", 160, 9, 2, safetyStock: 50));
        var settings = Apart with { Method = method, MixSize = 2, Simulation = new() { Replications = 4 } };

        var plan = Plans.Of(inventory, settings: settings);

        var alone = inventory.Skus.Select(sku => Plans.Of(new Inventory(sku), settings: settings with
        {
            Simulation = settings.Simulation with { Horizon = plan.Duration },
        })).ToList();
        Assert.Equal(alone.Select(each => each.Best.Depth), plan.Mix.Depths);
        Cases.Close(alone.Sum(each => each.Best.Floor), plan.Mix.Floor);
        Assert.Equal(alone.Select(each => each.Need.Average.Margin), plan.MixNeeds.Select(need => need.Average.Margin));
    }

    [Fact]
    public void A_historys_lanes_equal_the_replays() => Gen.Select(LotLedgerTests.Histories, Gen.Int[1, 4], Gen.Int[0, 2]).Check(test =>
    {
        var (history, depth, gap) = test;
        if (history.Stocks().All(stock => stock.MeanStock == 0))
        {
            return;
        }

        var plan = Plans.Of(new Inventory(history), settings: Apart with { Depths = new(depth, depth), BatchGap = gap });

        var lanes = LaneSet.FromCounts(new Warehouse(3), (1_000, depth));
        var replay = LayoutPlanner.Judge(new Inventory(history), lanes, new() { SeparateBatches = true, BatchGap = gap }).Best.Figures;
        Cases.Close(replay.MeanLanes, plan.Best.MeanLanes, 1e-9);
        Cases.Close(replay.PeakLanes, plan.Need.Peak.Lanes);
    });

    [Fact]
    public void The_plan_says_where_it_had_to_guess_at_lots()
    {
        var history = new StockHistory([new("A", 1)], [9], [new(1, 0, 5), new(2, 0, -3) { Batch = 4 }], 0, 3);

        var warnings = Plans.Of(new Inventory(history), settings: Apart).Warnings;

        Assert.Collection(
            warnings,
            warning => Assert.Contains("--batch-gap", warning),
            warning => Assert.Contains("opening stock of SKU 'A'", warning),
            warning => Assert.Contains("3 departing pallets", warning));
    }

    [Fact]
    public void The_formulas_cannot_keep_batches_apart() => Assert.Contains(
        "Use the exact method",
        Assert.Throws<InvalidInputException>(
            () => Plans.Of(new Inventory(new Sku("A", 12, 1, 2)), settings: Apart with { Method = PlanMethod.Formula })).Message);

    /// <summary>Labels every pallet of one steady cycle with its batch, and counts lanes between its events.</summary>
    private static (double Mean, int Peak) LanesOfQueue(Sku sku, int capacity)
    {
        var queue = new Queue<int>(Enumerable.Range(0, sku.SafetyStock).Reverse().Select(back => -1 - (back / sku.Batch)));
        var demandStarts = sku.Regime == Regime.Slower ? sku.HeadStart(sku.Batch) / sku.ProductionRate : 0;
        var arrivals = Enumerable.Range(1, sku.Batch).Select(k => k / sku.ProductionRate).ToList();
        var departures = arrivals.Select((arrival, k) => Math.Max(arrival, demandStarts + ((k + 1) / sku.DemandRate)));
        var events = arrivals.Select(time => (Time: time, Arrives: true)).Concat(departures.Select(time => (Time: time, Arrives: false)));
        var laneTime = 0d;
        var now = 0d;
        var peak = 0;
        foreach (var (time, arrives) in events.OrderBy(each => each.Time))
        {
            var lanes = queue.CountBy(batch => batch).Sum(lot => Plans.Lanes(lot.Value, capacity));
            laneTime += lanes * (time - now);
            peak = time - now > 1e-9 ? Math.Max(peak, lanes) : peak;
            now = time;
            if (arrives)
            {
                queue.Enqueue(0);
            }
            else
            {
                queue.Dequeue();
            }
        }

        return (laneTime / now, peak);
    }
}
