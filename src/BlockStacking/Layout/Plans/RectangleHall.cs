namespace BlockStacking.Layout;

/// <summary>A plain rectangle is the simplest hall. This describes it as one, to draw it and to check its caps.</summary>
internal static class RectangleHall
{
    public static Hall Of(FloorPlan plan) => Of(plan.Building) with
    {
        Aisles = [.. RoadsOf(plan).Select(road => road.ToArea())],
        Lanes = [.. LanesOf(plan).Select(lane => lane.ToMarked())],
    };

    public static Hall Of(Building building)
    {
        FloorPoint[] outline = [new(0, 0), new(building.Length, 0), new(building.Length, building.Width), new(0, building.Width)];
        Door DoorOf(Dock dock, DoorUse use) =>
            new(new FloorPoint(building.PlaceOf(dock), dock.Wall == Wall.Front ? 0 : building.Width), use);
        Door[] doors =
            [.. building.Inbound.Select(dock => DoorOf(dock, DoorUse.In)), .. building.Outbound.Select(dock => DoorOf(dock, DoorUse.Out))];
        return new Hall(outline, doors, building.Aisle)
        {
            CrossAisle = building.CrossAisle,
            ClearHeight = building.ClearHeight,
            Footprint = building.Footprint,
        };
    }

    private static List<Box> RoadsOf(FloorPlan plan) =>
    [
        .. plan.Aisles.Select(aisle => new Box(aisle.From, 0, aisle.To, plan.Building.Width)),
        .. plan.CrossAisles.Select(cross => new Box(0, cross.From, plan.Building.Length, cross.To)),
    ];

    private static List<LaneBox> LanesOf(FloorPlan plan) =>
    [
        .. from bay in plan.Bays.Index()
           from row in plan.Rows
           select new LaneBox(
               new Box(bay.Item.From, row.From, bay.Item.To, row.To),
               bay.Index % 2 == 0 ? Side.Right : Side.Left,
               plan.BayDepths[bay.Index]),
    ];
}
