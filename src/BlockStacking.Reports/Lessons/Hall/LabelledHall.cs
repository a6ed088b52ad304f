using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>The course's opening picture: a scene with walls, a truck, its dimensions, and the last lane's three wastes.</summary>
/// <param name="scene">The lanes. The labels are placed for about nine lanes, four deep.</param>
/// <param name="ceiling">The clear height, in the pallets' height as drawn.</param>
internal sealed class LabelledHall(HallScene scene, double ceiling)
{
    // A page may set these colours for its dark theme. Text grows on a phone, where the picture shrinks.
    private const string Style = """
        .hall-paper { fill: var(--paper, #fff); }
        .hall-labels text { fill: var(--ink, #1f2328); font-size: 16px; }
        .hall-labels .note { fill: var(--muted, #57606a); font-size: 14px; }
        .hall-labels path { stroke: var(--ink, #1f2328); stroke-width: 1.1; fill: none; }
        .hall-labels circle { fill: var(--ink, #1f2328); stroke: var(--paper, #fff); stroke-width: 1.2; }
        @media (max-width: 520px) { .hall-labels text { font-size: 22px; } .hall-labels .note { display: none; } }
        """;

    private const int OutlinedLane = 3;

    private readonly int lanes = scene.Lanes.Count;
    private readonly int depth = scene.Depth;
    private readonly double aisle = scene.Warehouse.Aisle;
    private readonly HeldLane last = scene.Held.Last();

    private double StackTop => last.StackHeight * last.PalletHeight;

    public Html Svg()
    {
        var sprites = new LaneSprites();
        var shapes = Html.Join(
        [
            Building(),
            HallDrawing.Floor(scene, lanes),
            HallDrawing.Lanes(scene, sprites),
            Sketch.Air(Theme.Hex(Colour.Sky), opacity: 0.85, new(lanes - 1, 0, StackTop), new(lanes, depth, ceiling)),
            Sketch.Air(Theme.Hex(Colour.Grey), opacity: 0.16, new(lanes - 1, -scene.AisleCharged), new(lanes, 0, ceiling)),
            LaneOutline(),
            Forklift.At(new(1.6, -aisle + 0.25), sprites, scene.Held.First().Colour),
        ]);
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="-236 -256 880 476" width="880" height="476" stroke-linejoin="round">
            <style>{Html.Raw(Style)}</style>
            {sprites.Definitions}
            <rect class="hall-paper" x="-236" y="-256" width="880" height="476" rx="8"/>
            {shapes}
            <g class="hall-labels" font-family="{Theme.Font}">{Dimensions()}{Callouts()}</g>
            </svg>
            """);
    }

    private static Html Label(double right, double down, string anchor, string name, string note) => Html.Of($"""
        <text x="{right:0}" y="{down:0}" text-anchor="{anchor}" font-weight="600">{name}</text>
        <text x="{right:0}" y="{down + 19:0}" text-anchor="{anchor}" class="note">{note}</text>
        """);

    /// <summary>A label to the left or right of a spot, with a line to it.</summary>
    private static Html Callout(Spot spot, double right, double down, string name, string note)
    {
        var onTheRight = right > spot.Right;
        var label = Label(right + (onTheRight ? 6 : -6), down + 5, onTheRight ? "start" : "end", name, note);
        return Html.Of($"""
            <path d="M{spot.Right:0.#} {spot.Down:0.#}L{right:0} {down:0}"/>
            <circle cx="{spot.Right:0.#}" cy="{spot.Down:0.#}" r="3.2"/>{label}
            """);
    }

    /// <summary>A line between two spots, with a short bar across each end.</summary>
    private static Html Measure(Spot start, Spot end)
    {
        var halfBar = new Spot(0.14, 0);
        var backHalfBar = new Spot(-0.14, 0);
        return Sketch.Line(Theme.Ink, 1, start + halfBar, start + backHalfBar, start, end, end + halfBar, end + backHalfBar);
    }

    private Html Building()
    {
        var near = -aisle - 0.6;
        var end = lanes + 1.0;
        return Html.Join(
        [
            Sketch.Patch(HallDrawing.Concrete, new(0, near), new(end, depth)),
            Sketch.Face("#8c96a244", new(0, near), new(0, depth), new(0, depth, ceiling), new(0, near, ceiling)),
            Sketch.Face("#8c96a222", new(0, depth), new(end, depth), new(end, depth, ceiling), new(0, depth, ceiling)),
            Sketch.Line(HallDrawing.Marking, 2, new(0, near, ceiling), new(0, depth, ceiling), new(end, depth, ceiling)),
        ]);
    }

    /// <summary>A white line round the front and the top of one full lane, to show where a lane begins and ends.</summary>
    private Html LaneOutline()
    {
        const int Left = OutlinedLane;
        const int Right = OutlinedLane + 1;
        Spot[] corners = [new(Left, 0), new(Left, 0, StackTop), new(Left, depth, StackTop), new(Right, depth, StackTop)];
        return Sketch.Line("#fff", 3, [.. corners, new(Right, 0, StackTop), new(Right, 0), corners[0]]);
    }

    private Html Dimensions()
    {
        var side = lanes + 0.4;
        var depthMiddle = new Spot(side, depth / 2.0);
        var aisleMiddle = new Spot(side, -aisle / 2);
        var stackMiddle = new Spot(side, depth, StackTop / 2);
        var wallMiddle = new Spot(-0.3, -aisle - 0.6, ceiling / 2);
        return Html.Join(
        [
            Measure(new(side, 0), new(side, depth)),
            Label(depthMiddle.Right + 22, depthMiddle.Down + 20, "start", Invariant($"Depth x = {depth}"), "stacks in a lane"),
            Measure(new(side, -aisle), new(side, 0)),
            Label(aisleMiddle.Right + 18, aisleMiddle.Down + 26, "start", Invariant($"Aisle a = {aisle}"), "pallets wide"),
            Measure(stackMiddle with { Up = 0 }, stackMiddle with { Up = StackTop }),
            Label(stackMiddle.Right + 26, stackMiddle.Down + 22, "start", Invariant($"Stack z = {last.StackHeight}"), "pallets high"),
            Measure(wallMiddle with { Up = 0 }, wallMiddle with { Up = ceiling }),
            Label(wallMiddle.Right - 10, wallMiddle.Down, "end", "Height C", "to the ceiling"),
        ]);
    }

    private Html Callouts() => Html.Join(
    [
        Callout(new(lanes, depth - 0.8, (StackTop + ceiling) / 2), 424, -170, "Above the stacks", "air up to the ceiling"),
        Callout(new(lanes, 1.5, StackTop - 0.5), 440, -50, "Honeycombing", "empty, but not free"),
        Callout(new(lanes - 0.5, -scene.AisleCharged, 0.5), 170, 180, "Aisle share", "half, for each lane held"),
        Callout(new(2.2, -aisle + 0.3, 0.45), -50, 125, "Forklift", "works from the aisle"),
        Callout(new(0.5, 0.06, 2.45), -50, -200, "Pallet", "one load of goods"),
        Callout(new(OutlinedLane + 0.5, 2.5, StackTop), 250, -228, "Lane", "holds one product, or SKU"),
    ]);
}
