using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>Drawings and charts of layouts, for notebooks and the report.</summary>
public static class LayoutCharts
{
    /// <summary>An empty floor plan, to scale and with dimensions.</summary>
    public static Picture FloorPlan(FloorPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new FloorDrawing(plan).Draw();
    }

    /// <summary>An empty hall with its aisles and lanes, to scale and with dimensions.</summary>
    public static Picture HallPlan(HallPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new FloorDrawing(plan).Draw();
    }

    /// <summary>The best layout's floor plan with the stock of one of its snapshots; the peak unless given.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts, or the snapshot is of another answer.</exception>
    public static Picture FloorPlan(LayoutAnswer answer, FloorSnapshot? stock = null)
    {
        ArgumentNullException.ThrowIfNull(answer);
        stock ??= answer.Occupancy.Peak;
        return answer.Occupancy.Snapshots.Contains(stock)
            ? new FloorDrawing(answer.Best.Layout) { Stock = stock, Caption = FloorSlider.Label(answer, stock) }.Draw()
            : throw new InvalidInputException("The snapshot is of another answer.", "Give one of this answer's.");
    }

    /// <summary>Today's floor plan beside the best one, at one scale; the best alone if there is no other today.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static Picture BeforeAndAfter(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        if (answer.Present is not { } present || present == answer.Best)
        {
            return FloorPlan(answer);
        }

        var unit = new LayoutComparison(answer).LengthUnit;
        FloorDrawing Drawing(string title, LayoutResult result) => new(result.Layout)
        {
            Title = title,
            Caption = FormattableString.Invariant(
                $"Travel: {result.Figures.TravelPerPallet:N1} {unit} a pallet. ")
                + $"Overflow: {LayoutComparison.Percent(result.Figures.OverflowShare)}.",
        };
        return FloorDrawing.SideBySide(Drawing("Today", present), Drawing("Proposed", answer.Best));
    }

    /// <summary>The best layout's floor plan with lines along its aisles, as wide as their share of the loaded trips.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static Picture Traffic(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        return new FloorDrawing(answer.Best.Layout) { Traffic = answer.Traffic }.Draw();
    }

    /// <summary>How full the best layout's lanes are over time, and beside it the overflow if there is any.</summary>
    public static Plot Occupancy(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        return answer.Inventory.Origin is { } origin
            ? Occupancy(answer, "Date", time => origin.AddDays(time))
            : Occupancy(answer, answer.Inventory.TimeUnit is { } unit ? $"Time ({unit.Word()}s)" : "Time", time => time);
    }

    /// <summary>Spare floor at the peak against travel for the layouts that were run, but for those far behind the best.</summary>
    public static Plot TradeOff(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        var text = new LayoutComparison(answer);
        var roles = text.Roles();
        var least = roles.Min(role => role.Result.Figures.SpareFloor) - (0.1 * answer.Best.Layout.Floor);
        var most = 1.1 * roles.Select(role => role.Result).Append(answer.TradeOff[0]).Max(result => result.Figures.TravelPerPallet);
        var shown = answer.Layouts.Where(result => result.Figures.SpareFloor >= least && result.Figures.TravelPerPallet <= most)
            .ToLookup(result => result.Fits);
        (double, double) Point(LayoutResult result) => (text.Area(result.Figures.SpareFloor), result.Figures.TravelPerPallet);

        var plot =
            new Plot("Space against travel", $"Spare floor at the peak ({text.AreaUnit})", $"Travel per pallet ({text.LengthUnit})")
            .Line("Trade-off", answer.TradeOff.Where(result => result.Figures.SpareFloor >= least).Select(Point), Colour.Sky)
            .Height(480);
        foreach (var group in shown)
        {
            plot = plot.Markers(
                group.Key ? "Fits" : "Overflows", group.Select(Point), group.Key ? Colour.Sky : Colour.Grey, 6, group.Select(Name));
        }

        // Sizes shrink from role to role, so that a layout that plays several shows them as rings.
        Colour[] colours = [Colour.Blue, Colour.Orange, Colour.Green, Colour.Purple, Colour.Black, Colour.Red, Colour.Grey];
        var shrink = roles.Count > 5 ? 2 : 3;
        foreach (var (i, (name, result)) in roles.Index())
        {
            plot = plot.Markers(name, [Point(result)], colours[i], 20 - (shrink * i), [Name(result)]);
        }

        return shown[false].Any() && shown[true].Any() ? plot.VerticalLine(0, "full") : plot;

        static string Name(LayoutResult result) => result.Layout.ToString();
    }

    private static Plot Occupancy<TTime>(LayoutAnswer answer, string axis, Func<double, TTime> clock)
    {
        var occupancy = answer.Occupancy;
        double positions = answer.Best.Layout.Positions;
        var points = occupancy.Points;
        IEnumerable<(TTime, double)> Series(Func<OccupancyPoint, double> figure) =>
            points.Select(point => (clock(point.Time), figure(point))).Append((clock(occupancy.End), figure(points[^1])));

        var title = answer.Inventory.History is null ? "Occupancy over time, in the run with the highest peak" : "Occupancy over time";
        var floor = new Plot("Lane floor in use", axis, "Share of all lanes' floor")
            .Steps("", Series(point => point.Positions / positions), Colour.Orange, filled: true)
            .PercentY().YRange(0, 1.05).HorizontalLine(1);
        var stock = new Plot("Stock", axis, "Pallets")
            .Steps("On hand", Series(point => point.Stored + point.Overflow), Colour.Blue, filled: true);
        if (occupancy.Overflows.Count > 0)
        {
            stock = stock.Steps("Without a lane", Series(point => point.Overflow), Colour.Red, filled: true);
        }

        return Plot.Panels(title, [floor, stock]);
    }
}
