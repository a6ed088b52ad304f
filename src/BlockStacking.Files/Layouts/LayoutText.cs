using System.Globalization;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files.Layouts;

/// <summary>An answer in words, so that the terminal and the report say the same thing.</summary>
internal sealed class LayoutText(LayoutAnswer answer)
{
    private readonly LayoutResult best = answer.Best;
    private readonly Footprint? footprint = answer.Best.Plan?.Building.Footprint;

    public bool IsSearch => answer.PaperDepth is not null;

    public bool IsSimulated => answer.Inventory.History is null;

    public string LengthUnit => UnitOf(best.Plan?.Building);

    public string AreaUnit => footprint?.AreaUnit ?? "positions";

    public static string UnitOf(Building? building) => building?.Footprint?.Unit.Symbol() ?? "pallet lengths";

    public static string Percent(double share) =>
        share switch { 0 => "0%", < 1e-5 => "<0.001%", < 0.001 => Of($"{100 * share:0.000}%"), _ => Of($"{100 * share:0.0}%") };

    /// <summary>Explains the short form of long bay lists, by its first use; empty if no plan has it.</summary>
    public static string Notation(IEnumerable<FloorPlan?> plans) =>
        plans.SelectMany(plan => plan?.BayList().Split(',') ?? []).Select(group => group.Split('x'))
            .FirstOrDefault(parts => parts.Length > 1)
            is [var count, var depth] ? $"{count}x{depth} is {count} bays, each {depth} deep." : "";

    public double Area(double positions) => footprint?.Area(positions) ?? positions;

    public string Headline() => $"{Verdict()} {Notation([best.Plan])}".TrimEnd();

    private string Verdict() => (answer.Layouts.Count > 1 || IsSearch, best.Fits) switch
    {
        (false, _) => $"Your layout: {best.Layout}.",
        (true, true) when best == answer.Present => $"Keep your layout: {best.Layout}.",
        (true, true) => $"Recommended: {best.Layout}.",
        (true, false) => $"No layout that was tried holds the stock. The closest: {best.Layout}.",
    };

    public IEnumerable<string> Fit()
    {
        var (figures, lanes) = (best.Figures, best.Layout.Lanes.Count);
        if (figures.OverflowShare == 0)
        {
            var when = IsSimulated ? "" : $" ({Moment(answer.Occupancy.Peak.Time)})";
            var spare = Figure(run => run.SpareLanes, "N0");
            yield return Of($"The stock fits, with {spare} of {lanes:N0} lanes empty at the peak{when}.");
        }
        else
        {
            yield return $"The stock {(best.Fits ? "fits within the allowance" : "does not fit")}: {Percent(figures.OverflowShare)}"
                + (best.Margin(run => run.OverflowShare) is { } error ? $" ± {Percent(error)}" : "")
                + $" of pallet-time finds no lane. There is overflow {Percent(figures.OverflowTime)} of the time.";
            yield return WorstOverflow();
        }

        if (answer.WidthShort is { } width)
        {
            var building = best.Plan!.Building;
            var unit = footprint?.Unit.Symbol() ?? (width == 1 ? "lane" : "lanes");
            yield return Of($"These bays would hold it in a building {width:0.##} {unit} ")
                + Of($"wider ({building.Width + width:0.##} in all), which is {Percent(width / building.Width)} more floor.");
        }

        if (best.IsTight)
        {
            yield return "It fits only narrowly: other runs of the same SKUs may overflow.";
        }
    }

    public string Travel() => best.Plan is null
        ? $"Travel into lanes is {Figure(run => run.TravelIntoLanes, "N1")} {LengthUnit} a pallet. "
            + "Travel along aisles needs a floor plan."
        : $"Travel is {Figure(run => run.TravelPerPallet, "N1")} {LengthUnit} a pallet: "
            + Of($"{best.Figures.TravelAlongAisles:N1} along aisles and {best.Figures.TravelIntoLanes:N1} into lanes.");

    public string Volumes()
    {
        var parts = Shares(best).Where(part => part.Share > 0).Select(part => $"{Percent(part.Share)} {part.Name.ToLowerInvariant()}");
        return $"Volume: {string.Join(", ", parts)}.";
    }

    /// <summary>The building's volume by kind.</summary>
    public static IEnumerable<(string Name, double Share)> Shares(LayoutResult result)
    {
        var use = result.Figures;
        (string Name, double Volume)[] parts =
        [
            ("Pallets", use.Occupied), ("Honeycombing", use.Honeycombing), ("Above stacks", use.AboveStack),
            ("Aisles", use.Aisle), ("Empty lanes", use.EmptyLanes), ("Unused floor", use.Unused),
        ];
        return parts.Select(part => (part.Name, part.Volume / (use.Occupied + use.Waste)));
    }

