using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table with a row for each SKU.</summary>
internal sealed class SkuTable(Pass pass)
{
    private readonly List<SkuRow> skuRows = [];
    private readonly HashSet<Item> seen = [];
    private readonly HashSet<Column> spans = [];
    private readonly RepeatedRows repeated = new(pass);
    private TableReading? withRowForEachSite;

    /// <summary>The SKUs, or null if the table must be read again.</summary>
    public Contents? Read()
    {
        if (!pass.TryReadRows(rows => item => ReadRow(rows, item)))
        {
            return null;
        }

        foreach (var item in pass.Catalog.Items)
        {
            item.IsLeftOut = !seen.Contains(item);
        }

        pass.Catalog.Complete(addStocked: false);
        AskAboutDuplicates();
        var stacks = new Stacks(pass);
        var rates = pass.Tables.ToDictionary(rows => rows, RatesOf);
        if (rates.Values.DistinctBy(found => found.Unit).Count() > 1)
        {
            pass.Log.Add(
                new Finding("The tables give their rates in different units of time.", "Put them in one, or plan each by itself."));
        }

        var skus = skuRows.Select(row => Build(row, stacks.Load(row.Item), rates[row.Rows])).OfType<Sku>().ToList();
        stacks.Tell();
        if (pass.Column(Field.DemandRate) is null)
        {
            pass.Log.Note("No demand rate was read. While batches arrive at once, the depth and the mean floor do not depend on it.");
        }

        if (skus.Count == 0 && !pass.Log.HasProblems)
        {
            pass.Log.Add(new Finding("No SKU has both a batch and a demand above 0.", Advice.CheckColumns));
        }

        return new Contents(InventoryKind.Skus, rates.Values.First().Unit, stacks.Unit) { Skus = skus };
    }

    private static Figure Read(TableRows rows, Field field)
    {
        if (rows.Reading[field] is not { } column || (field == Field.ProductionRate && NumberText.IsInstant(rows.Row.Text(column.Index))))
        {
            return default;
        }

        var value = rows.Numbers.Optional(column);
        return new Figure(value, rows.Numbers.UnitOf(column), rows.Numbers.Beside);
    }

    private static void RequirePolicy(TableRows rows, Field field, Figure figure)
    {
        if (rows.Reading[field] is { } column && figure.Value is null)
        {
            rows.Report(column, "The cell is empty.", "Give each SKU a reorder point and a lead time. Either may be 0.");
        }
    }

    private Rates RatesOf(TableRows rows)
    {
        var own = skuRows.FindAll(row => row.Rows == rows);
        return new Rates(
            rows,
            own.Select(row => row.Demand.Beside?.Period).FirstOrDefault(period => period is not null),
            own.Select(row => row.Production.Beside?.Period).FirstOrDefault(period => period is not null));
    }

    private void ReadRow(TableRows rows, Item item)
    {
        var row = new SkuRow(
            rows,
            item,
            Read(rows, Field.Batch),
            Read(rows, Field.DemandRate),
            Read(rows, Field.ProductionRate),
            Read(rows, Field.SafetyStock),
            Read(rows, Field.ReorderPoint),
            Read(rows, Field.LeadTime));
        var hasNoDemand = rows.Reading.Has(Field.DemandRate) && row.Demand.Value is null or 0;
        if (!rows.IsBad && (hasNoDemand || row.Batch.Value is null or 0))
        {
            pass.Log.LeaveOut(LeftOut.NoDemand, rows.Row.Number);
        }
        else if (!seen.Add(item))
        {
            ReportDuplicate(rows, item);
        }
        else
        {
            RequirePolicy(rows, Field.ReorderPoint, row.ReorderPoint);
            RequirePolicy(rows, Field.LeadTime, row.LeadTime);
            if (!(rows.IsBad && pass.Options.SkipBadRows))
            {
                skuRows.Add(row);
            }
        }
    }

    private void AskAboutDuplicates()
    {
        if (!pass.Options.SkipBadRows && repeated.Choices(mayBeDates: false).ToList() is [_, ..] choices)
        {
            pass.Log.Ask(Topic.DuplicateRows, new Finding(
                "The rows of a SKU differ in other columns.", "", new Spot(Field: Field.Sku.Name)), choices);
        }

        if (withRowForEachSite is { } reading)
        {
            var sites = pass.Catalog.Sites;
            var cause = $"{sites.Description(reading)} SKUs have a row for each.";
            pass.Log.Ask(Topic.SeveralSites, new Finding(cause, "", new Spot(Field: Field.Site.Name)), sites.Choices(reading));
        }
    }

    private void ReportDuplicate(TableRows rows, Item item)
    {
        if (rows.Reading.Has(Field.Site) && pass.Catalog.Sites.AreSeveral && !rows.Reading.Claims.WasAsked(Field.Site))
        {
            withRowForEachSite = rows.Reading;
            return;
        }

        repeated.Add(item.Row, rows.Offset + rows.Row.Number);
        var first = pass.RowNumber(item.Row);
        rows.Report(
            rows.Reading[Field.Sku],
            Invariant($"It is a duplicate of row {first}."),
            "Keep one row for each SKU, or give them different names.");
    }

