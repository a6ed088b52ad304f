namespace BlockStacking.Layout;

/// <summary>
/// The mean drive between two lanes, without visiting every pair. A drive from elsewhere enters a stretch by its start for
/// the lanes up to some point, and by its end for the rest. So running sums over the stretch's lanes give them all at once.
/// </summary>
internal sealed class LanePairs
{
    private readonly RoadMap map;
    private readonly int[] pointOfLane;

    // The distinct points before lanes, by stretch and then along it. Lanes that face each other share one.
    private readonly List<double> along = [];
    private readonly List<(int Stretch, int First, int End)> groups = [];

    public LanePairs(RoadMap map, Mouth[] mouths)
    {
        this.map = map;
        pointOfLane = new int[mouths.Length];
        var keys = Array.ConvertAll(mouths, mouth => ((long)mouth.Stretch << 40) + (long)Math.Round(Math.Max(0, mouth.Along) * 1e5));
        int[] lanes = [.. Enumerable.Range(0, mouths.Length)];
        Array.Sort(keys, lanes);
        for (var i = 0; i < lanes.Length; i++)
        {
            var mouth = mouths[lanes[i]];
            if (groups.Count == 0 || groups[^1].Stretch != mouth.Stretch)
            {
                groups.Add((mouth.Stretch, along.Count, along.Count));
            }

            if (i == 0 || keys[i] != keys[i - 1])
            {
                along.Add(mouth.Along);
                groups[^1] = groups[^1] with { End = along.Count };
            }

            pointOfLane[lanes[i]] = along.Count - 1;
        }
    }

    public double MeanDrive(ReadOnlySpan<double> visits)
    {
        var weights = new double[along.Count];
        for (var lane = 0; lane < visits.Length; lane++)
        {
            weights[pointOfLane[lane]] += visits[lane];
        }

        // Entry i is the sum over the points before i.
        var weightBefore = new double[along.Count + 1];
        var momentBefore = new double[along.Count + 1];
        for (var point = 0; point < along.Count; point++)
        {
            weightBefore[point + 1] = weightBefore[point] + weights[point];
            momentBefore[point + 1] = momentBefore[point] + (weights[point] * along[point]);
        }

        var sums = new Sums(weights, weightBefore, momentBefore);
        var used = groups.FindAll(group => weightBefore[group.End] > weightBefore[group.First]);
        var total = 0d;
        for (var i = 0; i < used.Count; i++)
        {
            total += Within(used[i], sums);
            for (var j = i + 1; j < used.Count; j++)
            {
                total += Across(used[i], used[j], sums);
            }
        }

        return 2 * total / (weightBefore[^1] * weightBefore[^1]);
    }

    private double Within((int Stretch, int First, int End) group, Sums sums)
    {
        var total = 0d;
        for (var point = group.First; point < group.End; point++)
        {
            total += sums.Weights[point] * ((along[point] * sums.Weight(group.First, point)) - sums.Moment(group.First, point));
        }

        return total;
    }

    private double Across((int Stretch, int First, int End) here, (int Stretch, int First, int End) there, Sums sums)
    {
        var near = map.Stretches[here.Stretch];
        var far = map.Stretches[there.Stretch];
        var fromStart = map.From(near.From);
        var fromEnd = map.From(near.To);
        var total = 0d;
        var split = here.First;
        for (var point = there.First; point < there.End; point++)
        {
            var rest = far.Length - along[point];
            var toStart = double.MinNative(fromStart[far.From] + along[point], fromStart[far.To] + rest);
            var toEnd = double.MinNative(fromEnd[far.From] + along[point], fromEnd[far.To] + rest) + near.Length;

            // A lane at s is toStart + s away by the start, and toEnd − s by the end.
            var even = (toEnd - toStart) / 2;
            while (split < here.End && along[split] < even)
            {
                split++;
            }

            while (split > here.First && along[split - 1] > even)
            {
                split--;
            }

            var byStart = (toStart * sums.Weight(here.First, split)) + sums.Moment(here.First, split);
            var byEnd = (toEnd * sums.Weight(split, here.End)) - sums.Moment(split, here.End);
            total += sums.Weights[point] * (byStart + byEnd);
        }

        return total;
    }

    private readonly record struct Sums(double[] Weights, double[] WeightBefore, double[] MomentBefore)
    {
        public double Weight(int from, int to) => WeightBefore[to] - WeightBefore[from];

        public double Moment(int from, int to) => MomentBefore[to] - MomentBefore[from];
    }
}
