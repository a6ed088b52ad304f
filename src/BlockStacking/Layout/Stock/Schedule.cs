namespace BlockStacking.Layout;

/// <summary>Pallets that may share a lane: a SKU's whole stock, or one batch of it.</summary>
/// <param name="Sku">The SKU's place in the inventory.</param>
/// <param name="Load">Its stack.</param>
/// <param name="Weight">How many pallets each of its arrivals stands for in travel.</param>
/// <param name="Before">The step before its first, at which it is empty.</param>
/// <param name="Last">Its last step.</param>
internal readonly record struct LotPath(int Sku, UnitLoad Load, double Weight, int Before, int Last);

/// <summary>
/// One step of a lot, with running sums up to and including it. Only their differences mean anything, so they may wrap around.
/// </summary>
/// <param name="Turn">The step's place among all lots' steps.</param>
/// <param name="Level">The lot's pallets after it. It is repeated here to save a trip to memory.</param>
/// <param name="Arrived">The arrivals that count for travel.</param>
/// <param name="StacksBelow">Over those arrivals, the sum of the full stacks that the lot already had.</param>
internal readonly record struct StepSums(int Turn, int Level, uint Arrived, uint StacksBelow);

/// <summary>
/// One history made ready for runs in many layouts. A lot's stock is the same in every layout, so it is stored once, as a
/// path of steps. All lots' steps take turns in time order.
/// </summary>
internal sealed record Schedule
{
    public required int SkuCount { get; init; }

    public required LotPath[] Lots { get; init; }

    /// <summary>By step: the lot's pallets after it. Zeros follow the last, so that a vector can be read from any step.</summary>
    public required int[] Levels { get; init; }

    /// <summary>By step.</summary>
    public StepSums[] Sums { get; private init; } = [];

    /// <summary>Whether pallets always leave one at a time, as simulated ones do.</summary>
    public bool LeavesSingly { get; private init; }

    /// <summary>By step: how much further the rest of an arrival's batch will raise the level. Empty if no rule needs it.</summary>
    public required int[] Later { get; init; }

    /// <summary>By turn.</summary>
    public required double[] TimeAt { get; init; }

    /// <summary>By turn.</summary>
    public required int[] LotAt { get; init; }

    /// <summary>When measuring starts; anything earlier is warm-up.</summary>
    public required double Start { get; init; }

    public required double End { get; init; }

    /// <summary>From when put-aways count for travel. A run too short to have any after its warm-up counts them all.</summary>
    public required double TravelFrom { get; init; }

    /// <summary>How long the closing state is taken to stand when fit is judged: a mean step, or 0 if nothing moves at the end.</summary>
    public required double ClosingSpan { get; init; }

    /// <summary>The stock summed over the measured time.</summary>
    public double PalletTime { get; private init; }

    /// <summary>The same, with each pallet weighted by its height.</summary>
    public double VolumeTime { get; private init; }

    public long ClosingStock { get; private init; }

    /// <summary>For some pallets that are added to others and stacked z high, the sum of the full stacks that each one finds.</summary>
    public static long StacksBelow(int held, int added, int z) => added switch
    {
        0 => 0,
        1 => held / z,
        _ => StacksBelow(held + added, z) - StacksBelow(held, z),
    };

    /// <summary>This schedule with every level raised by a share.</summary>
    public Schedule Grown(double growth)
    {
        if (growth == 0)
        {
            return this;
        }

        var levels = new int[Levels.Length];
        foreach (var (index, lot) in Lots.Index())
        {
            // Each lot rounds up at a point of its own, so that a thousand single pallets grow too.
            var rounding = ((index * 0.618_033_988_749_895) + 0.5) % 1;
            for (var step = lot.Before + 1; step <= lot.Last; step++)
            {
                levels[step] = (int)((Levels[step] * (1 + growth)) + rounding);
            }
        }

        var later = Array.ConvertAll(Later, rise => (int)Math.Round(rise * (1 + growth)));
        return (this with { Levels = levels, Later = later }).Summed();
    }

    /// <summary>This schedule with its running sums and totals worked out from the levels.</summary>
    public Schedule Summed()
    {
        var sums = new StepSums[Levels.Length];
        var steps = Array.ConvertAll(Lots, lot => lot.Before);
        var leavesSingly = true;
        long stock = 0;
        double volume = 0, palletTime = 0, volumeTime = 0, since = Start;
        for (var turn = 0; turn < TimeAt.Length; turn++)
        {
            var time = TimeAt[turn];
            if (time > since)
            {
                palletTime += stock * (time - since);
                volumeTime += volume * (time - since);
                since = time;
            }

            var load = Lots[LotAt[turn]].Load;
            var step = ++steps[LotAt[turn]];
            var before = sums[step - 1];
            var rise = Levels[step] - before.Level;
            var counted = time >= TravelFrom ? Math.Max(0, rise) : 0;
            var below = StacksBelow(before.Level, counted, load.StackHeight);
            sums[step] = new StepSums(turn, Levels[step], before.Arrived + (uint)counted, before.StacksBelow + (uint)below);
            leavesSingly &= rise >= -1;
            stock += rise;
            volume = stock == 0 ? 0 : volume + (rise * load.PalletHeight);
        }

        return this with
        {
            Sums = sums,
            LeavesSingly = leavesSingly,
            PalletTime = palletTime + (stock * (End - since)),
            VolumeTime = volumeTime + (volume * (End - since)),
            ClosingStock = stock,
        };
    }

    // The sum of ⌊i/z⌋ over i from 0 to n − 1.
    private static long StacksBelow(int n, int z)
    {
        var (stacks, over) = Math.DivRem(n, z);
        return ((long)z * stacks * (stacks - 1) / 2) + ((long)stacks * over);
    }
}