    /// <summary>The layouts that play a part, each with its name. One layout may play several.</summary>
    public IEnumerable<(string Name, LayoutResult Result)> Roles()
    {
        (string Name, LayoutResult? Result)[] roles =
        [
            (best.Fits ? "Recommended" : "Closest", IsSearch || answer.Present is null ? best : null),
            ("Your layout", answer.Present),
            (Of($"Paper's depth ({answer.PaperDepth?.Value})"), answer.PaperDepth?.Result),
            (Of($"Aisle formula ({answer.AisleFormula?.Value:0.0})"), answer.AisleFormula?.Result),
        ];
        return roles.Where(role => role.Result is not null).Select(role => (role.Name, role.Result!));
    }

    /// <summary>A few layouts along the trade-off: those that fit and the next one, or the closest if none fits.</summary>
    public IEnumerable<LayoutResult> TradeOff(int most)
    {
        var fitting = answer.TradeOff.Where(result => result.Fits).ToArray();
        return Ranking.Spread(fitting, most - 1).Concat(answer.TradeOff.Where(result => !result.Fits).Take(fitting.Length > 0 ? 1 : 3));
    }

    /// <summary>The figures by which layouts are compared.</summary>
    public (string Header, Func<LayoutResult, string> Cell)[] Columns() =>
    [
        ("Aisles + cross", result => result.Plan is { } plan ? Of($"{plan.Aisles.Count} + {plan.CrossAisles.Count}") : "-"),
        ("Overflow", result => Percent(result.Figures.OverflowShare) + (result.IsTight ? ", tight" : "")),
        ($"Spare {AreaUnit}", result => Figure(result, run => Area(run.SpareFloor), "N0")),
        (footprint is null ? "Travel" : $"Travel ({LengthUnit})", result => Figure(result, run => run.TravelPerPallet, "N1")),
    ];

    public string Rule()
    {
        var limit = answer.Settings.MaxOverflow;
        var allowed = limit == 0 ? "no" : Of($"at most {100 * limit:0.###}%");
        return $"Rule: the least travel among layouts with {allowed} overflow; if there is none, the least overflow."
            + (IsSimulated ? " A lead or a fit that could be luck does not count." : "");
    }

    public string Method()
    {
        var (settings, simulation) = (answer.Settings, answer.Settings.Simulation);
        var unit = answer.Inventory.TimeUnit is { } known ? known.Word() + "s" : "units of time";
        var stock = IsSimulated
            ? Of($"Simulated: {Runs(simulation.Replications)} of {simulation.Horizon:#,0.######} {unit}, seed {simulation.Seed}")
                + (simulation.Replications > 1 ? "; ± is a 95% confidence interval." : ".")
            : $"Replayed from {Moment(answer.Occupancy.Start)} until {Moment(answer.Occupancy.End)}.";
        var batches = settings.SeparateBatches ? "kept apart, oldest first" : "mixed";
        return $"{stock} New lanes: {settings.LaneRule.Name}. Batches: {batches}.";
    }

    public string Moment(double time) => answer.Inventory.Moment(IsSimulated ? Math.Round(time, TimeDecimals) : time);

    /// <summary>A figure, with its confidence interval if it was simulated.</summary>
    public static string Figure(LayoutResult result, Func<LayoutFigures, double> figure, string format)
    {
        var mean = figure(result.Figures).ToString(format, CultureInfo.InvariantCulture);
        return result.Margin(figure) is { } error
            ? $"{mean} ± {error.ToString(error < 1 ? "N1" : format, CultureInfo.InvariantCulture)}"
            : mean;
    }

    private int TimeDecimals => (int)Math.Clamp(3 - Math.Log10(answer.Occupancy.End), 0, 15);

    private static string Runs(int count) => count == 1 ? "1 run" : Of($"{count:N0} runs");

    private static string Of(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private string Figure(Func<LayoutFigures, double> figure, string format) => Figure(best, figure, format);

    private string WorstOverflow()
    {
        var most = best.Replications.Max(run => run.PeakOverflow);
        var pallets = most == 1 ? "1 pallet is" : Of($"{most:N0} pallets are");
        if (IsSimulated)
        {
            var overflowing = best.Replications.Count(run => run.PeakOverflow > 0);
            return Of($"It happens in {overflowing:N0} of {Runs(best.Replications.Count)}. At worst {pallets} without a lane.");
        }

        return $"At worst ({Moment(answer.Occupancy.Overflows.MaxBy(spell => spell.Pallets).PeakTime)}) {pallets} without a lane.";
    }
}
