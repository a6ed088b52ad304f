using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>Refuses a rectangle or a floor plan that cannot be built, and says what to change.</summary>
internal static class FloorChecks
{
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
                $"Give a width of at least {building.Typed((walls * building.CrossAisle) + building.LaneWidth)}, "
                + "or narrow the cross aisle.");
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
            FloorGrid.MostCrossAisles(building),
            "a number that counts one at each wall with a dock and leaves lanes between them,")
        .ThrowIfAny();

    public static void CheckBays(Building building, IReadOnlyList<int> bayDepths)
    {
        var checks = new Checks().That(bayDepths.Count > 0, "bays", "There are no bays.", "Give the depth of each, such as 9,9,12,12.");
        foreach (var depth in bayDepths.Distinct())
        {
            checks.Between("bays", depth, 1, Limits.Depth, "each bay's depth in pallets,");
        }

        checks.ThrowIfAny();
        var aisles = FloorGrid.AislesFor(bayDepths.Count);
        var positions = bayDepths.Sum(depth => (long)depth);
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

    public static void CheckAislePlaces(Building building, IReadOnlyList<int> bayDepths, IReadOnlyList<double> centres)
    {
        var aisles = FloorGrid.AislesFor(bayDepths.Count);
        var checks = new Checks();
        checks.That(centres.Count == aisles, "aisles_at", Text($"These bays have {aisles} aisles."), "Give one place for each.");
        checks.ThrowIfAny();
        var edge = 0d;
        for (var aisle = 0; aisle < aisles; aisle++)
        {
            var least = edge + (bayDepths[2 * aisle] * building.PositionDepth) + (building.Aisle / 2);
            checks.That(
                centres[aisle] >= least - Box.Tolerance,
                "aisles_at",
                $"An aisle at {building.Typed(centres[aisle])} leaves no room for the bay on its left.",
                $"Give at least {building.Typed(least)}.");
            edge = centres[aisle] + (building.Aisle / 2) + (bayDepths.ElementAtOrDefault((2 * aisle) + 1) * building.PositionDepth);
        }

        checks.That(
            edge <= building.Length + Box.Tolerance,
            "aisles_at",
            $"The last aisle and its bay end at {building.Typed(edge)}, beyond the right wall.",
            "Move it to the left.");
        checks.ThrowIfAny();
    }

    public static void CheckBlocks(Building building, IReadOnlyList<int> blocks)
    {
        var crossAisles = building.FewestCrossAisles + blocks.Count - 1;
        CheckCrossAisles(building, crossAisles);
        var rows = building.LanesBeside(crossAisles);
        new Checks()
            .That(
                blocks.All(block => block > 0) && blocks.Sum(block => (long)block) <= rows,
                "blocks",
                Text($"Beside {crossAisles} cross aisles a bay has room for {rows} lanes."),
                "Give each block at least one lane, and no more than that in all.")
            .ThrowIfAny();
    }

    public static void CheckRoomForABay(Building building, DepthRange depths) => new Checks()
        .That(
            building.PositionsBeside(1) >= depths.Min,
            "length",
            Text($"A length of {building.Typed(building.Length)} has no room for an aisle and a bay {depths.Min} deep."),
            $"Give at least {building.Typed(building.Aisle + (depths.Min * building.PositionDepth))}.")
        .ThrowIfAny();

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
