using static System.FormattableString;

namespace BlockStacking.Formulas;

/// <summary>
/// A SKU's cycle with its batches kept apart and shipped in FIFO order. A safety stock of S pallets is then no fixed
/// layer: it is the last S pallets of earlier batches, and the first S demands of a cycle take them.
/// With constant inter-arrival times this is exact. With random inter-arrival times it is <see cref="ExpectedCycle"/>'s method.
/// </summary>
internal sealed class LotCycle
{
    private const double MostSteps = 4e9;

    private readonly Sku sku;
    private readonly BatchSizes sizes;
    private readonly RandomTimes? intervals;

    // Time is in mean inter-arrival times of the faster stream, or of demand if the batch arrives at once.
    private readonly double arrivalInterval;
    private readonly double demandInterval;

    // At place n, the time in a mean cycle with a lot of n pallets or more, added over lots.
    private readonly double[] timeAtLeast;

    // At place j, when the cycle's j-th pallet leaves on average. A cycle of fewer pallets counts with its end.
    private readonly double[] leaves;

    private LotCycle(Sku sku, Variability variability)
    {
        this.sku = sku;
        sizes = new BatchSizes(sku, variability.Batch);
        intervals = RandomTimes.Matter(sku, variability) ? new RandomTimes(sku, variability) : null;
        var fasterRate = sku.Regime == Regime.Instant ? sku.DemandRate : Math.Max(sku.ProductionRate, sku.DemandRate);
        arrivalInterval = fasterRate / sku.ProductionRate;
        demandInterval = fasterRate / sku.DemandRate;
        timeAtLeast = new double[sizes.Largest + 1];
        leaves = new double[sizes.Largest + 1];
    }

    /// <exception cref="InvalidInputException">There are too many cycles to average.</exception>
    public static LotProfile Profile(Sku sku, Variability variability, CancellationToken cancellation)
    {
        ExpectedCycle.CheckBatch(sku, variability);
        var steps = Work(sku, variability);
        var cause = Invariant($"Keeping batches apart would take {steps:0.#e0} steps, above the limit of {MostSteps:0e0}.");
        new Checks(sku.Name)
            .That(steps <= MostSteps, "batch", cause, "Check that the batch is in pallets, or set the batch spread to 0.")
            .ThrowIfAny();
        return new LotCycle(sku, variability).Average(cancellation);
    }

    /// <summary>Roughly the steps that <see cref="Profile"/> takes: a whole cycle for each batch size, and then the older lots.</summary>
    public static double Work(Sku sku, Variability variability)
    {
        var sizes = new BatchSizes(sku, variability.Batch);
        return (sizes.Largest - sizes.Smallest + 1d) * ((2d * (sizes.Smallest + sizes.Largest)) + sku.SafetyStock);
    }

    private LotProfile Average(CancellationToken cancellation)
    {
        var timeAtSize = new double[timeAtLeast.Length];
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddNewestLot(timeAtSize, size);
            AddDepartures(size);
        }

        Spans.AddDownwards(timeAtLeast, timeAtSize);
        if (intervals is not null)
        {
            AddRandomnessToNewestLot(intervals);
        }

        AddOlderLots(cancellation);
        var cycleLength = leaves[^1];
        return new LotProfile([.. timeAtLeast.Select(time => Math.Max(0, time / cycleLength))]);
    }

    /// <summary>Steps through a deterministic cycle. Its own batch loses no pallet until the safety stock has gone.</summary>
    private void AddNewestLot(double[] timeAtSize, int size)
    {
        var chance = sizes.ChanceOf(size);
        var demandStarts = sku.HeadStart(size) * arrivalInterval;
        var arrived = 0;
        var demanded = 0;
        var now = 0d;
        while (arrived < size || demanded < size)
        {
            var nextArrival = arrived < size ? (arrived + 1) * arrivalInterval : double.PositiveInfinity;
            var nextDemand = demanded < size ? demandStarts + ((demanded + 1) * demandInterval) : double.PositiveInfinity;
            var next = Math.Min(nextArrival, nextDemand);
            var shippedFromLot = Math.Max(0, Math.Min(arrived, demanded) - sku.SafetyStock);
            timeAtSize[arrived - shippedFromLot] += chance * (next - now);
            now = next;
            if (nextArrival <= nextDemand)
            {
                arrived++;
            }
            else
            {
                demanded++;
            }
        }
    }

    private void AddDepartures(int size)
    {
        var chance = sizes.ChanceOf(size);
        var headStart = sku.HeadStart(size);
        var time = 0d;
        for (var pallet = 1; pallet < leaves.Length; pallet++)
        {
            if (pallet <= size)
            {
                var steady = Math.Max(pallet * arrivalInterval, (headStart * arrivalInterval) + (pallet * demandInterval));
                time = steady + (intervals?.Delay(pallet, headStart) ?? 0);
            }

            leaves[pallet] += chance * time;
        }
    }

    /// <summary>
    /// The newest lot holds n ≤ S pallets or more from its n-th arrival to the end of the cycle, which chance delays.
    /// What it holds beyond S is the stock of a cycle without its first S pallets, to which the identity applies.
    /// </summary>
    private void AddRandomnessToNewestLot(RandomTimes random)
    {
        var above = RandomCorrections.Above(sku, sizes, random, firstPallet: sku.SafetyStock + 1);
        var delayOfEnd = 0d;
        for (var n = sizes.Largest; n >= 1; n--)
        {
            delayOfEnd += sizes.ChanceOf(n) * random.Delay(n, sku.HeadStart(n));
            var beyond = n - sku.SafetyStock;
            timeAtLeast[n] += beyond < 1 ? delayOfEnd : above[beyond] - above[beyond + 1];
        }
    }

    /// <summary>
    /// Counts back from the newest of the S older pallets. A lot that starts k pallets back holds n or more if its
    /// batch was that large, and until the pallet k + n back has left, which is the cycle's (S − k − n + 1)-th.
    /// </summary>
    private void AddOlderLots(CancellationToken cancellation)
    {
        var older = sku.SafetyStock;
        double[] chanceOfSize = [.. Enumerable.Range(0, sizes.Largest + 1).Select(sizes.ChanceOf)];
        double[] chanceOfAtLeast = [.. Enumerable.Range(0, sizes.Largest + 1).Select(sizes.ChanceOfAtLeast)];
        var lotStarts = new double[older + sizes.Largest + 1];
        lotStarts[0] = 1;
        for (var k = 0; k < older; k++)
        {
            if (lotStarts[k] == 0)
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            Spans.AddScaled(lotStarts.AsSpan(k + sizes.Smallest), chanceOfSize.AsSpan(sizes.Smallest), lotStarts[k]);
            for (var n = 1; n <= Math.Min(sizes.Largest, older - k); n++)
            {
                timeAtLeast[n] += lotStarts[k] * chanceOfAtLeast[n] * leaves[Math.Min(older - k - n + 1, sizes.Largest)];
            }
        }
    }
}
