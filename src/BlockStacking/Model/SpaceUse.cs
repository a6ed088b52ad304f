namespace BlockStacking;

/// <summary>
/// The space that stock takes at one lane depth, averaged over time. Volumes are floor positions times height, in the
/// unit of the pallet heights; with pallets 1 high, they are pallet positions.
/// </summary>
public readonly record struct SpaceUse
{
    /// <summary>x, floor positions in a lane.</summary>
    public int Depth { get; internal init; }

    /// <summary>L, the mean lanes held, over all SKUs.</summary>
    public double MeanLanes { get; internal init; }

    /// <summary>The floor positions under those lanes and their share of the aisle: L·(x + a/2).</summary>
    public double Floor { get; internal init; }

    /// <summary>The volume of the pallets themselves: h·I, which is O_T over the cycle time.</summary>
    public double Occupied { get; internal init; }

    /// <summary>W_H, the empty places in part-filled lanes: h·(L·z·x − I).</summary>
    public double Honeycombing { get; internal init; }

    /// <summary>W_U, the air between full stacks and the clear height C: L·x·(C − z·h).</summary>
    public double AboveStack { get; internal init; }

    /// <summary>W_A, the lanes' share of the aisle, up to the clear height: L·C·a/2.</summary>
    public double Aisle { get; internal init; }

    /// <summary>W, the three wastes together (equations 9, 12, 24, 26, 32 and 34).</summary>
    public double Waste => Honeycombing + AboveStack + Aisle;

    /// <summary>U, occupied over occupied plus waste (equations 8, 13, 23, 27, 31 and 35); 0 where nothing is stored.</summary>
    public double Utilization => Occupied > 0 ? Occupied / (Occupied + Waste) : 0;

    internal SpaceUse Plus(in SpaceUse other, double weight = 1) => new()
    {
        Depth = other.Depth,
        MeanLanes = MeanLanes + (weight * other.MeanLanes),
        Floor = Floor + (weight * other.Floor),
        Occupied = Occupied + (weight * other.Occupied),
        Honeycombing = Honeycombing + (weight * other.Honeycombing),
        AboveStack = AboveStack + (weight * other.AboveStack),
        Aisle = Aisle + (weight * other.Aisle),
    };
}
