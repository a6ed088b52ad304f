using System.Globalization;

namespace BlockStacking;

/// <summary>All SKUs on one timeline: an opening stock and its changes over a window, real or simulated.</summary>
public sealed class StockHistory
{
    private readonly StockChange[] changes;

    /// <summary>Builds a history. Changes may come in any order; those at one moment keep the order given.</summary>
    /// <param name="loads">The SKUs.</param>
    /// <param name="openingStock">Pallets of each SKU on hand before the first change.</param>
    /// <param name="changes">Arrivals and departures, all inside the window.</param>
    /// <param name="start">When the window opens.</param>
    /// <param name="end">When it closes.</param>
    /// <exception cref="InvalidInputException">The parts do not match, or stock is negative once a moment's changes are in.</exception>
    public StockHistory(
        IEnumerable<UnitLoad> loads, IEnumerable<int> openingStock, IEnumerable<StockChange> changes, double start, double end)
    {
        Loads = [.. loads];
        OpeningStock = [.. openingStock];
        Start = start;
        End = end;
        var skus = Loads.Count;
        this.changes = InTimeOrder([.. changes]);
        new Checks()
            .That(Loads.Count > 0, "sku", "There are no SKUs.", "Give at least one.")
            .That(OpeningStock.Count == Loads.Count, "opening_stock", "It does not match the SKUs.", "Give one level for each SKU.")
            .That(end > start && double.IsFinite(end - start), "time", "The window has no length.", "Let it end after it starts.")
            .That(
                Array.TrueForAll(this.changes, change => change.Time >= start && change.Time <= end),
                "time",
                "A change lies outside the window.",
                "Widen the window, or count the change in the opening stock.")
            .That(
                Array.TrueForAll(this.changes, change => change.Sku >= 0 && change.Sku < skus),
                "sku",
                "A change refers to no SKU.",
                "Use the SKU's place in the list, counted from 0.")
            .ThrowIfAny();
        CheckLevels();
    }

    /// <summary>The SKUs.</summary>
    public IReadOnlyList<UnitLoad> Loads { get; }

    /// <summary>Pallets of each SKU on hand before the first change.</summary>
    public IReadOnlyList<int> OpeningStock { get; }

    /// <summary>
    /// The opening stock lot by lot, oldest first, as arrivals at <see cref="Start"/>. A SKU's lots add up to its
    /// <see cref="OpeningStock"/>; a SKU with none listed opens with one lot.
    /// </summary>
    public IReadOnlyList<StockChange> OpeningLots { get; init; } = [];

    /// <summary>The changes in time order. A level counts only once all the changes of its moment are in.</summary>
    public IReadOnlyList<StockChange> Changes => Array.AsReadOnly(changes);

    /// <summary>When the window opens.</summary>
    public double Start { get; }

    /// <summary>When the window closes.</summary>
    public double End { get; }

    internal ReadOnlySpan<StockChange> ChangeSpan => changes;

    /// <summary>Each SKU's stock profile over the window, in the order of <see cref="Loads"/>, built as it is asked for.</summary>
    public IEnumerable<SkuStock> Stocks()
    {
        // Grouping the changes by SKU lets one profile be in memory at a time.
        var (order, starts) = GroupedBySku();
        for (var sku = 0; sku < Loads.Count; sku++)
        {
            yield return new SkuStock(Loads[sku], ProfileOf(sku, order.AsSpan(starts[sku]..starts[sku + 1])));
        }
    }

    private static void Hold(ref double[] timeAtLevel, int level, double duration)
    {
        if (duration > 0)
        {
            if (level >= timeAtLevel.Length)
            {
                Array.Resize(ref timeAtLevel, Math.Max(level + 1, 2 * timeAtLevel.Length));
            }

            timeAtLevel[level] += duration;
        }
    }

    private static StockChange[] InTimeOrder(StockChange[] changes)
    {
        for (var i = 1; i < changes.Length; i++)
        {
            if (changes[i].Time < changes[i - 1].Time)
            {
                return [.. changes.OrderBy(change => change.Time)];
            }
        }

        return changes;
    }

    /// <summary>The changes' places, SKU by SKU and in time order within each, and where each SKU's places start.</summary>
    private (int[] Order, int[] Starts) GroupedBySku()
    {
        var starts = new int[Loads.Count + 1];
        foreach (ref var change in changes.AsSpan())
        {
            starts[change.Sku + 1]++;
        }

        for (var sku = 0; sku < Loads.Count; sku++)
        {
            starts[sku + 1] += starts[sku];
        }

        var order = new int[changes.Length];
        var next = starts[..^1];
        for (var i = 0; i < changes.Length; i++)
        {
            order[next[changes[i].Sku]++] = i;
        }

        return (order, starts);
    }

    private StockProfile ProfileOf(int sku, ReadOnlySpan<int> places)
    {
        var timeAtLevel = Array.Empty<double>();
        var level = OpeningStock[sku];
        var since = Start;
        foreach (var place in places)
        {
            Hold(ref timeAtLevel, level, changes[place].Time - since);
            level += changes[place].Pallets;
            since = changes[place].Time;
        }

        Hold(ref timeAtLevel, level, End - since);
        return StockProfile.FromDurations(timeAtLevel);
    }

    private void CheckLevels()
    {
        var problems = new SortedDictionary<int, InputProblem>();
        var levels = OpeningStock.Select(level => (long)level).ToArray();
        var since = Loads.Select(_ => double.NegativeInfinity).ToArray();
        foreach (var change in changes)
        {
            if (change.Time > since[change.Sku])
            {
                Check(change.Sku);
            }

            levels[change.Sku] += change.Pallets;
            since[change.Sku] = change.Time;
        }

        for (var sku = 0; sku < levels.Length; sku++)
        {
            Check(sku);
        }

        if (problems.Count > 0)
        {
            throw new InvalidInputException([.. problems.Values]);
        }

        void Check(int sku)
        {
            if ((levels[sku] < 0 || levels[sku] > Limits.Stock) && !problems.ContainsKey(sku))
            {
                var cause = string.Create(
                    CultureInfo.InvariantCulture, $"Stock is {levels[sku]} pallets at time {Math.Max(since[sku], Start)}.");
                var remedy = levels[sku] < 0
                    ? "Raise the opening stock or correct the changes."
                    : string.Create(CultureInfo.InvariantCulture, $"The limit is {Limits.Stock:N0}; check that these are pallets.");
                problems[sku] = new InputProblem(cause, remedy) { Sku = Loads[sku].Name, Field = "stock" };
            }
        }
    }
}
