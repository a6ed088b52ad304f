namespace BlockStacking.Files.Reading;

/// <summary>Converts each SKU's quantities to pallets, or asks how.</summary>
internal sealed class PackSizes(Pass pass)
{
    private readonly List<(Column Column, Unit Unit)> unconvertible = [];
    private readonly List<Item> lacking = [];
    private readonly HashSet<Item> seenLacking = [];
    private readonly List<Column> assumed = [];
    private readonly List<Column> divided = [];
    private readonly List<Unit> sharingOneSize = [];
    private (Item Item, Column Column, Unit Unit, Unit Other, bool IsPack)? clash;
    private Item? withSeveralPacks;
    private Column? packOfUnknownUnit;
    private Unit? palletUnit;
    private bool? hasPackColumn;
    private bool? dividesBareNumbers;

    /// <summary>The columns that name no unit and were taken for pallets.</summary>
    public IReadOnlyList<Column> Assumed => assumed;

    /// <summary>Whether quantities are known not to be pallets, yet could not be converted.</summary>
    public bool IsOpen => unconvertible.Count > 0 || lacking.Count > 0 || clash is not null;

    public static ReadingChoice PerPalletChoice =>
        new("so many make a pallet of any SKU; 1 if each is a pallet", [Flags.UnitsPerPallet, "N"]) { NeedsValue = true };

    public static ReadingChoice PalletsChoice => new("they are pallets", [Flags.UnitsPerPallet, "1"]) { Confirms = true };

    public static ReadingChoice DetailsChoice =>
        new("a table with the columns sku and units_per_pallet", [Flags.SkuDetails, "FILE"]) { NeedsValue = true };

    /// <summary>How many of a column's units make a pallet of this SKU. Where that is open, 1 for now.</summary>
    public double PerPallet(Item item, Column column, Unit? unit)
    {
        if (unit?.Kind == UnitKind.Pallet)
        {
            palletUnit ??= unit;
            return 1;
        }

        var usesPackColumn = unit is not null || (dividesBareNumbers ??= DecideOnBareNumbers());
        if (usesPackColumn && PackOf(item, unit) is { } pack)
        {
            Remember(divided, column);
            return InPackUnit(item, column, unit, pack);
        }

        if (pass.Options.UnitsPerPallet is { } common)
        {
            Remember(divided, column);
            if (unit is not null && !sharingOneSize.Exists(unit.IsLike))
            {
                sharingOneSize.Add(unit);
            }

            return InPackUnit(item, column, unit, new Detail(common, column, null));
        }

        if (usesPackColumn && (hasPackColumn ??= pass.Catalog.Column(Field.UnitsPerPallet) is not null))
        {
            if (!item.IsFaulty && seenLacking.Add(item))
            {
                lacking.Add(item);
            }
        }
        else if (unit is null)
        {
            Remember(assumed, column);
        }
        else
        {
            CheckIsOneUnit(item, column, unit);
            if (!unconvertible.Exists(known => known.Column == column && known.Unit.IsLike(unit)))
            {
                unconvertible.Add((column, unit));
            }
        }

        return 1;
    }

    /// <summary>The unused columns of numbers that could be the pack size.</summary>
    public IEnumerable<ReadingChoice> ColumnChoices()
    {
        var reading = pass.Tables[0].Reading;
        var skusRecur = reading[Field.Sku] is { } sku && 2 * sku.Values.Distinct <= sku.Values.Count;
        return reading.Table.Columns
            .Where(column =>
                column.IsUnexplained && column.Values.NegativeShare == 0
                        && !column.Heading.Meaning.Claims.Any(claim => claim.Field != Field.Amount))
            .Where(column =>
                column.Values.PositiveShare > 0.9 && (column.Heading.Mentions("pack") || (skusRecur && reading.DescribesSku(column))))
            .Where(column => column.Values.Share(cell => CellText.Number(cell) is > 1 and not (>= 2_001 and < 2_040)) > 0)
            .Take(4)
            .Select(column => reading.Choice(Field.UnitsPerPallet, column, $"column {column.Shown} holds the units on a pallet"));
    }

