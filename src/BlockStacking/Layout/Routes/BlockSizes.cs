namespace BlockStacking.Layout;

/// <summary>The largest of each size that <see cref="BlockLimits"/> can cap, over a layout's blocks.</summary>
internal readonly record struct BlockSizes(double Length, double Area, double ToCrossAisle)
{
    public static BlockSizes Of(Marking marking)
    {
        var blocks = Blocks(Rows(marking.Boxes), marking.Site.Truck);
        return new BlockSizes(
            blocks.Max(block => Math.Max(block.Extent.SizeX, block.Extent.SizeY)),
            blocks.Max(block => block.Area),
            marking.Mouths.Max(mouth => ToCrossing(marking.Map, mouth)));
    }

    private static double ToCrossing(RoadMap map, Mouth mouth)
    {
        var stretch = map.Stretches[mouth.Stretch];
        var byStart = map.LeadsOn(stretch.From) ? mouth.Along : double.MaxValue;
        var byEnd = map.LeadsOn(stretch.To) ? stretch.Length - mouth.Along : double.MaxValue;
        return Math.Min(byStart, byEnd);
    }

    /// <summary>Joins lanes of one depth that stand side by side, which leaves few boxes to compare.</summary>
    public static List<Box> Rows(List<LaneBox> lanes)
    {
        var rows = new List<Box>();
        foreach (var lane in lanes)
        {
            var extendsLast = rows is [.., var last] && Box.Same(last.Joined(lane.Box).Area, last.Area + lane.Box.Area);
            if (extendsLast)
            {
                rows[^1] = rows[^1].Joined(lane.Box);
            }
            else
            {
                rows.Add(lane.Box);
            }
        }

        return rows;
    }

    // Lanes are in one block if the gap between them is too narrow for a truck.
    private static List<(Box Extent, double Area)> Blocks(List<Box> rows, double truck)
    {
        var blocks = new List<(Box, double)>();
        while (rows.Count > 0)
        {
            List<Box> block = [rows[^1]];
            rows.RemoveAt(rows.Count - 1);
            for (var i = 0; i < block.Count; i++)
            {
                var reach = block[i].Grown(truck - Box.Tolerance);
                block.AddRange(rows.Where(reach.Overlaps));
                rows.RemoveAll(reach.Overlaps);
            }

            blocks.Add((Box.Around(block), block.Sum(row => row.Area)));
        }

        return blocks;
    }
}
