using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Sentences that set the recommendation against other choices, each with the floor that it saves or costs.</summary>
internal sealed class PlanComparisons(LanePlan plan)
{
    // A smaller share of the floor is rounding error.
    private const double NoDifference = 1e-10;

    public IEnumerable<string> Depths()
    {
        if (plan.MixedBatches is { } mixed)
        {
            yield return Rotation(mixed);
        }

        if (plan.Current is { } current)
        {
            yield return Against(current, "Today's depth");
        }

        yield return Against(plan.Classical, "The classical formula's depth");
        if (plan.Uncapped is { } free)
        {
            yield return Invariant($"The cap of {plan.Settings.Depths.Max} costs {Floor(-free.FloorSaved, free.Margin)}, ")
                + Invariant($"or {-free.ShareSaved:0.0%}: without it, depth {free.Other.Depth} is best.");
        }
    }

    public IEnumerable<string> MixSteps()
    {
        foreach (var (before, mix) in plan.MixSteps.Zip(plan.MixSteps.Skip(1)))
        {
            var saved = before.Floor - mix.Floor;
            var margin = Estimate.MarginOf(before.Replications.Zip(mix.Replications, (fewer, more) => fewer.Floor - more.Floor));
            var proof = mix.IsProven ? "proven best" : Invariant($"within {mix.Gap:0.####%} of the best, not proven");
            var further = before.Depths.Count > 1 ? "a further " : "";
            yield return Invariant($"{mix.Depths.Count} depths ({string.Join(", ", mix.Depths)}; {proof}) ")
                + Invariant($"save {further}{Floor(saved, margin)}, or {saved / before.Floor:0.00%}.");
        }

        if (plan.Mix is { } last && last.Depths.Count < plan.Settings.MixSize)
        {
            yield return "A further depth would save nothing.";
        }
    }

    private string Rotation(DepthComparison mixed)
    {
        var cost = Math.Abs(mixed.ShareSaved) < NoDifference
            ? "no floor"
            : Invariant($"{Floor(-mixed.FloorSaved, mixed.Margin)}, or {-mixed.ShareSaved:0.0%}");
        var depth = mixed.Other.Depth == plan.Best.Depth
            ? "With batches mixed, the best depth is the same."
            : Invariant($"With batches mixed, depth {mixed.Other.Depth} would be best.");
        return $"Keeping batches apart costs {cost}. {depth}";
    }

    private string Against(DepthComparison other, string name)
    {
        if (other.Other.Depth == plan.Best.Depth)
        {
            return $"{name} is the same.";
        }

        var opening = Invariant($"{name} is {other.Other.Depth}");
        if (Math.Abs(other.ShareSaved) < NoDifference)
        {
            return $"{opening}, which takes the same floor.";
        }

        var amount = Invariant($"{Floor(Math.Abs(other.FloorSaved), other.Margin)}, or {Math.Abs(other.ShareSaved):0.0%}");
        return other.FloorSaved >= 0
            ? Invariant($"{opening}; depth {plan.Best.Depth} saves {amount}.")
            : Invariant($"{opening}, outside those allowed; depth {plan.Best.Depth} costs {amount}.");
    }

    /// <summary>A floor in positions, and in m² or ft² if their size is known.</summary>
    private string Floor(double positions, double? margin)
    {
        if (plan.Settings.Footprint is { } footprint)
        {
            var area = PlanText.Number(footprint.Area(positions), margin * footprint.Area(1));
            return $"{area} {footprint.AreaUnit} ({PlanText.Number(positions)} floor positions)";
        }

        var figure = PlanText.Number(positions, margin);
        return figure == "1" ? "1 floor position" : $"{figure} floor positions";
    }
}
