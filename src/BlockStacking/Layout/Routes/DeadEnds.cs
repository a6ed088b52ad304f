namespace BlockStacking.Layout;

/// <summary>Measures the aisles that have only one way out.</summary>
internal static class DeadEnds
{
    /// <summary>The longest way from a lane to a door, or to a place on a loop or between two doors.</summary>
    public static double Longest(Marking marking)
    {
        // Dead ends are cut back from their tips, each handing the way from its farthest lane on to the next node.
        var map = marking.Map;
        var nearest = new double[map.Stretches.Count];
        var farthest = new double[map.Stretches.Count];
        Array.Fill(nearest, double.PositiveInfinity);
        Array.Fill(farthest, double.NegativeInfinity);
        foreach (var mouth in marking.Mouths)
        {
            nearest[mouth.Stretch] = Math.Min(nearest[mouth.Stretch], mouth.Along);
            farthest[mouth.Stretch] = Math.Max(farthest[mouth.Stretch], mouth.Along);
        }

        var isCut = new bool[map.Stretches.Count];
        var fromLane = Enumerable.Repeat(double.NegativeInfinity, map.Nodes).ToArray();
        var tips = new Queue<int>(Enumerable.Range(0, map.Nodes));
        while (tips.TryDequeue(out var tip))
        {
            if (map.StretchesAt(tip).Where(index => !isCut[index]).ToList() is [var only] && !map.IsDoor(tip))
            {
                var stretch = map.Stretches[only];
                var next = stretch.WayFrom(tip).Node;
                var ownLanes = tip == stretch.From ? stretch.Length - nearest[only] : farthest[only];
                fromLane[next] = Math.Max(fromLane[next], Math.Max(ownLanes, fromLane[tip] + stretch.Length));
                isCut[only] = true;
                tips.Enqueue(next);
            }
        }

        return Math.Max(0, fromLane.Max());
    }
}
