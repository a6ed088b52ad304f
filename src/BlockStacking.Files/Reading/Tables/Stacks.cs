using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stack from its rows and the options, with all heights in one unit.</summary>
internal sealed class Stacks
{
    private readonly Catalog catalog;
    private readonly ReadOptions options;
    private readonly LengthUnit columnUnit;

    public Stacks(Catalog catalog, ReadOptions options, Findings findings)
    {
        (this.catalog, this.options) = (catalog, options);
        var column = catalog.Column(Field.PalletHeight);
        LengthUnit?[] stated = [options.ClearHeight?.Unit, column?.LengthUnit, options.PalletHeight?.Unit];
        Unit = stated.FirstOrDefault(unit => unit is not (null or LengthUnit.Pallets)) ?? LengthUnit.Pallets;
        columnUnit = column?.LengthUnit ?? Unit;
        CheckSources(column, findings);
        NoteFallbacks(column, findings.Notes);
    }

    /// <summary>The unit of all heights: the clear height's, or else the first that is stated.</summary>
    public LengthUnit Unit { get; }

    /// <summary>The SKU's pallets; null, with the problem reported, if they are not fully and soundly described.</summary>
    public UnitLoad? Load(Item item)
    {
        var stack = item.StackHeight ?? options.StackHeight;
        var height = item.PalletHeight is { } own ? InUnit(new Length(own, columnUnit))
            : options.PalletHeight is { } common ? InUnit(common)
            : Unit == LengthUnit.Pallets ? 1 : double.NaN;
        if (stack is null || double.IsNaN(height))
        {
            if (!item.IsFaulty)
            {
                var (field, flag) = stack is null ? (Field.StackHeight, "--stack-height") : (Field.PalletHeight, "--pallet-height");
                catalog.Report(item, field, "It is missing.", $"Fill it in, or give {flag} for all SKUs that have none.");
            }

            return null;
        }

        try
        {
            var load = new UnitLoad(item.Name, (int)stack, height);
            if (options.ClearHeight is { } ceiling && !Warehouse.Fits(load, ceiling.Value))
            {
                catalog.Report(item, Warehouse.TooTall(load, ceiling.Value));
            }

            return load;
        }
        catch (InvalidInputException invalid)
        {
            catalog.Report(item, invalid.Problems[0]);
            return null;
        }
    }

    private double InUnit(Length height) => height.IsReal ? height.In(Unit) : height.Value;

    // One message for the whole table, where one for each SKU would say the same.
    private void CheckSources(Heading? column, Findings findings)
    {
        var stackColumn = catalog.Column(Field.StackHeight);
        if (stackColumn is null && options.StackHeight is null)
        {
            const string Remedy = "Give --stack-height, add the column, or name its header with --column stack_height=HEADER.";
            Stop(new InputProblem("Nothing says how many pallets high the stacks are.", Remedy) { Field = Field.StackHeight.Name });
        }

        if (stackColumn?.LengthUnit is not null)
        {
            const string Remedy =
                "Give the number of pallets in a full stack, or ignore the column with --column stack_height= and --stack-height.";
            Stop(new InputProblem("It is a length, not a number of pallets.", Remedy)
            {
                Column = stackColumn.Label,
                Field = Field.StackHeight.Name,
            });
        }

        if (column is null && options.PalletHeight is null && options.ClearHeight is { IsReal: true } ceiling)
        {
            const string Remedy = "Give --pallet-height or a pallet_height column, or give the clear height in pallets.";
            Stop(new InputProblem($"The clear height is {ceiling}, but nothing says how tall a pallet is.", Remedy)
            {
                Field = Field.PalletHeight.Name,
            });
        }

        void Stop(InputProblem problem)
        {
            findings.Add(problem);
            findings.ThrowIfAny();
        }
    }

    private void NoteFallbacks(Heading? column, List<string> notes)
    {
        if (catalog.Column(Field.StackHeight) is not null && options.StackHeight is not null)
        {
            var count = catalog.Items.Count(item => item.StackHeight is null);
            notes.Add(
                $"The file gives stack heights, so --stack-height was used only where it has none ({Wording.Count(count, "SKU")}).");
        }

        if (column is not null && catalog.Items.Count(item => item.PalletHeight is null) is var lacking
            && (lacking > 0 || options.PalletHeight is not null))
        {
            var height = options.PalletHeight is null ? "a height of 1" : "--pallet-height";
            notes.Add($"The file gives pallet heights, so {height} was used only where it has none ({Wording.Count(lacking, "SKU")}).");
        }

        var anyBare = column is { LengthUnit: null } || options.PalletHeight is { IsReal: false }
            || options.ClearHeight is { IsReal: false };
        if (Unit != LengthUnit.Pallets && anyBare)
        {
            notes.Add(Invariant($"Heights given without a unit were taken to be in {Unit.Symbol()}."));
        }
    }
}
