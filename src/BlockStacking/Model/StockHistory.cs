using System.Globalization;

namespace BlockStacking;

/// <summary>All SKUs on one timeline: an opening stock and its changes over a window, real or simulated.</summary>
public sealed class StockHistory
{
    private const int LevelsInAPass = 100_000;
    private const string UsePlace = "Use the SKU's place in the list, counted from 0.";

    private readonly StockChange[] changes;
    private readonly int[] peaks;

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
        Loads = Guard.Copy(loads);
        OpeningStock = Guard.Copy(openingStock);
        Start = start;
        End = end;
        this.changes = InTimeOrder([.. Guard.NotNull(changes)]);
        var (areInWindow, nameSkus) = Survey(this.changes, start, end, Loads.Count);
        new Checks()
            .That(Loads.Count > 0, "sku", "There are no SKUs.", "Give at least one.")
            .That(OpeningStock.Count == Loads.Count, "opening_stock", "It does not match the SKUs.", "Give one level for each SKU.")
            .That(end > start && double.IsFinite(end - start), "time", "The window has no length.", "Let it end after it starts.")
            .That(
                areInWindow,
                "time",
                "A change lies outside the window.",
                "Widen the window, or count the change in the opening stock.")
            .That(
                nameSkus,
                "sku",
                "A change refers to no SKU.",
                UsePlace)
            .ThrowIfAny();
        peaks = CheckedPeaks();
    }

    /// <summary>The SKUs.</summary>
    public IReadOnlyList<UnitLoad> Loads { get; }

    /// <summary>Pallets of each SKU on hand before the first change.</summary>
    public IReadOnlyList<int> OpeningStock { get; }

    /// <summary>
    /// The opening stock lot by lot, oldest first, as arrivals at <see cref="Start"/>. A SKU's lots add up to its
    /// <see cref="OpeningStock"/>; a SKU with none listed opens with one lot.
    /// </summary>
    /// <exception cref="InvalidInputException">A lot refers to no SKU.</exception>
    public IReadOnlyList<StockChange> OpeningLots
    {
        get;
        init
        {
            field = Guard.Copy(value);
            var nameSkus = field.All(lot => lot.Sku >= 0 && lot.Sku < Loads.Count);
            new Checks().That(nameSkus, "sku", "An opening lot refers to no SKU.", UsePlace).ThrowIfAny();
        }
    } = [];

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
        // One pass over the changes serves as many SKUs as have about that many levels. This bounds both memory and time.
        var mostLevels = Math.Max(changes.Length, LevelsInAPass);
        for (int first = 0, end; first < Loads.Count; first = end)
        {
            long levels = 0;
            for (end = first; end < Loads.Count && levels < mostLevels; end++)
            {
                levels += peaks[end] + 1;
            }

            foreach (var (place, timeAtLevel) in TimesAtLevels(first, end - first).Index())
            {
                yield return new SkuStock(Loads[first + place], StockProfile.FromDurations(timeAtLevel));
            }
        }
    }

    private static (bool AreInWindow, bool NameSkus) Survey(StockChange[] changes, double start, double end, int skus)
    {
        var areInWindow = true;
        var nameSkus = true;
        foreach (var change in changes)
        {
            areInWindow &= change.Time >= start && change.Time <= end;
            nameSkus &= change.Sku >= 0 && change.Sku < skus;
        }

        return (areInWindow, nameSkus);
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

    private IEnumerable<double[]> TimesAtLevels(int first, int count)
    {
        var tallies = Enumerable.Range(first, count).Select(sku => new LevelTally(OpeningStock[sku], peaks[sku], Start)).ToArray();
        foreach (var change in changes)
        {
            if (change.Sku >= first && change.Sku < first + count)
            {
                tallies[change.Sku - first].Change(change.Time, change.Pallets);
            }
        }

        return tallies.Select(tally => tally.Close(End));
    }

    /// <summary>Each SKU's highest level, once it is sure that no level is negative or above the limit.</summary>
    private int[] CheckedPeaks()
    {
        var highest = new int[Loads.Count];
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

        return highest;

        void Check(int sku)
        {
            if (levels[sku] >= 0 && levels[sku] <= Limits.Stock)
            {
                highest[sku] = Math.Max(highest[sku], (int)levels[sku]);
            }
            else if (!problems.ContainsKey(sku))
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

    /// <summary>The time that one SKU spends at each level. A level that lasts no time may be out of range.</summary>
    private struct LevelTally(int level, int peak, double since)
    {
        private readonly double[] timeAtLevel = new double[peak + 1];

        public void Change(double time, int pallets)
        {
            if (time > since)
            {
                timeAtLevel[level] += time - since;
                since = time;
            }

            level += pallets;
        }

        public double[] Close(double end)
        {
            Change(end, pallets: 0);
            return timeAtLevel;
        }
    }
}
