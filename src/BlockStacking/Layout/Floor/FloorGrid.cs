using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>Marks out a building: bays and aisles along its length, rows of lanes and cross aisles along its width.</summary>
internal sealed class FloorGrid
{
    public FloorGrid(Building building, IReadOnlyList<int> bayDepths, int crossAisles)
    {
        CheckBuilding(building);
        CheckBays(building, bayDepths);
        CheckCrossAisles(building, crossAisles);
        (Building, BayDepths) = (building, [.. bayDepths]);
        MarkLength();
        MarkWidth(crossAisles);
    }

    public Building Building { get; }

    public IReadOnlyList<int> BayDepths { get; }

    public List<Strip> Bays { get; } = [];

    public List<Strip> Aisles { get; } = [];

    public List<Strip> Rows { get; } = [];

    public List<Strip> CrossAisles { get; } = [];

    public static int AislesFor(int bays) => (bays + 1) / 2;

    /// <summary>The most cross aisles that leave a lane in every block of rows between them.</summary>
    public static int MostCrossAisles(Building building)
    {
        var most = building.FewestCrossAisles;
        while (most < LayoutLimits.CrossAisles && building.LanesBeside(most + 1) >= Blocks(building, most + 1))
        {
            most++;
        }

        return most;
    }

    public static void CheckBuilding(Building building)
    {
        var walls = building.FewestCrossAisles;
        var checks = new Checks()
            .That(
                building.Floor <= LayoutLimits.Floor,
                "length",
                Text($"The building has {building.Floor:N0} floor positions, and the limit is {LayoutLimits.Floor:N0}."),
                "Check the unit of its length and width, or take one hall at a time.")
            .That(
                building.LanesBeside(walls) >= 1,
                "width",
                Text($"A width of {building.Typed(building.Width)} leaves no lane beside the cross aisle that the docks open on."),
                $"Give a width of at least {building.Typed((walls * building.CrossAisle) + building.LaneWidth)}, or narrow the cross aisle.");
        foreach (var (field, docks) in new[] { ("inbound", building.Inbound), ("outbound", building.Outbound) })
        {
            foreach (var dock in docks)
            {
                var place = building.PlaceOf(dock);
                checks.That(
                    place >= 0 && place <= building.Length,
                    field,
                    $"A dock at {building.Typed(place)} is outside the building.",
                    $"Give its distance from the left wall, from 0 to {building.Typed(building.Length)}.");
            }
        }

        checks.ThrowIfAny();
    }

    public static void CheckCrossAisles(Building building, int crossAisles) => new Checks()
        .Between(
            "cross_aisles",
            crossAisles,
            building.FewestCrossAisles,
            MostCrossAisles(building),
            "a number that counts one at each wall with a dock and leaves lanes between them,")
        .ThrowIfAny();

    private static void CheckBays(Building building, IReadOnlyList<int> bayDepths)
    {
        var checks = new Checks().That(bayDepths.Count > 0, "bays", "There are no bays.", "Give the depth of each, such as 9,9,12,12.");
        foreach (var depth in bayDepths.Distinct())
        {
            checks.Between("bays", depth, 1, Limits.Depth, "each bay's depth in pallets,");
        }

        checks.ThrowIfAny();
        var (aisles, positions) = (AislesFor(bayDepths.Count), bayDepths.Sum(depth => (long)depth));
        var needed = (positions * building.PositionDepth) + (aisles * building.Aisle);
        checks
            .That(
                positions <= building.PositionsBeside(aisles),
                "bays",
                Text($"The bays take {building.Typed(positions * building.PositionDepth)} ")
                + Text($"and their aisles {aisles} × {building.Typed(building.Aisle)}, ")
                + Text($"which is {building.Typed(needed - building.Length)} more than the length of {building.Typed(building.Length)}."),
                "Shorten or drop a bay, or check that the length is the side along the lanes.")
            .ThrowIfAny();
    }

    private static int Blocks(Building building, int crossAisles) => crossAisles - building.FewestCrossAisles + 1;

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    // Bays pair up around an aisle. Where they do not fill the length, they stand as near the docks as they can.
    private void MarkLength()
    {
        var used = (BayDepths.Sum() * Building.PositionDepth) + (AislesFor(BayDepths.Count) * Building.Aisle);
        var edge = Math.Clamp(Building.MiddleOfDocks - (used / 2), 0, Math.Max(0, Building.Length - used));
        for (var bay = 0; bay < BayDepths.Count; bay++)
        {
            Bays.Add(new Strip(edge, edge += BayDepths[bay] * Building.PositionDepth));
            if (bay % 2 == 0)
            {
                Aisles.Add(new Strip(edge, edge += Building.Aisle));
            }
        }
    }

    // Cross aisles beyond those at the docks cut the rows into equal blocks. Spare width lies farthest from the docks.
    private void MarkWidth(int crossAisles)
    {
        var (rows, blocks) = (Building.LanesBeside(crossAisles), Blocks(Building, crossAisles));
        var spare = Math.Max(0, Building.Width - (crossAisles * Building.CrossAisle) - (rows * Building.LaneWidth));
        var edge = Building.HasDockIn(Wall.Front) ? 0 : spare;
        for (var block = 0; block < blocks; block++)
        {
            if (block > 0 || Building.HasDockIn(Wall.Front))
            {
                CrossAisles.Add(new Strip(edge, edge += Building.CrossAisle));
            }

            for (var row = 0; row < (rows / blocks) + (block < rows % blocks ? 1 : 0); row++)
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
