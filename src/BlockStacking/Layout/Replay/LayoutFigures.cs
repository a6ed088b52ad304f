namespace BlockStacking.Layout;

/// <summary>
/// What a run measured, or the mean of several runs. Volumes are time averages in floor positions times height, as in
/// <see cref="SpaceUse"/>, and the six of them add up to the building. The peak is the moment with the least spare floor.
/// </summary>
public readonly record struct LayoutFigures
{
    /// <summary>The share of pallet-time that found no lane.</summary>
    public double OverflowShare { get; internal init; }

    /// <summary>The share of the time in which any pallet was without a lane.</summary>
    public double OverflowTime { get; internal init; }

    /// <summary>The most pallets without a lane at once.</summary>
    public double PeakOverflow { get; internal init; }

    /// <summary>The empty lanes at the peak.</summary>
    public double SpareLanes { get; internal init; }

    /// <summary>The floor positions in empty lanes at the peak; below 0, those that the overflow would cover.</summary>
    public double SpareFloor { get; internal init; }

    /// <summary>The mean lanes in use.</summary>
    public double MeanLanes { get; internal init; }

    /// <summary>The most lanes in use at once.</summary>
    public double PeakLanes { get; internal init; }

    /// <summary>The mean pallets on hand, with or without a lane.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>
    /// The drive along aisles and cross aisles to store one pallet and fetch it, loaded and empty, in the building's unit.
    /// </summary>
    public double TravelAlongAisles { get; internal init; }

    /// <summary>The drive from the aisle's centre line to the pallet's stack and back, to store it and again to fetch it.</summary>
    public double TravelIntoLanes { get; internal init; }

    /// <summary>Both together. A pallet that finds no lane is charged a drive beyond the farthest one.</summary>
    public double TravelPerPallet => TravelAlongAisles + TravelIntoLanes;

    /// <summary>
    /// The part of <see cref="TravelPerPallet"/> that is charged for pallets without a lane, and so rests on an assumption.
    /// The rest is the mean travel of a pallet that is put in a lane.
    /// </summary>
    public double TravelForOverflow { get; internal init; }

    /// <summary>The volume of the pallets in lanes.</summary>
    public double Occupied { get; internal init; }

    /// <summary>The empty places in part-filled lanes.</summary>
    public double Honeycombing { get; internal init; }

    /// <summary>The air between full stacks and the ceiling, in lanes that are in use.</summary>
    public double AboveStack { get; internal init; }

    /// <summary>Aisles and cross aisles up to the ceiling, all the time.</summary>
    public double Aisle { get; internal init; }

    /// <summary>Empty lanes up to the ceiling.</summary>
    public double EmptyLanes { get; internal init; }

    /// <summary>The floor that is neither lane nor aisle, up to the ceiling.</summary>
    public double Unused { get; internal init; }

    /// <summary>The five wastes together.</summary>
    public double Waste => Honeycombing + AboveStack + Aisle + EmptyLanes + Unused;

    /// <summary>Occupied over the whole building.</summary>
    public double Utilization => Occupied > 0 ? Occupied / (Occupied + Waste) : 0;

    internal double PeakTime { get; init; }

    /// <summary><see cref="OverflowShare"/> with the closing state counted too, as if it stood for one more step of the history.</summary>
    internal double OverflowWithClose { get; init; }

    internal static LayoutFigures Mean(IReadOnlyList<LayoutFigures> runs) => new()
    {
        OverflowShare = runs.Average(run => run.OverflowShare),
        OverflowWithClose = runs.Average(run => run.OverflowWithClose),
        OverflowTime = runs.Average(run => run.OverflowTime),
        PeakOverflow = runs.Average(run => run.PeakOverflow),
        SpareLanes = runs.Average(run => run.SpareLanes),
        SpareFloor = runs.Average(run => run.SpareFloor),
        MeanLanes = runs.Average(run => run.MeanLanes),
        PeakLanes = runs.Average(run => run.PeakLanes),
        MeanStock = runs.Average(run => run.MeanStock),
        TravelAlongAisles = runs.Average(run => run.TravelAlongAisles),
        TravelIntoLanes = runs.Average(run => run.TravelIntoLanes),
        TravelForOverflow = runs.Average(run => run.TravelForOverflow),
        Occupied = runs.Average(run => run.Occupied),
        Honeycombing = runs.Average(run => run.Honeycombing),
        AboveStack = runs.Average(run => run.AboveStack),
        Aisle = runs.Average(run => run.Aisle),
        EmptyLanes = runs.Average(run => run.EmptyLanes),
        Unused = runs.Average(run => run.Unused),
    };
}