    // A cell already reported is replaced by a harmless value, so that the rest of its row is still checked.
    private Sku? Build(SkuRow row, UnitLoad load, Rates rates)
    {
        double Rate(Field field, Figure figure, double absent) => figure.Value switch
        {
            null => absent,
            double.NaN => 1,
            { } value =>
                rates.Scaled(field, value, figure.Beside?.Period) / pass.Packs.PerPallet(row.Item, row.Rows.Reading[field]!, figure.Unit),
        };
        var demand = Rate(Field.DemandRate, row.Demand, absent: 1);
        var production = Rate(Field.ProductionRate, row.Production, absent: double.PositiveInfinity);

        // A batch in hours is a run of the line; anything else in days is so many days of demand.
        var isRun = row.Rows.Reading[Field.Batch]?.Heading.Mentions("run") == true && double.IsFinite(production);
        var batch = Pallets(row, Field.Batch, row.Batch, rates, isRun ? production : demand, least: 1);
        var hasPolicy = row.Rows.Reading.Has(Field.ReorderPoint);
        var safety = hasPolicy ? 0 : Pallets(row, Field.SafetyStock, row.Safety, rates, demand, least: 0);
        try
        {
            var sku = new Sku(row.Item.Name, batch ?? 1, demand, load.StackHeight, production, load.PalletHeight, safety ?? 0)
            {
                Policy = hasPolicy ? PolicyOf(row, rates, demand) : null,
            };
            return batch is null || safety is null ? null : sku;
        }
        catch (InvalidInputException invalid)
        {
            foreach (var problem in invalid.Problems)
            {
                Report(row, Field.Named(problem.Field ?? "") ?? Field.Sku, problem.Cause, problem.Remedy);
            }

            return null;
        }
    }

    private ReorderPolicy PolicyOf(SkuRow row, Rates rates, double demand)
    {
        if (row.Safety.Value > 0)
        {
            pass.Log.Note(
                $"A reorder point includes the safety stock, so column {pass.Column(Field.SafetyStock)!.Label} was not added.");
        }

        var column = row.Rows.Reading[Field.LeadTime]!;
        var leadTime = row.LeadTime.Value is { } value and not double.NaN ? value : 0;
        var period = row.LeadTime.Beside?.Period ?? column.Heading.Measure.Period;
        if (period is null && rates.DemandPeriod is { } demandPeriod)
        {
            pass.Log.Note($"Column {column.Label} names no unit, so a lead time of 1 is the demand rate's {demandPeriod}.");
        }

        var reorderPoint = Pallets(row, Field.ReorderPoint, row.ReorderPoint, rates, demand, least: -Limits.Batch);
        var scale = (period ?? rates.DemandPeriod) is { } span ? InRateUnits(column, span, rates) : 1;
        return ReorderPolicy.Continuous(reorderPoint ?? 0, leadTime * scale);
    }

    private int? Pallets(SkuRow row, Field field, Figure figure, Rates rates, double rate, int least)
    {
        if (figure.Value is not { } value || double.IsNaN(value))
        {
            return Math.Max(least, 0);
        }

        var column = row.Rows.Reading[field]!;
        var measure = figure.Beside ?? column.Heading.Measure;
        var perPallet = measure is { IsSpan: true, Period: { } span }
            ? 1 / (rate * InRateUnits(column, span, rates))
            : pass.Packs.PerPallet(row.Item, column, figure.Unit);
        var pallets = Item.WholePallets(value / perPallet);
        if (pallets > Limits.Batch && (pass.Packs.IsOpen || pass.Packs.Assumed.Contains(column)) && !row.Rows.Reading.IsOurFormat)
        {
            return Limits.Batch;
        }

        var isBarePallets = perPallet == 1 && pass.Options.UnitsPerPallet is null && !pass.Packs.IsOpen && !measure.IsSpan;
        var mustBeWhole = isBarePallets && row.Rows.Reading.IsOurFormat;
        if (value >= Math.Min(least, 0) && pallets >= least && pallets <= Limits.Batch
            && (!mustBeWhole || Math.Abs(value - pallets) < 1e-6))
        {
            return (int)pallets;
        }

        var (cause, remedy) = pallets > Limits.Batch
            ? (Invariant($"{pallets:N0} pallets is above the limit of {Limits.Batch:N0}."), Advice.ConvertCases)
            : (Invariant($"{value} is out of range."), Invariant($"Give a whole number of pallets, {least} or more."));
        Report(row, field, cause, remedy);
        return null;
    }

    /// <summary>How many of the rates' units of time make one day, or whatever the column counts.</summary>
    private double InRateUnits(Column column, Period span, Rates rates)
    {
        if (rates.Unit is not { } unit)
        {
            var open = $"Column {column.Label} is in {span}s, and nothing says what time the demand is per.";
            if (pass.Column(Field.DemandRate) is not null)
            {
                pass.Log.Ask(Topic.RatePeriod, new Finding(
                    open, "", new Spot(Field: Field.DemandRate.Name)), Rates.Choices(Flags.DemandPer));
            }

            return 1;
        }

        if (column.Field != Field.LeadTime && spans.Add(column))
        {
            var rate = column.Field == Field.Batch && column.Heading.Mentions("run") && pass.Column(Field.ProductionRate) is not null
                ? "production"
                : "demand";
            var cause = $"Column {column.Label} was read as so many {span}s of {rate}, and converted to pallets.";
            if (column.Field == Field.Batch)
            {
                pass.Log.Warn(Topic.BatchInTime, column.Spot, cause);
            }
            else
            {
                pass.Log.Note(cause);
            }
        }

        return span.Seconds / unit.Seconds();
    }

    private void Report(SkuRow row, Field field, Sentence cause, Sentence remedy) =>
        row.Rows.Report(pass.Problem(row.Item.Row, row.Item, field, cause, remedy) with { Cause = cause });

    /// <summary>A cell's number, its unit, and whatever was written beside it.</summary>
    private readonly record struct Figure(double? Value, Unit? Unit, Measure? Beside);

    private sealed record SkuRow(
        TableRows Rows, Item Item, Figure Batch, Figure Demand, Figure Production, Figure Safety, Figure ReorderPoint, Figure LeadTime);
}
