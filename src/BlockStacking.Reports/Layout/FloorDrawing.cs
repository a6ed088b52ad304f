using BlockStacking.Layout;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>A floor plan in SVG, to scale, with its legend and notes. It may show the stock of one moment, or the traffic.</summary>
internal sealed class FloorDrawing
{
    private const double LineHeight = 19;
    private const double Margin = 20;
    private const double Zoom = 1.25;
    private const int LettersInLine = 90;

    private readonly LaneSet layout;
    private readonly HallPlan plan;
    private readonly FloorCanvas canvas;

    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public FloorDrawing(LaneSet layout)
    {
        this.layout = layout;
        plan = layout.ToHallPlan()
            ?? throw new InvalidInputException("Lanes given by their counts have no floor plan.", "Give a building and its bays.");
        canvas = new FloorCanvas(plan.Hall);
    }

    public FloorSnapshot? Stock { get; init; }

    public IReadOnlyList<TrafficLeg>? Traffic { get; init; }

    /// <summary>A line above the plan.</summary>
    public string? Title { get; init; }

    /// <summary>A line below the notes, which the slider rewrites.</summary>
    public string? Caption { get; init; }

    /// <summary>Drawings from left to right in one picture.</summary>
    public static Picture SideBySide(params FloorDrawing[] drawings)
    {
        var parts = Array.ConvertAll(drawings, drawing => drawing.Content());
        var width = FloorCanvas.PageWidth * parts.Length;
        var height = parts.Max(part => part.Height);
        var description = $"{(drawings[^1].Traffic is null ? "Floor plan" : "Traffic")}: {drawings[^1].layout}";
        var placed = parts.Select((part, i) => Html.Of($"""<g transform="translate({i * FloorCanvas.PageWidth} 0)">{part.Markup}</g>"""));
        return new Picture(
            Html.Of($"""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{Zoom * width}" height="{Zoom * height}"
                font-family="{Theme.Font}" font-size="13" fill="{Theme.Ink}">
                <title>{description}</title>
                <rect width="100%" height="100%" fill="#fff"/>
                {placed}
                </svg>

                """),
            description);
    }

    public Picture Draw() => SideBySide(this);

    private static IEnumerable<string> Wrap(string text)
    {
        while (text.Length > LettersInLine)
        {
            var end = text.LastIndexOfAny([' ', ','], LettersInLine - 1) + 1;
            yield return text[..end];
            text = text[end..];
        }

        yield return text;
    }

    private (Html Markup, double Height) Content()
    {
        var layers = new FloorLayers(plan, canvas);
        var (legend, below) = Legend(canvas.Bottom + 70);
        string[] lines = [.. Notes().SelectMany(Wrap)];
        var notes = lines.Select((line, i) => Html.Of($"""<text x="{Margin}" y="{below + (LineHeight * i):0.##}">{line}</text>"""));
        var last = below + (LineHeight * lines.Length);
        var markup = Html.Of($"""
            <text x="{Margin}" y="16" font-size="15" font-weight="600">{Title}</text>
            {layers.Floor(Stock)}
            {(Traffic is null ? layers.Labels() : layers.Traffic(Traffic))}
            {layers.Doors()}{layers.Exits()}
            {new FloorDimensions(plan.Hall, canvas).Draw()}
            {legend}
            {notes}
            <text class="moment" x="{Margin}" y="{last:0.##}" font-weight="600">{Caption}</text>
            """);
        return (markup, Math.Ceiling(last + (Caption is null ? 0 : LineHeight)));
    }

    private (Html Markup, double Below) Legend(double y)
    {
        var hall = plan.Hall;
        (string Name, string Fill, bool IsShown)[] fills =
        [
            ("Stacks", Theme.Hex(Colour.Blue), Stock is not null),
            ("Honeycombing", Theme.Hex(Colour.Orange), Stock is not null),
            ("Traffic", Theme.Hex(Colour.Red), Traffic is not null),
            (Stock is null ? "Lane" : "Empty lane", "#fff", true),
            ("Aisle", FloorLayers.AisleInk, true),
            ("Kept clear", FloorLayers.ClearInk, hall.Clear.Count > 0),
            ("Walkway", FloorLayers.WalkwayInk, hall.Walkways.Count > 0),
            ("Blocked", FloorLayers.BlockedInk, hall.Blocked.Count > 0),
            ("Column", Theme.Ink, plan.Columns.Count > 0),
            ("Unused", FloorLayers.UnusedInk, plan.Floor - plan.AisleFloor - plan.Positions > 1e-6),
        ];
        var entries = new List<Html>();
        var x = Margin;
        foreach (var (name, fill, _) in fills.Where(entry => entry.IsShown))
        {
            Add(name, () => Html.Of($"""<path d="M{x} {y - 11:0.##}h13v13h-13z" fill="{fill}" stroke="{Theme.MutedInk}"/>"""));
        }

        Add("In", () => FloorLayers.Arrow(x + 6, y - 5, Side.Back, isInbound: true));
        Add("Out", () => FloorLayers.Arrow(x + 6, y - 5, Side.Front, isInbound: false));
        if (hall.Doors.Any(door => door.Use == DoorUse.Exit))
        {
            Add("Exit", () => FloorLayers.Exit(x + 6, y - 5));
        }

        return (Html.Join(entries), y + 28);

        void Add(string name, Func<Html> symbol)
        {
            var width = 30 + (8 * name.Length);
            if (x + width > FloorCanvas.PageWidth)
            {
                x = Margin;
                y += LineHeight + 2;
            }

            entries.Add(Html.Of($"""{symbol()}<text x="{x + 17}" y="{y:0.##}">{name}</text>"""));
            x += width;
        }
    }

    private string Shorter() => plan.Lanes.Count(lane => !plan.BayDepths.Contains(lane.Depth)) is > 0 and var count
        ? Invariant($" Lanes of other depths: {count:N0}.")
        : "";

    private IEnumerable<string> Notes()
    {
        var hall = plan.Hall;
        var unit = hall.Unit.Symbol();
        if (Traffic is not null)
        {
            var busiest = Traffic.Select(leg => leg.Share).DefaultIfEmpty().Max();
            yield return Invariant($"The widest line carries {100 * busiest:0}% of all loaded trips.");
            yield break;
        }

        yield return layout is FloorPlan
            ? $"Bay depths from the left, in pallets: {LayoutNotation.Bays(layout)}. {LayoutNotation.Explanation([layout])}"
            : $"Bays are {LayoutNotation.Bays(layout)}, in pallets. A number on the plan is a bay's depth.{Shorter()}";
        yield return Invariant($"Lanes: {plan.Lanes.Count:N0}. Floor positions in lanes: {plan.Positions:N0}. ")
            + Invariant($"Aisle: {hall.Aisle:0.##} {unit}. Cross aisle: {hall.CrossAisle:0.##} {unit}.");
        if (hall.Footprint is { } size)
        {
            yield return Invariant($"A position is {size.Depth:0.##} {unit} deep and {size.Width:0.##} {unit} wide.");
        }
    }
}
