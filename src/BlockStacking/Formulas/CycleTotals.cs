namespace BlockStacking.Formulas;

/// <summary>
/// The steps of the paper's derivation for one SKU at one depth. Space-times are totals over a cycle, in pallet
/// positions times the rates' unit of time; divide by <see cref="CycleTime"/> for a mean.
/// </summary>
public sealed record CycleTotals
{
    private CycleTotals()
    {
    }

    /// <summary>T, the length of the cycle.</summary>
    public double CycleTime { get; private init; }

    /// <summary>H, the highest stock in pallets, not rounded (Q, or equations 15 and 29).</summary>
    public double PeakStock { get; private init; }

    /// <summary>K = H/(zx), the most lanes held, not rounded (equations 2, 16 and 30).</summary>
    public double PeakLanes { get; private init; }

    /// <summary>W_H while stock rises: K lanes of equation 17, which is equation 18.</summary>
    public double HoneycombingWhileFilling { get; private init; }

    /// <summary>W_H while stock falls: K lanes of equation 3, which is equations 4 and 19.</summary>
    public double HoneycombingWhileEmptying { get; private init; }

    /// <summary>W_H over the whole cycle.</summary>
    public double Honeycombing => HoneycombingWhileFilling + HoneycombingWhileEmptying;

    /// <summary>The time that lanes are held, summed over lanes (equations 5 and 20).</summary>
    public double LaneTime { get; private init; }

    /// <summary>W_A: lane time times a·e/2, where e = z for a SKU alone (equations 6 and 21).</summary>
    public double Aisle { get; private init; }

    /// <summary>W_U: lane time times (e − z)·x (equation 11).</summary>
    public double AboveStack { get; private init; }

    /// <summary>O_T, the occupied space-time (equations 7 and 22).</summary>
    public double Occupied { get; private init; }

    /// <summary>All three derivations: stock climbs to its peak at one rate and falls back at another.</summary>
    internal static CycleTotals Of(Symbols sku, double depth, double aisle, double peak, double rise, double fall)
    {
        var x = Symbols.Depth(depth);
        var a = Symbols.Aisle(aisle);
        var capacity = sku.Z * x;
        var lanes = peak / capacity;
        var emptyPlaces = capacity * (capacity - 1) / 2;
        var laneSteps = (peak * (lanes + 1)) - (capacity * lanes * (lanes + 1) / 2);
        var laneTime = ((laneSteps - lanes) / rise) + (laneSteps / fall);
        return new CycleTotals
        {
            CycleTime = (peak / rise) + (peak / fall),
            PeakStock = peak,
            PeakLanes = lanes,
            HoneycombingWhileFilling = lanes * emptyPlaces / rise,
            HoneycombingWhileEmptying = lanes * emptyPlaces / fall,
            LaneTime = laneTime,
            Aisle = laneTime * a * sku.E / 2,
            AboveStack = laneTime * (sku.E - sku.Z) * x,
            Occupied = (peak * (peak - 1) / 2 / rise) + (peak * (peak + 1) / 2 / fall),
        };
    }
}
