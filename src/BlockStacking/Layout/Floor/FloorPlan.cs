using System.Globalization;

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
        : this(new FloorGrid(
            building ?? throw new ArgumentNullException(nameof(building)), bayDepths, crossAisles ?? building.FewestCrossAisles))
    {
    }

    private FloorPlan(FloorGrid grid)
        : base(LanesOf(grid).AsReadOnly(), grid.Building.Warehouse, AisleFloorOf(grid), grid.Building.Floor) => Grid = grid;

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

    internal FloorGrid Grid { get; }

    /// <summary>The plan in a line, such as "2 aisles, 1 cross aisle, bays 9,9,12,12".</summary>
    public override string ToString() => $"{Count(Aisles.Count, "aisle")}, {Count(CrossAisles.Count, "cross aisle")}, bays {BayList()}";

    /// <summary>The depths as the command line takes them. A long list writes six bays of 11 as 6x11.</summary>
    internal string BayList()
    {
        var runs = new List<(int Bays, int Depth)>();
        foreach (var depth in BayDepths)
        {
            if (BayDepths.Count > 8 && runs is [.., var last] && last.Depth == depth)
            {
                runs[^1] = (last.Bays + 1, depth);
            }
            else
            {
                runs.Add((1, depth));
            }
        }

        return string.Join(',', runs.Select(run => run.Bays == 1 ? $"{run.Depth}" : $"{run.Bays}x{run.Depth}"));
    }

    private static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    private static Lane[] LanesOf(FloorGrid grid)
    {
        var lanes = new List<Lane>();
        for (var bay = 0; bay < grid.Bays.Count; bay++)
        {
            var across = Routes.AcrossFromDocks(grid.Building, grid.Aisles[bay / 2].Middle);
            foreach (var row in grid.Rows)
            {
                lanes.Add(new Lane(lanes.Count, grid.BayDepths[bay], across + Routes.UpFromDocks(grid.Building, row.Middle)));
            }
        }

        return [.. lanes];
    }

    private static double AisleFloorOf(FloorGrid grid)
    {
        var building = grid.Building;
        var crossWidth = grid.CrossAisles.Count * building.CrossAisle;
        var area = (crossWidth * building.Length) + (grid.Aisles.Count * building.Aisle * (building.Width - crossWidth));
        return area / (building.PositionDepth * building.LaneWidth);
    }
}
