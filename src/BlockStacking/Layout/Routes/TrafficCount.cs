namespace BlockStacking.Layout;

/// <summary>Sends every lane's loaded trips to the doors by the shortest way, and counts them along the tracks.</summary>
internal sealed class TrafficCount
{
    private readonly RoadMap map;

    // For each stretch, how its traffic changes at each place along it.
    private readonly SortedDictionary<double, double>[] changes;

    public TrafficCount(Marking marking, double[] visits)
    {
        map = marking.Map;
        changes = [.. map.Stretches.Select(_ => new SortedDictionary<double, double>())];
        var trips = 2 * visits.Sum();
        foreach (var (index, door) in marking.Site.Doors.Index().Where(_ => trips > 0))
        {
            var drive = map.FromDoor(index);
            var passing = new double[drive.Length];
            foreach (var (mouth, pallets) in marking.Mouths.Zip(visits))
            {
                var stretch = map.Stretches[mouth.Stretch];
                var share = door.Weight * pallets / trips;
                var byStart = drive[stretch.From] + mouth.Along <= drive[stretch.To] + stretch.Length - mouth.Along;
                Add(mouth.Stretch, byStart ? 0 : mouth.Along, byStart ? mouth.Along : stretch.Length, share);
                passing[byStart ? stretch.From : stretch.To] += share;
            }

            SendToDoor(index, drive, passing);
        }
    }

    public List<TrafficLeg> Legs()
    {
        var legs = new List<TrafficLeg>();
        foreach (var (stretch, steps) in map.Stretches.Zip(changes))
        {
            var share = 0d;
            foreach (var (from, to) in steps.Zip(steps.Skip(1)))
            {
                share += from.Value;
                if (share > 1e-9)
                {
                    var start = stretch.Track.PointAt(stretch.Start + from.Key);
                    legs.Add(new TrafficLeg { From = start, To = stretch.Track.PointAt(stretch.Start + to.Key), Share = share });
                }
            }
        }

        return legs;
    }

    // Grows a tree of shortest ways from the door, and then hands the trips down it from the leaves.
    private void SendToDoor(int door, double[] drive, double[] passing)
    {
        var root = map.Door(door).Node;
        List<(int Node, int Parent, int Stretch)> tree = [(root, root, -1)];
        HashSet<int> reached = [root];
        for (var i = 0; i < tree.Count; i++)
        {
            var node = tree[i].Node;
            foreach (var index in map.StretchesAt(node))
            {
                var (next, length) = map.Stretches[index].WayFrom(node);
                if (map.MayUse(door, map.Stretches[index]) && Box.Same(drive[node] + length, drive[next]) && reached.Add(next))
                {
                    tree.Add((next, node, index));
                }
            }
        }

        foreach (var (node, parent, stretch) in tree.Skip(1).Reverse())
        {
            Add(stretch, 0, map.Stretches[stretch].Length, passing[node]);
            passing[parent] += passing[node];
        }
    }

    private void Add(int stretch, double from, double to, double share)
    {
        var steps = changes[stretch];
        steps[Math.Round(from, 6)] = steps.GetValueOrDefault(Math.Round(from, 6)) + share;
        steps[Math.Round(to, 6)] = steps.GetValueOrDefault(Math.Round(to, 6)) - share;
    }
}
