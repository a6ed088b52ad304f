using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stack from its rows and the options, with all heights in one unit.</summary>
internal sealed class Stacks
{
    private static readonly ReadingChoice StackChoice =
        new("so many pallets stand in a full stack", [Flags.StackHeight, "N"]) { NeedsValue = true };
    private static readonly ReadingChoice HeightChoice =
        new("the height of a loaded pallet, such as 1.5m", [Flags.PalletHeight, "LENGTH"]) { NeedsValue = true };

    private readonly Scan scan;
    private readonly ReadOptions options;
    private readonly Column? heights;
    private readonly Warehouse roof;

    public Stacks(Scan scan)
    {
        this.scan = scan;
        options = scan.Options;
        roof = new Warehouse(aisle: 1, options.ClearHeight?.Value);
        heights = scan.AnyColumn(Field.PalletHeight);
        LengthUnit?[] stated = [options.ClearHeight?.Unit, heights?.Heading.LengthUnit, options.PalletHeight?.Unit];
        Unit = stated.FirstOrDefault(unit => unit is not (null or LengthUnit.Pallets)) ?? LengthUnit.Pallets;
    }

    /// <summary>The unit of all heights: the clear height's, or else the first that is stated.</summary>
    public LengthUnit Unit { get; }

    /// <summary>The SKUs' pallets. What is missing or wrong is asked or reported, and 1 stands in for it meanwhile.</summary>
    public (List<UnitLoad> Loads, List<Remark> Remarks) Loads(List<Item> items)
    {
        var loads = items.ConvertAll(Load);
        var problems = items.Zip(loads, (item, load) => load.Fault is not { } fault ? null : Remark.Problem(
            scan.SpotOf(item, Field.Named(fault.Field ?? "") ?? Field.StackHeight), fault.Cause, fault.Remedy));
        return (loads.ConvertAll(load => load.Load), [.. problems.OfType<Remark>(), .. Missing(items), .. Fallbacks(items)]);
    }

    private (UnitLoad Load, InputProblem? Fault) Load(Item item)
    {
        if (StackOf(item) is not { } stack || HeightOf(item) is not { } height)
        {
            return (new UnitLoad(item.Name, 1), null);
        }

        try
        {
            var load = new UnitLoad(item.Name, (int)stack, height);
            return (load, roof.HeightProblem(load));
        }
        catch (InvalidInputException invalid)
        {
            return (new UnitLoad(item.Name, 1), invalid.Problems[0]);
        }
    }

    /// <summary>Asks once for what is missing, where a message for each SKU would say the same.</summary>
    private IEnumerable<Remark> Missing(List<Item> items)
    {
        if (scan.AnyColumn(Field.StackHeight) is { Heading.LengthUnit: not null } stacks)
        {
            var instead = StackChoice with { Arguments = [Flags.Column, "stack_height=", Flags.StackHeight, "N"] };
            yield return Remark.Question(Topic.StackHeight, stacks.Spot, "It is a length, not a number of pallets.", instead);
        }

        if (items.FindAll(item => !item.IsFaulty && StackOf(item) is null) is [_, ..] withoutStack)
        {
            yield return Ask(withoutStack, Field.StackHeight, "Nothing says how many pallets high the stacks are.", StackChoice);
        }

        if (items.FindAll(item => !item.IsFaulty && StackOf(item) is not null && HeightOf(item) is null) is [_, ..] withoutHeight)
        {
            var cause = $"The clear height is {options.ClearHeight}, but nothing says how tall a pallet is.";
            yield return Ask(withoutHeight, Field.PalletHeight, cause, HeightChoice);
        }
    }

    private double? StackOf(Item item) => item[Field.StackHeight]?.Value ?? options.StackHeight;

    private double? HeightOf(Item item)
    {
        var height = item[Field.PalletHeight] is { } own
            ? new Length(own.Value, own.Column.Heading.LengthUnit ?? Unit)
            : options.PalletHeight;
        return height switch
        {
            { IsReal: true } real => real.In(Unit),
            { } bare => bare.Value,
            null => Unit == LengthUnit.Pallets ? 1 : null,
        };
    }

    private Remark Ask(List<Item> items, Field field, string noColumn, ReadingChoice choice)
    {
        var topic = field == Field.StackHeight ? Topic.StackHeight : Topic.PalletHeight;
        var cause = $"It is missing for {Wording.Count(items.Count, "SKU")}: {Wording.Quoted(items.Select(item => item.Name), 5)}.";
        var remedy = $"If it differs by SKU, add a {field} column, here or in the SKU details.";
        return scan.AnyColumn(field) is null
            ? Remark.Question(topic, new Spot(Field: field.Name), noColumn, remedy, choice) with { Flag = Flags.SkuDetails }
            : Remark.Question(topic, scan.SpotOf(items[0], field), cause, "Otherwise fill it in.", choice);
    }

    private IEnumerable<Remark> Fallbacks(List<Item> items)
    {
        string Lacking(Field field) => $"only where it has none ({Wording.Count(items.Count(item => item[field] is null), "SKU")})";
        if (scan.AnyColumn(Field.StackHeight) is not null && options.StackHeight is not null)
        {
            yield return Remark.Note($"The file gives stack heights, so yours was used {Lacking(Field.StackHeight)}.");
        }

        if (heights is not null && options.PalletHeight is not null)
        {
            yield return Remark.Note($"The file gives pallet heights, so yours was used {Lacking(Field.PalletHeight)}.");
        }
        else if (heights is not null && Unit == LengthUnit.Pallets && items.Exists(item => item[Field.PalletHeight] is null))
        {
            var cause = $"The file gives pallet heights, so a height of 1 was used {Lacking(Field.PalletHeight)}.";
            yield return Remark.Doubt(Topic.PalletHeight, heights.Spot, cause, HeightChoice);
        }

        var anyBare = heights is { Heading.LengthUnit: null } || options.PalletHeight is { IsReal: false }
            || options.ClearHeight is { IsReal: false };
        if (Unit != LengthUnit.Pallets && anyBare)
        {
            var cause = $"Heights given without a unit were taken to be in {Unit.Symbol()}.";
            yield return Remark.Doubt(Topic.PalletHeight, heights?.Spot ?? default, cause);
        }
    }
}
