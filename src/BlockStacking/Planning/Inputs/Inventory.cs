namespace BlockStacking.Planning;

/// <summary>What a warehouse stores: either a table of SKUs with their batches and rates, or a history of its stock.</summary>
public sealed class Inventory
{
    /// <summary>An inventory described by batches and rates.</summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or two share a name.</exception>
    public Inventory(params IEnumerable<Sku> skus)
    {
        Skus = Guard.Copy(skus);
        Loads = [.. Skus.Select(sku => sku.Load)];
        CheckNames();
    }

    /// <summary>An inventory described by what was on hand over time.</summary>
    /// <exception cref="InvalidInputException">Two SKUs share a name.</exception>
    public Inventory(StockHistory history)
    {
        ArgumentNullException.ThrowIfNull(history);
        History = history;
        Loads = history.Loads;
        Kind = InventoryKind.Movements;
        CheckNames();
    }

    /// <summary>Which kind of table this came from.</summary>
    /// <exception cref="InvalidInputException">The kind needs a history and there is none, or the reverse.</exception>
    public InventoryKind Kind
    {
        get;
        init
        {
            var fits = History is null ? value is InventoryKind.Skus : value is InventoryKind.Counts or InventoryKind.Movements;
            var remedy = History is null ? "Make it from a StockHistory, or leave the kind out." : "Give Counts or Movements.";
            new Checks().That(fits, "kind", $"This inventory cannot be of the kind {value}.", remedy).ThrowIfAny();
            field = value;
        }
    }

    /// <summary>The SKUs with their batches and rates, or null for a history.</summary>
    public IReadOnlyList<Sku>? Skus { get; private set; }

    /// <summary>The history, or null for a table of SKUs.</summary>
    public StockHistory? History { get; }

    /// <summary>Every SKU's name and stack, in the order of <see cref="Skus"/> or of the history.</summary>
    public IReadOnlyList<UnitLoad> Loads { get; private set; }

    /// <summary>The unit of the rates, or of the history's times; null where it is not known. It changes no depth.</summary>
    public TimeUnit? TimeUnit { get; init => field = value is { } unit ? Checks.Defined("time_unit", unit) : null; }

    /// <summary>The date at time 0 of a history that was read from dates, whose times are then in days; else null.</summary>
    public DateTime? Origin { get; init; }

    /// <summary>The unit of the pallet heights, and so of the clear height.</summary>
    public LengthUnit HeightUnit { get; init => field = Checks.Defined("height_unit", value); }

    /// <summary>Whatever was assumed, converted or skipped in reading the file, a sentence or two each.</summary>
    public IReadOnlyList<string> Notes { get; init => field = Guard.Copy(value); } = [];

    /// <summary>Doubts about the reading that could change the answer, each with what to do about it.</summary>
    public IReadOnlyList<string> Warnings { get; init => field = Guard.Copy(value); } = [];

    /// <summary>One line that the file's owner can check: rows, SKUs, dates and pallets on hand. Null if no file was read.</summary>
    public string? Overview { get; init; }

    /// <summary>
    /// For stock counts, the pallets of each SKU that arrived during the window, in the order of <see cref="Loads"/>.
    /// Counts alone show only net changes, so this is null unless the file gives receipts or issues as well.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no history, or these are not one amount for each SKU.</exception>
    public IReadOnlyList<double>? Throughput { get; init => field = value is null ? null : CheckedThroughput(Guard.Copy(value)); }

    /// <summary>The full paths of the files that it was read from, which no output may overwrite.</summary>
    public IReadOnlyList<string> Sources { get; init => field = Guard.Copy(value); } = [];

    /// <summary>A copy in which every SKU is changed, such as <c>sku => sku with { Variability = Variability.Poisson }</c>.</summary>
    /// <exception cref="InvalidInputException">This is a history, which has no SKUs to change, or two come to share a name.</exception>
    public Inventory WithSkus(Func<Sku, Sku> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        var skus = Skus
            ?? throw new InvalidInputException("A history has no batches, rates or policies to change.", "Use a table of SKUs.");
        var copy = (Inventory)MemberwiseClone();
        copy.Skus = Guard.Copy(skus.Select(change), nameof(change));
        copy.Loads = [.. copy.Skus.Select(sku => sku.Load)];
        copy.CheckNames();
        return copy;
    }

    /// <summary>A time of the history as its user knows it: 2026-03-02, "week 11" or "time 4.5".</summary>
    public string Moment(double time) => Moment(time, Origin, TimeUnit);

    /// <summary>The same for any time, given the date at time 0 or else the unit.</summary>
    public static string Moment(double time, DateTime? origin, TimeUnit? unit)
    {
        if (origin is not { } start)
        {
            return FormattableString.Invariant($"{unit?.Word() ?? "time"} {time:0.######}");
        }

        var date = start.AddSeconds(Math.Round(time * 86_400));
        return date.TimeOfDay == TimeSpan.Zero
            ? FormattableString.Invariant($"{date:yyyy-MM-dd}")
            : FormattableString.Invariant($"{date:yyyy-MM-dd HH:mm}");
    }

    private IReadOnlyList<double> CheckedThroughput(IReadOnlyList<double> pallets)
    {
        const string Field = "throughput";
        var areAmounts = pallets.All(amount => amount >= 0 && double.IsFinite(amount));
        new Checks()
            .That(History is not null, Field, "A table of SKUs has its throughput in its rates.", "Leave it out.")
            .That(pallets.Count == Loads.Count, Field, "It does not match the SKUs.", "Give one amount for each SKU.")
            .That(areAmounts, Field, "An amount is negative or not finite.", "Give the pallets that arrived, 0 or more.")
            .ThrowIfAny();
        return pallets;
    }

    private void CheckNames()
    {
        new Checks().That(Loads.Count > 0, "sku", "There are no SKUs.", "Give at least one.").ThrowIfAny();
        var seen = new HashSet<string>(Loads.Count, StringComparer.Ordinal);
        var twice = Loads.Where(load => !seen.Add(load.Name))
            .Select(
                load =>
                    new InputProblem("It is listed twice.", "Give each SKU a name of its own.") { Sku = load.Name, Field = "sku" })
            .ToList();
        if (twice.Count > 0)
        {
            throw new InvalidInputException(twice);
        }
    }
}
