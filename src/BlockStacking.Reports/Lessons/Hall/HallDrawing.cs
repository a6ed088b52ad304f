using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>Draws the floor and the lanes of a scene. Its greys are translucent, so it suits light and dark pages alike.</summary>
internal static class HallDrawing
{
    public const string Concrete = "#8c96a22e";
    public const string Marking = "#8c96a288";

    private const int MostPlaces = 20_000;
    private const double Margin = 0.35;

    /// <summary>The whole SVG of a scene, with no text in it.</summary>
    /// <exception cref="InvalidInputException">There is too much to draw.</exception>
    public static Html Svg(HallScene scene, HallRoom room)
    {
        CheckSize(scene.Held.Sum(lane => (double)lane.StackHeight * scene.Depth));
        var left = new Spot(-Margin, -room.Aisle - Margin).Right;
        var width = new Spot(room.Lanes + Margin, room.Depth + Margin).Right - left;
        var top = new Spot(0, room.Depth, room.Height + 0.1).Down;
        var height = new Spot(room.Lanes + Margin, -room.Aisle - Margin).Down - top;
        var slab = Sketch.Patch(Concrete, new(-Margin, -room.Aisle - Margin), new(room.Lanes + Margin, scene.Depth + Margin));
        var sprites = new LaneSprites();
        var lanes = Lanes(scene, sprites);
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:0} {top:0} {width:0} {height:0}"
             width="{width * 1.25:0}" height="{height * 1.25:0}" stroke-linejoin="round" style="background:var(--paper, none)"
            >{sprites.Definitions}{slab}{Floor(scene, room.Lanes)}{lanes}</svg>
            """);
    }

    /// <exception cref="InvalidInputException">There are too many places to draw.</exception>
    public static void CheckSize(double places)
    {
        if (places > MostPlaces)
        {
            throw new InvalidInputException(
                Invariant($"These lanes have {places:N0} places, and a picture can show {MostPlaces:N0}."),
                "Draw fewer pallets, or shallower lanes.");
        }
    }

    /// <summary>The lines that mark out the lanes and the aisle, and the strip of aisle that each lane held pays for.</summary>
    public static Html Floor(HallScene scene, int lanes)
    {
        var aisle = scene.Warehouse.Aisle;
        var parts = new List<Html>();
        for (var side = 0; side <= lanes; side++)
        {
            parts.Add(Sketch.Line(Marking, 1, new(side, 0), new(side, scene.Depth)));
        }

        parts.Add(Sketch.Line(Marking, 1, new(0, scene.Depth), new(lanes, scene.Depth)));
        foreach (var (index, _) in scene.Lanes.Index().Where(lane => lane.Item is not null))
        {
            parts.Add(Sketch.Patch(Theme.Hex(Colour.Grey), new(index + 0.04, -scene.AisleCharged), new(index + 0.96, 0)));
        }

        parts.Add(Sketch.Line(Marking, 2, new(0, 0), new(lanes, 0)));
        parts.Add(Sketch.Line(Marking, 2, new(0, -aisle), new(lanes, -aisle)));
        return Html.Join(parts);
    }

    public static Html Lanes(HallScene scene, LaneSprites sprites) => Html.Join(scene.Lanes.Select((lane, index) =>
        lane is null ? default : sprites.Lane(lane, scene.Depth, new Spot(index, 0))));
}
