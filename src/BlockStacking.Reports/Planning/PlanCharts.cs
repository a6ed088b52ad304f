using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>Charts of a <see cref="LanePlan"/>. Floor is in m² or ft² if the plan has a footprint, else in positions.</summary>
public static class PlanCharts
{
    /// <summary>The mean floor at each depth, with the best, today's and those within 1% marked.</summary>
    public static Plot FloorByDepth(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var floor = new FloorScale(plan);
        var shown = Shown(plan);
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
        ArgumentNullException.ThrowIfNull(plan);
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

    /// <summary>
    /// The lanes in use at the recommended depth, in the form that says most: over time for a history, and for a table of
    /// SKUs, whose sampled moments follow no pattern in time, as the share of the time at each number.
    /// </summary>
    public static Plot LanesInUse(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return plan.Inventory.History is null ? LaneShares(plan) : LanesOverTime(plan);
    }

    /// <summary>The lanes in use over time at the recommended depth: the history, or one of the sampled timelines.</summary>
    public static Plot LanesOverTime(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (plan.Inventory.Origin is { } origin)
        {
            return LanesOverTime(plan, "Date", origin.AddDays);
        }

        return LanesOverTime(plan, plan.Inventory.TimeUnit is { } unit ? $"Time ({unit.Word()}s)" : "Time", time => time);
    }

    private static Plot LanesOverTime<TTime>(LanePlan plan, string axis, Func<double, TTime> onAxis)
    {
        var need = plan.Need;
        var title = Invariant($"Lanes of depth {need.Depth} in use{(need.Timelines > 0 ? ", on one sampled timeline" : "")}");
        (TTime, double)[] Level(double lanes) => [(onAxis(need.OverTime[0].Time), lanes), (onAxis(need.OverTime[^1].Time), lanes)];
        return new Plot(title, axis, "Lanes")
            .Steps("In use", need.OverTime.Select(point => (onAxis(point.Time), (double)point.Lanes)), Colour.Blue)
            .Line("Average", Level(need.Average.Lanes), Colour.Black, dashed: true)
            .Line(Enough(plan), Level(need.Percentile.Lanes), Colour.Orange, dashed: true);
    }

    private static Plot LaneShares(LanePlan plan)
    {
        const int MostBars = 30;
        var need = plan.Need;
        var counts = need.OverTime.Select(point => point.Lanes).ToList();

        // Every bar covers equally many whole numbers, or the bars would show notches that the lanes do not have.
        var width = ((counts.Max() - counts.Min()) / MostBars) + 1;
        var bars = counts.CountBy(lanes => lanes / width)
            .OrderBy(bar => bar.Key)
            .Select(bar => (Middle: (bar.Key * width) + ((width - 1) / 2d), Share: (double)bar.Value / counts.Count))
            .ToList();
        var top = 1.05 * bars.Max(bar => bar.Share);
        (double, double)[] Upright(double lanes) => [(lanes, 0), (lanes, top)];
        return new Plot(Invariant($"How often so many lanes of depth {need.Depth} are in use"), "Lanes in use", "Share of the time")
            .Bars("One sampled timeline", bars, Colour.Sky)
            .Line("Average", Upright(need.Average.Lanes), Colour.Black, dashed: true)
            .Line(Enough(plan), Upright(need.Percentile.Lanes), Colour.Orange, dashed: true)
            .Line("Peak", Upright(need.Peak.Lanes), Colour.Red, dashed: true)
            .PercentY();
    }

    private static string Enough(LanePlan plan) => Invariant($"Enough {plan.Settings.Percentile:0.###}% of the time");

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
