using System.Globalization;
using BlockStacking.Files.Layouts;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>A floor plan in SVG, to scale, with the stock of one moment if there is any.</summary>
internal sealed class FloorDrawing(FloorPlan plan)
{
    private const string AisleInk = "#d5d9de";
    private const string UnusedInk = "#8b8177";
    private const double LineHeight = 19;
    private const int LettersInLine = 84;

    private readonly Building building = plan.Building;

    public FloorCanvas Canvas { get; } = new(plan.Building);

    public Picture Draw(FloorSnapshot? stock, string? moment)
    {
        var legend = Legend(stock is not null, Canvas.Bottom + 44, out var below);
        string[] lines = [.. Notes().SelectMany(Wrap)];
        var height = Math.Ceiling(below + (LineHeight * (lines.Length + (moment is null ? 0 : 1))));
        var notes = lines.Select((line, i) => Html.Of($"""<text x="20" y="{below + (LineHeight * i):0.##}">{line}</text>"""));
        var description = $"Floor plan: {plan}";
        return new Picture(
            Html.Of($"""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {FloorCanvas.PageWidth} {height}"
                width="{1.25 * FloorCanvas.PageWidth}" height="{1.25 * height}"
                font-family="{Theme.Font}" font-size="13" fill="{Theme.Ink}">
                <title>{description}</title>
                <rect width="100%" height="100%" fill="#fff"/>
                {Floor(stock)}
                {new FloorDimensions(plan, Canvas).Draw()}
                {legend}
                {notes}
                <text class="moment" x="20" y="{below + (LineHeight * lines.Length):0.##}" font-weight="600">{moment}</text>
                </svg>

                """),
            description);
    }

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

    private static Html Area(string name, string fill, IEnumerable<Html> boxes) =>
        Html.Of($"""<path class="{name}" fill="{fill}" d="{boxes}"/>""");

    private Html Floor(FloorSnapshot? stock)
    {
        var (length, width) = (new Strip(0, building.Length), new Strip(0, building.Width));
        var lanes = plan.Lanes.Select(lane => Canvas.Box(BayOf(lane), RowOf(lane))).ToList();
        var taken = plan.Lanes.Where(lane => stock?.Lanes[lane.Number].Pallets > 0).ToList();
        var outlines = Canvas.Scale * building.LaneWidth < 2 ? [] : lanes;
        var hairline = Math.Min(0.6, 0.12 * Canvas.Scale * Math.Min(building.LaneWidth, building.PositionDepth));
        var blocks = plan.Bays.Select(bay => Canvas.Box(bay, new Strip(plan.Rows[0].From, plan.Rows[^1].To))).ToList();
        return Html.Of($"""
            {Area("unused", UnusedInk, [Canvas.Box(length, width)])}
            {Area("empty", "#fff", blocks)}
            {Area("taken", Theme.Hex(Colour.Orange), taken.Select(lane => lanes[lane.Number]))}
            {Area("stacks", Theme.Hex(Colour.Blue), taken.Select(lane => Stacks(lane, stock!.Lanes[lane.Number].Stacks)))}
            <path class="lanes" fill="none" stroke="#b4bcc4" stroke-width="{hairline:0.###}" d="{outlines}"/>
            <path class="bays" fill="none" stroke="{Theme.Ink}" stroke-width="{Math.Min(0.8, 2 * hairline):0.###}" d="{blocks}"/>
            {Area("aisles", AisleInk, plan.Aisles.Select(aisle => Canvas.Box(aisle, width)))}
            {Area("cross-aisles", AisleInk, plan.CrossAisles.Select(cross => Canvas.Box(length, cross)))}
            <path class="walls" fill="none" stroke="{Theme.Ink}" stroke-width="1.6" d="{Canvas.Box(length, width)}"/>
            """);
    }

    private Strip BayOf(Lane lane) => plan.Bays[lane.Number / plan.Rows.Count];

    private Strip RowOf(Lane lane) => plan.Rows[lane.Number % plan.Rows.Count];

    // Stacks stand at the back of a lane: on the left in the first bay of a pair, on the right in the second.
    private Html Stacks(Lane lane, int stacks)
    {
        var (bay, size) = (BayOf(lane), stacks * building.PositionDepth);
        var onLeft = lane.Number / plan.Rows.Count % 2 == 0;
        return Canvas.Box(onLeft ? bay with { To = bay.From + size } : bay with { From = bay.To - size }, RowOf(lane));
    }

    private Html Legend(bool hasStock, double y, out double below)
    {
        var hasUnused = plan.Floor - plan.AisleFloor - plan.Positions > 1e-6;
        (string Name, string Fill, bool Shown)[] fills =
        [
            ("Stacks", Theme.Hex(Colour.Blue), hasStock), ("Honeycombing", Theme.Hex(Colour.Orange), hasStock),
            (hasStock ? "Empty lane" : "Lane", "#fff", true), ("Aisle", AisleInk, true), ("Unused", UnusedInk, hasUnused),
        ];
        var (entries, x) = (new List<Html>(), 20d);
        foreach (var (name, fill, _) in fills.Where(entry => entry.Shown))
        {
            Add(name, Html.Of($"""<path d="M{x} {y - 11:0.##}h13v13h-13z" fill="{fill}" stroke="{Theme.MutedInk}"/>"""));
        }

        Add("In", FloorDimensions.Arrow(x + 6, y - 5, inbound: true, up: building.Inbound[0].Wall == Wall.Front));
        Add("Out", FloorDimensions.Arrow(x + 6, y - 5, inbound: false, up: building.Outbound[0].Wall == Wall.Back));
        below = y + 28;
        return Html.Join(entries);

        void Add(string name, Html symbol)
        {
            entries.Add(Html.Of($"""{symbol}<text x="{x + 17}" y="{y:0.##}">{name}</text>"""));
            x += 31 + (8 * name.Length);
        }
    }

    private IEnumerable<string> Notes()
    {
        var culture = CultureInfo.InvariantCulture;
        var unit = building.Footprint?.Unit.Symbol() ?? "pallets";
        yield return string.Create(culture, $"Bay depths from the left, in pallets: {plan.BayList()}. {LayoutText.Notation([plan])}");
        yield return string.Create(culture, $"Lanes in each bay: {plan.Rows.Count:N0}. Floor positions in lanes: {plan.Positions:N0}.");
        yield return string.Create(
            culture,
            $"Aisles: {plan.Aisles.Count} × {building.Aisle:0.##} {unit}. "
            + $"Cross aisles: {plan.CrossAisles.Count} × {building.CrossAisle:0.##} {unit}.");
        if (building.Footprint is { } size)
        {
            yield return string.Create(culture, $"A position is {size.Depth:0.##} {unit} deep and {size.Width:0.##} {unit} wide.");
        }
    }
}
