using BlockStacking.Planning;
using static System.FormattableString;
using static BlockStacking.Layout.LayoutComparison;

namespace BlockStacking.Layout;

/// <summary>An answer in sentences, so that the terminal, the report and any other front end say the same thing.</summary>
/// <param name="answer">The answer.</param>
public sealed class LayoutText(LayoutAnswer answer)
{
    private readonly LayoutResult best = Guard.NotNull(answer).Best;
    private readonly LayoutSettings settings = answer.Settings;
    private readonly LayoutComparison units = new(answer);

    private bool IsSimulated => answer.Inventory.History is null;

    /// <summary>Which layout this is about, and whether it is recommended.</summary>
    public string Headline() => $"{Verdict()} {LayoutNotation.Explanation([best.Layout])}".TrimEnd();

    /// <summary>Whether the stock fits, and by how much it does or does not.</summary>
    public IReadOnlyList<string> Fit() => [.. new FitSentences(answer, this).All()];

    /// <summary>The travel, the trucks and the cost, what other layouts and the columns would change, and where the volume goes.</summary>
    public IReadOnlyList<string> Details() =>
    [
        .. new[] { Travel(), AgainstPresent() }.OfType<string>(),
        .. MoneySentences.Of(answer, units.AreaUnit),
        .. new[] { NoWorse(), OneChange(), Freer(), Columns(), Volumes() }.OfType<string>(),
    ];

    /// <summary>The rule by which a search chose.</summary>
    public string Rule()
    {
        var depths = Phrases.Count(settings.MostDepths, "depth");
        var price = Invariant($"{100 * Ranking.PriceOfSimplicity:0.#}%");
        var choice = best switch
        {
            { Fitness.PaysForOverflow: true } => ", the one that costs least, with its overflow paid for",
            { Fits: false } => ", none fits. The closest has the least travel, "
                + Invariant($"if each 1% of overflow counts as {Fitness.WeightOfOverflow}% more"),
            { Cost: not null } => " that fit, the one that costs least",
            _ => $" that fit, the simplest whose travel is within {price} of the least, "
                + Invariant($"unless another of those has {100 * Ranking.ClearlyMoreRoom:0}% more room"),
        };
        return $"Rule: of the layouts with at most {depths}{choice}. To fit, {Fitting()}.";
    }

    /// <summary>How the stock was run.</summary>
    public string Method()
    {
        var simulation = settings.Simulation;
        var unit = answer.Inventory.TimeUnit is { } known ? known.Word() + "s" : "units of time";
        var interval = simulation.Replications > 1 ? "; ± is a 95% confidence interval" : "";
        var runs = Phrases.Count(simulation.Replications, "run");

        // Whole seasons after a warm-up make a horizon with endless decimals.
        var horizon = simulation.Horizon > 100 ? Math.Round(simulation.Horizon.Value, 1) : simulation.Horizon;
        var stock = IsSimulated
            ? Invariant($"Simulated: {runs} of {horizon:#,0.######} {unit}, seed {simulation.Seed}{interval}.")
            : $"Replayed from {Moment(answer.Occupancy.Start)} until {Moment(answer.Occupancy.End)}.";
        var growth = settings.Growth > 0 ? Invariant($" All stock is raised by {100 * settings.Growth:0.##}%.") : "";
        var batches = settings.SeparateBatches ? "kept apart, oldest first" : "mixed";
        return $"{Outline()}{stock}{growth} New lanes: {settings.LaneRule.Name}. Batches: {batches}.";
    }

    /// <summary>The distributions, season and policies that were assumed; empty for the paper's triangular cycle or a history.</summary>
    internal IReadOnlyList<string> StockModel() => LayoutAssumptions.Model(answer).Sentences();

    /// <summary>What the answer takes for granted, and what it leaves out.</summary>
    public IReadOnlyList<string> Assumptions() => [Method(), .. LayoutAssumptions.Of(answer)];

    /// <summary>A time of the run as its user knows it, such as 2026-03-02 or "week 11".</summary>
    public string Moment(double time)
    {
        var decimals = (int)Math.Clamp(3 - Math.Log10(answer.Occupancy.End), 0, 15);
        return answer.Inventory.Moment(IsSimulated ? Math.Round(time, decimals) : time);
    }

    private static string Change(double from, double to) =>
        Invariant($"{100 * Math.Abs((to / from) - 1):0.0}% {(to <= from ? "less" : "more")}");

    private static string TravelChange(LayoutResult from, LayoutResult to) =>
        Change(from.Figures.TravelPerPallet, to.Figures.TravelPerPallet);

    private static string WithoutCharge(LayoutResult from, LayoutResult to) =>
        (OverflowCharge.Matters(from) || OverflowCharge.Matters(to)) && OverflowCharge.TravelWithout(from) > 0
            ? $" Without the charge for overflow, it is {Change(OverflowCharge.TravelWithout(from), OverflowCharge.TravelWithout(to))}."
            : "";

    // A hall's size in its unit, which shows at once if its file was read in the wrong one.
    private string Outline()
    {
        if (best.Layout is not HallPlan plan)
        {
            return "";
        }

        var bounds = plan.Marking.Site.Bounds;
        return Invariant($"The hall is {bounds.SizeX:0.##} by {bounds.SizeY:0.##} {plan.Hall.Unit.Symbol()}, ")
            + $"with {Phrases.Count(plan.Hall.Doors.Count, "door")}. ";
    }

