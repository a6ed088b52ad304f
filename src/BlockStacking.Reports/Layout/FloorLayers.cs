using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>The parts of a floor plan inside its walls, and its doors.</summary>
internal sealed class FloorLayers(HallPlan plan, FloorCanvas canvas)
{
    public const string AisleInk = "#d5d9de";
    public const string ClearInk = "#cfe9dc";
    public const string WalkwayInk = "#2e9e6b";
    public const string BlockedInk = "#6e7781";
    public const string UnusedInk = "#e9dfd0";

    private const double WidestTraffic = 14;

    private readonly Hall hall = plan.Hall;
    private readonly double laneWidth = canvas.Scale * (plan.Hall.Footprint?.Width ?? 1);

    /// <summary>A door's arrow, centred on a point and pointing to one side.</summary>
    public static Html Arrow(double x, double y, Side towards, bool isInbound)
    {
        var angle = towards switch { Side.Back => 0, Side.Right => 90, Side.Front => 180, _ => 270 };
        return Html.Of($"""
            <path class="dock" d="M0 -7l-6 14h12z" transform="translate({x:0.##} {y:0.##}) rotate({angle})"
            fill="{(isInbound ? Theme.Ink : "#fff")}" stroke="{Theme.Ink}"/>
            """);
    }

    /// <summary>An exit's mark, centred on a point.</summary>
    public static Html Exit(double x, double y) =>
        Html.Of($"""<circle class="exit" cx="{x:0.##}" cy="{y:0.##}" r="5" fill="{WalkwayInk}" stroke="{Theme.Ink}"/>""");

    public Html Floor(FloorSnapshot? stock)
    {
        var lanes = hall.Lanes.Select(lane => canvas.Box(lane.Area)).ToList();
        var taken = hall.Lanes.Index().Where(lane => stock?.Lanes[lane.Index].Pallets > 0).ToList();
        var stacks = taken.Select(lane => canvas.Box(LaneRows.Stacks(lane.Item, stock!.Lanes[lane.Index].Stacks)));
        return Html.Of($"""
            {Area("unused", UnusedInk, [canvas.Polygon(hall.Outline)])}
            {Area("aisles", AisleInk, hall.Aisles.Select(canvas.Box))}
            {Area("clear", ClearInk, hall.Clear.Select(Inside))}
            {Area("walkways", WalkwayInk, hall.Walkways.Select(Inside))}
            {Area("empty", "#fff", lanes)}
            {Area("taken", Theme.Hex(Colour.Orange), taken.Select(lane => lanes[lane.Index]))}
            {Area("stacks", Theme.Hex(Colour.Blue), stacks)}
            <path class="lanes" fill="none" stroke="#9aa4ae" stroke-width="{Math.Min(0.6, 0.12 * laneWidth):0.###}" d="{lanes}"/>
            {Area("blocked", BlockedInk, hall.Blocked.Select(Inside))}
            <path class="columns" fill="{Theme.Ink}" stroke="{Theme.Ink}" d="{plan.Columns.Select(canvas.Box)}"/>
            <path class="walls" fill="none" stroke="{Theme.Ink}" stroke-width="1.6" d="{canvas.Polygon(hall.Outline)}"/>
            """);
    }

    /// <summary>Lines along the aisles, as wide as their share of the trips.</summary>
    public Html Traffic(IReadOnlyList<TrafficLeg> legs)
    {
        var busiest = legs.Select(leg => leg.Share).DefaultIfEmpty().Max();
        var widest = Math.Min(WidestTraffic, 0.8 * canvas.Scale * hall.Aisle);
        var lines = legs.GroupBy(leg => Math.Round(Math.Max(0.4, widest * leg.Share / busiest), 1)).Select(width => Html.Of($"""
            <path stroke-width="{width.Key}" d="{width.Select(Line)}"/>
            """));
        return Html.Of($"""<g class="traffic" fill="none" stroke="{Theme.Hex(Colour.Red)}">{lines}</g>""");

        Html Line(TrafficLeg leg) =>
            Html.Of($"M{canvas.X(leg.From.X):0.##} {canvas.Y(leg.From.Y):0.##}L{canvas.X(leg.To.X):0.##} {canvas.Y(leg.To.Y):0.##}");
    }

