namespace BlockStacking.Layout;

/// <summary>A plain rectangle is the simplest hall. This turns one into the other.</summary>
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

    public static List<Box> RoadsOf(FloorPlan plan) =>
    [
        .. plan.Aisles.Select(aisle => new Box(aisle.From, 0, aisle.To, plan.Building.Width)),
        .. plan.CrossAisles.Select(cross => new Box(0, cross.From, plan.Building.Length, cross.To)),
    ];

    public static List<LaneBox> LanesOf(FloorPlan plan) =>
    [
        .. from bay in plan.Bays.Index()
           from row in plan.Rows
           select new LaneBox(
               new Box(bay.Item.From, row.From, bay.Item.To, row.To),
               bay.Index % 2 == 0 ? Side.Right : Side.Left,
               plan.BayDepths[bay.Index]),
    ];

    /// <summary>The site as a rectangle; null unless it is an empty one, with doors in its ends that share alike.</summary>
    public static Building? BuildingOf(Site site)
    {
        var inbound = site.Doors.Where(door => door.InShare > 0).ToList();
        var outbound = site.Doors.Where(door => door.OutShare > 0).ToList();
        var isEmpty = site.Solids.Count + site.Clear.Count + site.GivenAisles.Count == 0 && site.Doors.Length == site.Hall.Doors.Count;
        var hasEndDoors = site.Doors.All(door => door is { Inward: Side.Front or Side.Back, StandsFree: false })
            && inbound.Exists(door => door.Inward == Side.Back);
        var sharesEqually = inbound.TrueForAll(door => door.InShare == inbound[0].InShare)
            && outbound.TrueForAll(door => door.OutShare == outbound[0].OutShare);
        if (!isEmpty || !hasEndDoors || !sharesEqually || Math.Max(inbound.Count, outbound.Count) > LayoutLimits.Docks)
        {
            return null;
        }

        static Dock DockOf(Doorway door) => new(door.Inward == Side.Back ? Wall.Front : Wall.Back, door.At.X);
        return new Building(site.Bounds.SizeX, site.Bounds.SizeY, site.Hall.Aisle)
        {
            CrossAisle = site.Hall.CrossAisle,
            ClearHeight = site.Hall.ClearHeight,
            Footprint = site.Hall.Footprint,
            Inbound = [.. inbound.Select(DockOf)],
            Outbound = [.. outbound.Select(DockOf)],
        };
    }
}
