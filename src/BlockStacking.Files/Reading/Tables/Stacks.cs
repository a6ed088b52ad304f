using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stack from its rows and the options, with all heights in one unit.</summary>
internal sealed class Stacks
{
    private static readonly ReadingChoice StackChoice =
        new("so many pallets stand in a full stack", [Flags.StackHeight, "N"]) { NeedsValue = true };
    private static readonly ReadingChoice HeightChoice =
        new("the height of a loaded pallet, such as 1.5m", [Flags.PalletHeight, "LENGTH"]) { NeedsValue = true };

    private readonly Pass pass;
    private readonly ReadOptions options;
    private readonly Column? heights;
    private readonly Warehouse roof;
    private readonly List<Item> withoutStack = [];
    private readonly List<Item> withoutHeight = [];

    public Stacks(Pass pass)
    {
        this.pass = pass;
        options = pass.Options;
        roof = new Warehouse(aisle: 1, options.ClearHeight?.Value);
        heights = pass.Catalog.Column(Field.PalletHeight);
        LengthUnit?[] stated = [options.ClearHeight?.Unit, heights?.Heading.LengthUnit, options.PalletHeight?.Unit];
        Unit = stated.FirstOrDefault(unit => unit is not (null or LengthUnit.Pallets)) ?? LengthUnit.Pallets;
    }

    /// <summary>The unit of all heights: the clear height's, or else the first that is stated.</summary>
    public LengthUnit Unit { get; }

    /// <summary>The SKU's pallets. What is missing or wrong is asked or reported, and 1 stands in for it meanwhile.</summary>
    public UnitLoad Load(Item item)
    {
        var stack = item[Field.StackHeight]?.Value ?? options.StackHeight;
        var height = HeightOf(item);
        if (stack is null || height is null)
        {
            if (!item.IsFaulty)
            {
                (stack is null ? withoutStack : withoutHeight).Add(item);
            }

            return new UnitLoad(item.Name, 1);
        }

        try
        {
            var load = new UnitLoad(item.Name, (int)stack, height.Value);
            if (roof.HeightProblem(load) is { } tooTall)
            {
                Report(item, tooTall);
            }

            return load;
        }
        catch (InvalidInputException invalid)
        {
            Report(item, invalid.Problems[0]);
            return new UnitLoad(item.Name, 1);
        }
    }

    /// <summary>Asks once for what is missing, where a message for each SKU would say the same.</summary>
    public void Tell()
    {
        var stacks = pass.Catalog.Column(Field.StackHeight);
        if (stacks?.Heading.LengthUnit is not null)
        {
            pass.Log.Ask(
                Topic.StackHeight,
                new Finding("It is a length, not a number of pallets.", "", new Spot(stacks.Label, Field.StackHeight.Name)),
                StackChoice with { Arguments = [Flags.Column, "stack_height=", Flags.StackHeight, "N"] });
        }

        if (withoutStack.Count > 0)
        {
            Ask(withoutStack, Field.StackHeight, stacks is null ? "Nothing says how many pallets high the stacks are." : null, StackChoice);
        }

        if (withoutHeight.Count > 0)
        {
            var cause = $"The clear height is {options.ClearHeight}, but nothing says how tall a pallet is.";
            Ask(withoutHeight, Field.PalletHeight, heights is null ? cause : null, HeightChoice);
        }

        NoteFallbacks(stacks);
    }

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

    private void Report(Item item, InputProblem problem) =>
        pass.Catalog.Report(item, Field.Named(problem.Field ?? "") ?? Field.StackHeight, problem.Cause, problem.Remedy);

    private void Ask(List<Item> items, Field field, string? noColumn, ReadingChoice choice)
    {
        var cause = $"It is missing for {Wording.Count(items.Count, "SKU")}: {Wording.Quoted(items.Select(item => item.Name), 5)}.";
        var problem = noColumn is null
            ? pass.Problem(items[0].Row, items[0], field, cause, "Otherwise fill it in.")
            : new Finding(noColumn, Advice.AddDetail(field), new Spot(Field: field.Name));
        pass.Log.Ask(field == Field.StackHeight ? Topic.StackHeight : Topic.PalletHeight, problem, choice);
    }

    private void NoteFallbacks(Column? stacks)
    {
        var items = pass.Catalog.Items.Where(item => !item.IsLeftOut).ToList();
        if (stacks is not null && options.StackHeight is not null)
        {
            var count = items.Count(item => item[Field.StackHeight] is null);
            pass.Log.Note(
                Advice.StackHeightFillsGaps(Wording.Count(count, "SKU")));
        }

        var lacking = heights is null ? 0 : items.Count(item => item[Field.PalletHeight] is null);
        if (heights is not null && (lacking > 0 || options.PalletHeight is not null) && withoutHeight.Count == 0)
        {
            var height = options.PalletHeight is null ? "a height of 1" : Advice.AnswerTo(Flags.PalletHeight);
            var skus = Wording.Count(lacking, "SKU");
            var cause = "The file gives pallet heights, so " + height + $" was used only where it has none ({skus}).";
            if (options.PalletHeight is null)
            {
                pass.Log.Warn(Topic.PalletHeight, heights.Spot, cause, "", HeightChoice);
            }
            else
            {
                pass.Log.Note(cause);
            }
        }

        var anyBare = heights is { Heading.LengthUnit: null } || options.PalletHeight is { IsReal: false }
            || options.ClearHeight is { IsReal: false };
        if (Unit != LengthUnit.Pallets && anyBare)
        {
            pass.Log.Warn(
                Topic.PalletHeight,
                heights?.Spot ?? default,
                Invariant($"Heights given without a unit were taken to be in {Unit.Symbol()}."));
        }
    }
}
