namespace BlockStacking.Files.Reading;

/// <summary>Says which quantities were converted to pallets, and asks about those that could not be.</summary>
internal static class PackAudit
{
    /// <param name="scan">The rows.</param>
    /// <param name="quantities">All that the stock depends on.</param>
    public static Scan Apply(Scan scan, IEnumerable<Counted> quantities)
    {
        var all = quantities.Select(scan.Packs.Convert).ToList();
        Remark[] open = [.. Unconverted(scan, all), .. Clash(scan, all)];
        return scan.With([.. open, .. SeveralPacks(scan, all), .. Divided(scan, all), .. BareNumbers(scan, all)]) with
        {
            LacksPackSizes = open.Length > 0,
            AssumedPallets = [.. all.Where(one => one.Basis == Basis.TakenForPallets).Select(one => one.Of.Column).Distinct()],
        };
    }

    private static IEnumerable<Remark> Unconverted(Scan scan, List<Conversion> all)
    {
        if (all.FindAll(one => one.Basis == Basis.NoPackSize) is [var first, ..] unconverted)
        {
            yield return Remark.Question(
                Topic.PackSize,
                new Spot(first.Of.Column.Label, Field.UnitsPerPallet.Name),
                $"The quantities are in {Wording.Quoted(UnitsOf(unconverted), 6)}, and nothing says how many make a pallet.",
                [PackSizes.PerPalletChoice, .. scan.Packs.ColumnChoices(), PackSizes.DetailsChoice]);
        }

        var lacking = all.Where(one => one is { Basis: Basis.PackSizeMissing, Of.Item.IsFaulty: false }).Select(one => one.Of.Item);
        if (lacking.Distinct().ToList() is [var item, ..] items)
        {
            yield return Remark.Question(
                Topic.PackSize,
                scan.SpotOf(item, Field.UnitsPerPallet),
                $"It is missing for {Wording.Count(items.Count, "SKU")}: {Wording.Quoted(items.Select(one => one.Name), 5)}.",
                "Otherwise fill it in, with 1 for a SKU that is counted in pallets.",
                PackSizes.PerPalletChoice with { Meaning = "cases or pieces per pallet of these SKUs" });
        }
    }

    private static IEnumerable<Remark> Divided(Scan scan, List<Conversion> all)
    {
        var divided = all.FindAll(one => one.Pack is not null);
        var unitSpot = scan.Column(Field.Unit)?.Spot ?? default;
        if (divided.Count > 0 && scan.Options.UnitsPerPallet != 1)
        {
            var columns = Wording.Quoted(divided.Select(one => one.Of.Column.Name).Distinct());
            var given = scan.Options.UnitsPerPallet is { } size ? FormattableString.Invariant($", {size} where the file gives none") : "";
            yield return Remark.Note($"Divided {columns} by the units per pallet{given}. A part-filled pallet takes a whole position.");
        }

        // "PL" is a pallet in most systems, and a sheet of paper or a plate in some.
        if (divided.Count > 0 && PalletUnit(all) is { Name: { Length: <= 2 } code } && !Unit.IsWord(Words.Key(code)))
        {
            var cause = $"Rows in {Wording.Quoted(code)} were taken for pallets, and not divided.";
            yield return Remark.Doubt(Topic.UnknownUnit, unitSpot, cause, scan.Reading.Choice(Field.Unit, null, "they are no pallets"));
        }

        static bool CouldCountCases(Conversion one) =>
            one is { Pack.Unit: null, Of: { Unit: { } unit, Item: var item } } && one.Pack.Column != one.Of.Column
            && PackSizes.PiecesPerCase(item) is not null && PackSizes.KindOf(unit, item) == UnitKind.Piece;
        if (divided.Find(CouldCountCases).Pack?.Column is { } pack)
        {
            var cause = $"Column {pack.Label} was read as the pieces on a pallet, though the pieces in a case are given too.";
            yield return Remark.Doubt(Topic.MixedUnits, pack.Spot, cause, "If it counts cases, call it \"Cases per pallet\".");
        }

        if (UnitsOf(divided.Where(one => one.Pack!.Column == one.Of.Column)) is [_, _, ..] units)
        {
            var cause = $"One number of units to a pallet was applied alike to SKUs counted in {Wording.Quoted(units, 6)}.";
            var doubt = Remark.Doubt(Topic.MixedUnits, unitSpot, cause, "A table of SKU details can give each SKU its own.");
            yield return doubt with { Flag = Flags.SkuDetails };
        }
    }

    private static IEnumerable<Remark> BareNumbers(Scan scan, List<Conversion> all)
    {
        if (scan.Packs is { DoubtfulColumn: { } column, DividesBareNumbers: var divides } && all.Exists(one => one.Of.Unit is null))
        {
            yield return Remark.Doubt(
                Topic.PalletsOrUnits,
                column.Spot,
                $"Quantities with no unit were {(divides ? "" : "not ")}divided by column {column.Label}.",
                new ReadingChoice("they are to be divided", [Flags.Column, $"units_per_pallet={column.Text}"]) { Confirms = divides },
                scan.Reading.Choice(Field.UnitsPerPallet, null, "they are pallets already") with { Confirms = !divides });
        }
    }

