using BlockStacking.Simulation;
using static System.FormattableString;
using Box = (double X, double Y, double Width, double Height);

namespace BlockStacking.Reports.Lessons;

/// <summary>The charts that the lessons on the derivations share.</summary>
public static class LessonCharts
{
    private const int MostSteps = 80;

    /// <summary>Each kind of waste, and their total, at every depth of a curve.</summary>
    public static Plot Waste(string title, DepthCurve curve, string unit = "pallet positions", string? figure = null)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(curve);
        var plot = new Plot(title, "Lane depth (pallets)", $"Mean waste ({unit})", figure)
            .Line("Total", curve.Select(use => (use.Depth, use.Waste)), Colour.Black, markers: true)
            .Line("Honeycombing", curve.Select(use => (use.Depth, use.Honeycombing)), Colour.Orange)
            .Line("Aisle", curve.Select(use => (use.Depth, use.Aisle)), Colour.Grey, dashed: true)
            .VerticalLine(curve.Best.Depth, "best");
        return curve.Best.AboveStack > 0
            ? plot.Line("Above the stacks", curve.Select(use => (use.Depth, use.AboveStack)), Colour.Sky)
            : plot;
    }

    /// <summary>One SKU's pallets on hand after each event of a trace.</summary>
    public static Plot Stock(string title, IEnumerable<LaneEvent> trace, string timeUnit, string? figure = null)
    {
        ArgumentNullException.ThrowIfNull(title);
        trace = Guard.Each(trace);
        return new Plot(title, $"Time ({timeUnit})", "Stock (pallets)", figure)
            .Steps("Pallets on hand", trace.Select(step => (step.Time, step.Lanes.Sum())).Prepend((0, 0)), Colour.Blue, filled: true);
    }

    /// <summary>One SKU's lanes from the side and its waste over time, with a slider through the first 80 events.</summary>
    /// <param name="trace">The events.</param>
    /// <param name="warehouse">The warehouse in which they were traced.</param>
    /// <param name="timeUnit">The rates' unit of time, such as "hours".</param>
    /// <param name="start">The index of the event shown first.</param>
    public static Plot Lanes(IEnumerable<LaneEvent> trace, Warehouse warehouse, string timeUnit, int start = 0)
    {
        trace = Guard.Each(trace);
        ArgumentNullException.ThrowIfNull(warehouse);
        var steps = trace.Take(MostSteps).ToList();
        ArgumentOutOfRangeException.ThrowIfZero(steps.Count, nameof(trace));
        var mostLanes = steps.Max(step => step.Lanes.Count);
        var waste = new Plot("Waste over time", $"Time ({timeUnit})", "Waste (pallet positions)")
            .XRange(0, steps[^1].Time * 1.03)
            .YRange(0, steps.Max(Wasted) * 1.1);
        var frames = steps.Select((step, index) => (Caption(step), Plot.Panels("A batch fills its lanes and leaves them",
        [
            SideView(step, warehouse.Aisle * warehouse.AisleShare, mostLanes),
            waste.Steps("", steps.Take(index + 1).Select(past => (past.Time, Wasted(past))).Prepend((0, 0)), Colour.Black)
                .Markers("", [(step.Time, Wasted(step))], Colour.Black),
        ])));
        return Plot.Slider(frames, Math.Clamp(start, 0, steps.Count - 1));
    }

    private static double Wasted(LaneEvent step) => Math.Round(step.Space.Waste / step.Sku.PalletHeight, 9);

    private static string Caption(LaneEvent step) => Invariant(
        $"Time {step.Time:0.#}: one {(step.Pallets > 0 ? "in" : "out")}, {step.Lanes.Sum()} on hand, {Wasted(step):0.#} wasted");

    private static Plot SideView(LaneEvent step, double aisle, int mostLanes)
    {
        var depth = step.Space.Depth;
        var height = step.Sku.StackHeight;
        var lanes = step.Lanes.Select((pallets, lane) => (Pallets: pallets, Floor: Floor(lane))).ToList();
        var names = Enumerable.Range(0, mostLanes).Select(lane =>
            ((depth - aisle) / 2, Floor(lane) + height + 0.3, Invariant($"Lane {lane + 1}{(lane < lanes.Count ? "" : " is free")}")));
        return new Plot("The lanes, from the side", "", "")
            .Boxes("Pallet", lanes.SelectMany(lane => Places(lane.Floor).Take(lane.Pallets)), Colour.Blue)
            .Boxes("Honeycombing", lanes.SelectMany(lane => Places(lane.Floor).Skip(lane.Pallets)), Colour.Orange)
            .Boxes("Aisle", lanes.SelectMany(lane => AislePlaces(lane.Floor)), Colour.Grey)
            .Labels(names)
            .XRange(-aisle - 0.2, depth + 0.2)
            .YRange(-0.1, Floor(-1) - 0.1)
            .ToScale();

        double Floor(int lane) => (mostLanes - 1 - lane) * (height + 1d);

        // A lane fills from the back, a stack at a time.
        IEnumerable<Box> Places(double floor) =>
            Enumerable.Range(0, depth * height).Select(place => new Box(depth - 1 - (place / height), floor + (place % height), 1, 1));

        IEnumerable<Box> AislePlaces(double floor) => Enumerable.Range(0, (int)Math.Ceiling(aisle)).SelectMany(column =>
            Enumerable.Range(0, height).Select(level => new Box(column - aisle, floor + level, Math.Min(1, aisle - column), 1)));
    }
}
