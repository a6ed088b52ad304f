using System.Collections.Frozen;
using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>
/// What a file cannot say for itself. None is needed for a plain table. Messages name each option by its
/// command-line flag: <c>--date-order</c> is <see cref="DateOrder"/>, and so on. <see cref="ReadingFile"/> saves them all.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>Which kind of table it is. With the columns of SKUs and amounts named too, no column is guessed.</summary>
    public InventoryKind? Kind { get; init; }

    /// <summary>The header, or column letter, of each field that is not recognised. An empty one ignores the field.</summary>
    public IReadOnlyDictionary<string, string> Columns
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            var checks = new Checks();
            foreach (var name in value.Keys)
            {
                checks.That(Field.Named(name) is not null, "column", $"There is no field '{name}'.", $"Use one of {Field.Names}.");
            }

            checks.ThrowIfAny();
            field = value.ToFrozenDictionary();
        }
    } = FrozenDictionary<string, string>.Empty;

    /// <summary>A workbook's sheet, by name or by number from 1. Needed only where several sheets hold a table.</summary>
    public string? Sheet { get; init; }

    /// <summary>Further sheets that are parts of the same inventory, or <c>*</c> for every sheet of one kind.</summary>
    public IReadOnlyList<string> Sheets { get; init => field = Guard.Copy(value); } = [];

    /// <summary>
    /// Which rows to read, each as HEADER=VALUE or HEADER!=VALUE. A row must have one of the values given for a header,
    /// and none of those ruled out.
    /// </summary>
    public IReadOnlyList<string> Where
    {
        get;
        init
        {
            Guard.NoNulls(value);
            if (value.FirstOrDefault(text => Condition.Parse(text) is null) is { } wrong)
            {
                throw new InvalidInputException($"'{wrong}' is no condition on the rows.", "Write HEADER=VALUE or HEADER!=VALUE.");
            }

            field = [.. value];
        }
    } = [];

    /// <summary>A text file's encoding, such as windows-1251. Unicode and the common code pages are found without it.</summary>
    public string? Encoding { get; init; }

    /// <summary>The decimal mark. Needed only where numbers such as 1,250 leave it open.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The order in dates. Needed only where dates such as 03/04/2026 leave it open.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>
    /// The cases, pieces or kilograms on a pallet, for SKUs whose rows do not say. 1 confirms that the numbers are pallets.
    /// </summary>
    public double? UnitsPerPallet
    {
        get;
        init
        {
            new Checks().Between("units_per_pallet", value ?? 1, 1e-6, 1e12, "the units on a full pallet,").ThrowIfAny();
            field = value;
        }
    }

    /// <summary>Pallets in a full stack, for SKUs whose rows do not say.</summary>
    public int? StackHeight
    {
        get;
        init
        {
            new Checks().Between("stack_height", value ?? 1, 1, Limits.StackHeight, "the pallets in a full stack,").ThrowIfAny();
            field = value;
        }
    }

    /// <summary>The height of a loaded pallet, for SKUs whose rows do not say.</summary>
    public Length? PalletHeight { get; init => field = CheckedHeight("pallet_height", value); }

    /// <summary>The clear height. Taller stacks are reported with their rows, and pallet heights are converted to its unit.</summary>
    public Length? ClearHeight { get; init => field = CheckedHeight("clear_height", value); }

    /// <summary>The time that demand rates are per, where the header does not say.</summary>
    public TimeUnit? DemandPer { get; init; }

    /// <summary>The time that production rates are per, where the header does not say; else the same as demand.</summary>
    public TimeUnit? ProductionPer { get; init; }

    /// <summary>For SKUs: when they get their next batch. Reorder points and lead times are read only if this asks for them.</summary>
    public ReplenishmentPolicy? Policy { get; init; }

    /// <summary>The path of a second table with each SKU's stack height, pallet height, units per pallet or opening stock.</summary>
    public string? SkuDetails { get; init; }

    /// <summary>Words of the direction column that mean an arrival; or columns, sheets or files that hold arrivals.</summary>
    public IReadOnlyList<string> Inbound { get; init => field = Guard.Copy(value); } = [];

    /// <summary>The same for departures.</summary>
    public IReadOnlyList<string> Outbound { get; init => field = Guard.Copy(value); } = [];

    /// <summary>The same for what moves no stock in or out, such as a transfer between bins.</summary>
    public IReadOnlyList<string> Neutral { get; init => field = Guard.Copy(value); } = [];

    /// <summary>Words of the direction column whose rows state the stock on hand, instead of a change to it.</summary>
    public IReadOnlyList<string> Stocktake { get; init => field = Guard.Copy(value); } = [];

    /// <summary>For movements from one location to another: the locations that are the warehouse, with all that lie within them.</summary>
    public IReadOnlyList<string> Store { get; init => field = Guard.Copy(value); } = [];

    /// <summary>For movements: a SKU with no opening stock starts with the least that keeps it from going negative.</summary>
    public bool InferOpening { get; init; }

    /// <summary>For movements: what to believe where they disagree with the running balances.</summary>
    public LedgerTrust? Trust { get; init; }

    /// <summary>For counts: a SKU that is missing on a date keeps its last count, instead of having no stock.</summary>
    public bool CarryCounts { get; init; }

    /// <summary>For counts: rows with the same date and SKU, such as one for each location, are added up.</summary>
    public bool SumCounts { get; init; }

    /// <summary>Rows that cannot be read are left out with a warning, instead of stopping the reading.</summary>
    public bool SkipBadRows { get; init; }

    /// <summary>Rows that a sheet hides, by a filter or by hand, are left out.</summary>
    public bool SkipHiddenRows { get; init; }

    /// <summary>A row that repeats an earlier row of its table in every cell is left out.</summary>
    public bool SkipDuplicateRows { get; init; }

    private static Length? CheckedHeight(string name, Length? height)
    {
        new Checks().Between(name, height?.Value ?? 1, 1e-6, 1e6, "a height").ThrowIfAny();
        return height;
    }
}
