using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Layout;

/// <summary>What fits, what overflow costs, and how stock grows.</summary>
public class RuleTests
{
    private static readonly FloorPlan Shed = new(new Building(8, 5, 2), [3, 3]);

    [Theory]
    [InlineData("Aaa")]
    [InlineData("Zzz")]
    public void An_idle_SKU_stands_behind_one_that_moves_whatever_its_name(string idle)
    {
        // Mid takes the first row's two lanes, at 2.5, twice over. The idle one takes the second row's, at 3.5.
        var history = new StockHistory([new(idle, 1), new("Mid", 1)], [6, 6], [new(1, 1, -6), new(2, 1, 6)], 0, 3);

        Assert.Equal(4 * ((12 * 2.5) + (6 * 3.5)) / 18, Halls.Judge(new Inventory(history), Shed).Best.Figures.TravelAlongAisles, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void The_last_moment_counts_for_fit_and_peaks_but_not_for_means(double allowance)
    {
        var stock = Halls.History(1, 2, (0, "A", 10), (1, "A", -5), (2, "A", 5000));
        var answer = Halls.Judge(stock, Shed, new() { MaxOverflow = allowance });
        var figures = answer.Best.Figures;

        Assert.False(answer.Best.Fits);
        Assert.Equal((5005 - 18, 6, 2), (figures.PeakOverflow, figures.PeakLanes, answer.Occupancy.Peak.Time));
        Assert.Equal((7.5, 3, 0), (figures.MeanStock, figures.MeanLanes, figures.OverflowShare));
        Assert.Contains("the last movements", new LayoutText(answer).Fit()[0]);
    }

    [Fact]
    public void Opening_lots_keep_to_lanes_of_their_own()
    {
        StockChange[] lots = [.. Enumerable.Range(1, 10).Select(lot => new StockChange(0, 0, 2) { Batch = lot })];
        var history = new StockHistory([new("A", 2)], [20], [], 0, 5) { OpeningLots = lots };
        var apart = new LayoutSettings { SeparateBatches = true };
        var listed = Halls.Judge(new Inventory(history), Halls.Lanes((12, 10)), apart);
        var unlisted = Halls.Judge(new Inventory(new StockHistory(history.Loads, [20], [], 0, 5)), Halls.Lanes((12, 10)), apart);

        Assert.Equal((10, 1), (listed.Best.Figures.PeakLanes, unlisted.Best.Figures.PeakLanes));
        Assert.Empty(listed.Warnings);
        Assert.Contains("opens with one lot", Assert.Single(unlisted.Warnings));
    }

    [Fact]
    public void A_pallet_without_a_lane_is_charged_more_than_any_with_one()
    {
        // 18 pallets average 3.5 along and 2.5 into a lane. Two more are charged the corner, 4 + 5 away, and 3.5 into a lane.
        var figures = Halls.Judge(Halls.History(1, 1, (0, "A", 20)), Shed).Best.Figures;

        Assert.Equal(4 * ((18 * (3.5 + 2.5)) + (2 * (9 + 3.5))) / 20, figures.TravelPerPallet, 1e-12);
    }

    [Fact]
    public void An_allowance_is_not_spent_on_overflow_that_a_roomy_building_does_not_need()
    {
        var answer = Halls.Search(Halls.History(1, 1, (0, "A", 100)), new Building(40, 30, 2), Halls.Brief with { MaxOverflow = 0.5 });

        Assert.Equal(0, answer.Best.Figures.OverflowShare);
    }

    [Fact]
    public void Counts_are_warned_of_unless_their_throughput_weights_the_travel()
    {
        // Neither count changes. With 54 more pallets through it, B takes the first row and makes 60 of the 66 journeys.
        var history = new StockHistory([new("A", 1), new("B", 1)], [6, 6], [], 0, 1);
        var bare = Halls.Judge(new Inventory(history) { Kind = InventoryKind.Counts }, Shed);
        var weighted = Halls.Judge(new Inventory(history) { Kind = InventoryKind.Counts, Throughput = [0, 54] }, Shed);

        Assert.Contains("net change", Assert.Single(bare.Warnings));
        Assert.Empty(weighted.Warnings);
        Assert.Equal(4 * ((60 * 2.5) + (6 * 3.5)) / 66, weighted.Best.Figures.TravelAlongAisles, 1e-12);
    }

    [Fact]
    public void The_room_to_grow_is_the_most_growth_that_still_fits()
    {
        var stock = Halls.History(1, 1, (0, "A", 200));
        var lanes = Halls.Lanes((25, 10));

        Assert.Equal(0.25, Halls.Judge(stock, lanes).RoomToGrow);
        Assert.Equal(250, Halls.Judge(stock, lanes, new() { Growth = 0.25 }).Best.Figures.MeanStock);
        Assert.False(Halls.Judge(stock, lanes, new() { Growth = 0.26 }).Best.Fits);
    }

    [Fact]
    public void Many_single_pallets_grow_together()
    {
        var singles = Halls.History(1, 1, [.. Enumerable.Range(0, 200).Select(sku => (0d, $"S{sku}", 1))]);

        Assert.Equal(220, Halls.Judge(singles, Halls.Lanes((300, 1)), new() { Growth = 0.1 }).Best.Figures.MeanStock, 1.5);
    }

    [Theory]
    [InlineData(0.99, false)]
    [InlineData(0.97, true)]
    public void Simulated_stock_fits_by_the_share_of_time_that_it_has_room(double level, bool fits)
    {
        // A batch of 100 is sold at one a day, and 98 have a lane. So there is overflow for two days in a hundred.
        var simulation = new SimulationSettings { Variability = Variability.None, Horizon = 1000, Replications = 3 };
        var settings = new LayoutSettings { Simulation = simulation, ServiceLevel = level };
        var result = Halls.Judge(new Inventory(new Sku("A", 100, 1, 1)), Halls.Lanes((14, 7)), settings).Best;

        Assert.Equal(0.02, result.Figures.OverflowTime, 1e-9);
        Assert.Equal(fits, result.Fits);
    }

    [Fact]
    public void A_service_level_that_only_the_mean_meets_is_not_met()
    {
        LayoutResult At(double level) =>
            Halls.Judge(Halls.Skus(10), Halls.Lanes((40, 5)), new() { ServiceLevel = level, Simulation = new() { Replications = 8 } }).Best;
        var time = At(1).Estimate(run => run.OverflowTime);

        Assert.InRange(time.Margin, 1e-4, 1);
        Assert.False(At(1 - ((time.Mean + time.High) / 2)).Fits);
        Assert.True(At(1 - time.High - 1e-9).Fits);
    }
}
