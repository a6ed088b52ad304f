namespace BlockStacking.Reports.Lessons;

/// <summary>A picture of the hall as a panel of a chart.</summary>
internal static class HallPanel
{
    /// <summary>The empty series put the picture's two wastes in the legend.</summary>
    public static Plot Of(HallScene scene, HallRoom room, string title, string subtitle) =>
        Plot.Drawing(title, subtitle, HallDrawing.Svg(scene, room))
            .Boxes("Honeycombing", [], Colour.Orange)
            .Boxes("Aisle", [], Colour.Grey);
}
