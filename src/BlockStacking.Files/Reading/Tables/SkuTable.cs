using System.Collections.Frozen;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table with a row for each SKU.</summary>
internal sealed class SkuTable(Pass pass)
{
    private static readonly FrozenSet<string> AtOnce =
        FrozenSet.Create(StringComparer.OrdinalIgnoreCase, "inf", "infinite", "infinity", "∞", "instant");

    private readonly Table table = pass.Table;
    private readonly Catalog catalog = pass.Catalog;
    private readonly List<SkuRow> rows = [];

    /// <summary>The inventory, or null if the table must be read again.</summary>
    public Inventory? Read()
    {
        if (!pass.TryReadRows(ReadRow))
        {
            return null;
        }

        catalog.Complete(addStocked: false);
        catalog.CheckUnits(Field.Batch, Field.DemandRate, Field.ProductionRate, Field.SafetyStock);
        var stacks = new Stacks(catalog, pass.Options, pass.Findings);
        var (unit, productionScale) = RateUnits();
        var skus = rows.Select(row => Build(row, stacks.Load(row.Item), productionScale)).OfType<Sku>().ToList();
        pass.Findings.ThrowIfAny();
        return new Inventory(skus) { TimeUnit = unit, HeightUnit = stacks.Unit, Notes = pass.Findings.Notes.AsReadOnly() };
    }

    private void ReadRow(Item item)
    {
        var numbers = pass.Numbers;
        var row = new SkuRow(
            item,
            numbers.Required(Field.Batch),
            numbers.Required(Field.DemandRate),
            (AtOnce.Contains(table.Text(Field.ProductionRate)) ? null : numbers.Optional(Field.ProductionRate))
                ?? double.PositiveInfinity,
            numbers.Optional(Field.SafetyStock) ?? 0);
        if (item.Row == table.Row)
        {
            rows.Add(row);
        }
        else
        {
            table.Report(
                Field.Sku,
                Invariant($"It is a duplicate of row {item.Row}."),
                "Keep one row for each SKU, or give them different names.");
        }
    }

    /// <summary>The demand rates' unit of time, and the factor that puts production rates into it.</summary>
    private (TimeUnit? Unit, double ProductionScale) RateUnits()
    {
        var demand = Per(Field.DemandRate, pass.Options.DemandPer, "--demand-per");
        var production = Per(Field.ProductionRate, pass.Options.ProductionPer, "--production-per");
        RefuseUnknownPeriod(Field.DemandRate, demand, Field.ProductionRate, production, "--demand-per");
        RefuseUnknownPeriod(Field.ProductionRate, production, Field.DemandRate, demand, "--production-per");
        if (!table.Has(Field.ProductionRate) || demand == production)
        {
            return (demand, 1);
        }

        if (demand is not { } to || production is not { } from)
        {
            var (known, flag) = demand is null ? (production, "--demand-per") : (demand, "--production-per");
            if (demand is null || pass.Options.DemandPer is null)
            {
                pass.Findings.Notes.Add(
                    $"Only one rate states its unit, so both were taken as per {known?.Word()}. {flag} overrides this.");
            }

            return (known, 1);
        }

        var scale = to.Seconds() / from.Seconds();
        pass.Findings.Notes.Add(
            Invariant($"Production per {from.Word()} was multiplied by {scale:G6} to make it per {to.Word()}, ")
            + "as if the line ran round the clock.");
        return (demand, scale);
    }

    // "Per shift" beside "per day" cannot be converted, and must not be taken for the same unit.
    private void RefuseUnknownPeriod(Field field, TimeUnit? unit, Field other, TimeUnit? otherUnit, string flag)
    {
        if (unit is null && table.Column(field) is { UnknownPeriod: { } period } column && table.Has(other)
            && (otherUnit?.Word() ?? table.Column(other)?.UnknownPeriod ?? period) is var otherPeriod && otherPeriod != period)
        {
            pass.Findings.Add(new InputProblem(
                $"This rate is per {period}, whose length is not known, and the other is per {otherPeriod}.",
                $"Convert it to a rate per hour, day, week, month or year, and say which in the header or with {flag}.")
            {
                Column = column.Label,
                Field = field.Name,
            });
        }
    }

    private TimeUnit? Per(Field field, TimeUnit? given, string flag)
    {
        var column = table.Column(field);
        if (given is { } asked && column?.TimeUnit is { } stated && stated != asked)
        {
            pass.Findings.Notes.Add($"Column {column.Label} was read per {asked.Word()}, as {flag} says, and not per {stated.Word()}.");
        }

        return given ?? column?.TimeUnit;
    }

    // A cell already reported is replaced by a harmless value, so that the rest of its row is still checked.
    private Sku? Build(SkuRow row, UnitLoad? load, double productionScale)
    {
        var item = row.Item;
        double Rate(Field field, double value) => double.IsNaN(value) ? 1 : value / catalog.UnitsPerPallet(item, table.Column(field));
        try
        {
            return new Sku(
                item.Name,
                Pallets(item, Field.Batch, row.Batch, least: 1),
                Rate(Field.DemandRate, row.Demand),
                load?.StackHeight ?? 1,
                Rate(Field.ProductionRate, row.Production * productionScale),
                load?.PalletHeight ?? 1,
                Pallets(item, Field.SafetyStock, row.Safety, least: 0));
        }
        catch (InvalidInputException invalid)
        {
            foreach (var problem in invalid.Problems)
            {
                catalog.Report(item, problem);
            }

            return null;
        }
    }

    private int Pallets(Item item, Field field, double value, int least)
    {
        var perPallet = catalog.UnitsPerPallet(item, table.Column(field));
        var pallets = Item.Pallets(value, perPallet);
        var isWhole = perPallet != 1 || Math.Abs(value - pallets) < 1e-6;
        if (value >= 0 && pallets >= least && pallets <= Limits.Batch && isWhole)
        {
            return (int)pallets;
        }

        if (!double.IsNaN(value))
        {
            var (cause, remedy) = pallets > Limits.Batch
                ? (Invariant($"{pallets:N0} pallets is above the limit of {Limits.Batch:N0}."),
                    "If these are cases, add a units_per_pallet column.")
                : (Invariant($"{value} is out of range."), Invariant($"Give a whole number of pallets, {least} or more."));
            catalog.Report(item, field, cause, remedy);
        }

        return least;
    }

    private readonly record struct SkuRow(Item Item, double Batch, double Demand, double Production, double Safety);
}
