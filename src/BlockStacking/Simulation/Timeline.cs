namespace BlockStacking.Simulation;

/// <summary>All SKUs on one clock, for questions that a stock profile cannot answer, such as peaks and travel.</summary>
public static class Timeline
{
    /// <summary>The most pallet movements in a simulated history, all of which are held in memory.</summary>
    internal const double MostMovements = 2e7;

    /// <summary>
    /// Simulates a history from time 0 to <paramref name="duration"/>. Each SKU starts at least two cycles earlier, at
    /// random, so the cycles are out of step and no warm-up is needed. A batch that arrives at once is one change.
    /// </summary>
    /// <param name="skus">The SKUs, each with its own name.</param>
    /// <param name="duration">The length of the history, in the rates' unit of time.</param>
    /// <param name="variability">The distributions and season of every SKU that has none of its own; Table 2's unless given.</param>
    /// <param name="seed">With a SKU's name and the replication, this selects the random numbers.</param>
    /// <param name="replication">Which of the seed's independent histories to make, counted from 0.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A name repeats, or the history would hold over 20 million movements.</exception>
    public static StockHistory Simulate(
        IReadOnlyList<Sku> skus,
        double duration,
        Variability? variability = null,
        long seed = SimulationSettings.DefaultSeed,
        int replication = 0,
        CancellationToken cancellation = default)
    {
        Guard.NoNulls(skus);
        var settings = new SimulationSettings { Horizon = duration, Variability = variability ?? Variability.Table2, Seed = seed };
        SimulationSettings.CheckWork(skus, duration, replications: 1, MostMovements);
        var opening = skus.Select(sku => sku.SafetyStock).ToArray();
        var changes = new List<StockChange>();
        foreach (var change in Merge(skus, settings.Variability, Key).TakeWhile(change => change.Time <= duration))
        {
            cancellation.ThrowIfCancellationRequested();
            if (change.Time < 0)
            {
                opening[change.Sku] += change.Pallets;
            }
            else if (changes is [.., var last] && ArriveTogether(last, change))
            {
                changes[^1] = last with { Pallets = last.Pallets + 1 };
            }
            else
            {
                changes.Add(change);
            }
        }

        return new StockHistory(skus.Select(sku => sku.Load), opening, changes, 0, duration);

        RunKey Key(Sku sku) => RunKey.Settled(sku, settings.Variability.For(sku), seed, replication);
    }

    private static bool ArriveTogether(StockChange earlier, StockChange later) =>
        later.Pallets > 0 && earlier with { Pallets = later.Pallets } == later;

    /// <summary>The event list of Algorithm 1: each SKU's next movement, earliest first, and the earlier SKU first in a tie.</summary>
    internal static IEnumerable<StockChange> Merge(IReadOnlyList<Sku> skus, Variability variability, Func<Sku, RunKey> key)
    {
        var events = new PriorityQueue<IEnumerator<StockChange>, (double Time, int Sku)>();
        foreach (var (index, sku) in skus.Index())
        {
            ScheduleNext(StockProcess.Changes(sku, index, variability.For(sku), key(sku)).GetEnumerator());
        }

        while (events.TryDequeue(out var earliest, out _))
        {
            yield return earliest.Current;
            ScheduleNext(earliest);
        }

        void ScheduleNext(IEnumerator<StockChange> movements)
        {
            movements.MoveNext();
            events.Enqueue(movements, (movements.Current.Time, movements.Current.Sku));
        }
    }
}
