using System.Globalization;
using BlockStacking.Files.Reading;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Plans;

/// <summary>A plan's findings in words, the same in the terminal, the workbook and the report.</summary>
internal static class PlanText
{
    public static IEnumerable<string> Summary(LanePlan plan) =>
    [
        Recommendation(plan), Waste(plan), Flatness(plan), .. Savings(plan), .. MixSteps(plan), WorstSkus(plan),
        PeakMeaning(plan, plan.Need),
    ];

    public static string Recommendation(LanePlan plan)
    {
        var best = plan.Best;
        var length = plan.Settings.Footprint is { } footprint
            ? Invariant($" ({best.Depth * footprint.Depth:0.#} {footprint.Unit.Symbol()})")
            : "";
        var filled = plan.Margin(best.Depth, space => space.Utilization) is { } half
            ? Invariant($"{best.Utilization:0.00%} ± {Math.Round(half, 4, MidpointRounding.ToPositiveInfinity):0.00%}")
            : Invariant($"{best.Utilization:0.0%}");
        return Invariant($"Make lanes {best.Depth} deep{length}. Pallets then fill {filled} of the space in use.");
    }

    public static string Flatness(LanePlan plan) => plan.NearBest.Count == 1
        ? "No other allowed depth comes within 1% of its floor."
        : $"Depths {Runs(plan.NearBest)} are within 1% of the least floor.";

    public static IEnumerable<string> Savings(LanePlan plan)
    {
        if (plan.Current is { } current)
        {
            yield return Against(plan, current, "Today's depth");
        }

        yield return Against(plan, plan.Classical, "The classical formula's depth");
        if (plan.Uncapped is { } free)
        {
            yield return Invariant($"The cap of {plan.Settings.Depths.Max} costs {Floor(plan, -free.FloorSaved, free.Margin)}, ")
                + Invariant($"or {-free.ShareSaved:0.0%}: without it, depth {free.Other.Depth} is best.");
        }
    }

    /// <summary>What each further depth buys.</summary>
    public static IEnumerable<string> MixSteps(LanePlan plan)
    {
        foreach (var (before, mix) in plan.MixSteps.Zip(plan.MixSteps.Skip(1)))
        {
            var saved = before.Floor - mix.Floor;
            var margin = LanePlan.MarginOf(before.Replications.Zip(mix.Replications, (fewer, more) => fewer.Floor - more.Floor));
            var proof = mix.IsProven ? "proven best" : Invariant($"within {mix.Gap:0.####%} of the best, not proven");
            yield return Invariant($"{mix.Depths.Count} depths ({string.Join(", ", mix.Depths)}; {proof}) save ")
                + Invariant($"{(before.Depths.Count > 1 ? "a further " : "")}{Floor(plan, saved, margin)}, ")
                + Invariant($"or {saved / before.Floor:0.00%}.");
        }

        if (plan.Mix is { } last && last.Depths.Count < plan.Settings.MixSize)
        {
            yield return "A further depth would save nothing.";
        }
    }

    public static string Waste(LanePlan plan)
    {
        var (best, space) = (plan.Best, plan.Best.Occupied + plan.Best.Waste);
        return Invariant(
            $"The rest is aisle ({best.Aisle / space:0.0%}), gaps in part-filled lanes ({best.Honeycombing / space:0.0%}) ")
            + Invariant($"and air above the stacks ({best.AboveStack / space:0.0%}).");
    }

    public static string WorstSkus(LanePlan plan)
    {
        var worst = plan.BySku.Where(sku => sku.Space.Waste > 0).OrderByDescending(sku => sku.Space.Waste).Take(3)
            .Select(sku => Invariant($"{Wording.Quoted(sku.Load.Name)} ({sku.Space.Waste / plan.Best.Waste:0.0%})"))
            .ToList();
        return worst.Count == 0 ? "No SKU wastes any space." : $"SKUs with the most waste: {string.Join(", ", worst)}.";
    }

    public static string PeakMeaning(LanePlan plan, LaneNeed need) => need.PeakTime is { } time
        ? $"The peak is the history's own, first reached at {plan.Inventory.Moment(time)}."
        : Invariant($"The peak is the busiest of {SampledPeaks.Moments:N0} moments in {Duration(plan)}, ")
            + "with the SKUs' cycles out of step, "
            + Invariant($"averaged over {need.Timelines} such timelines.");

    public static (string Name, LaneLevel Level)[] Levels(LanePlan plan, LaneNeed need) =>
    [
        ("on average", need.Average),
        (Invariant($"{plan.Settings.Percentile:0.###}% of the time"), need.Percentile),
        ("at the peak", need.Peak),
    ];

    public static string Duration(LanePlan plan) =>
        $"{Number(plan.Duration)} {plan.Inventory.TimeUnit?.Word() ?? "time unit"}{(plan.Duration == 1 ? "" : "s")}";

    /// <summary>A floor in positions, and in m² or ft² if their size is known.</summary>
    public static string Floor(LanePlan plan, double positions, double? margin = null) => plan.Settings.Footprint is { } footprint
        ? $"{Number(footprint.Area(positions), margin * footprint.Area(1))} {footprint.AreaUnit} ({Number(positions)} floor positions)"
        : $"{Number(positions, margin)} floor position{(Number(positions, margin) == "1" ? "" : "s")}";

    /// <summary>To about four figures, with any margin to the same places and rounded up, so that it never shows as 0.</summary>
    public static string Number(double value, double? margin = null)
    {
        var places = Math.Abs(value) switch { >= 1_000 => 0, >= 1 or 0 => 1, >= 0.1 => 2, _ => 4 };
        if (margin is not { } half)
        {
            return value.ToString("#,0." + new string('#', places), CultureInfo.InvariantCulture);
        }

        var (format, roundedUp) = (Invariant($"N{places}"), Math.Round(half, places, MidpointRounding.ToPositiveInfinity));
        return $"{value.ToString(format, CultureInfo.InvariantCulture)} ± {roundedUp.ToString(format, CultureInfo.InvariantCulture)}";
    }

    /// <summary>Rising numbers with their runs joined, such as "7, 9–12 and 14".</summary>
    public static string Runs(IReadOnlyList<int> numbers)
    {
        var runs = numbers.Index().GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
            .Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}–{run.Last()}"))
            .ToList();
        return runs.Count == 1 ? runs[0] : $"{string.Join(", ", runs[..^1])} and {runs[^1]}";
    }

    private static string Against(LanePlan plan, DepthComparison other, string name)
    {
        if (other.Other.Depth == plan.Best.Depth)
        {
            return $"{name} is the same.";
        }

        if (Math.Abs(other.ShareSaved) < 1e-12)
        {
            return Invariant($"{name} is {other.Other.Depth}, which takes the same floor.");
        }

        var floor = Floor(plan, Math.Abs(other.FloorSaved), other.Margin);
        return other.FloorSaved >= 0
            ? Invariant($"{name} is {other.Other.Depth}; depth {plan.Best.Depth} saves {floor}, or {other.ShareSaved:0.0%}.")
            : Invariant($"{name} is {other.Other.Depth}, outside those allowed; ")
                + Invariant($"depth {plan.Best.Depth} costs {floor}, or {-other.ShareSaved:0.0%}.");
    }
}
