using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Places a hall on the page at one scale, with its front wall at the bottom.</summary>
internal sealed class FloorCanvas
{
    public const double PageWidth = 680;
    public const double Top = 84;

    private const double MostWidth = 540;
    private const double MostHeight = 720;
    private const double MostPerPosition = 36;

    public FloorCanvas(Hall hall)
    {
        var left = hall.Outline.Min(corner => corner.X);
        var front = hall.Outline.Min(corner => corner.Y);
        Bounds = new FloorArea(left, front, hall.Outline.Max(corner => corner.X) - left, hall.Outline.Max(corner => corner.Y) - front);
        Scale = Math.Min(MostPerPosition / (hall.Footprint?.Depth ?? 1), Math.Min(MostWidth / Bounds.SizeX, MostHeight / Bounds.SizeY));
        Left = (PageWidth - (Scale * Bounds.SizeX)) / 2;
        Bottom = Top + (Scale * Bounds.SizeY);
    }

    /// <summary>The rectangle around the hall.</summary>
    public FloorArea Bounds { get; }

    /// <summary>Pixels to the hall's unit.</summary>
    public double Scale { get; }

    public double Left { get; }

    public double Right => PageWidth - Left;

    public double Bottom { get; }

    public double X(double x) => Left + (Scale * (x - Bounds.X));

    public double Y(double y) => Bottom - (Scale * (y - Bounds.Y));

    /// <summary>A rectangle's left, top, right and bottom on the page.</summary>
    public double[] Edges(FloorArea area) => [X(area.X), Y(area.Y + area.SizeY), X(area.X + area.SizeX), Y(area.Y)];

    /// <summary>A rectangle, as a piece of an SVG path.</summary>
    public Html Box(FloorArea area)
    {
        var edges = Edges(area);
        return Html.Of($"M{edges[0]:0.##} {edges[1]:0.##}H{edges[2]:0.##}V{edges[3]:0.##}H{edges[0]:0.##}z");
    }

    /// <summary>A closed line, as an SVG path.</summary>
    public Html Polygon(IEnumerable<FloorPoint> corners) =>
        Html.Of($"{corners.Select((corner, i) => Html.Of($"{(i == 0 ? 'M' : 'L')}{X(corner.X):0.##} {Y(corner.Y):0.##}"))}z");
}
