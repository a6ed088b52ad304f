using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>The dimension lines around a floor plan. Each side measures the aisles and bays that come near it.</summary>
internal sealed class FloorDimensions(Hall hall, FloorCanvas canvas)
{
    private const double FontSize = 13;
    private const double SmallestFont = 5;
    private const double LetterWidth = 0.62;

    private readonly List<MarkedLane> rows = LaneRows.Of(hall);

    public Html Draw()
    {
        var unit = hall.Unit.Symbol();
        var back = Edges(isAlongX: true, isFarSide: true);
        var front = Edges(isAlongX: true, isFarSide: false);
        var right = Edges(isAlongX: false, isFarSide: true);
        var left = Edges(isAlongX: false, isFarSide: false);
        return Html.Join(
        [
            Chain([canvas.Left, canvas.Right], FloorCanvas.Top - 52, isUpright: false, unit),
            Chain([.. back.Select(canvas.X)], FloorCanvas.Top - 28, isUpright: false),
            front.SequenceEqual(back) ? default : Chain([.. front.Select(canvas.X)], canvas.Bottom + 40, isUpright: false),
            Chain([-canvas.Bottom, -FloorCanvas.Top], canvas.Left - 48, isUpright: true, unit),
            left.SequenceEqual(right) ? default : Chain([.. left.Select(edge => -canvas.Y(edge))], canvas.Left - 26, isUpright: true),
            Chain([.. right.Select(edge => -canvas.Y(edge))], canvas.Right + 40, isUpright: true),
        ]);
    }

    private static FloorArea Turned(FloorArea area, bool isAlongX) =>
        isAlongX ? area : new FloorArea(area.Y, area.X, area.SizeY, area.SizeX);

    private static double SharedArea(FloorArea one, FloorArea other)
    {
        var alongX = Math.Min(one.X + one.SizeX, other.X + other.SizeX) - Math.Max(one.X, other.X);
        var alongY = Math.Min(one.Y + one.SizeY, other.Y + other.SizeY) - Math.Max(one.Y, other.Y);
        return Math.Max(0, alongX) * Math.Max(0, alongY);
    }

    // Clear areas are drawn over the ways that cross them.
    private bool IsVisible(FloorArea aisle) => hall.Clear.Sum(clear => SharedArea(aisle, clear)) < aisle.SizeX * aisle.SizeY / 2;

    // Of aisles and bays that would be measured over one another, the one nearest that side is taken.
    private double[] Edges(bool isAlongX, bool isFarSide)
    {
        var bounds = Turned(canvas.Bounds, isAlongX);
        var aisles = hall.Aisles.Where(IsVisible).Select(aisle => Turned(aisle, isAlongX)).Where(aisle => aisle.SizeY > aisle.SizeX);
        var bays = rows.Where(row => row.RunsAlongX() == isAlongX).Select(row => Turned(row.Area, isAlongX));
        var measured = new List<FloorArea>();
        foreach (var area in aisles.Concat(bays).OrderBy(area => isFarSide ? -(area.Y + area.SizeY) : area.Y))
        {
            if (!measured.Exists(other => other.X < area.X + area.SizeX - 1e-6 && area.X < other.X + other.SizeX - 1e-6))
            {
                measured.Add(area);
            }
        }

        var edges = measured.Append(bounds).SelectMany(area => new[] { area.X, area.X + area.SizeX });
        return [.. edges.Select(edge => Math.Round(edge, 6)).Distinct().Order()];
    }

    // An upright chain is a level one turned a quarter, so its ticks are minus their y. Labels shrink to fit, or are left out.
    private Html Chain(double[] ticks, double at, bool isUpright, string? unit = null)
    {
        var labels = ticks.Zip(ticks.Skip(1), (from, to) =>
        {
            var text = FormattableString.Invariant($"{(to - from) / canvas.Scale:0.##} {unit}").TrimEnd();
            var size = unit is null ? Math.Min(FontSize, (to - from) / (LetterWidth * (text.Length + 0.5))) : FontSize;
            return size < SmallestFont
                ? default
                : Html.Of($"""<text x="{(from + to) / 2:0.##}" y="{at - 5:0.##}" font-size="{size:0.#}">{text}</text>""");
        });
        var marks = ticks.Select(tick => Html.Of($"M{tick:0.##} {at - 4:0.##}v8"));
        return Html.Of($"""
            <g class="dimensions" text-anchor="middle" transform="rotate({(isUpright ? -90 : 0)})">
            <path d="M{ticks[0]:0.##} {at:0.##}H{ticks[^1]:0.##}{marks}" stroke="{Theme.MutedInk}" stroke-width="0.7" fill="none"/>
            {labels}</g>

            """);
    }
}
