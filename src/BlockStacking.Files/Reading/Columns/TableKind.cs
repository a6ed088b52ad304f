using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Decides whether a table holds SKUs, counts or movements.</summary>
internal static class TableKind
{
    /// <summary>Leaves the kind null if no header settles it.</summary>
    public static TableReading Decide(TableReading reading)
    {
        var claims = reading.Claims;
        Field[] moving = [Field.Quantity, Field.Direction, Field.QuantityIn, Field.QuantityOut, Field.Balance];
        var isDated = reading.Has(Field.Time);
        if (reading.Options.Kind is { } given)
        {
            return reading.As(HasAmounts(reading, given) ? given : null);
        }

        if (claims.WasAsked(Field.Stock))
        {
            return reading.As(InventoryKind.Counts);
        }

        var couldBeLog = isDated && (DirectionColumns.Exist(reading) || reading.Has(Field.TimeOut));
        if (reading.Has(Field.Received) || (reading.Has(Field.PalletId) && !couldBeLog))
        {
            return reading.As(HasAmounts(reading, InventoryKind.Counts) ? InventoryKind.Counts : null);
        }

        if (isDated && (moving.Any(claims.WasAsked) || reading.Has(Field.TimeOut)))
        {
            return reading.As(InventoryKind.Movements);
        }

        var records = reading.Records().ToList();
        var skusRecur = reading.Has(Field.Sku) && records.DistinctBy(record => record.Sku).Count() <= 0.9 * records.Count;
        var isHistory = isDated && (skusRecur || !reading.Has(Field.Sku));
        var hasPolicy = claims.Has(Field.ReorderPoint) && claims.Has(Field.Batch) && !isHistory;
        if (claims.WasAsked(Field.Batch) || hasPolicy || (claims.IsSure(Field.Batch) && claims.IsSure(Field.DemandRate) && !isHistory))
        {
            return reading.As(InventoryKind.Skus);
        }

        if (isDated && Dated(reading, skusRecur) is { Kind: not null } dated)
        {
            return dated;
        }

        return reading.As(isHistory ? null : UndatedKind(reading));
    }

    // A log asks for its own quantity, or has one pallet a row.
    private static bool HasAmounts(TableReading reading, InventoryKind kind) => kind switch
    {
        InventoryKind.Skus => reading.Claims.Has(Field.Batch),
        InventoryKind.Counts => new[] { Field.Stock, Field.Amount, Field.Quantity, Field.PalletId }.Any(reading.Claims.Has),
        _ => true,
    };

    private static TableReading Dated(TableReading reading, bool skusRecur)
    {
        var claims = reading.Claims;
        var hasDirection = DirectionColumns.Exist(reading);
        var hasFlows = claims.Has(Field.QuantityIn) && claims.Has(Field.QuantityOut);
        var quantity = claims.Best(Field.Quantity).FirstOrDefault();
        var amount = claims.Best(Field.Amount).FirstOrDefault();
        if (claims.Best(Field.Stock) is [var stock, ..])
        {
            var moved = quantity ?? (hasDirection || amount?.Values.IsSigned == true ? amount : null);
            if (moved is not null && hasDirection)
            {
                return reading.As(InventoryKind.Movements);
            }

            if (hasFlows)
            {
                return reading.As(CountColumns.ListsEveryPeriod(reading) ? InventoryKind.Counts : InventoryKind.Movements);
            }

            return moved is not null && (skusRecur || moved.Values.IsSigned)
                ? StockOrQuantity(reading, stock, moved, skusRecur)
                : reading.As(InventoryKind.Counts);
        }

        if (hasDirection || hasFlows || (quantity ?? amount)?.Values.IsSigned == true)
        {
            return reading.As(InventoryKind.Movements);
        }

        // A list of products with the date each was added is no log.
        var isWholeList = !skusRecur && reading.Table.Sample.Count is > 3 and < Sample.Rows / 2;
        if (quantity is not null && isWholeList && !reading.IsNamedOneWay)
        {
            return reading.As(InventoryKind.Counts);
        }

        if (quantity is not null || (amount is not null && reading.IsNamedOneWay))
        {
            return reading.As(InventoryKind.Movements);
        }

        if (amount is not null)
        {
            return reading.As(InventoryKind.Counts);
        }

        var hasOneFlow = claims.Has(Field.QuantityIn) || claims.Has(Field.QuantityOut);
        return reading.As(hasOneFlow && (skusRecur || !claims.Has(Field.Batch)) ? InventoryKind.Movements : null);
    }

    private static TableReading StockOrQuantity(TableReading reading, Column stock, Column quantity, bool skusRecur)
    {
        if (quantity.Values.NegativeShare > 0
            && (BalanceColumn.Runs(reading, stock, quantity) || BalanceColumn.PlaceOf(reading, stock, quantity) is not null))
        {
            return reading.As(InventoryKind.Movements);
        }

        // A query that joins a log to its products repeats today's stock on every row.
        if (quantity.Values.IsSigned && skusRecur && reading.DescribesSku(stock))
        {
            return reading.As(InventoryKind.Movements);
        }

        if (reading.Claims.Distance(Field.Quantity, quantity) >= Claim.Loose && reading.Claims.IsSure(Field.Stock))
        {
            return reading.As(InventoryKind.Counts);
        }

        List<ReadingChoice> choices = [reading.Choice(Field.Stock, stock, $"column {stock.Shown} is the stock on hand")];
        var inPallets = reading.Claims.All(Field.Amount).Where(AmountColumns.IsInPallets).Except([stock, quantity]);
        choices.AddRange(inPallets.Select(column => reading.Choice(Field.Stock, column, $"column {column.Shown} is the stock on hand")));
        choices.Add(quantity.Values.NegativeShare > 0
            ? reading.Choice(Field.Quantity, quantity, $"column {quantity.Shown} is what moved, negative for departures")
            : reading.Choice(Field.Stock, quantity, $"column {quantity.Shown} is the stock on hand, and not what moved"));
        reading = reading.Ask(
            Topic.TableKind,
            Field.Stock,
            $"The table could be stock counts (column {stock.Label}) or movements (column {quantity.Label}).", choices);
        return reading.As(InventoryKind.Counts);
    }

    private static InventoryKind? UndatedKind(TableReading reading)
    {
        var claims = reading.Claims;
        var hasQuantity = claims.Has(Field.Quantity) || claims.Has(Field.Amount);
        var hasBatchSize = claims.All(Field.Batch).Any(column => !column.Heading.Meaning.Names(Field.Lot));
        if (claims.Has(Field.Batch) && claims.Has(Field.DemandRate) && !claims.Has(Field.Stock))
        {
            return InventoryKind.Skus;
        }

        if (claims.Has(Field.Stock))
        {
            return InventoryKind.Counts;
        }

        if (hasBatchSize || (claims.Has(Field.Batch) && !hasQuantity))
        {
            return InventoryKind.Skus;
        }

        var isSigned = claims
            .All(Field.Quantity)
            .Concat(claims.All(Field.Amount))
            .Take(1)
            .Any(column => column.Values.NegativeShare > 0.35);
        var hasFlows = claims.Has(Field.QuantityIn) && claims.Has(Field.QuantityOut);
        if (isSigned || hasFlows || DirectionColumns.Exist(reading))
        {
            return InventoryKind.Movements;
        }

        return hasQuantity ? InventoryKind.Counts : null;
    }
}
