using System.Globalization;
using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>
/// A plan's findings in English sentences, the same in the terminal, the workbook and the report. They may hold users'
/// names for SKUs, so escape them for the page that shows them. The wording may change between releases.
/// </summary>
/// <param name="plan">The plan to describe.</param>
public sealed class PlanText(LanePlan plan)
{
    private readonly LanePlan plan = Guard.NotNull(plan);

    /// <summary>The depth, and the utilization that it gives.</summary>
    public string Recommendation
    {
        get
        {
            var best = plan.Best;
            var length = plan.Settings.Footprint is { } footprint
                ? Invariant($" ({best.Depth * footprint.Depth:0.#} {footprint.Unit.Symbol()})")
                : "";
            var filled = plan.Margin(best.Depth, space => space.Utilization) is { } half
                ? Invariant($"{best.Utilization:0.00%} ± {ShareRoundedUp(half)}")
                : Invariant($"{best.Utilization:0.0%}");
            return Invariant($"Make lanes {best.Depth} deep{length}. Pallets then fill {filled} of the space in use.");
        }
    }

    /// <summary>The depths that are nearly as good.</summary>
    public string NearBest => plan.NearBest.Count == 1
        ? "No other allowed depth comes within 1% of its floor."
        : $"Depths {Phrases.Runs(plan.NearBest)} are within 1% of the least floor.";

    /// <summary>The shares of the space that the three wastes take.</summary>
    public string Waste
    {
        get
        {
            var best = plan.Best;
            var space = best.Occupied + best.Waste;
            return Invariant($"The rest is aisle ({best.Aisle / space:0.0%}), ")
                + Invariant($"gaps in part-filled lanes ({best.Honeycombing / space:0.0%}) ")
                + Invariant($"and air above the stacks ({best.AboveStack / space:0.0%}).");
        }
    }

    /// <summary>The fill rate that goes with this floor, and the SKU that is served worst; null if the plan has none.</summary>
    internal string? FillRate
    {
        get
        {
            if (plan.FillRate is not { } rate)
            {
                return null;
            }

            var served = plan.BySku.Where(sku => sku.Service is not null).ToList();
            var whose = served.Count == plan.BySku.Count ? "" : $", over the {Phrases.Count(served.Count, "SKU")} with a reorder point";
            var worst = served.MinBy(sku => sku.Service!.FillRate)!;
            var lowest = served.Count > 1 && worst.Service!.FillRate < 1
                ? $" It is lowest for {Phrases.Quoted(worst.Load.Name)}, at {Served(worst.Service.FillRate)}."
                : "";
            var margin = plan.FillRateMargin is { } half ? $" ± {ShareRoundedUp(half)}" : "";
            return $"The fill rate is {Served(rate)}{margin}{whose}: that share of demand is shipped from stock at once.{lowest}";

            // Rounding must not promise that nothing is ever short.
            static string Served(double share) => Invariant($"{(share < 1 ? Math.Min(share, 0.9999) : 1):0.00%}");
        }
    }

    /// <summary>The distributions, season and policies that were assumed; empty for the paper's triangular cycle or a history.</summary>
    internal IReadOnlyList<string> StockModel => new StockModelText(plan.Inventory, plan.Settings.VariabilityOf).Sentences();

    /// <summary>What keeping batches apart costs, and the depth against today's, the classical formula's and any beyond the cap.</summary>
    public IReadOnlyList<string> Comparisons => new PlanComparisons(plan).Depths().ToList();

    /// <summary>What each further depth of a mix buys; empty if no mix was asked for.</summary>
    public IReadOnlyList<string> MixSteps => new PlanComparisons(plan).MixSteps().ToList();

    /// <summary>The three SKUs that waste the most.</summary>
    public string WorstSkus
    {
        get
        {
            var worst = plan.BySku.Where(sku => sku.Space.Waste > 0)
                .OrderByDescending(sku => sku.Space.Waste)
                .Take(3)
                .Select(sku => Invariant($"{Phrases.Quoted(sku.Load.Name)} ({sku.Space.Waste / plan.Best.Waste:0.0%})"))
                .ToList();
            return worst.Count == 0 ? "No SKU wastes any space." : $"SKUs with the most waste: {string.Join(", ", worst)}.";
        }
    }

    /// <summary>What the plan rests on: the data, the method, the building, and the notes on reading the file.</summary>
    public IReadOnlyList<string> Assumptions => [.. new PlanAssumptions(plan).All(), .. plan.Inventory.Notes];

    /// <summary>What the plan leaves out.</summary>
    public IReadOnlyList<string> Limits => [.. new PlanAssumptions(plan).Limits()];

    /// <summary>A figure to about four digits. A margin is shown to the same places and rounded up, so that it never shows as 0.</summary>
    public static string Number(double value, double? margin)
    {
        if (margin is not { } half)
        {
            return Number(value);
        }

        var places = Places(value);
        var format = Invariant($"N{places}");
        var roundedUp = Math.Round(half, places, MidpointRounding.ToPositiveInfinity);
        return $"{value.ToString(format, CultureInfo.InvariantCulture)} ± {roundedUp.ToString(format, CultureInfo.InvariantCulture)}";
    }

    /// <summary>A figure to about four digits, such as 173.6 or 2,343.</summary>
    public static string Number(double value) => value.ToString("#,0." + new string('#', Places(value)), CultureInfo.InvariantCulture);

    /// <summary>A need's three levels with their names: on average, for a percentage of the time, and at the peak.</summary>
    public IReadOnlyList<(string Name, LaneLevel Level)> Levels(LaneNeed need)
    {
        ArgumentNullException.ThrowIfNull(need);
        return
        [
            ("on average", need.Average),
            (Invariant($"{plan.Settings.Percentile:0.###}% of the time"), need.Percentile),
            ("at the peak", need.Peak),
        ];
    }

    /// <summary>How the peak of one of the plan's needs was found.</summary>
    public string PeakMeaning(LaneNeed need)
    {
        ArgumentNullException.ThrowIfNull(need);
        if (PlanAssumptions.IsSingleCount(plan.Inventory))
        {
            return "The stock is that of one count, so its peak is its average. Other days may need more.";
        }

        if (need.PeakTime is { } time)
        {
            var reached = need.ClosingExcess > 0 ? "reached by its last movements, at" : "first reached at";
            return $"The peak is the history's own, {reached} {plan.Inventory.Moment(time)}.";
        }

        var window = SampledPeaks.Window(plan.Inventory.Skus ?? [], plan.Settings.Simulation);
        var span = PlanAssumptions.HasNoRates(plan.Inventory) ? "" : $" in {Time(window.Length, plan.Inventory.TimeUnit)}";
        return Invariant($"The peak is the busiest of {SampledPeaks.Moments:N0} moments{span}, with the SKUs' cycles out of step, ")
            + Invariant($"averaged over {need.Timelines} such timelines.");
    }

    /// <summary>A length of time, such as "4,125 days".</summary>
    internal static string Time(double length, TimeUnit? unit) =>
        $"{Number(length)} {unit?.Word() ?? "time unit"}{(length == 1 ? "" : "s")}";

    private static string ShareRoundedUp(double share) => Invariant($"{Math.Round(share, 4, MidpointRounding.ToPositiveInfinity):0.00%}");

    private static int Places(double value) => Math.Abs(value) switch
    {
        >= 1_000 => 0,
        >= 1 or 0 => 1,
        >= 0.1 => 2,
        _ => 4,
    };
}
