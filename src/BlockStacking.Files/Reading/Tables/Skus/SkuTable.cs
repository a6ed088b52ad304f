using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Makes SKUs of a table with a row for each.</summary>
internal static class SkuTable
{
    public static (Scan, Contents) Build(Scan scan, SkuRows rows)
    {
        scan = scan.Drop(scan.Items.Except(rows.Seen)).With(Duplicates(scan, rows));
        scan = PackAudit.Apply(scan, rows.All.SelectMany(row => row.Quantities));
        var rates = scan.Tables.Select(table => RatesOf(table, rows)).ToList();
        var stacks = new Stacks(scan);
        var (loads, ofStacks) = stacks.Loads([.. rows.All.Select(row => row.Item)]);
        var built = rows.All.Zip(loads, (row, load) => Build(scan, row, load, rates[row.Table.Index])).ToList();
        List<Sku> skus = [.. built.Select(one => one.Sku).OfType<Sku>()];
        List<int> badRows = [.. rows.All.Where((_, place) => built[place].Sku is null).Select(row => row.Item.Row)];

        scan = scan with { BadRows = scan.BadRows + badRows.Count };
        scan = scan.Options.SkipBadRows ? scan.LeaveOut(LeftOut.Unreadable, badRows) : scan.With(built.SelectMany(one => one.Faults));
        scan = scan.With([.. OfRates(scan, rates), .. OfTimes(scan, rows.All, rates), .. ofStacks]);
        var nothing = Remark.Problem(default, "No SKU has both a batch and a demand above 0.", Remarks.CheckColumns, Flags.Inspect);
        scan = skus.Count == 0 && !scan.Remarks.HasProblems ? scan.With(nothing) : scan;
        return (scan, new Contents(InventoryKind.Skus, rates[0].Unit, stacks.Unit) { Skus = skus });
    }

    private static Rates RatesOf(PlacedTable table, SkuRows rows)
    {
        Period? InCells(Func<SkuRow, Figure?> rate) =>
            rows.All.Where(row => row.Table == table).Select(row => rate(row)?.Beside?.Period).FirstOrDefault(period => period is not null);
        return new Rates(table.Reading, InCells(row => row.Demand), InCells(row => row.Production));
    }

    private static IEnumerable<Remark> Duplicates(Scan scan, SkuRows rows)
    {
        var choices = new RepeatedRows(scan, scan.Options.SkipBadRows ? [] : rows.Repeats).Choices(mayBeDates: false).ToList();
        const string Cause = "The rows of a SKU differ in other columns.";
        var question = Remark.Question(Topic.DuplicateRows, new Spot(Field: Field.Sku.Name), Cause, choices);
        var ofSites = rows.HaveRowForEachSite ? Sites.Ask(scan, "SKUs have a row for each.") : [];
        return choices.Count > 0 ? ofSites.Prepend(question) : ofSites;
    }

    private static List<Remark> OfRates(Scan scan, List<Rates> rates)
    {
        var remarks = rates.SelectMany(one => one.Remarks).ToList();
        if (rates.DistinctBy(one => one.Unit).Count() > 1)
        {
            const string Cause = "The tables give their rates in different units of time.";
            remarks.Add(Remark.Problem(default, Cause, "Put them in one, or plan each by itself."));
        }

        if (scan.Column(Field.DemandRate) is null)
        {
            const string Note = "No demand rate was read. While batches arrive at once, the depth and the mean floor do not depend on it.";
            remarks.Add(Remark.Note(Note));
        }

        return remarks;
    }

    /// <summary>Says how stocks in days and lead times were read, and asks if the rates name no time to convert them by.</summary>
    private static IEnumerable<Remark> OfTimes(Scan scan, IReadOnlyList<SkuRow> rows, List<Rates> rates)
    {
        var times =
            from row in rows
            from figure in row.Stocks.Where(stock => stock.Span is not null).Append(row.LeadTime).OfType<Figure>()
            select (Figure: figure, Span: figure == row.LeadTime ? OwnPeriod(figure) : figure.Span, Rates: rates[row.Table.Index]);
        foreach (var (figure, span, own) in times.DistinctBy(time => time.Figure.Column))
        {
            var column = figure.Column;
            if (span is not null && own.Unit is null && scan.Column(Field.DemandRate) is not null)
            {
                var cause = $"Column {column.Label} is in {span}s, and nothing says what time the demand is per.";
                var spot = new Spot(Field: Field.DemandRate.Name);
                yield return Remark.Question(Topic.RatePeriod, spot, cause, Rates.Choices(Flags.DemandPer));
            }
            else if (figure.Field != Field.LeadTime && own.Unit is not null)
            {
                var rate = IsRun(figure) && scan.Column(Field.ProductionRate) is not null ? "production" : "demand";
                var cause = $"Column {column.Label} was read as so many {span}s of {rate}, and converted to pallets.";
                yield return figure.Field == Field.Batch ? Remark.Doubt(Topic.BatchInTime, column.Spot, cause) : Remark.Note(cause);
            }
            else if (span is null && own.DemandPeriod is { } period)
            {
                yield return Remark.Note($"Column {column.Label} names no unit, so a lead time of 1 is the demand rate's {period}.");
            }
        }

        if (rows.FirstOrDefault(row => row is { HasPolicy: true, Safety.Value: > 0 })?.Safety is { } safety)
        {
            yield return Remark.Note($"A reorder point includes the safety stock, so column {safety.Column.Label} was not added.");
        }
    }