    /// <summary>The names of areas, and the depth of each bay that has room for it. Every depth is shown at least once.</summary>
    public Html Labels()
    {
        double Size((MarkedLane Lane, int Lanes) row) => canvas.Scale * (row.Lane.RunsAlongX()
            ? Math.Min(row.Lane.Area.SizeX, row.Lanes * row.Lane.Area.SizeY)
            : Math.Min(row.Lanes * row.Lane.Area.SizeX, row.Lane.Area.SizeY));
        var labelled = LaneRows.MiddleLanes(plan).GroupBy(row => row.Lane.Depth)
            .SelectMany(same => same.Where(row => row.Lanes > 2 && Size(row) >= 13).DefaultIfEmpty(same.MaxBy(Size)));
        return Html.Of($"""
            <g class="labels" text-anchor="middle" stroke-linejoin="round" paint-order="stroke">
            {hall.Blocked.Select(area => Label(area, area.Name, "#fff", "none"))}
            {hall.Clear.Select(area => Label(area, area.Name, Theme.Ink, ClearInk))}
            {labelled.Select(row => DepthLabel(row.Lane))}</g>
            """);
    }

    // An arrow outside the wall for each door. Where pallets go both ways at one place, two stand side by side.
    public Html Doors() => Html.Join(
        from door in hall.Doors.Zip(plan.DoorsFace, (door, inward) => (door.At, door.Use, Inward: inward))
        from isInbound in (bool[])[true, false]
        where Passes(door.Use, isInbound)
        let isShared = hall.Doors.Any(other => other.At == door.At && Passes(other.Use, !isInbound))
        select Door(door.At, door.Inward, isInbound, isShared));

    public Html Exits() =>
        Html.Join(hall.Doors.Where(door => door.Use == DoorUse.Exit).Select(door => Exit(canvas.X(door.At.X), canvas.Y(door.At.Y))));

    private static bool Passes(DoorUse use, bool isInbound) => use == DoorUse.Both || use == (isInbound ? DoorUse.In : DoorUse.Out);

    private static Html Area(string name, string fill, IEnumerable<Html> boxes) =>
        Html.Of($"""<path class="{name}" fill="{fill}" d="{boxes}"/>""");

    private Html Door(FloorPoint at, Side inward, bool isInbound, bool isShared)
    {
        var (outX, outY, outward) = inward switch
        {
            Side.Back => (0, 1, Side.Front),
            Side.Front => (0, -1, Side.Back),
            Side.Right => (-1, 0, Side.Left),
            _ => (1, 0, Side.Right),
        };
        var aside = isInbound ? -7 : 7;
        aside = isShared ? aside : 0;
        var x = canvas.X(at.X) + (10 * outX) + (aside * Math.Abs(outY));
        var y = canvas.Y(at.Y) + (10 * outY) + (aside * Math.Abs(outX));
        return Arrow(x, y, isInbound ? inward : outward, isInbound);
    }

    private Html Inside(FloorArea area)
    {
        var bounds = canvas.Bounds;
        var x = Math.Max(area.X, bounds.X);
        var y = Math.Max(area.Y, bounds.Y);
        var right = Math.Min(area.X + area.SizeX, bounds.X + bounds.SizeX);
        return canvas.Box(new FloorArea(x, y, right - x, Math.Min(area.Y + area.SizeY, bounds.Y + bounds.SizeY) - y));
    }

    // On a white plate, since the stacks under it are dark.
    private Html DepthLabel(MarkedLane lane)
    {
        var area = lane.Area;
        var x = canvas.X(area.X + (area.SizeX / 2));
        var y = canvas.Y(area.Y + (area.SizeY / 2));
        var half = lane.Depth < 10 ? 5 : 8;
        return Html.Of($"""
            <rect x="{x - half:0.##}" y="{y - 6.5:0.##}" width="{2 * half}" height="13" rx="3" fill="#fff" stroke="{Theme.MutedInk}"
            stroke-width="0.5"/><text x="{x:0.##}" y="{y + 4:0.##}" font-size="11" font-weight="600">{lane.Depth}</text>
            """);
    }

    private Html Label(FloorArea area, string? name, string ink, string halo)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return default;
        }

        // XML cannot carry control characters.
        static bool IsUnfit(System.Text.Rune rune) => System.Text.Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;
        var text = string.Concat(name.EnumerateRunes().Select(rune => IsUnfit(rune) ? " " : $"{rune}"));
        var isUpright = area.SizeY > area.SizeX && text.Length > 3;
        var size = Math.Clamp(canvas.Scale * (isUpright ? area.SizeY : area.SizeX) / (0.65 * text.Length), 4, 11);
        var x = canvas.X(area.X + (area.SizeX / 2));
        var y = canvas.Y(area.Y + (area.SizeY / 2));
        return Html.Of($"""
            <text transform="translate({x:0.##} {y:0.##}) rotate({(isUpright ? -90 : 0)})" y="{0.36 * size:0.#}" font-size="{size:0.#}"
            fill="{ink}" stroke="{halo}" stroke-width="3">{text}</text>
            """);
    }
}
