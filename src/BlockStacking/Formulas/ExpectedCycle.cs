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
/// independent gaps, is taken to be nearly normal. With constant gaps the result is the <see cref="ExactCycle"/>.
/// </remarks>
public static class ExpectedCycle
{
    /// <summary>The largest batch accepted, unless it arrives at once. It takes about a second.</summary>
    internal const int LargestBatch = 100_000;

    /// <summary>The SKU's long-run stock profile, safety stock included.</summary>
    /// <remarks>The work grows as Q^1.5 with the batch Q, and as Q² where P &lt; λ and batch sizes vary.</remarks>
    /// <param name="sku">The SKU.</param>
    /// <param name="variability">The spreads of batch sizes and gaps; Table 2's unless given.</param>
    /// <exception cref="InvalidInputException">A batch that does not arrive at once is over 100,000 pallets.</exception>
    public static SkuStock Stock(Sku sku, Variability? variability = null)
    {
        ArgumentNullException.ThrowIfNull(sku);
        variability ??= Variability.Table2;
        CheckBatch(sku, variability);
        var sizes = new BatchSizes(sku.Batch, variability.BatchSpread);
        var timeAtLevel = ExactCycle.TimeAtLevel(sku, sizes);
        if (RandomGaps.Matter(sku, variability))
        {
            AddChance(timeAtLevel.AsSpan(sku.SafetyStock), sku, sizes, new RandomGaps(sku, variability));
        }

        return new SkuStock(sku.Load, StockProfile.FromDurations(timeAtLevel));
    }

    /// <summary>Roughly the work of <see cref="Stock"/> beyond the exact cycle's, in terms of the sum.</summary>
    internal static double Work(Sku sku, Variability variability) =>
        RandomGaps.Matter(sku, variability) ? 2 * Math.Pow(sku.Batch, 1.5) : 0;

    internal static void CheckBatch(Sku sku, Variability variability)
    {
        if (sku.Batch > LargestBatch && RandomGaps.Matter(sku, variability))
        {
            var cause = Invariant($"{sku.Batch:N0} pallets are above the expected method's limit of {LargestBatch:N0}.");
            var remedy = "Check that the batch is in pallets, or use the exact method, which differs little for so large a batch.";
            throw new InvalidInputException(new InputProblem(cause, remedy) { Sku = sku.Name, Field = "batch" });
        }
    }

    /// <summary>Turns the exact cycle's time at each level into the expected time.</summary>
    private static void AddChance(Span<double> timeAtLevel, Sku sku, BatchSizes sizes, RandomGaps gaps)
    {
        var above = ChanceGains.Above(sku, sizes, gaps, firstPallet: 1);
        var atLeast = 0d;
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            // The time with 0 pallets or more is the whole cycle, which ends when its last pallet leaves.
            atLeast += sizes.ChanceOf(size) * gaps.Delay(size, sku.HeadStart(size));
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
