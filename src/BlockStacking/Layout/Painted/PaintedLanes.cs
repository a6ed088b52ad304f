namespace BlockStacking.Layout;

/// <summary>Finds the lanes of a painted hall. A line of equal arrows is one lane.</summary>
internal static class PaintedLanes
{
    // In the order of Side.
    private const string Arrows = "<>v^";

    public static List<MarkedLane> Of(Painting painting)
    {
        painting.Groups(symbol => symbol == Painting.Storage).ForEach(block => GiveDirections(painting, block));
        var lanes = new List<LaneBox>();
        foreach (var mouth in painting.All().Where(cell => Arrows.Contains(painting[cell])))
        {
            var opens = (Side)Arrows.IndexOf(painting[mouth]);
            if (painting[Painting.Next(mouth, opens)] != painting[mouth] && !IsBehindColumn(painting, mouth, opens))
            {
                var cells = Line(painting, mouth, Opposite(opens));
                var area = Box.Around(cells.Select(cell => new Box(cell.X, cell.Y, cell.X + 1, cell.Y + 1)));
                lanes.Add(new LaneBox(area, opens, cells.Count));
            }
        }

        var bayByBay = lanes.OrderBy(lane => (!lane.RunsAlongX, lane.Mouth, lane.Opens))
            .ThenBy(lane => lane.RunsAlongX ? lane.Box.Front : lane.Box.Left);
        return [.. bayByBay.Select(lane => lane.ToMarked())];
    }

    // A column ends a lane. The rest of that lane may be painted, but no truck can reach it.
    private static bool IsBehindColumn(Painting painting, (int X, int Y) mouth, Side opens)
    {
        const int LargestColumn = 2;
        var next = Painting.Next(mouth, opens);
        var column = painting[next] == '#' ? Line(painting, next, opens) : [];
        var isColumn = column.Count > 0 && Enum.GetValues<Side>().All(side => Line(painting, next, side).Count <= LargestColumn);
        return isColumn && painting[Painting.Next(column[^1], opens)] is var beyond && (beyond == painting[mouth] || beyond == '.');
    }

    private static Side Opposite(Side side) => (Side)((int)side ^ 1);

    // The cells with the first one's symbol, from it to one side.
    private static List<(int X, int Y)> Line(Painting painting, (int X, int Y) first, Side side)
    {
        List<(int X, int Y)> line = [first];
        while (painting[Painting.Next(line[^1], side)] == painting[first])
        {
            line.Add(Painting.Next(line[^1], side));
        }

        return line;
    }

    // SLAPStack and colours give storage no direction. A block's lanes take the one that reaches most of its cells, and then the
    // one that makes them shallowest. A line with an aisle at both ends is two lanes, and the left or front one gets an odd cell.
    private static void GiveDirections(Painting painting, List<(int X, int Y)> block)
    {
        var lanes = new[] { Side.Left, Side.Front }
            .Select(side => LanesFacing(painting, block, side))
            .MaxBy(choice => (choice.Sum(lane => lane.Cells.Count), choice.Count))!;
        foreach (var (opens, cells) in lanes)
        {
            cells.ForEach(cell => painting[cell] = Arrows[(int)opens]);
        }

        foreach (var cell in block.Where(cell => painting[cell] == Painting.Storage))
        {
            throw painting.Mistake(
                cell,
                "This storage is in line with no aisle, the way that its block's lanes run.",
                "Give it an aisle, or paint it as a wall.");
        }
    }

    private static List<(Side Opens, List<(int X, int Y)> Cells)> LanesFacing(Painting painting, List<(int X, int Y)> block, Side side)
    {
        var lanes = new List<(Side Opens, List<(int X, int Y)> Cells)>();
        foreach (var first in block.Where(cell => painting[Painting.Next(cell, side)] != Painting.Storage))
        {
            var line = Line(painting, first, Opposite(side));
            var opensHere = painting[Painting.Next(first, side)] == '.';
            var opensThere = painting[Painting.Next(line[^1], Opposite(side))] == '.';
            var near = (opensHere, opensThere) switch
            {
                (true, true) => (line.Count + 1) / 2,
                (true, false) => line.Count,
                _ => 0,
            };
            lanes.Add((side, line[..near]));
            lanes.Add((Opposite(side), opensThere ? line[near..] : []));
        }

        return lanes.FindAll(lane => lane.Cells.Count > 0);
    }
}
