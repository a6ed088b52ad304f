using BlockStacking.Simulation;

namespace BlockStacking.Reports.Lessons;

/// <summary>One cycle of a SKU with constant inter-arrival times, and what the sliders show of it.</summary>
internal sealed class DeterministicCycle
{
    private const int MostPoints = 400;

    public DeterministicCycle(Warehouse warehouse, Sku sku, int depth)
    {
        HallDrawing.CheckSize((double)sku.Batch + sku.SafetyStock);
        var settings = new SimulationSettings { Variability = Variability.None };
        Events = [.. ReferenceSimulator.Trace(warehouse, [sku], depth, settings).Take(2 * sku.Batch)];

        // A pallet that is shipped as it arrives never stands on the floor, so only the last event of a moment counts.
        Moments = [.. Events.GroupBy(step => step.Time).Select(moment => moment.Last())];
        var peak = Moments.Index().MaxBy(moment => Stock(moment.Item));
        Peak = Stock(peak.Item);
        Descent = [.. Moments.Skip(peak.Index)];
        Snapshot = Descent.FirstOrDefault(moment => Stock(moment) <= Peak * 2 / 3.0, peak.Item);
    }

    public List<LaneEvent> Events { get; }

    public List<LaneEvent> Moments { get; }

    public int Peak { get; }

    /// <summary>The moments from the peak on.</summary>
    public List<LaneEvent> Descent { get; }

    /// <summary>The moment when a third of the peak stock has gone.</summary>
    public LaneEvent Snapshot { get; }

    public double Length => Events[^1].Time;

    public static int Stock(LaneEvent step) => step.Lanes.Sum();

    /// <summary>The places in the lanes held.</summary>
    public static int Room(LaneEvent step) => step.Lanes.Count * step.Space.Depth * step.Sku.StackHeight;

    /// <summary>At most so many items, evenly spread, with the first and the last among them.</summary>
    public static List<T> Thinned<T>(List<T> items, int most) => items.Count <= most
        ? items
        : [.. Enumerable.Range(0, most).Select(step => items[(int)((long)step * (items.Count - 1) / (most - 1))])];

    public double ShareGone(LaneEvent step) => Math.Round(step.Time / Length, 4);

    /// <summary>A staircase against the share of the cycle that has gone, with a point wherever it steps.</summary>
    public List<(double Share, int Level)> Staircase(Func<LaneEvent, int> level)
    {
        List<(double Share, int Level)> points = Moments[0].Time > 0 ? [(0, 0)] : [];
        foreach (var moment in Moments)
        {
            if (points.Count == 0 || points[^1].Level != level(moment))
            {
                points.Add((ShareGone(moment), level(moment)));
            }
        }

        points.Add((1, points[^1].Level));
        return Thinned(points, MostPoints);
    }
}
