using System.Collections.Frozen;
using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>
/// What a file cannot say for itself. None is needed for a plain table. Messages name each option by its
/// command-line flag: <c>--date-order</c> is <see cref="DateOrder"/>, and so on.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The header, or column letter, of each field that is not recognised. An empty one ignores the field.</summary>
    public IReadOnlyDictionary<string, string> Columns
    {
        get;
        init
        {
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

    /// <summary>A text file's encoding, such as windows-1251. Unicode and Windows-1252 are found without it.</summary>
    public string? Encoding { get; init; }

    /// <summary>The decimal mark. Needed only where numbers such as 1,250 leave it open.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The order in dates. Needed only where dates such as 03/04/2026 leave it open.</summary>
    public DateOrder? DateOrder { get; init; }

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

    /// <summary>The path of a second table with each SKU's stack height, pallet height, units per pallet or opening stock.</summary>
    public string? SkuDetails { get; init; }

    /// <summary>For movements: a SKU with no opening stock starts with the least that keeps it from going negative.</summary>
    public bool InferOpening { get; init; }

    /// <summary>For counts: a SKU that is missing on a date keeps its last count, instead of having no stock.</summary>
    public bool CarryCounts { get; init; }

    /// <summary>For counts: rows with the same date and SKU, such as one for each location, are added up.</summary>
    public bool SumCounts { get; init; }

    /// <summary>Further words of the direction column that mean an arrival.</summary>
    public IReadOnlyList<string> Inbound { get; init => field = [.. value]; } = [];

    /// <summary>Further words of the direction column that mean a departure.</summary>
    public IReadOnlyList<string> Outbound { get; init => field = [.. value]; } = [];

    private static Length? CheckedHeight(string name, Length? height)
    {
        new Checks().Between(name, height?.Value ?? 1, Limits.SmallestLength, Limits.LargestLength, "a height").ThrowIfAny();
        return height;
    }
}
