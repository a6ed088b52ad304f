using static System.FormattableString;

namespace BlockStacking.Formulas;

/// <summary>
/// The stock that an endless simulation would find, worked out without simulating. It holds for any ratio of the rates,
/// P = λ included. The paper has no such method; docs/model.md and lesson 13 derive it.
/// </summary>
/// <remarks>
/// In any cycle of q pallets, where pallet m arrives at A(m) and pallet j is demanded at D(j), the pallet-time spent
/// above level n − 1 is G(n) = Σ (D(j) − A(j + n − 1))⁺ over j = 1 … q − n + 1, and the time with n pallets or more is
/// G(n) − G(n + 1). That identity is exact. The one approximation is in each term's mean, for which D(j) − A(m), a sum of
/// independent inter-arrival times, is taken to be nearly normal. With constant ones the result is the <see cref="ExactCycle"/>.
/// Any distribution enters by its first four moments. Very skewed inter-arrival times in small batches can put utilization out by several
/// percent, of which a plan warns; beyond that they are refused.
/// </remarks>
public static class ExpectedCycle
{
    /// <summary>The largest batch accepted, unless it arrives at once. It takes about a second.</summary>
    internal const int LargestBatch = 100_000;

    /// <summary>The SKU's long-run stock profile, safety stock included.</summary>
    /// <remarks>
    /// The work grows as Q^1.5 with the batch Q, and as Q² where P &lt; λ and batch sizes vary. Of reorder policies, it takes
    /// (r, Q) with backorders and orders that arrive at once, and is then exact for constant, exponential and gamma inter-arrival times.
    /// </remarks>
    /// <param name="sku">The SKU.</param>
    /// <param name="variability">The distributions, if the SKU has none of its own; Table 2's unless given.</param>
    /// <exception cref="InvalidInputException">
    /// A batch that does not arrive at once is over 100,000 pallets, or only a simulation can do the job: there is a season,
    /// another policy, or inter-arrival times so skewed for the batch that the approximation fails.
    /// </exception>
    public static SkuStock Stock(Sku sku, Variability? variability = null)
    {
        ArgumentNullException.ThrowIfNull(sku);
        var own = (variability ?? Variability.Table2).For(sku);
        if (ExpectedScope.Obstacle(sku, own) is { } obstacle)
        {
            var problem = new InputProblem($"The expected method cannot work with {obstacle}.", "Simulate it instead.");
            throw new InvalidInputException(problem with { Sku = sku.Name });
        }

        return Calculate(sku, own);
    }

    /// <summary>The same for a variability that is already the SKU's own, and in which there is no obstacle.</summary>
    internal static SkuStock Calculate(Sku sku, Variability own)
    {
        if (sku.Policy is { } policy)
        {
            return ReorderProfile.Stock(sku, policy, own.Demand);
        }

        CheckBatch(sku, own);
        var sizes = new BatchSizes(sku, own.Batch);
        var timeAtLevel = ExactCycle.TimeAtLevel(sku, sizes);
        if (RandomTimes.Matter(sku, own))
        {
            AddRandomness(timeAtLevel.AsSpan(sku.SafetyStock), sku, sizes, new RandomTimes(sku, own));
        }

        return new SkuStock(sku.Load, StockProfile.FromDurations(timeAtLevel));
    }

    /// <summary>Roughly the work of <see cref="Calculate"/>, in stock levels and terms of the sum.</summary>
    internal static double Work(Sku sku, Variability own)
    {
        var sizes = new BatchSizes(sku, own.Batch);
        var terms = RandomTimes.Matter(sku, own) ? 2 * Math.Pow((sizes.Smallest + sizes.Largest) / 2d, 1.5) : 0;
        return ExactCycle.Work(sku, sizes) + terms + Math.Max(0, sku.Policy?.ReorderPoint ?? 0);
    }

    internal static void CheckBatch(Sku sku, Variability own)
    {
        // Only a distribution with a long tail reaches beyond twice the batch.
        var batch = RandomTimes.Matter(sku, own) ? Math.Max(sku.Batch, new BatchSizes(sku, own.Batch).Largest / 2) : 0;
        if (batch > LargestBatch)
        {
            var cause = batch == sku.Batch
                ? Invariant($"{sku.Batch:N0} pallets are above the expected method's limit of {LargestBatch:N0}.")
                : Invariant($"Batch sizes reach {2 * batch:N0} pallets, above the expected method's limit of {2 * LargestBatch:N0}.");
            var remedy = "Check that the batch is in pallets, or use the exact method, which differs little for so large a batch.";
            throw new InvalidInputException(new InputProblem(cause, remedy) { Sku = sku.Name, Field = "batch" });
        }
    }

    /// <summary>Turns the exact cycle's time at each level into the expected time.</summary>
    private static void AddRandomness(Span<double> timeAtLevel, Sku sku, BatchSizes sizes, RandomTimes intervals)
    {
        var above = RandomCorrections.Above(sku, sizes, intervals, firstPallet: 1);
        var atLeast = 0d;
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            // The time with 0 pallets or more is the whole cycle, which ends when its last pallet leaves.
            atLeast += sizes.ChanceOf(size) * intervals.Delay(size, sku.HeadStart(size));
        }

        for (var level = 0; level < timeAtLevel.Length; level++)
        {
            var atLeastNext = above[level + 1] - above[level + 2];

            // The approximation can leave a trace below 0 at a level that is hardly ever reached.
            timeAtLevel[level] = Math.Max(0, timeAtLevel[level] + atLeast - atLeastNext);
            atLeast = atLeastNext;
        }
    }
}
