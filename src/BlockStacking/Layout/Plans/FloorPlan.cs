using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>
/// A building marked out in bays, aisles and cross aisles. From the left wall come a bay, an aisle and the bay that faces
/// it, then the next such pair, back to back with the last. An odd last bay has an aisle to itself.
/// </summary>
public sealed class FloorPlan : LaneSet
{
    /// <summary>Marks out a building.</summary>
    /// <param name="building">The walls and docks.</param>
    /// <param name="bayDepths">The depth of each bay in floor positions, from the left. They need not fill the length.</param>
    /// <param name="crossAisles">How many, counting those at the docks; null for only those.</param>
    /// <exception cref="InvalidInputException">The layout does not fit the building, or is over a limit.</exception>
    public FloorPlan(Building building, IReadOnlyList<int> bayDepths, int? crossAisles = null)
        : this(Checked(building, bayDepths, null, EvenBlocks(building, crossAisles)))
    {
    }

    internal FloorPlan(FloorGrid grid)
        : base(LanesOf(grid), grid.Building.Warehouse, AisleFloorOf(grid), grid.Building.Floor)
    {
        Grid = grid;
        Routes = new RectangleRoutes(grid);
        Footprint = grid.Building.Footprint;
        var features = grid.CrossAisles.Count + (grid.HasPlacedAisles ? 1 : 0) + (grid.HasUnevenBlocks ? 1 : 0);
        Complexity = new Complexity(grid.BayDepths.Distinct().Count(), features);
    }

    /// <summary>The walls and docks.</summary>
    public Building Building => Grid.Building;

    /// <summary>The depth of each bay in floor positions, from the left.</summary>
    public IReadOnlyList<int> BayDepths => Grid.BayDepths;

    /// <summary>Where each bay lies, measured from the left wall.</summary>
    public IReadOnlyList<Strip> Bays => Grid.Bays.AsReadOnly();

    /// <summary>Where each aisle lies, measured from the left wall. Aisle k serves bays 2k and 2k + 1.</summary>
    public IReadOnlyList<Strip> Aisles => Grid.Aisles.AsReadOnly();

    /// <summary>Where the lanes of any one bay lie, measured from the front wall. Lane b·Rows.Count + r is row r of bay b.</summary>
    public IReadOnlyList<Strip> Rows => Grid.Rows.AsReadOnly();

    /// <summary>Where each cross aisle lies, measured from the front wall.</summary>
    public IReadOnlyList<Strip> CrossAisles => Grid.CrossAisles.AsReadOnly();

    /// <summary>The lanes of a bay in each block between cross aisles, from the front.</summary>
    public IReadOnlyList<int> Blocks => Grid.Blocks;

    internal FloorGrid Grid { get; }

    /// <summary>Marks out a building with its aisles and cross aisles in places of your choice.</summary>
    /// <param name="building">The walls and docks.</param>
    /// <param name="bayDepths">The depth of each bay in floor positions, from the left.</param>
    /// <param name="aislesAt">Each aisle's centre line, from the left wall; null to stand the bays together near the docks.</param>
    /// <param name="blocks">The lanes of a bay in each block between cross aisles, from the front.</param>
    /// <exception cref="InvalidInputException">The layout does not fit the building, or is over a limit.</exception>
    public static FloorPlan Placed(
        Building building, IReadOnlyList<int> bayDepths, IReadOnlyList<double>? aislesAt, IReadOnlyList<int> blocks) =>
        new(Checked(building, bayDepths, aislesAt, blocks));

    /// <inheritdoc/>
    public override HallPlan ToHallPlan() => new(RectangleHall.Of(this));

    /// <summary>The plan in a line, such as "2 aisles, 1 cross aisle, bays 9,9,12,12".</summary>
    public override string ToString() =>
        $"{Phrases.Count(Aisles.Count, "aisle")}, {Phrases.Count(CrossAisles.Count, "cross aisle")}, bays {LayoutNotation.Bays(this)}";

    /// <summary>The same bays in a building that is so many lanes wider.</summary>
    internal FloorPlan Widened(int rows)
    {
        var wider = Building with { Width = Building.Width + (rows * Building.LaneWidth) };
        int[] blocks = Grid.HasUnevenBlocks ? [.. Blocks.SkipLast(1), Blocks[^1] + rows] : FloorGrid.EvenBlocks(wider, CrossAisles.Count);
        return new FloorPlan(new FloorGrid(wider, BayDepths, [.. Aisles.Select(aisle => aisle.Middle)], blocks));
    }

    private static int[] EvenBlocks(Building building, int? crossAisles)
    {
        ArgumentNullException.ThrowIfNull(building);
        FloorChecks.CheckBuilding(building);
        FloorChecks.CheckCrossAisles(building, crossAisles ?? building.FewestCrossAisles);
        return FloorGrid.EvenBlocks(building, crossAisles ?? building.FewestCrossAisles);
    }

    private static FloorGrid Checked(
        Building building, IReadOnlyList<int> bayDepths, IReadOnlyList<double>? aislesAt, IReadOnlyList<int> blocks)
    {
        ArgumentNullException.ThrowIfNull(building);
        ArgumentNullException.ThrowIfNull(bayDepths);
        ArgumentNullException.ThrowIfNull(blocks);
        FloorChecks.CheckBuilding(building);
        FloorChecks.CheckBays(building, bayDepths);
        FloorChecks.CheckBlocks(building, blocks);
        if (aislesAt is not null)
        {
            FloorChecks.CheckAislePlaces(building, bayDepths, aislesAt);
        }

        return new FloorGrid(building, bayDepths, aislesAt, blocks);
    }

    private static Lane[] LanesOf(FloorGrid grid)
    {
        var up = grid.Rows.ConvertAll(row => RectangleRoutes.UpFromDocks(grid.Building, row.Middle));
        var lanes = new Lane[grid.Bays.Count * up.Count];
        for (var bay = 0; bay < grid.Bays.Count; bay++)
        {
            var across = RectangleRoutes.AcrossFromDocks(grid.Building, grid.Aisles[bay / 2].Middle);
            var depth = grid.BayDepths[bay];
            for (var row = 0; row < up.Count; row++)
            {
                var number = (bay * up.Count) + row;
                lanes[number] = new Lane(number, depth, across + up[row]);
            }
        }

        return lanes;
    }

    private static double AisleFloorOf(FloorGrid grid)
    {
        var building = grid.Building;
        var crossWidth = grid.CrossAisles.Count * building.CrossAisle;
        var area = (crossWidth * building.Length) + (grid.Aisles.Count * building.Aisle * (building.Width - crossWidth));
        return area / (building.PositionDepth * building.LaneWidth);
    }
}
