namespace BlockStacking.Files.Reading;

/// <summary>A SKU's quantities in one column and one unit, which is null if nothing names it.</summary>
internal readonly record struct Counted(Item Item, Column Column, Unit? Unit);

/// <summary>What a conversion to pallets rests on.</summary>
internal enum Basis
{
    InPallets,

    /// <summary>Nothing names the unit.</summary>
    TakenForPallets,

    /// <summary>Nothing gives a pack size.</summary>
    NoPackSize,

    /// <summary>The column of pack sizes has none for this SKU.</summary>
    PackSizeMissing,

    /// <summary>The pack size counts whatever the SKU is counted in, which must then be one thing.</summary>
    PackOfAnyUnit,

    PackOfLikeUnit,

    /// <summary>One counts cases, and the other pieces.</summary>
    PiecesPerCase,

    PackOfUnlikeUnit,
}

/// <summary>How many of some quantities make a pallet, by which pack size. Where that is open, 1 stands in.</summary>
internal readonly record struct Conversion(Counted Of, Basis Basis, double PerPallet = 1, Detail? Pack = null);

/// <summary>Converts each SKU's quantities to pallets. <see cref="PackAudit"/> asks about those that cannot be.</summary>
/// <param name="reading">The first table.</param>
/// <param name="packColumn">The column of pack sizes, in any table.</param>
internal sealed class PackSizes(TableReading reading, Column? packColumn)
{
    private readonly bool isNamed = reading.Claims.WasAsked(Field.UnitsPerPallet);

    // "Cases per pallet" says that bare numbers are cases. "Weight per pallet" does not say that they are weights.
    private readonly bool couldDivide =
        packColumn?.Heading.Measure.Unit?.Kind is not (UnitKind.Mass or UnitKind.Volume) && !reading.HasOurHeaders;

    public static ReadingChoice PerPalletChoice =>
        new("cases or pieces per pallet; 1 if each is a pallet", [Flags.UnitsPerPallet, "N"]) { NeedsValue = true };

    public static ReadingChoice PalletsChoice => new("they are pallets", [Flags.UnitsPerPallet, "1"]) { Confirms = true };

    public static ReadingChoice DetailsChoice =>
        new("a table with the columns sku and units_per_pallet", [Flags.SkuDetails, "FILE"]) { NeedsValue = true };

    /// <summary>The column of pack sizes, if neither its header nor the user says that it is one.</summary>
    public Column? DoubtfulColumn { get; } =
        reading.Options.Columns.Keys.Any(name => Field.Named(name) == Field.UnitsPerPallet)
        || packColumn?.Heading.TierAs(Field.UnitsPerPallet) <= 1
            ? null
            : packColumn;

    public bool DividesBareNumbers => DoubtfulColumn is null || couldDivide;

    // Beside "Units per case", units are pieces.
    public static UnitKind KindOf(Unit unit, Item item) =>
        unit.Kind == UnitKind.Any && PiecesPerCase(item) is not null ? UnitKind.Piece : unit.Kind;

    public static double? PiecesPerCase(Item item) => item[Field.UnitsPerCase]?.Value is > 0 and var size ? size : null;

    public double PerPallet(Item item, Column column, Unit? unit) => Convert(new Counted(item, column, unit)).PerPallet;

    public Conversion Convert(Counted counted)
    {
        if (counted.Unit?.Kind == UnitKind.Pallet)
        {
            return new Conversion(counted, Basis.InPallets);
        }

        var usesPackColumn = counted.Unit is not null || DividesBareNumbers;
        var pack = usesPackColumn ? PackOf(counted.Item, counted.Unit) : null;
        pack ??= reading.Options.UnitsPerPallet is { } common ? new Detail(common, counted.Column, null) : null;
        if (pack is not null)
        {
            var (basis, perPallet) = InPackUnit(counted.Item, counted.Unit, pack);
            return new Conversion(counted, basis, perPallet, pack);
        }

        var withoutColumn = counted.Unit is null ? Basis.TakenForPallets : Basis.NoPackSize;
        return new Conversion(counted, usesPackColumn && packColumn is not null ? Basis.PackSizeMissing : withoutColumn);
    }

    /// <summary>The unused columns of numbers that could be the pack size.</summary>
    public IEnumerable<ReadingChoice> ColumnChoices()
    {
        var skusRecur = reading[Field.Sku] is { } sku && 2 * sku.Values.Distinct <= sku.Values.Count;
        static bool IsYear(double number) => number is >= 2_001 and < 2_040;
        bool CouldBePackSize(Column column) =>
            column is { IsUnexplained: true, Values: { NegativeShare: 0, PositiveShare: > 0.9 } }
            && column.Heading.Meaning.Claims.All(claim => claim.Field == Field.Amount)
            && (column.Heading.Mentions("pack") || (skusRecur && reading.DescribesSku(column)))
            && column.Values.Share(cell => CellText.Number(cell) is > 1 and var number && !IsYear(number)) > 0;
        return reading.Table.Columns
            .Where(CouldBePackSize)
            .Take(4)
            .Select(column => reading.Choice(Field.UnitsPerPallet, column, $"column {column.Shown} holds the units on a pallet"));
    }

    // Cases to a layer and layers to a pallet say nothing about a column that may be in pallets already.
    private static Detail? PackOf(Item item, Unit? unit) =>
        item[Field.UnitsPerPallet]
        ?? (unit is not null && item[Field.UnitsPerLayer] is { Value: > 0 } layer && item[Field.Layers] is { Value: > 0 } layers
            ? new Detail(layer.Value * layers.Value, layer.Column, layer.Unit ?? Unit.Named("case"))
            : null);

    private (Basis, double PerPallet) InPackUnit(Item item, Unit? unit, Detail pack)
    {
        if (unit is null || pack.Unit is not { } packUnit)
        {
            return (Basis.PackOfAnyUnit, pack.Value);
        }

        var isConfirmed = isNamed && PiecesPerCase(item) is null && !packUnit.IsLike(unit);
        return (KindOf(unit, item), KindOf(packUnit, item), PiecesPerCase(item)) switch
        {
            _ when isConfirmed => (Basis.PackOfAnyUnit, pack.Value),
            (UnitKind.Any, _, _) or (_, UnitKind.Any, _) => (Basis.PackOfAnyUnit, pack.Value),
            var kinds when packUnit.IsLike(unit) || kinds is (UnitKind.Piece, UnitKind.Piece, _) =>
                (Basis.PackOfLikeUnit, pack.Value * packUnit.Size / unit.Size),
            (UnitKind.Piece, UnitKind.Case, { } pieces) => (Basis.PiecesPerCase, pack.Value * pieces / unit.Size),
            (UnitKind.Case, UnitKind.Piece, { } pieces) => (Basis.PiecesPerCase, pack.Value * packUnit.Size / pieces),
            _ => (Basis.PackOfUnlikeUnit, pack.Value),
        };
    }
}
