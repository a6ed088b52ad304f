using System.Globalization;

namespace BlockStacking.Formulas;

/// <summary>
/// The inventory cycle with constant inter-arrival times, pallet by pallet and with no relaxation. It starts empty. Pallet k arrives
/// at k/P and is demanded at k/λ, counted from the start or, if P &lt; λ, from the arrival of pallet q − ⌊qP/λ⌋.
/// </summary>
public static class ExactCycle
{
    // Averaging for P < λ takes one addition for each pair of a batch size and a stock level.
    private const double MostAdditions = 1e10;

    /// <summary>The SKU's stock profile over a cycle, safety stock included.</summary>
    /// <param name="sku">The SKU.</param>
    /// <param name="batchSpread">
    /// Above 0, the cycles of all batch sizes are averaged, weighted by their chance and their length; see <see cref="Variability"/>.
    /// </param>
    /// <exception cref="InvalidInputException">
    /// The spread is out of range, there are too many cycles to average, or the SKU has a policy or variability of its own.
    /// </exception>
    public static SkuStock Stock(Sku sku, double batchSpread = 0)
    {
        ArgumentNullException.ThrowIfNull(sku);
        const string Remedy = "Use ExpectedCycle or Simulator, or a copy of the SKU without it.";
        new Checks(sku.Name)
            .That(sku.Policy is null, "policy", "The exact cycle has no reorder policy.", Remedy)
            .That(sku.Variability is null, "variability", "The exact cycle cannot follow a SKU's own variability.", Remedy)
            .ThrowIfAny();
        var sizes = new BatchSizes(sku, new Variability(batchSpread).Batch);
        return new SkuStock(sku.Load, StockProfile.FromDurations(TimeAtLevel(sku, sizes)));
    }

    /// <summary>The time at each stock level in a mean cycle, in inter-arrival times of the faster stream, or of demand if P = ∞.</summary>
    internal static double[] TimeAtLevel(Sku sku, BatchSizes sizes)
    {
        CheckWork(sku, sizes);
        var timeAtLevel = new double[sku.SafetyStock + sizes.Largest + 1];
        var aboveSafetyStock = timeAtLevel.AsSpan(sku.SafetyStock);
        switch (sku.Regime)
        {
            case Regime.Instant:
                AddInstant(aboveSafetyStock, sizes);
                break;
            case Regime.Faster:
                AddFaster(aboveSafetyStock, sizes, demandInterval: sku.ProductionRate / sku.DemandRate);
                break;
            default:
                AddSlower(aboveSafetyStock, sizes, sku);
                break;
        }

        return timeAtLevel;
    }

    /// <summary>Roughly the stock levels that <see cref="Stock"/> steps through.</summary>
    internal static double Work(Sku sku, BatchSizes sizes)
    {
        // Averaging for P < λ also adds a path for each batch size, about eight additions in the time of one level.
        var paths = sku.Regime == Regime.Slower ? (sizes.Largest - sizes.Smallest) / 8d * sku.HeadStart(sku.Batch) : 0;
        return sku.SafetyStock + sizes.Largest + paths;
    }

    // Every batch that reaches a level spends one demand interval there.
    private static void AddInstant(Span<double> time, BatchSizes sizes)
    {
        for (var level = 1; level <= sizes.Largest; level++)
        {
            time[level] = sizes.ChanceOfAtLeast(level);
        }
    }

    // In arrival intervals. All batch sizes climb one path and differ only in where they leave it to drain.
    private static void AddFaster(Span<double> time, BatchSizes sizes, double demandInterval)
    {
        var drainingFrom = new double[time.Length];
        var demanded = 0;
        for (var arrived = 1; arrived <= sizes.Largest; arrived++)
        {
            var running = sizes.ChanceOfAtLeast(arrived);
            var level = arrived - 1 - demanded;
            var beforeDemand = Moment(demanded + 1, demandInterval) - (arrived - 1);
            time[level] += running * Math.Min(beforeDemand, 1);
            if (beforeDemand <= 1)
            {
                time[Math.Max(level - 1, 0)] += running * (1 - beforeDemand);
                demanded++;
            }

            if (arrived >= sizes.Smallest && arrived > demanded)
            {
                var ending = sizes.ChanceOf(arrived);
                time[arrived - demanded] += ending * (Moment(demanded + 1, demandInterval) - arrived);
                drainingFrom[arrived - demanded - 1] += ending * demandInterval;
            }
        }

        Spans.AddDownwards(time[1..], drainingFrom.AsSpan(1));
    }

    // In demand intervals. Once demand starts, all batch sizes fall along one path, each from its own head start.
    private static void AddSlower(Span<double> time, BatchSizes sizes, Sku sku)
    {
        // A larger batch goes on to add to the lowest levels, so those are taken as each size ends.
        const int EndLevels = 4;
        var arrivalInterval = sku.DemandRate / sku.ProductionRate;
        var climbingTo = new double[time.Length];
        var falling = new double[time.Length + 1];
        var level = falling.Length - 1;
        var arrived = 0;
        for (var demanded = 1; demanded <= sizes.Largest; demanded++, level--)
        {
            var beforeArrival = Moment(arrived + 1, arrivalInterval) - (demanded - 1);
            falling[level] += Math.Min(beforeArrival, 1);
            if (beforeArrival <= 1)
            {
                level++;
                falling[Math.Min(level, falling.Length - 1)] += 1 - beforeArrival;
                arrived++;
            }

            if (demanded >= sizes.Smallest)
            {
                var ending = sizes.ChanceOf(demanded);
                var headStart = sku.HeadStart(demanded);
                climbingTo[headStart - 1] += ending * arrivalInterval;
                Spans.AddScaled(time, falling.AsSpan(falling.Length - 1 - headStart, Math.Min(headStart + 1, EndLevels)), ending);
            }
        }

        HeadStarts.AddAverage(time, falling.AsSpan(^(sku.HeadStart(sizes.Largest) + 1)), EndLevels, sku, sizes);
        Spans.AddDownwards(time, climbingTo);
    }

    // A moment that should be whole is made whole, or a tie would leave a sliver of time at a level never reached.
    private static double Moment(int count, double interval)
    {
        var moment = count * interval;
        return Math.Abs(moment - Math.Round(moment)) <= 1e-14 * moment ? Math.Round(moment) : moment;
    }

    private static void CheckWork(Sku sku, BatchSizes sizes)
    {
        // Only a distribution with a long tail reaches beyond twice the batch.
        var additions = (sizes.Largest - sizes.Smallest + 1d) * sku.HeadStart(Math.Max(sku.Batch, sizes.Largest / 2));
        if (sku.Regime == Regime.Slower && additions > MostAdditions)
        {
            var cause = string.Create(
                CultureInfo.InvariantCulture,
                $"Batch sizes times peak stock is {additions:0.#e0}, above the limit of {MostAdditions:0e0} for exact averaging.");
            var remedy = "Set the batch spread to 0, or use the formula or the simulator.";
            throw new InvalidInputException(new InputProblem(cause, remedy) { Sku = sku.Name, Field = "batch" });
        }
    }
}