    private static IEnumerable<Remark> SeveralPacks(Scan scan, List<Conversion> all)
    {
        static bool HasSeveralSizes(Conversion one) =>
            one is { Pack: not null, Of.Unit.Kind: UnitKind.Case or UnitKind.Other }
            && one.Of.Item[Field.UnitsPerCase]?.Value is double.NaN;
        if (scan.Options.UnitsPerPallet != 1 && all.Find(HasSeveralSizes).Of.Item is { } item
            && scan.TableOf(item.Row).Reading is var reading && reading[Field.UnitsPerCase] is { } sizes)
        {
            string[] apart = [.. reading.VariantFlag([sizes]), .. reading.ColumnFlag(Field.UnitsPerCase, null)];
            yield return Remark.Question(
                Topic.MixedUnits,
                scan.SpotOf(item, Field.UnitsPerCase),
                "The SKU comes in packs of several sizes, and one number of packs to a pallet cannot fit them all.",
                "Otherwise give the stock in pieces, or in pallets.",
                new ReadingChoice("each size is a SKU of its own", apart),
                reading.Choice(Field.UnitsPerCase, null, "a pallet holds as many packs of any size"));
        }
    }

    /// <summary>Tells of the first quantity whose unit is neither its pack size's nor that of its SKU's other quantities.</summary>
    private static Remark[] Clash(Scan scan, List<Conversion> all)
    {
        const string Remedy = "Give a column such as \"Cases per pallet\" and one of \"Pieces per case\", here or in the SKU details; "
            + "or put all in one unit.";
        var hasUnitColumn = scan.Column(Field.Unit) is not null;
        var firstUnits = all.Select(one => (one.Of.Item, Unit: CountedIn(one, hasUnitColumn)))
            .Where(counted => counted.Unit is not null)
            .DistinctBy(counted => counted.Item)
            .ToDictionary();
        bool DiffersFromFirst(Conversion one) => one.Basis != Basis.PackOfLikeUnit && CountedIn(one, hasUnitColumn) is { } unit
            && firstUnits[one.Of.Item] is { } first && (!first.IsLike(unit) || first.Size != unit.Size);
        if (all.FindAll(one => one.Basis == Basis.PackOfUnlikeUnit || DiffersFromFirst(one)) is not [var clash, ..] clashes)
        {
            return [];
        }

        var (cause, choices) = clash.Basis == Basis.PackOfUnlikeUnit
            ? UnlikePack(scan, clash, hasOtherUnit: firstUnits.ContainsKey(clash.Of.Item))
            : TwoUnits(scan, clash.Of.Item, firstUnits[clash.Of.Item]!, CountedIn(clash, hasUnitColumn)!, PalletUnit(all) is not null);

        // A few odd SKUs need not stop the plan of all the others.
        var items = clashes.Select(one => one.Of.Item).Distinct().ToList();
        choices = items.Count <= Math.Min(Scan.MostNamed, scan.Items.Count / 10) ? [.. choices, scan.Without(items)] : choices;
        var severity = choices.Length > 0 ? Severity.Question : Severity.Problem;
        return [new Remark(severity, Topic.MixedUnits, scan.SpotOf(clash.Of.Item, Field.UnitsPerPallet), cause, Remedy, choices)];
    }

    private static (string Cause, ReadingChoice[]) UnlikePack(Scan scan, Conversion clash, bool hasOtherUnit)
    {
        var reading = scan.TableOf(clash.Of.Item.Row).Reading;
        var cause = $"Column {clash.Of.Column.Label} is in {Wording.Quoted(clash.Of.Unit!.Name)}, "
            + $"but the pack size counts {Wording.Quoted(clash.Pack!.Unit!.Name)}.";
        var packs = hasOtherUnit ? null : reading[Field.UnitsPerPallet];
        return (cause, packs is null ? [] : [reading.Choice(Field.UnitsPerPallet, packs, "both words mean the same unit")]);
    }

    private static (string Cause, ReadingChoice[]) TwoUnits(Scan scan, Item item, Unit first, Unit second, bool anyArePallets)
    {
        var reading = scan.TableOf(item.Row).Reading;
        var cause = $"The SKU is counted both in {Wording.Quoted(first.Name)} and in {Wording.Quoted(second.Name)}, "
            + "and one pack size cannot convert both.";
        var asOne = reading.Choice(Field.Unit, null, "each SKU has one unit, which is only spelt in several ways");
        return (cause, !anyArePallets && reading.Has(Field.Unit) && CouldBeOneUnit(first, second) ? [asOne] : []);
    }

    // "Units" in a header stands for whatever is counted. In a column of units, it is one unit among the others.
    private static Unit? CountedIn(Conversion one, bool hasUnitColumn) => one switch
    {
        { Basis: not (Basis.NoPackSize or Basis.PackOfAnyUnit or Basis.PackOfLikeUnit) } => null,
        { Basis: Basis.PackOfLikeUnit } or { Of.Unit: null or { Kind: not UnitKind.Any } } => one.Of.Unit,
        { Of.Column.Heading.Measure.Unit: null or { Kind: UnitKind.Any } } when hasUnitColumn =>
            one.Of.Unit! with { Kind = UnitKind.Piece },
        _ => null,
    };

    // Rolls may be counted as pieces too, but dozens, cases and tonnes are what they are.
    private static bool CouldBeOneUnit(Unit first, Unit second) =>
        (first.Kind == UnitKind.Other || second.Kind == UnitKind.Other) && first.Size == second.Size;

    private static Unit? PalletUnit(List<Conversion> all) => all.Find(one => one.Basis == Basis.InPallets).Of.Unit;

    private static List<string> UnitsOf(IEnumerable<Conversion> conversions) =>
        [.. conversions.Select(one => one.Of.Unit).OfType<Unit>().Distinct().DistinctBy(unit => unit.Family).Select(unit => unit.Name)];
}
