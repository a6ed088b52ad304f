namespace BlockStacking.Layout;

/// <summary>Measures the aisles that have only one way out. They are the bridges of the network, if all doors are one node.</summary>
internal static class DeadEnds
{
    private const int None = -1;

    /// <summary>The longest way from a lane to a door, or to a place on a loop or between two doors.</summary>
    public static double Longest(Marking marking)
    {
        var map = marking.Map;
        var (nodes, wayOut) = TreeFromDoors(map);
        var hasTwoWays = TwoWayStretches(map, nodes, wayOut);
        var toChoice = new double[map.Nodes];
        foreach (var node in nodes.Where(node => wayOut[node] != None && !map.StretchesAt(node).Any(index => hasTwoWays[index])))
        {
            var (next, length) = map.Stretches[wayOut[node]].WayFrom(node);
            toChoice[node] = length + toChoice[next];
        }

        double ToChoice(Mouth mouth)
        {
            var stretch = map.Stretches[mouth.Stretch];
            return wayOut[stretch.To] == mouth.Stretch
                ? mouth.Along + toChoice[stretch.From]
                : stretch.Length - mouth.Along + toChoice[stretch.To];
        }

        return marking.Mouths.Max(mouth => hasTwoWays[mouth.Stretch] ? 0 : ToChoice(mouth));
    }

    // The nodes breadth first from the doors, and the stretch by which each was reached.
    private static (List<int> Nodes, int[] WayOut) TreeFromDoors(RoadMap map)
    {
        var nodes = Enumerable.Range(0, map.Nodes).Where(map.IsDoor).ToList();
        var reached = nodes.ToHashSet();
        var wayOut = Enumerable.Repeat(None, map.Nodes).ToArray();
        for (var i = 0; i < nodes.Count; i++)
        {
            foreach (var index in map.StretchesAt(nodes[i]))
            {
                var next = map.Stretches[index].WayFrom(nodes[i]).Node;
                if (reached.Add(next))
                {
                    wayOut[next] = index;
                    nodes.Add(next);
                }
            }
        }

        return (nodes, wayOut);
    }

    // Each stretch that is not in the tree closes a loop with the ways out of its two ends, up to where those meet.
    private static bool[] TwoWayStretches(RoadMap map, List<int> nodes, int[] wayOut)
    {
        var rank = new int[map.Nodes];
        foreach (var (place, node) in nodes.Index())
        {
            rank[node] = wayOut[node] == None ? 0 : place;
        }

        var hasTwoWays = new bool[map.Stretches.Count];
        foreach (var (index, stretch) in map.Stretches.Index())
        {
            var (one, other) = (stretch.From, stretch.To);
            var closesLoop = wayOut[one] != index && wayOut[other] != index;
            hasTwoWays[index] |= closesLoop;
            while (closesLoop && rank[one] != rank[other])
            {
                (one, other) = rank[one] > rank[other] ? (one, other) : (other, one);
                hasTwoWays[wayOut[one]] = true;
                one = map.Stretches[wayOut[one]].WayFrom(one).Node;
            }
        }

        return hasTwoWays;
    }
}
