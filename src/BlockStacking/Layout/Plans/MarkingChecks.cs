using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Finds the mistakes in the aisles and lanes that a hall already has.</summary>
internal static class MarkingChecks
{
    // One slip in a row of lanes would otherwise be named hundreds of times.
    private const int MostNamed = 5;

    public static void CheckClashes(Site site, Func<FloorPoint, string> place)
    {
        if (site.Hall.Aisles.Count + site.Hall.Lanes.Count > 0)
        {
            ThrowIfAny(Clashes(site, [.. site.Hall.Aisles.Select(Box.Of)], [.. site.Hall.Lanes.Select(LaneBox.Of)], place));
        }
    }

    public static Marking Check(Site site, Func<FloorPoint, string> place)
    {
        var roads = site.Hall.Aisles.Select(Box.Of).ToList();
        var lanes = site.Hall.Lanes.Select(LaneBox.Of).ToList();
        var map = new RoadMap(site, roads);
        var staging = site.Staging.Count > 0 ? ", and to the other aisles without passing through staging" : "";
        ThrowIfAny(site.Doors.Where((_, door) => !map.Serves(door)).Select(door => Problem(
            Destination.Part("doors", door.Index),
            $"No aisle or clear area leads from the door at {place(door.At)} to the others.",
            "Join it to an aisle of full width, or check the aisle's width.")));
        ThrowIfAny(lanes.Index().Where(lane => map.TrackBefore(lane.Item) is null).Select(lane => Problem(
            Destination.Part("lanes", lane.Index),
            $"The lane at {place(lane.Item.Box.Middle)} opens {Word(lane.Item.Opens)} "
            + Invariant($"on no aisle {site.Hall.Aisle:0.###} wide that leads to the doors{staging}."),
            "Turn the lane, join its aisle to the others, or check the aisle's width.")));
        return new Marking(site, roads, lanes, map);
    }

    private static IEnumerable<InputProblem> Clashes(Site site, List<Box> roads, List<LaneBox> lanes, Func<FloorPoint, string> place)
    {
        var hall = site.Hall;
        var taken = new BoxIndex<string>(Math.Max(8 * hall.PositionDepth, Math.Max(site.Bounds.SizeX, site.Bounds.SizeY) / 200));
        string? ClashOf(Box box) => site.Bounds.Contains(box) ? taken.Overlapping(box) : "a wall";
        void Take(Box box, string name) => taken.Add(site.Bounds.Clipped(box), name);

        site.Columns.ForEach(column => Take(column, $"the column at {place(column.Middle)}"));
        site.Solids.ForEach(solid => Take(solid, "a wall or a blocked area"));
        foreach (var (i, road) in roads.Index())
        {
            var part = Destination.Part("aisles", i);
            if (ClashOf(road) is { } clash)
            {
                yield return Problem(part, $"The aisle through {place(road.Middle)} runs into {clash}.", "Move it, or end it there.");
            }
            else if (lanes.Count == 0 && Math.Min(road.SizeX, road.SizeY) < site.Truck - Box.Tolerance)
            {
                var cause = Invariant($"The aisle through {place(road.Middle)} is too narrow: a truck needs {site.Truck:0.###}.");
                yield return Problem(part, cause, "Widen it, or give it as a clear area.");
            }
        }

        roads.ForEach(road => Take(road, "an aisle"));
        site.Clear.ForEach(clear => Take(clear, "a clear area"));
        hall.Walkways.ToList().ForEach(walkway => Take(Box.Of(walkway), "a walkway"));
        foreach (var (i, lane) in lanes.Index())
        {
            var turned = lane.Box.TransposedIf(!lane.RunsAlongX);
            var holdsItsDepth = turned.SizeX >= (lane.Depth * hall.PositionDepth) - Box.Tolerance
                && turned.SizeY >= hall.LaneWidth - Box.Tolerance;
            if (lane.Depth < 1 || lane.Depth > Limits.Depth || !Enum.IsDefined(lane.Opens) || !holdsItsDepth)
            {
                yield return Problem(
                    Destination.Part("lanes", i),
                    Invariant($"The lane at {place(lane.Box.Middle)} is {turned.SizeX:0.###} long and {turned.SizeY:0.###} wide, ")
                    + Invariant($"and cannot have {lane.Depth} positions of {hall.PositionDepth:0.###} by {hall.LaneWidth:0.###}."),
                    Invariant($"Give a depth from 1 to {Limits.Depth:N0} that fits it, and check the load's size."));
            }
            else if (ClashOf(lane.Box) is { } clash)
            {
                var cause = $"The lane at {place(lane.Box.Middle)} runs into {clash}.";
                yield return Problem(Destination.Part("lanes", i), cause, "Shorten it, or move it.");
            }
            else
            {
                Take(lane.Box, "another lane");
            }
        }
    }

    private static string Word(Side side) => $"to the {side.ToString().ToLowerInvariant()}";

    private static InputProblem Problem(string field, string cause, string remedy) => new(cause, remedy) { Field = field };

    private static void ThrowIfAny(IEnumerable<InputProblem> problems)
    {
        if (problems.Take(MostNamed).ToList() is [_, ..] found)
        {
            throw new InvalidInputException(found);
        }
    }
}
