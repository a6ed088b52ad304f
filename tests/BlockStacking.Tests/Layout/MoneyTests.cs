using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

public class MoneyTests
{
    private static readonly Trucks Forklifts = new(speed: 2, handlingTime: 30);

    // M. G. Kay's worked answers. A round trip is √(2 × hall), and speeds are in feet a minute.
    [Theory]
    [InlineData(657_751, 616, 25, 500_000, 312.5, 0.5, 27_090.13, 2, 2.69527, 15, 780_148.64)]
    [InlineData(581_403, 616, 35, 500_000, 312.5, 0.5, 27_708.16, 2, 2.91721, 16, 782_652.33)]
    [InlineData(188_146, 616, 30, 500_000, 375, 0, 3_676.48, 12, 1.9958, 13, 199_582 + 47_794.19)]
    [InlineData(20_000, 200, 30, 100_000, 75, 0, 2_500, 10, 2, 3, 40_833)]
    public void A_fleet_costs_what_Kay_published(
        double hall, double speed, double handling, double moves, double peak, double rent, double perTruck, double perHour,
        double minutes, int trucks, double total)
    {
        var hours = new Trucks(speed / 60, handling).HoursPerMove(Math.Sqrt(2 * hall));
        var fleet = new Fleet(hours, moves, peak);

        Assert.Equal(minutes, 60 * hours, 1e-4);
        Assert.Equal(trucks, fleet.TrucksToOwn);
        Assert.Equal(total, (rent * hall) + fleet.AnnualCost(perTruck, perHour), 1.0);
    }

    [Fact]
    public void An_asset_costs_its_annuity()
    {
        // Paying 476.19 after each of two years, and the 210 that it sells for, clears 1,000 at 10%.
        Assert.Equal(476.19, Fleet.AnnualCostOfAsset(1000, salvage: 210, years: 2, interestRate: 0.1), 0.005);
        Assert.Equal(395, Fleet.AnnualCostOfAsset(1000, salvage: 210, years: 2, interestRate: 0));
    }

    [Fact]
    public void A_year_is_costed_as_by_hand()
    {
        // In ten days 50 pallets come and go: 1,825 a year. The shed holds 36, so 14 wait outside for 5 of the 10 days.
        var history = new StockHistory([new UnitLoad("A", 2)], [0], [new(1, 0, 50), new(6, 0, -30), new(7, 0, -20)], start: 0, end: 10);
        var prices = new Prices { TruckHour = 40, OverflowPalletDay = 2, FloorYear = 10 };
        var shed = new FloorPlan(new Building(8, 5, 2), [3, 3]);
        var best =
            Halls.Judge(new Inventory(history) { TimeUnit = TimeUnit.Day }, shed, new() { Trucks = Forklifts, Prices = prices }).Best;
        var hoursPerPallet = ((best.Figures.TravelPerPallet / 2) + (4 * 30)) / 3600;

        Assert.Equal(1825, best.Fleet.PalletsPerYear, 1e-9);
        Assert.Equal(1825 * hoursPerPallet, best.Fleet.TruckHours, 1e-9);
        Assert.Equal(50 * hoursPerPallet / 2 / 8, best.Fleet.TrucksAtPeak, 1e-9);
        Assert.Equal((40 * 1825 * hoursPerPallet) + (2 * 14 * 365 / 2.0) + (10 * 40), best.Cost.Value.Total, 1e-6);
    }

