using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>A design of a plain rectangle, which becomes a <see cref="FloorPlan"/>.</summary>
internal sealed record RectangleDesign(Building Building, StripRoom Room, Strips Strips) : IDesign
{
    public string Key => Strips.Key;

    public int Family => Strips.Aisles;

    public bool IsTurned => false;

    /// <summary>Even bays for each number of aisles, then with more cross aisles, then deep bays among shallow ones.</summary>
    public static IEnumerable<RectangleDesign> Starts(Building building, LayoutSettings settings)
    {
        var room = RoomOf(building, settings);
        var counts = room.AisleCounts().ToList();
        var bayCounts = counts.SelectMany(aisles => new[] { 2 * aisles, (2 * aisles) - 1 });
        var even = bayCounts.Select(bays => room.EvenBays(bays)).OfType<int[]>().ToList();
        var partial =
            from depth in (int[])[2, 4, 6, 9, 13, 18, 25]
            where depth >= room.Depths.Min && depth <= room.Depths.Max
            from aisles in counts
            where room.Positions(2 * aisles) >= 2 * aisles * depth
            select Enumerable.Repeat(depth, 2 * aisles).ToArray();
        var starts = even.Select(bays => With(bays, 0))
            .Concat(counts.SelectMany(aisles => Mixes(room, aisles)).Select(bays => With(bays, 0)))
            .Concat(even.SelectMany(bays => new[] { With(bays, 1), With(bays, 3) }))
            .Concat(partial.Select(bays => With(bays, 0)));
        return starts.Select(strips => new RectangleDesign(building, room, strips));

        Strips With(int[] bays, int more) => new(bays, Math.Min(room.CrossAislesForCaps(bays.Max()) + more, room.CrossAisles.Most));
    }

    public IDesign Vary(RandomStream random) => this with { Strips = StripSteps.Vary(Strips, Room, random) };

    public IEnumerable<IDesign> Neighbours() => BayTrades.Of(Strips, Room).Select(strips => this with { Strips = strips });

    public LaneSet? Draft()
    {
        var blocks = Blocks();
        if (Strips.Bays.Sum() > Room.Positions(Strips.Bays.Length, Strips.Gaps.Skip(1).Sum()) || blocks.Min() < 1)
        {
            return null;
        }

        var plan = new FloorPlan(new FloorGrid(Building, Strips.Bays, Strips.Centres(Room), blocks));
        return Room.Settings.Allow(plan) ? plan : null;
    }

    public LaneSet Finish() => Draft()!;

    private static StripRoom RoomOf(Building building, LayoutSettings settings)
    {
        var walls = building.FewestCrossAisles;
        return new StripRoom(building.Length, building.Width, building.Aisle, building.PositionDepth, building.LaneWidth, settings)
        {
            Doors = [building.MiddleOfDocks, .. building.Inbound.Concat(building.Outbound).Select(building.PlaceOf)],
            DoorsMiddle = building.MiddleOfDocks,
            CrossAisles = ((settings.CrossAisles ?? walls) - walls, (settings.CrossAisles ?? FloorGrid.MostCrossAisles(building)) - walls),
        };
    }

    // The aisle nearest the docks gets bays much deeper, or much shallower, than the others.
    private static IEnumerable<int[]> Mixes(StripRoom room, int aisles)
    {
        var positions = room.Positions(2 * aisles);
        var nearest = Math.Min(aisles - 1, (int)(aisles * room.DoorsMiddle / room.Length));
        return from ratio in (double[])[2, 0.5]
               where aisles > 1
               let near = Math.Clamp((int)(ratio * positions / (2 * aisles)), room.Depths.Min, room.Depths.Max)
               let far = Math.Min(room.Depths.Max, (positions - (2 * near)) / ((2 * aisles) - 2))
               where far >= room.Depths.Min
               select Enumerable.Range(0, 2 * aisles).Select(bay => bay / 2 == nearest ? near : far).ToArray();
    }

    private int[] Blocks()
    {
        var crossAisles = Building.FewestCrossAisles + Strips.CrossAisles;
        if (Strips.CrossAt.Length == 0)
        {
            return FloorGrid.EvenBlocks(Building, crossAisles);
        }

        var rows = Building.LanesBeside(crossAisles);
        int[] ends = [0, .. Strips.CrossAt.Select(share => (int)Math.Round(share * rows)), rows];
        return [.. ends.Zip(ends.Skip(1), (from, to) => to - from)];
    }
}
