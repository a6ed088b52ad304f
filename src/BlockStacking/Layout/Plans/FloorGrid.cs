namespace BlockStacking.Layout;

/// <summary>Marks out a building: bays and aisles along its length, rows of lanes and cross aisles along its width.</summary>
internal sealed class FloorGrid
{
    /// <param name="building">The walls and docks.</param>
    /// <param name="bayDepths">The depth of each bay, from the left.</param>
    /// <param name="aisleCentres">The aisles' places; null to stand the bays together, as near the docks as they can be.</param>
    /// <param name="blocks">The rows in each block between cross aisles, from the front.</param>
    public FloorGrid(Building building, IReadOnlyList<int> bayDepths, IReadOnlyList<double>? aisleCentres, IReadOnlyList<int> blocks)
    {
        Building = building;
        BayDepths = [.. bayDepths];
        Blocks = [.. blocks];
        var together = CentresTogether();
        HasPlacedAisles = aisleCentres is not null && aisleCentres.Zip(together).Any(pair => !Box.Same(pair.First, pair.Second));
        MarkLength(HasPlacedAisles ? aisleCentres! : together);
        MarkWidth();
        HasUnevenBlocks = !Blocks.SequenceEqual(EvenBlocks(building, CrossAisles.Count));
    }

    public Building Building { get; }

    public IReadOnlyList<int> BayDepths { get; }

    public IReadOnlyList<int> Blocks { get; }

    public bool HasPlacedAisles { get; }

    public bool HasUnevenBlocks { get; }

    public List<Strip> Bays { get; } = [];

    public List<Strip> Aisles { get; } = [];

    public List<Strip> Rows { get; } = [];

    public List<Strip> CrossAisles { get; } = [];

    public static int AislesFor(int bays) => (bays + 1) / 2;

    /// <summary>The most cross aisles that leave a lane in every block of rows between them.</summary>
    public static int MostCrossAisles(Building building)
    {
        var fewest = building.FewestCrossAisles;
        var most = fewest;
        while (most < LayoutLimits.CrossAisles && building.LanesBeside(most + 1) >= most + 2 - fewest)
        {
            most++;
        }

        return most;
    }

    /// <summary>The rows in each block when the cross aisles beyond those at the docks cut the bays into equal parts.</summary>
    public static int[] EvenBlocks(Building building, int crossAisles)
    {
        var blocks = crossAisles - building.FewestCrossAisles + 1;
        var (rows, over) = Math.DivRem(building.LanesBeside(crossAisles), blocks);
        return [.. Enumerable.Range(0, blocks).Select(block => block < over ? rows + 1 : rows)];
    }

    private double[] CentresTogether()
    {
        var centres = new double[AislesFor(BayDepths.Count)];
        var used = (BayDepths.Sum() * Building.PositionDepth) + (centres.Length * Building.Aisle);
        var edge = Math.Clamp(Building.MiddleOfDocks - (used / 2), 0, Math.Max(0, Building.Length - used));
        for (var bay = 0; bay < BayDepths.Count; bay++)
        {
            edge += BayDepths[bay] * Building.PositionDepth;
            if (bay % 2 == 0)
            {
                centres[bay / 2] = edge + (Building.Aisle / 2);
                edge += Building.Aisle;
            }
        }

        return centres;
    }

    private void MarkLength(IReadOnlyList<double> centres)
    {
        Aisles.AddRange(centres.Select(centre => new Strip(centre - (Building.Aisle / 2), centre + (Building.Aisle / 2))));
        for (var bay = 0; bay < BayDepths.Count; bay++)
        {
            var aisle = Aisles[bay / 2];
            var size = BayDepths[bay] * Building.PositionDepth;
            Bays.Add(bay % 2 == 0 ? new Strip(aisle.From - size, aisle.From) : new Strip(aisle.To, aisle.To + size));
        }
    }

    // Spare width lies farthest from the docks.
    private void MarkWidth()
    {
        var hasFront = Building.HasDockIn(Wall.Front);
        var crossAisles = Building.FewestCrossAisles + Blocks.Count - 1;
        var spare = Math.Max(0, Building.Width - (crossAisles * Building.CrossAisle) - (Blocks.Sum() * Building.LaneWidth));
        var edge = hasFront ? 0 : spare;
        for (var block = 0; block < Blocks.Count; block++)
        {
            if (block > 0 || hasFront)
            {
                CrossAisles.Add(new Strip(edge, edge += Building.CrossAisle));
            }

            for (var row = 0; row < Blocks[block]; row++)
            {
                Rows.Add(new Strip(edge, edge += Building.LaneWidth));
            }
        }

        if (Building.HasDockIn(Wall.Back))
        {
            CrossAisles.Add(new Strip(Building.Width - Building.CrossAisle, Building.Width));
        }
    }
}
