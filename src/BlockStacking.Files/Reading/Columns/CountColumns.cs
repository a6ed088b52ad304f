using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The columns of stock counts, with or without dates.</summary>
internal static class CountColumns
{
    public static ReadingChoice OneListChoice =>
        new("this is one stock list, and the dates are of something else", [Flags.Column, "time=", Flags.SumCounts]);

    public static string DatesIgnored(Column? time) =>
        $"Each SKU has one row, so the table was read as one stock list, whatever the dates in column {time?.Label}.";

    public static TableReading Choose(TableReading reading)
    {
        var isNamedStock = reading.Claims.Has(Field.Stock);
        reading = DropDatesOfProducts(reading);
        if (reading.Has(Field.PalletId))
        {
            // The stock only tells rows of data from totals, and full pallets from empty ones.
            Field[] amounts = [Field.Stock, Field.Amount, Field.Quantity];
            if (amounts.SelectMany(field => reading.Claims.Best(field)).FirstOrDefault() is { } contents)
            {
                reading = reading.Assign(Field.Stock, contents, "it shows that a pallet is not empty");
            }

            return reading;
        }

        reading = AmountColumns.Take(reading, Field.Stock, Field.Amount, Field.Quantity);
        if (reading[Field.Stock] is not { } stock)
        {
            var cause = $"No column is left to hold the stock. {reading.Table.Seen}";
            return reading.Refuse(cause, "Say which column holds it.", Field.Stock, $"{Flags.Column} stock=HEADER");
        }

        if (reading.Table.Fixed.Count > 0 && !stock.Heading.Mentions("stock"))
        {
            var shape = reading.Table.Fixed.ContainsKey(Field.Time) ? "date" : "SKU";
            var cause = $"The table has a column for each {shape} ({stock.Label}), and its numbers were read as stock on hand. "
                + "If they are sales or forecasts, this answer means nothing.";
            reading = reading.Tell(Remark.Doubt(Topic.WideTable, new Spot(stock.Label), cause));
        }
        else if (!isNamedStock && reading.Options.Kind is null && !reading.Has(Field.Received) && !reading.IsProvisional
            && stock.Heading.Measure.Unit?.Kind != UnitKind.Pallet)
        {
            reading = reading with { Remarks = reading.Remarks.WithoutGuess(Field.Stock) };
            var cause = $"Column {stock.Label} was read as stock on hand, since nothing marks arrivals and departures. "
                + "If it holds sales or orders, this answer means nothing.";
            reading = reading.Doubt(Topic.StockAssumed, Field.Stock, stock, cause);
        }

        reading = TakeFurtherStock(reading);
        if (reading.Has(Field.Time))
        {
            reading = TakeFlows(reading);
            reading = reading with { MovesOfStock = MovesOf(reading, stock) };
        }
        else if (reading.Claims.All(Field.Batch).FirstOrDefault(column => !column.Heading.Meaning.Names(Field.Lot)) is { } batch
            && !reading.Claims.WasAsked(Field.Stock) && reading.Options.Kind is null)
        {
            var cause = $"The plan rests on the stock in column {stock.Label}, and not on the batch sizes in {batch.Label}.";
            reading = reading.Doubt(Topic.StockOrBatches, Field.Stock, stock, cause, reading.Instead(Field.Batch, batch));
        }

        return reading;
    }

    /// <summary>Whether nearly every SKU has just one row in every period, as in a summary and not in a ledger.</summary>
    public static bool ListsEveryPeriod(TableReading reading) =>
        reading.Options.CarryCounts || reading.Options.SumCounts || HasRowForEachPeriod(reading);

    /// <summary>The same, by the rows alone.</summary>
    public static bool HasRowForEachPeriod(TableReading reading)
    {
        var sites = reading.Claims.All(Field.Site).Concat(reading.Claims.All(Field.Location)).ToList();
        var records = reading.Records().ToList();
        var isOneEach = records
            .DistinctBy(record => (record.Sku, record.Time, string.Join('\n', sites.Select(site => record.Row.Text(site.Index)))))
            .Count() == records.Count;
        var pairs = records.DistinctBy(record => (record.Sku, record.Time)).Count();
        var possible = (double)records.DistinctBy(record => record.Sku).Count() * records.DistinctBy(record => record.Time).Count();
        var isByPeriod = reading[Field.Time]?.Heading.TimeUnit >= TimeUnit.Week;
        return isOneEach && (isByPeriod || pairs >= 0.6 * possible);
    }

    // A list of products has dates of their own, such as when each was rated or added. They are not dates of counts.
    private static TableReading DropDatesOfProducts(TableReading reading)
    {
        if (reading[Field.Time] is not { } time || reading.Claims.IsSure(Field.Time) || reading[Field.Sku] is not { } sku)
        {
            return reading;
        }

        var isListedOnce = sku.Values.Distinct > 0.9 * sku.Values.Count && sku.Values.Count > 3;
        var isPatchy = time.Values.Count < 0.8 * sku.Values.Count;
        if (isListedOnce && (time.Values.Distinct > 2 || (isPatchy && time.Values.Distinct > 1)))
        {
            reading = reading.Release(Field.Time, "each SKU has one row, so these are not dates of counts");
            reading = reading.Release(Field.TimeOfDay, null);
            reading = reading.Doubt(Topic.DatesIgnored, Field.Time, time, DatesIgnored(time));
        }

        return reading;
    }

    // Receipts and issues beside the counts do not change the stock, but they check it and give the throughput.
    private static TableReading TakeFlows(TableReading reading)
    {
        foreach (var field in new[] { Field.QuantityIn, Field.QuantityOut, Field.OpeningStock })
        {
            // "Average daily sales" is a rate, and not what left in the row's period.
            if (reading.Claims.Best(field) is [{ Values.IsNumbers: true, Heading.Measure.Period: null } only])
            {
                reading = reading.Assign(field, only, field == Field.OpeningStock ? "it checks the counts" : "it gives the throughput");
            }
        }

        return reading;
    }

    private static TableReading TakeFurtherStock(TableReading reading)
    {
        foreach (var column in reading.Options.Inbound.SelectMany(reading.Table.Called).Distinct().Where(column => column.Field is null))
        {
            reading = reading.Explain(column, Field.Stock, "you added it").AddFlow(column, 1);
        }

        return reading;
    }

    private static Column[] MovesOf(TableReading reading, Column stock)
    {
        Field[] moving = [Field.Quantity, Field.Amount, Field.QuantityIn, Field.QuantityOut];
        var quantities = reading.Table.Columns.Where(column => column != stock && moving.Any(column.Heading.Meaning.Names)).ToArray();
        return quantities.Length > 0 && reading.Table.Sample.Count > 3 && BalanceColumn.Runs(reading, stock, quantities) ? quantities : [];
    }
}