    /// <summary>Says what was converted, and asks about what could not be.</summary>
    public void Tell()
    {
        var log = pass.Log;
        if (unconvertible.Count > 0)
        {
            var units = Wording.Quoted(unconvertible.Select(pair => pair.Unit.Name).Distinct(), 6);
            log.Ask(
                Topic.PackSize,
                new Finding(
                    $"The quantities are in {units}, and nothing says how many make a pallet.",
                    "",
                    new Spot(unconvertible[0].Column.Label, Field.UnitsPerPallet.Name)),
                [PerPalletChoice, .. ColumnChoices(), DetailsChoice]);
        }

        if (lacking.Count > 0)
        {
            var cause = $"It is missing for {Wording.Count(lacking.Count, "SKU")}: {Wording.Quoted(lacking.Select(item => item.Name), 5)}.";
            log.Ask(
                Topic.PackSize,
                pass.Problem(
                    lacking[0].Row,
                    lacking[0],
                    Field.UnitsPerPallet,
                    cause,
                    "Otherwise fill it in, with 1 for a SKU that is counted in pallets."),
                PerPalletChoice with { Meaning = "so many make a pallet of each of these" });
        }

        TellOfClash();
        AskAboutSeveralPacks();
        if (divided.Count > 0 && pass.Options.UnitsPerPallet != 1)
        {
            log.Note(
                $"Divided {Wording.Quoted(divided.Select(column => column.Name).Distinct())} by the units per pallet. "
                + "A part-filled pallet takes a whole position.");
        }

        // "PL" is a pallet in most systems, and a sheet of paper or a plate in some.
        if (divided.Count > 0 && palletUnit is { Name: var code } && !Unit.IsWord(Words.Key(code)) && code.Length <= 2)
        {
            log.Warn(
                Topic.UnknownUnit,
                pass.Column(Field.Unit)?.Spot ?? default,
                $"Rows in {Wording.Quoted(code)} were taken for pallets, and not divided.",
                Advice.NameNoUnit,
                pass.Tables[0].Reading.Choice(Field.Unit, null, "they are no pallets"));
        }

        if (packOfUnknownUnit is not null)
        {
            log.Warn(
                Topic.MixedUnits,
                packOfUnknownUnit.Spot,
                $"Column {packOfUnknownUnit.Label} was read as the pieces on a pallet, though the pieces in a case are given too.",
                "If it counts cases, call it \"Cases per pallet\".");
        }

        if (sharingOneSize.Count > 1)
        {
            log.Warn(
                Topic.MixedUnits,
                pass.Column(Field.Unit)?.Spot ?? default,
                Advice.OnePackSizeForAll(Wording.Quoted(sharingOneSize.Select(unit => unit.Name), 6)),
                Advice.GivePackSizes);
        }
    }

    // Rolls may be counted as pieces too, but dozens, cases and tonnes are what they are.
    private static bool CouldBeOneUnit(Unit first, Unit second) =>
        (first.Kind == UnitKind.Other || second.Kind == UnitKind.Other) && first.Size == second.Size;

    private static void Remember(List<Column> columns, Column column)
    {
        if (!columns.Contains(column))
        {
            columns.Add(column);
        }
    }

    // Cases to a layer and layers to a pallet say nothing about a column that may be in pallets already.
    private static Detail? PackOf(Item item, Unit? unit) =>
        item[Field.UnitsPerPallet]
            ?? (unit is not null && item[Field.UnitsPerLayer] is { Value: > 0 } layer && item[Field.Layers] is { Value: > 0 } layers
            ? new Detail(layer.Value * layers.Value, layer.Column, layer.Unit ?? Unit.Named("case"))
            : null);

    // "Cases per pallet" says that bare numbers are cases. "Weight per pallet" does not say that they are weights.
    private bool DecideOnBareNumbers()
    {
        var reading = pass.Tables[0].Reading;
        if (pass.Catalog.Column(Field.UnitsPerPallet) is not { } column
            || reading.Options.Columns.Keys.Any(name => Field.Named(name) == Field.UnitsPerPallet))
        {
            return true;
        }

        if (column.Heading.Keys.Any(key => Field.UnitsPerPallet.Tier(key) <= 1))
        {
            return true;
        }

        var divides = column.Heading.Measure.Unit?.Kind is not (UnitKind.Mass or UnitKind.Volume) && !reading.HasOurHeaders;
        var dividing =
            new ReadingChoice("they are to be divided", [Flags.Column, $"units_per_pallet={column.Text}"]) { Confirms = divides };
        var inPallets = reading.Choice(Field.UnitsPerPallet, null, "they are pallets already") with { Confirms = !divides };
        pass.Log.Warn(
            Topic.PalletsOrUnits,
            column.Spot,
            $"Quantities with no unit were {(divides ? "" : "not ")}divided by column {column.Label}.",
            divides ? Advice.DoNotDivide(inPallets) : Advice.Divide(dividing),
            dividing,
            inPallets);
        return divides;
    }

