using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>Charts of a <see cref="LanePlan"/>. Floor is in m² or ft² if the plan has a footprint, else in positions.</summary>
public static class PlanCharts
{
    /// <summary>The mean floor at each depth, with the best, today's and those within 1% marked.</summary>
    public static Plot FloorByDepth(LanePlan plan)
    {
        var (floor, shown) = (new FloorScale(plan), Shown(plan));
        var plot = new Plot("Floor needed at each lane depth", "Lane depth (positions)", $"Mean floor ({floor.Unit})");
        if (plan.Margin(plan.Best.Depth, space => space.Floor) is not null)
        {
            var margins = shown.Select(point => plan.Margin(point.Depth, space => space.Floor) ?? 0);
            plot = plot.Band(
                "95% interval",
                shown.Zip(margins, (point, half) => (point.Depth, floor.Of(point.Floor - half), floor.Of(point.Floor + half))),
                Colour.Sky);
        }

        plot = plot.Line("Floor", shown.Select(point => (point.Depth, floor.Of(point.Floor))), Colour.Black, markers: shown.Count == 1)
            .Markers("Within 1%", plan.NearBest.Select(depth => (depth, floor.Of(plan.Curve.At(depth).Floor))), Colour.Sky)
            .Markers("Recommended", [(plan.Best.Depth, floor.Of(plan.Best.Floor))], Colour.Blue, size: 14);
        return plan.Current?.Other is { } today
            ? plot.Markers("Today", [(today.Depth, floor.Of(today.Floor))], Colour.Orange, size: 12)
            : plot;
    }

    /// <summary>The shares of the space that pallets and each kind of waste take, at each depth.</summary>
    public static Plot SpaceByDepth(LanePlan plan)
    {
        IEnumerable<(int, double)> Share(Func<SpaceUse, double> part) =>
            Shown(plan).Select(point => (point.Depth, part(point) / (point.Occupied + point.Waste)));
        return new Plot("Pallets and waste at each lane depth", "Lane depth (positions)", "Share of the space")
            .Bars("Pallets", Share(space => space.Occupied), Colour.Blue)
            .Bars("Above the stacks", Share(space => space.AboveStack), Colour.Sky)
            .Bars("Part-filled lanes", Share(space => space.Honeycombing), Colour.Orange)
            .Bars("Aisle", Share(space => space.Aisle), Colour.Grey)
            .Stacked()
            .PercentY();
    }

    /// <summary>The lanes in use over time at the recommended depth: the history, or one of the sampled timelines.</summary>
    public static Plot LanesOverTime(LanePlan plan)
    {
        var (need, inventory) = (plan.Need, plan.Inventory);
        var title = Invariant($"Lanes of depth {need.Depth} in use{(need.Timelines > 0 ? ", on one sampled timeline" : "")}");
        var time = inventory.Origin is not null ? "Date" : inventory.TimeUnit is { } unit ? $"Time ({unit.Word()}s)" : "Time";
        var plot = new Plot(title, time, "Lanes");
        plot = inventory.Origin is { } origin
            ? plot.Steps("In use", need.OverTime.Select(point => (origin.AddDays(point.Time), (double)point.Lanes)), Colour.Blue)
            : plot.Steps("In use", need.OverTime.Select(point => (point.Time, (double)point.Lanes)), Colour.Blue);
        (double Time, long Lanes)[] ends = [need.OverTime[0], need.OverTime[^1]];
        Plot Level(Plot under, string name, double lanes, Colour colour) => inventory.Origin is { } start
            ? under.Line(name, ends.Select(end => (start.AddDays(end.Time), lanes)), colour, dashed: true)
            : under.Line(name, ends.Select(end => (end.Time, lanes)), colour, dashed: true);
        plot = Level(plot, "Average", need.Average.Lanes, Colour.Black);
        return Level(plot, Invariant($"Enough {plan.Settings.Percentile:0.###}% of the time"), need.Percentile.Lanes, Colour.Orange);
    }

    // Far from the best the floor soars, and would flatten the part of the curve on which the decision turns.
    private static List<SpaceUse> Shown(LanePlan plan)
    {
        var reach = Math.Max(1.3 * plan.Best.Floor, plan.Current?.Other.Floor ?? 0);
        var near = plan.Curve.Where(point => point.Floor <= reach || Math.Abs(point.Depth - plan.Best.Depth) <= 4)
            .Select(point => point.Depth)
            .ToList();
        return [.. plan.Curve.Where(point => point.Depth >= near[0] && point.Depth <= near[^1])];
    }
}
