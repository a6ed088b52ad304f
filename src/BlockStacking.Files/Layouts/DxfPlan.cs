using BlockStacking.Layout;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Layouts;

/// <summary>A hall's plan as a drawing for CAD, in the hall's own unit and coordinates.</summary>
internal sealed class DxfPlan
{
    private static readonly (string, int)[] Layers =
        [("WALLS", 7), ("COLUMNS", 1), ("BLOCKED", 8), ("CLEAR", 3), ("DOORS", 6), ("AISLES", 30), ("LANES", 5), ("LABELS", 7)];

    private readonly Hall hall;
    private readonly DxfWriter dxf;
    private readonly FloorPoint least;
    private readonly FloorPoint most;

    // Sizes of text and symbols go by the width of a lane.
    private readonly double size;

    private DxfPlan(Hall hall)
    {
        this.hall = hall;
        size = hall.Footprint?.Width ?? 1;
        least = new FloorPoint(hall.Outline.Min(corner => corner.X), hall.Outline.Min(corner => corner.Y));
        most = new FloorPoint(hall.Outline.Max(corner => corner.X), hall.Outline.Max(corner => corner.Y));
        dxf = new DxfWriter(Layers, hall.Unit switch { LengthUnit.Metres => 6, LengthUnit.Feet => 2, _ => 0 }, least, most);
    }

    public static string Of(HallPlan plan)
    {
        var drawing = new DxfPlan(plan.Hall);
        drawing.Draw(plan);
        return drawing.dxf.Finish();
    }

    private static FloorPoint MiddleOf(FloorArea area) => new(area.X + (area.SizeX / 2), area.Y + (area.SizeY / 2));

    private void Draw(HallPlan plan)
    {
        Areas("COLUMNS", plan.Columns);
        Areas("BLOCKED", hall.Blocked);
        Areas("CLEAR", hall.Clear);
        Areas("CLEAR", hall.Walkways);
        Areas("AISLES", hall.Aisles);
        foreach (var (door, inward) in hall.Doors.Zip(plan.DoorsFace))
        {
            Door(door, inward);
        }

        foreach (var (index, lane) in hall.Lanes.Index())
        {
            Lane(index + 1, lane);
        }

        // Last, so that nothing is drawn over them.
        dxf.Polygon("WALLS", hall.Outline);
        var title = $"{plan}. Lengths are in {hall.Unit.Symbol()}. A lane's label is its number, and its depth in brackets.";
        var below = new FloorPoint((least.X + most.X) / 2, least.Y - (6 * size));
        dxf.Label("LABELS", title, below, Math.Min(size, (most.X - least.X) / title.Length));
    }

    private void Areas(string layer, IEnumerable<FloorArea> areas)
    {
        foreach (var area in areas)
        {
            dxf.Rectangle(layer, area);
            if (!string.IsNullOrWhiteSpace(area.Name))
            {
                var height = Math.Min(size, Math.Max(area.SizeX, area.SizeY) / area.Name.Length);
                dxf.Label("LABELS", area.Name, MiddleOf(area), height, isUpright: area.SizeY > area.SizeX);
            }
        }
    }

    // The label stands at the lane's mouth, where a driver would look for it.
    private void Lane(int number, MarkedLane lane)
    {
        dxf.Rectangle("LANES", lane.Area);
        var label = Invariant($"{number} ({lane.Depth})");
        var (dx, dy) = Towards(lane.Opens);
        var length = dx != 0 ? lane.Area.SizeX : lane.Area.SizeY;
        var height = Math.Min(0.4 * size, length / label.Length);
        var offset = (length - (height * label.Length)) / 2;
        var middle = MiddleOf(lane.Area);
        dxf.Label("LABELS", label, new FloorPoint(middle.X + (dx * offset), middle.Y + (dy * offset)), height, isUpright: dy != 0);
    }

    // A triangle outside the wall, which points the way that pallets go.
    private void Door(Door door, Side inward)
    {
        var (dx, dy) = Towards(inward);
        FloorPoint At(double outside, double aside) =>
            new(door.At.X + (size * ((dy * aside) - (dx * outside))), door.At.Y + (size * ((dx * aside) - (dy * outside))));
        dxf.Polygon("DOORS", door.Use switch
        {
            DoorUse.In => [At(0, 0), At(1.5, 1), At(1.5, -1)],
            DoorUse.Out or DoorUse.Exit => [At(1.5, 0), At(0, 1), At(0, -1)],
            _ => [At(0, 0), At(0.75, 1), At(1.5, 0), At(0.75, -1)],
        });
        var label = door.Use == DoorUse.Both ? "IN/OUT" : door.Use.ToString().ToUpperInvariant();
        dxf.Label("LABELS", label, At(2.5, 0), 0.8 * size, isUpright: dx != 0);
    }

    private static (int X, int Y) Towards(Side side) => side switch
    {
        Side.Left => (-1, 0),
        Side.Right => (1, 0),
        Side.Front => (0, -1),
        _ => (0, 1),
    };
}
