using BlockStacking.Simulation;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// Follows a trace, and keeps each lane where it was opened. The model does not say where lanes stand, but a picture must.
/// A new lane takes the first free place.
/// </summary>
internal sealed class HallFloor(Warehouse warehouse, IReadOnlyList<Sku> skus, int depth)
{
    private readonly List<HeldLane?> lanes = [];
    private readonly Dictionary<Sku, (HeldLane Kind, List<int> Places)> held =
        skus.Index().ToDictionary(sku => sku.Item, sku => (HeldLane.For(skus, sku.Index), new List<int>()));

    public HallScene Now => new(warehouse, depth, [.. lanes]);

    public void Apply(LaneEvent step)
    {
        var (kind, places) = held[step.Sku];
        while (places.Count > step.Lanes.Count)
        {
            lanes[places[^1]] = null;
            places.RemoveAt(places.Count - 1);
        }

        foreach (var (index, pallets) in step.Lanes.Index())
        {
            if (index == places.Count)
            {
                places.Add(FreePlace());
            }

            lanes[places[index]] = kind with { Pallets = pallets };
        }
    }

    private int FreePlace()
    {
        if (!lanes.Contains(null))
        {
            lanes.Add(null);
        }

        return lanes.IndexOf(null);
    }
}