    [Fact]
    public void The_charge_for_overflow_is_told_from_measured_travel_and_from_the_saving()
    {
        // Today's shed has three rows, at 2.5, 3.5 and 4.5, whose stacks are 1.5 from the aisle's middle: 4 × (3.5 + 1.5) = 20.
        // Six of the 12 pallets find no lane, and go to the far corner: 4 × (4 + 5 + 1.5) = 42. So the mean is 31, with 11 charged.
        // Bays of 2 hold all 12, at 4 × (3.5 + 2) = 22. A year has 219 pallets, and at these prices a length costs 219 in a year.
        var history = new StockHistory([new UnitLoad("A", 1)], [0], [new(1, 0, 12)], start: 0, end: 10);
        var stock = new Inventory(history) { TimeUnit = TimeUnit.Day };
        var today = new FloorPlan(new Building(8, 5, 2), [1, 1]);
        var settings = Halls.Unpaired with { Trucks = Forklifts, Prices = new() { TruckHour = 7200 }, Depths = new(2, 2), Effort = 0.01 };

        var answer = Halls.Search(stock, today.Building, settings, today);
        var words = string.Join(' ', new LayoutText(answer).Details());

        Assert.Equal(31, answer.Present.Figures.TravelPerPallet, 1e-9);
        Assert.Equal(11, answer.Present.Figures.TravelForOverflow, 1e-9);
        Assert.Equal((22, 0), (answer.Best.Figures.TravelPerPallet, answer.Best.Figures.TravelForOverflow));
        Assert.Contains("29.0% less than in your layout, which does not hold the stock.", words);
        Assert.Contains("Without the charge for overflow, it is 10.0% more", words);
        Assert.Contains("saves 1,971 a year against your layout.", words);
        Assert.Contains("Without the drives that are charged for overflow, it costs 438 more", words);
        Assert.Contains(answer.Warnings, warning => warning.StartsWith("Of the travel in your layout, 35% is", StringComparison.Ordinal));
    }

    [Fact]
    public void The_cheapest_is_advised_and_stays_so_just_within_its_range_of_prices()
    {
        var stock = new Inventory(Examples.History(seed: 1).History) { TimeUnit = TimeUnit.Day };
        var settings = Halls.Brief with { Trucks = Forklifts, Prices = new() { TruckHour = 40, FloorYear = 10 } };
        var answer = Halls.Search(stock, new Building(44, 26, 3), settings);
        var allowed = answer.Layouts.Where(result => result.Plan.BayDepths.Distinct().Count() <= 3).ToList();
        var range = answer.PriceRanges.Single(range => range.Name == "floor");
        LaneSet Advice(double floor) => LayoutPlanner.Compare(
            stock, allowed.Select(result => result.Layout), settings with { Prices = settings.Prices with { FloorYear = floor } })
                .Best.Layout;

        Assert.Equal(allowed.Where(result => result.Fits && !result.IsTight).Min(result => result.Cost.Value.Total),
            answer.Best.Cost.Value.Total);
        Assert.Same(answer.Best.Layout, Advice(range.High.Value * 0.999));
        Assert.NotSame(answer.Best.Layout, Advice(range.High.Value * 1.001));
        Assert.Same(answer.Best.Layout, Advice(range.Low * 1.001));
    }

    [Fact]
    public void The_price_of_overflow_decides_between_it_and_travel()
    {
        var stock = new Inventory(Examples.History(seed: 1).History) { TimeUnit = TimeUnit.Day };
        var plans = Enumerable.Range(2, 3)
            .Select(aisles => new FloorPlan(new Building(36, 22, 3), [.. Enumerable.Repeat((18 / aisles) - 2, 2 * aisles)]));
        LayoutAnswer At(Prices prices) => LayoutPlanner.Compare(stock, plans, new() { Trucks = Forklifts, Prices = prices });

        var dear = At(new() { TruckHour = 40, OverflowPalletDay = 1e6 });
        var free = At(new() { TruckHour = 40, OverflowPalletDay = 0 });
        Assert.Equal(dear.Layouts.Min(result => result.Figures.OverflowShare), dear.Best.Figures.OverflowShare);
        Assert.Equal(free.Layouts.Min(result => result.Figures.TravelPerPallet), free.Best.Figures.TravelPerPallet);
    }

    [Theory]
    [InlineData("1.7m/s", 1.7)]
    [InlineData("7.2 km/h", 2)]
    [InlineData("600ft/min", 3.048)]
    [InlineData("5mph", 2.2352)]
    public void A_speed_is_read_in_any_unit(string text, double metres) =>
        Assert.Equal(metres, LayoutNotation.ParseSpeed(text, new Footprint(Length.Metres(1), Length.Metres(1))), 1e-9);

    [Fact]
    public void Trucks_need_a_unit_of_time() => Assert.Contains(
        "no unit",
        Assert.Throws<InvalidInputException>(() =>
            Halls.Search(Halls.Skus(1), new Building(30, 20, 3), new() { Trucks = Forklifts })).Message);
}
