using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Turns a run's figures into trucks and money.</summary>
internal sealed class Costing
{
    private const double DaysInYear = 365;

    private readonly LayoutSettings settings;
    private readonly double movesPerYear;
    private readonly double movesOnBusiestDay;

    /// <param name="inventory">The stock.</param>
    /// <param name="settings">The trucks and the prices.</param>
    /// <param name="firstRun">Shows the busiest day of simulated stock.</param>
    public Costing(Inventory inventory, LayoutSettings settings, Schedule firstRun)
    {
        this.settings = settings;
        if (settings.Trucks is null)
        {
            return;
        }

        var day = TimeUnit.Day.Seconds() / inventory.TimeUnit!.Value.Seconds();
        var moves = inventory.History is { } history ? MovesOf(history, inventory.Throughput, settings.Growth) : MovesOf(firstRun);
        var rate = inventory.Skus is { } skus
            ? 2 * skus.Sum(sku => sku.SlowerRate) * (1 + settings.Growth)
            : moves.Sum(move => move.Pallets) / (firstRun.End - firstRun.Start);
        movesPerYear = rate * day * DaysInYear;
        movesOnBusiestDay = Math.Max(rate * day, Busiest(moves, day, isSimulated: inventory.History is null));
    }

    /// <summary>Refuses prices that cannot be used, before any stock is simulated.</summary>
    public static void Check(Inventory inventory, LayoutSettings settings) => new Checks()
        .That(
            settings.Prices.TruckHour is null || settings.Trucks is not null,
            "truck_cost",
            "Nothing says how long the trucks take.",
            "Give their speed and their handling time too.")
        .That(
            settings.Trucks is null || inventory.TimeUnit is not null,
            "truck_speed",
            "The stock's times have no unit, so the pallets of a year are not known.",
            "Give the unit of its times or rates.")
        .ThrowIfAny();

    public Fleet? FleetOf(LayoutFigures run) => settings.Trucks is { } trucks
        ? new Fleet(trucks.HoursPerMove(run.TravelPerPallet / 2), movesPerYear, movesOnBusiestDay / trucks.HoursPerDay)
        : null;

    /// <summary>What is paid for in a year, which is the cost if every price is 1.</summary>
    public YearlyCost Amounts(LaneSet layout, IReadOnlyList<LayoutFigures> runs) => new()
    {
        Trucks = runs.Average(run => FleetOf(run)?.TruckHours ?? 0),
        Overflow = runs.Average(run => run.OverflowShare * run.MeanStock) * DaysInYear,
        Floor = runs.Average(run => layout.Floor - Math.Max(0, run.SpareFloor)) * layout.PositionDepth * layout.LaneWidth,
    };

    public YearlyCost? CostOf(LaneSet layout, IReadOnlyList<LayoutFigures> runs)
    {
        var prices = settings.Prices;
        if (!prices.IsSet)
        {
            return null;
        }

        var amounts = Amounts(layout, runs);
        return new YearlyCost
        {
            Trucks = amounts.Trucks * (prices.TruckHour ?? 0),
            Overflow = amounts.Overflow * (prices.OverflowPalletDay ?? 0),
            Floor = amounts.Floor * (prices.FloorYear ?? 0),
        };
    }

    // Pallets that came and went between two counts are spread evenly over the counts, with a move in and a move out each.
    private static List<(double Time, double Pallets)> MovesOf(StockHistory history, IReadOnlyList<double>? throughput, double growth)
    {
        var arrived = history.Changes.Where(change => change.Pallets > 0).ToLookup(change => change.Sku, change => (double)change.Pallets);
        var unseen = throughput?.Select((pallets, sku) => 2 * Math.Max(0, pallets - arrived[sku].Sum())).Sum() ?? 0;
        var moments = history.Changes.GroupBy(change => change.Time, change => Math.Abs((double)change.Pallets))
            .OrderBy(at => at.Key).ToList();
        return moments.Count == 0
            ? [(history.Start, unseen * (1 + growth))]
            : moments.ConvertAll(moment => (moment.Key, (moment.Sum() + (unseen / moments.Count)) * (1 + growth)));
    }

    private static List<(double Time, double Pallets)> MovesOf(Schedule run) =>
    [
        .. from lot in run.Lots
           from step in Enumerable.Range(lot.Before + 1, lot.Last - lot.Before)
           let time = run.TimeAt[run.Sums[step].Turn]
           where time > run.Start
           select (time, (double)Math.Abs(run.Levels[step] - run.Levels[step - 1])),
    ];

    // A history in weeks or months has no days, so its busiest step is spread evenly.
    private static double Busiest(List<(double Time, double Pallets)> moves, double day, bool isSimulated)
    {
        var gaps = moves.Zip(moves.Skip(1), (one, next) => next.Time - one.Time);
        var step = isSimulated ? day : Math.Max(day, gaps.DefaultIfEmpty(double.PositiveInfinity).Min());
        var steps = moves.GroupBy(move => Math.Floor((move.Time / step) + 1e-9), move => move.Pallets);
        return steps.Select(pallets => pallets.Sum()).DefaultIfEmpty().Max() * day / step;
    }
}