    // A batch in hours is a run of the line; anything else in days is so many days of demand.
    private static bool IsRun(Figure? figure) => figure?.Field == Field.Batch && figure.Column.Heading.Mentions("run");

    private static Period? OwnPeriod(Figure? leadTime) => leadTime?.Beside?.Period ?? leadTime?.Column.Heading.Measure.Period;

    // A cell already reported is replaced by a harmless value, so that the rest of its row is still checked.
    private static (Sku? Sku, IReadOnlyList<Remark> Faults) Build(Scan scan, SkuRow row, UnitLoad load, Rates rates)
    {
        double Rate(Figure figure) => double.IsNaN(figure.Value)
            ? 1
            : rates.Scaled(figure.Field, figure.Value, figure.Beside?.Period) / scan.Packs.PerPallet(row.Item, figure.Column, figure.Unit);
        var demand = row.Demand is null ? 1 : Rate(row.Demand);
        var production = row.Production is null ? double.PositiveInfinity : Rate(row.Production);
        var isRun = IsRun(row.Batch) && double.IsFinite(production);
        var (batch, batchFault) = Pallets(scan, row, row.Batch, rates, isRun ? production : demand, least: 1);
        var (reserve, reserveFault) = row.HasPolicy
            ? Pallets(scan, row, row.ReorderPoint, rates, demand, least: -Limits.Batch)
            : Pallets(scan, row, row.Safety, rates, demand, least: 0);
        var leadTime = row.LeadTime?.Value is { } value and not double.NaN ? value : 0;
        leadTime *= rates.InUnit(OwnPeriod(row.LeadTime) ?? rates.DemandPeriod);
        Remark[] faults = [.. new[] { batchFault, reserveFault }.OfType<Remark>()];
        try
        {
            var sku = new Sku(row.Item.Name, batch, demand, load.StackHeight, production, load.PalletHeight, row.HasPolicy ? 0 : reserve)
            {
                Policy = row.HasPolicy ? ReorderPolicy.Continuous(reserve, leadTime) : null,
            };
            return (faults.Length == 0 ? sku : null, faults);
        }
        catch (InvalidInputException invalid)
        {
            Remark Placed(InputProblem problem) =>
                Remark.Problem(scan.SpotOf(row.Item, Field.Named(problem.Field ?? "") ?? Field.Sku), problem.Cause, problem.Remedy);
            return (null, [.. faults, .. invalid.Problems.Select(Placed)]);
        }
    }

    private static (int Pallets, Remark? Fault) Pallets(Scan scan, SkuRow row, Figure? figure, Rates rates, double rate, int least)
    {
        if (figure is not { Value: not double.NaN and var value })
        {
            return (Math.Max(least, 0), null);
        }

        var isOurFormat = row.Table.Reading.IsOurFormat;
        var perPallet = figure.Span is { } span
            ? 1 / (rate * rates.InUnit(span))
            : scan.Packs.PerPallet(row.Item, figure.Column, figure.Unit);
        var pallets = Item.WholePallets(value / perPallet);
        if (pallets > Limits.Batch && (scan.LacksPackSizes || scan.AssumedPallets.Contains(figure.Column)) && !isOurFormat)
        {
            return (Limits.Batch, null);
        }

        var isBarePallets = perPallet == 1 && scan.Options.UnitsPerPallet is null && !scan.LacksPackSizes && figure.Span is null;
        var isWholeEnough = !(isBarePallets && isOurFormat) || Math.Abs(value - pallets) < 1e-6;
        if (value >= Math.Min(least, 0) && pallets >= least && pallets <= Limits.Batch && isWholeEnough)
        {
            return ((int)pallets, null);
        }

        var spot = scan.SpotOf(row.Item, figure.Field);
        var tooMany = Invariant($"{pallets:N0} pallets is above the limit of {Limits.Batch:N0}.");
        var fault = pallets > Limits.Batch
            ? Remark.Problem(spot, tooMany, StockLimit.Remedy, Flags.UnitsPerPallet)
            : Remark.Problem(spot, Invariant($"{value} is out of range."), Invariant($"Give a whole number of pallets, {least} or more."));
        return (Math.Max(least, 0), fault);
    }
}
