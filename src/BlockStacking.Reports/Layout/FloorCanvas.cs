using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Places a building on the page at one scale, with its front wall at the bottom.</summary>
internal sealed class FloorCanvas
{
    public const double PageWidth = 640;
    public const double Top = 84;

    private const double MostWidth = 540;
    private const double MostHeight = 720;
    private const double MostPerPosition = 36;

    public FloorCanvas(Building building)
    {
        Scale = Math.Min(MostPerPosition / building.PositionDepth, Math.Min(MostWidth / building.Length, MostHeight / building.Width));
        (Left, Bottom) = ((PageWidth - (Scale * building.Length)) / 2, Top + (Scale * building.Width));
    }

    /// <summary>Pixels to the building's unit.</summary>
    public double Scale { get; }

    public double Left { get; }

    public double Right => PageWidth - Left;

    public double Bottom { get; }

    public double X(double fromLeftWall) => Left + (Scale * fromLeftWall);

    public double Y(double fromFrontWall) => Bottom - (Scale * fromFrontWall);

    /// <summary>A rectangle, as a piece of an SVG path.</summary>
    public Html Box(Strip along, Strip across) =>
        Html.Of($"M{X(along.From):0.##} {Y(across.To):0.##}H{X(along.To):0.##}V{Y(across.From):0.##}H{X(along.From):0.##}z");
}
