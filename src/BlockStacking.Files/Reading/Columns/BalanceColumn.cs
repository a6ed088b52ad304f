namespace BlockStacking.Files.Reading;

/// <summary>Finds a ledger's running balance, by its header or by how it follows the quantities.</summary>
internal static class BalanceColumn
{
    public static TableReading Take(TableReading reading)
    {
        if (reading.Claims.WasAsked(Field.Balance) || reading.Claims.WasRefused(Field.Balance))
        {
            return reading.Take(Field.Balance);
        }

        Column[] quantities = [.. reading.Amounts];
        var named = reading.Claims.All(Field.Stock).FirstOrDefault();
        var running = reading.Table.Columns
            .Where(column => column.IsUnexplained && !column.Heading.Meaning.Names(Field.OpeningStock))
            .Where(column => column == named || column.Values.Count >= 5)
            .FirstOrDefault(column => Runs(reading, column, quantities));

        // A user who named the quantity of a table with no direction has already chosen it over the stock.
        var wasPassedOver = reading.Claims.WasAsked(Field.Quantity) && !reading.Has(Field.Direction);
        if (running is not null)
        {
            const string Reason = "it changes by each row's quantity";
            return running == named ? reading.Assign(Field.Balance, running, Reason) : reading.Infer(Field.Balance, running, Reason);
        }

        if (named is not null && CouldRun(reading, named, quantities) && !wasPassedOver)
        {
            reading = reading.Assign(Field.Balance, named, "its header says so");
        }
        else if (named is not null && named.Values.Count > 0 && !reading.Claims.WasAsked(Field.OpeningStock)
            && !reading.Claims.WasAsked(Field.ClosingStock))
        {
            var cause = $"Column {named.Label} does not run with the movements, so it was not used.";
            ReadingChoice[] rivals = [reading.Instead(Field.OpeningStock, named), reading.Instead(Field.ClosingStock, named)];
            reading = reading.Doubt(Topic.UnusedBalance, Field.Balance, named, cause, rivals);
        }

        return reading;
    }

    /// <summary>The column of places within which a balance runs, whatever its header; null if there is none.</summary>
    public static Column? PlaceOf(TableReading reading, Column balance, params Column[] quantities)
    {
        Field[] places = [Field.Site, Field.Location, Field.Lot];
        return reading.Table.Columns
            .Where(column => column.Reason is null && column.Values.Distinct > 1 && column.Values.Distinct < column.Values.Count / 2)
            .Where(column => column.Heading.Meaning.IsKnown ? places.Any(column.Heading.Meaning.Names) : column.Values.IsText)
            .Take(8)
            .FirstOrDefault(column => Follows(WithinPlace(column), balance, quantities));

        IEnumerable<(string, string, KeptRow)> WithinPlace(Column place) =>
            reading.Records().Select(record => record with { Sku = $"{record.Sku}\n{record.Row.Text(place.Index)}" });
    }

    /// <summary>Whatever they are called, the column by which the stock rises and the one by which it falls are its flows.</summary>
    public static TableReading FindFlows(TableReading reading)
    {
        var claims = reading.Claims;
        if (claims.IsExplicit || !reading.Has(Field.Time) || claims.Has(Field.QuantityIn) || claims.Has(Field.QuantityOut)
            || claims.Best(Field.Stock) is not [var stock])
        {
            return reading;
        }

        var steps = reading.Steps().Take(100).ToList();
        var unknown = reading.Unknown.Take(8).ToList();
        foreach (var (arriving, leaving) in unknown.SelectMany(first => unknown.Except([first]).Select(second => (first, second))))
        {
            var matches = steps.Count(step =>
                stock.NumberIn(step.Second) - stock.NumberIn(step.First) == arriving.NumberIn(step.Second) - leaving.NumberIn(step.Second));
            if (steps.Count >= 3 && matches >= 0.9 * steps.Count)
            {
                reading = reading.AddClaim(Field.QuantityIn, arriving, Claim.Loose - 1);
                return reading.AddClaim(Field.QuantityOut, leaving, Claim.Loose - 1);
            }
        }

        return reading;
    }

    /// <summary>Whatever it is called, the signed column by which the stock changes is the quantity.</summary>
    public static TableReading FindQuantity(TableReading reading)
    {
        var claims = reading.Claims;
        if (!reading.Has(Field.Time) || claims.Has(Field.Quantity) || claims.Best(Field.Stock) is not [var stock]
            || claims.IsExplicit || CountColumns.ListsEveryPeriod(reading))
        {
            return reading;
        }

        var quantity = reading.Table.Columns
            .Where(column => column != stock && column.IsUnexplained && column.Values.IsSigned)
            .FirstOrDefault(column => Runs(reading, stock, column));
        if (quantity is not null)
        {
            reading = reading.DropClaims(Field.Direction, column => column == quantity);
            reading = reading.AddClaim(Field.Quantity, quantity, Claim.Loose - 1);
        }

        return reading;
    }

    /// <summary>Whether a column changes, from one row of a SKU to its next, by the quantity of either row.</summary>
    public static bool Runs(TableReading reading, Column balance, params Column[] quantities)
    {
        var records = reading.Records().ToList();
        var dates = new DateText();
        double Time(string text, DateOrder order) =>
            dates.Read(text)[(int)order] is not double.NaN and var date ? date : CellText.Number(new Cell(0, text));
        return Follows(records, balance, quantities)
            || new[] { DateOrder.Dmy, DateOrder.Mdy }.Any(
                order => Follows(records.OrderBy(record => Time(record.Time, order)), balance, quantities));
    }

    // A header that only mentions a balance may be of money, so its values must speak for it.
    private static bool CouldRun(TableReading reading, Column named, Column[] quantities) =>
        quantities.Length > 0 && reading.ChangesWithinSku(named)
        && (reading.Claims.Distance(Field.Stock, named) < Claim.Loose || named.Heading.Mentions("closing")
            || PlaceOf(reading, named, quantities) is not null);

    private static bool Follows(IEnumerable<(string Sku, string Time, KeptRow Row)> records, Column balance, Column[] quantities)
    {
        var steps = 0;
        var matches = 0;
        foreach (
            var rows in records
                .GroupBy(record => record.Sku, record => record.Row)
                .Select(rows => rows.Where(row => row[balance.Index] is not null).ToList()))
        {
            foreach (var (before, after) in rows.Zip(rows.Skip(1)))
            {
                var change = Math.Abs(balance.NumberIn(after) - balance.NumberIn(before));
                var moved = quantities.SelectMany(column => new[] { column.NumberIn(after), column.NumberIn(before) });
                steps++;
                matches += change > 0 && moved.Any(quantity => Math.Abs(Math.Abs(quantity) - change) < 1e-6) ? 1 : 0;
            }
        }

        return steps > 0 && matches >= 0.8 * steps;
    }
}