    private double InPackUnit(Item item, Column column, Unit? unit, Detail pack)
    {
        if (unit is null)
        {
            return pack.Value;
        }

        if (unit.Kind is UnitKind.Case or UnitKind.Other && item[Field.UnitsPerCase]?.Value is double.NaN
            && pass.Options.UnitsPerPallet != 1)
        {
            withSeveralPacks ??= item;
        }

        var perCase = item[Field.UnitsPerCase]?.Value is > 0 and var size ? size : (double?)null;
        var isConfirmed = perCase is null && pass.Tables[0].Reading.Claims.WasAsked(Field.UnitsPerPallet)
            && pack.Unit?.IsLike(unit) != true;

        // Beside "Units per case", units are pieces.
        UnitKind KindOf(Unit given) => given.Kind == UnitKind.Any && perCase is not null ? UnitKind.Piece : given.Kind;
        if (pack.Unit is null && perCase is not null && KindOf(unit) == UnitKind.Piece && pack.Column != column)
        {
            packOfUnknownUnit ??= pack.Column;
        }

        if (pack.Unit is not { } packUnit || isConfirmed || KindOf(packUnit) == UnitKind.Any || KindOf(unit) == UnitKind.Any)
        {
            CheckIsOneUnit(item, column, unit);
            return pack.Value;
        }

        if (packUnit.IsLike(unit) || KindOf(packUnit) == UnitKind.Piece && KindOf(unit) == UnitKind.Piece)
        {
            item.CountedIn ??= unit;
            return pack.Value * packUnit.Size / unit.Size;
        }

        switch (KindOf(unit), KindOf(packUnit), perCase)
        {
            case (UnitKind.Piece, UnitKind.Case, { } pieces):
                return pack.Value * pieces / unit.Size;
            case (UnitKind.Case, UnitKind.Piece, { } pieces):
                return pack.Value * packUnit.Size / pieces;
            default:
                clash ??= (item, column, unit, packUnit, true);
                return pack.Value;
        }
    }

    // A pack size with no unit of its own counts whatever the SKU is counted in, which must then be one thing.
    private void CheckIsOneUnit(Item item, Column column, Unit unit)
    {
        // "Units" in a header stands for whatever is counted. In a column of units, it is one unit among the others.
        var isInRows = column.Heading.Measure.Unit is null or { Kind: UnitKind.Any } && pass.Column(Field.Unit) is not null;
        if (unit.Kind == UnitKind.Any && !isInRows)
        {
            return;
        }

        unit = unit.Kind == UnitKind.Any ? unit with { Kind = UnitKind.Piece } : unit;
        item.CountedIn ??= unit;
        if (!item.CountedIn.IsLike(unit) || item.CountedIn.Size != unit.Size)
        {
            clash ??= (item, column, unit, item.CountedIn, false);
        }
    }

    private void AskAboutSeveralPacks()
    {
        if (withSeveralPacks is not { } item || pass.TableOf(item.Row).Reading is not { } reading
            || reading[Field.UnitsPerCase] is not { } sizes)
        {
            return;
        }

        const string Cause = "The SKU comes in packs of several sizes, and one number of packs to a pallet cannot fit them all.";
        pass.Log.Ask(
            Topic.MixedUnits,
            pass.Problem(item.Row, item, Field.UnitsPerCase, Cause, "Otherwise give the stock in pieces, or in pallets."),
            new ReadingChoice(
                "each size is a SKU of its own", [.. reading.VariantFlag([sizes]), .. reading.ColumnFlag(Field.UnitsPerCase, null)]),
            reading.Choice(Field.UnitsPerCase, null, "a pallet holds as many packs of any size"));
    }

    private void TellOfClash()
    {
        if (clash is not var (item, column, unit, other, isPack))
        {
            return;
        }

        var reading = pass.TableOf(item.Row).Reading;
        var cause = isPack
            ? $"Column {column.Label} is in {Wording.Quoted(unit.Name)}, but the pack size counts {Wording.Quoted(other.Name)}."
            : $"The SKU is counted both in {Wording.Quoted(other.Name)} and in {Wording.Quoted(unit.Name)}, "
                + "and one pack size cannot convert both.";
        var problem = pass.Problem(item.Row, item, Field.UnitsPerPallet, cause, Advice.GiveBothPackSizes);
        if (isPack && item.CountedIn is null && reading[Field.UnitsPerPallet] is { } packColumn)
        {
            pass.Log.Ask(Topic.MixedUnits, problem, reading.Choice(Field.UnitsPerPallet, packColumn, "both words mean the same unit"));
        }
        else if (!isPack && palletUnit is null && reading.Has(Field.Unit) && CouldBeOneUnit(unit, other))
        {
            pass.Log.Ask(
                Topic.MixedUnits, problem, reading.Choice(Field.Unit, null, "each SKU has one unit, which is only spelt in several ways"));
        }
        else
        {
            pass.Log.Add(problem);
        }
    }
}
