using System.Buffers;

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
        var turns = ArrayPool<int>.Shared.Rent(Levels.Length);
        var palletTimes = FollowTurns(turns);
        var sums = GC.AllocateUninitializedArray<StepSums>(Levels.Length);
        var firstCounted = TimeAt.TakeWhile(time => time < TravelFrom).Count();
        var leavesSingly = true;
        foreach (var lot in Lots)
        {
            leavesSingly &= Sum(lot, turns, firstCounted, sums);
        }

        ArrayPool<int>.Shared.Return(turns);
        return this with
        {
            Sums = sums,
            LeavesSingly = leavesSingly,
            PalletTime = palletTimes.Sum(),
            VolumeTime = Lots.Zip(palletTimes, (lot, palletTime) => palletTime * lot.Load.PalletHeight).Sum(),
            ClosingStock = Lots.Sum(lot => (long)Levels[lot.Last]),
        };
    }

    // Notes each step's turn, and returns each lot's stock summed over the measured time.
    private double[] FollowTurns(int[] turnOfStep)
    {
        var lots = Array.ConvertAll(Lots, lot => (Step: lot.Before, Since: Start, PalletTime: 0d));
        for (var turn = 0; turn < TimeAt.Length; turn++)
        {
            ref var lot = ref lots[LotAt[turn]];
            var time = TimeAt[turn];
            if (time > lot.Since)
            {
                lot.PalletTime += Levels[lot.Step] * (time - lot.Since);
                lot.Since = time;
            }

            lot.Step++;
            turnOfStep[lot.Step] = turn;
        }

        return Array.ConvertAll(lots, lot => lot.PalletTime + (Levels[lot.Step] * (End - lot.Since)));
    }

    // Fills in one lot's running sums, and returns whether its pallets leave one at a time.
    private bool Sum(LotPath lot, int[] turnOfStep, int firstCountedTurn, StepSums[] sums)
    {
        var sum = default(StepSums);
        sums[lot.Before] = sum;
        var leavesSingly = true;
        for (var step = lot.Before + 1; step <= lot.Last; step++)
        {
            var turn = turnOfStep[step];
            var rise = Levels[step] - sum.Level;
            var counted = turn >= firstCountedTurn ? Math.Max(0, rise) : 0;
            var below = StacksBelow(sum.Level, counted, lot.Load.StackHeight);
            sum = new StepSums(turn, Levels[step], sum.Arrived + (uint)counted, sum.StacksBelow + (uint)below);
            sums[step] = sum;
            leavesSingly &= rise >= -1;
        }

        return leavesSingly;
    }

    // The sum of ⌊i/z⌋ over i from 0 to n − 1.
    private static long StacksBelow(int n, int z)
    {
        var (stacks, over) = Math.DivRem(n, z);
        return ((long)z * stacks * (stacks - 1) / 2) + ((long)stacks * over);
    }
}
