using BlockStacking.Files.Layouts;
using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>The dimension lines and docks around a floor plan.</summary>
internal sealed class FloorDimensions(FloorPlan plan, FloorCanvas canvas)
{
    private const double FontSize = 13;
    private const double LetterWidth = 0.62;

    private readonly Building building = plan.Building;

    public Html Draw()
    {
        var unit = building.Footprint is null ? "pallets" : LayoutText.UnitOf(building);
        var along = Edges([.. plan.Bays, .. plan.Aisles], building.Length);
        var across = Edges([.. plan.CrossAisles, new(plan.Rows[0].From, plan.Rows[^1].To)], building.Width);
        return Html.Join(
        [
            Chain([canvas.Left, canvas.Right], FloorCanvas.Top - 52, upright: false, unit),
            Chain([.. along.Select(canvas.X)], FloorCanvas.Top - 28, upright: false),
            Chain([-canvas.Bottom, -FloorCanvas.Top], canvas.Left - 16, upright: true, unit),
            Chain([.. across.Select(edge => -canvas.Y(edge))], canvas.Right + 26, upright: true),
            Docks(),
        ]);
    }

    private static IEnumerable<double> Edges(IEnumerable<Strip> strips, double size) =>
        strips.SelectMany(strip => new[] { strip.From, strip.To }).Append(0).Append(size)
            .Select(edge => Math.Round(edge, 6)).Distinct().Order();

    // An upright chain is a level one turned a quarter, so its ticks are minus their y. Labels shrink to fit, or give way to the notes.
    private Html Chain(double[] ticks, double at, bool upright, string? unit = null)
    {
        var labels = ticks.Zip(ticks.Skip(1), (from, to) =>
        {
            var text = FormattableString.Invariant($"{(to - from) / canvas.Scale:0.##} {unit}").TrimEnd();
            var size = unit is null ? Math.Min(FontSize, (to - from) / (LetterWidth * (text.Length + 1))) : FontSize;
            return size < 3
                ? default
                : Html.Of($"""<text x="{(from + to) / 2:0.##}" y="{at - 5:0.##}" font-size="{size:0.#}">{text}</text>""");
        });
        var marks = ticks.Select(tick => Html.Of($"M{tick:0.##} {at - 4:0.##}v8"));
        return Html.Of($"""
            <g class="dimensions" text-anchor="middle" transform="rotate({(upright ? -90 : 0)})">
            <path d="M{ticks[0]:0.##} {at:0.##}H{ticks[^1]:0.##}{marks}" stroke="{Theme.MutedInk}" stroke-width="0.7" fill="none"/>
            {labels}</g>

            """);
    }

    // An arrow outside the wall for each dock. Where an inbound and an outbound dock coincide, they stand side by side.
    private Html Docks() => Html.Join(
        from inbound in (bool[])[true, false]
        from dock in inbound ? building.Inbound : building.Outbound
        let others = inbound ? building.Outbound : building.Inbound
        let shared = others.Any(other => other.Wall == dock.Wall && building.PlaceOf(other) == building.PlaceOf(dock))
        let x = canvas.X(building.PlaceOf(dock)) + (!shared ? 0 : inbound ? -7 : 7)
        let y = dock.Wall == Wall.Front ? canvas.Bottom + 10 : FloorCanvas.Top - 10
        select Arrow(x, y, inbound, up: inbound == (dock.Wall == Wall.Front)));

    public static Html Arrow(double x, double y, bool inbound, bool up) => Html.Of($"""
        <path class="dock" d="M{x:0.##} {(up ? y - 7 : y + 7):0.##}l-6 {(up ? 14 : -14)}h12z"
        fill="{(inbound ? Theme.Ink : "#fff")}" stroke="{Theme.Ink}"/>
        """);
}