    private string Verdict()
    {
        if (answer.Layouts.Count == 1 && !answer.IsSearch)
        {
            return $"Your layout: {best.Layout}.";
        }

        if (answer.IsChosen)
        {
            return $"Chosen: {best.Layout}.";
        }

        if (!best.Fitness.IsShort)
        {
            return best == answer.Present ? $"Keep your layout: {best.Layout}." : $"Recommended: {best.Layout}.";
        }

        var kind = answer.Freer is { Fits: true } ? $"with at most {Phrases.Count(settings.MostDepths, "depth")} " : "";
        return $"No layout {kind}that was tried holds the stock. The closest: {best.Layout}.";
    }

    private string Fitting()
    {
        if (settings.MaxOverflow > 0)
        {
            var confidence = IsSimulated ? ", with 95% confidence" : "";
            return Invariant($"at most {100 * settings.MaxOverflow:0.###}% of pallet-time may find no lane{confidence}");
        }

        return IsSimulated
            ? Invariant($"every pallet must have a lane {100 * settings.ServiceLevel:0.###}% of the time, with 95% confidence")
            : Invariant($"every pallet must have a lane, if possible with a reserve of {100 * settings.Reserve:0.###}% at the peak");
    }

    private string Travel()
    {
        var figures = best.Figures;
        var charge = OverflowCharge.Matters(best) ? Invariant($" Of that, {figures.TravelForOverflow:N1} is a charge for overflow.") : "";
        return best.Layout.Routes is null
            ? $"Travel into lanes is {Figure(best, run => run.TravelIntoLanes, "N1")} {units.LengthUnit} a pallet.{charge} "
                + "Travel along aisles needs a floor plan."
            : $"Travel is {Figure(best, run => run.TravelPerPallet, "N1")} {units.LengthUnit} a pallet: "
                + Invariant($"{figures.TravelAlongAisles:N1} along aisles and {figures.TravelIntoLanes:N1} into lanes.{charge}");
    }

    private string? AgainstPresent()
    {
        if (answer.Present is not { } present || present == best)
        {
            return null;
        }

        var subject = OverflowCharge.Matters(best) ? "Travel" : "That";
        var fit = present.Fits ? "" : ", which does not hold the stock";
        return $"{subject} is {TravelChange(present, best)} than in your layout{fit}.{WithoutCharge(present, best)}";
    }

    private string? NoWorse()
    {
        if (!answer.IsSearch || answer.Present is not { } present || answer.NoWorse == best)
        {
            return null;
        }

        return answer.NoWorse is { } other
            ? $"With no less room than yours, travel could be {TravelChange(present, other)}: {other.Layout}."
                + WithoutCharge(present, other)
            : "No layout that was tried is as good as yours in both room and travel.";
    }

    private string? OneChange()
    {
        if (!answer.IsSearch || answer.Present is not { } present)
        {
            return null;
        }

        return answer.OneChange is { } change
            ? $"The best single change to yours: {change.Description}. "
                + $"Travel is then {TravelChange(present, change.Result)}.{WithoutCharge(present, change.Result)}"
            : "No small change to your layout, such as one more cross aisle, was found to improve it.";
    }

    private string? Freer()
    {
        if (answer.Freer is not { } freer)
        {
            return answer.IsSearch && !answer.IsChosen ? "No more intricate layout that was tried does better." : null;
        }

        if (freer.Fitness.IsShort)
        {
            return $"The least overflow that was found is {Percent(freer.Figures.OverflowShare)}, "
                + $"with {TravelChange(best, freer)} travel: {freer.Layout}.";
        }

        var gain = freer.Cost switch
        {
            { } cost when best.Fitness.IsFeasible => Invariant($"would cost {best.Cost!.Value.Total - cost.Total:N0} a year less"),
            _ when !best.Fits => "would hold the stock",
            _ when best.Fitness.Fit == Layout.Fit.Tight =>
                Invariant($"would have {units.Area(freer.Figures.SpareFloor):N0} {units.AreaUnit} to spare"),
            _ => $"would travel {TravelChange(best, freer)}",
        };
        return $"A freer design, with {Phrases.Count(freer.Layout.Complexity.Depths, "depth")}, {gain}: {freer.Layout}.";
    }

    private string? Columns()
    {
        if (answer.Columns is not { } cost)
        {
            return null;
        }

        var share = Percent(Math.Max(0, cost.Positions) / (double)(best.Layout.Positions + cost.Positions));
        return $"{Phrases.Count(cost.Count, "column")} cost these bays {Phrases.Count(Math.Max(0, cost.Positions), "position")} ({share}), "
            + $"and travel is {Change(1, 1 + cost.Travel)} than without them.";
    }

    private string Volumes()
    {
        var parts = LayoutComparison.Volumes(best).Where(part => part.Share > 0);
        return $"Volume: {string.Join(", ", parts.Select(part => $"{Percent(part.Share)} {part.Name.ToLowerInvariant()}"))}.";
    }
}
