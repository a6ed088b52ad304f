using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Finds a page's table, and hands its columns to the rules for its kind.</summary>
internal static class Interpreter
{
    /// <summary>The page's table; null if the page is empty.</summary>
    public static Interpretation? Inventory(Page page, ReadOptions options)
    {
        if (HeaderFinder.Find(page, options) is not { } found)
        {
            return null;
        }

        var reading = new Interpretation(WideTable.Unpivoted(SectionTable.Labelled(found, options), options), options);
        if (SideBySide.IsRefused(reading))
        {
            return reading;
        }

        AmountColumns.WeighClaims(reading);
        KeyColumns.Choose(reading);
        DirectionColumns.FindByValues(reading);
        BalanceColumn.FindFlows(reading);
        BalanceColumn.FindQuantity(reading);
        StayColumns.Choose(reading);
        reading.TakeIfNamed(Field.Received);
        reading.TakeIfNamed(Field.PalletId);
        reading.ReadAs(TableKind.Of(reading) ?? UnknownTable.Guess(reading));
        switch (reading.Kind)
        {
            case InventoryKind.Skus:
                SkuColumns.Choose(reading);
                break;
            case InventoryKind.Counts:
                CountColumns.Choose(reading);
                break;
            case InventoryKind.Movements:
                MovementColumns.Choose(reading);
                break;
            default:
                reading.Log.Add(new Finding($"No table of stock was recognised. {reading.Table.Seen}", Advice.NameNeededColumns));
                return reading;
        }

        PolicyColumns.Choose(reading);
        DetailColumns.Choose(reading);
        LabelColumns.Choose(reading);
        KeyColumns.AskForSku(reading);
        RivalStock.Tell(reading);
        RivalSkus.Tell(reading);
        var selecting = options.Where.SelectMany(text => reading.Table.Called(Condition.Parse(text)!.Header).Take(1));
        foreach (var column in selecting.Where(column => column.Field is null))
        {
            column.Explain(null, "it selects the rows");
        }

        return reading;
    }

    /// <summary>The page's table of SKU details; null if it has none.</summary>
    public static TableReading? Details(Page page, ReadOptions options)
    {
        if (HeaderFinder.Find(page, options) is not { } found)
        {
            return null;
        }

        var reading = new Interpretation(found, options);
        var claims = reading.Claims;
        var isHistory = claims.IsSure(Field.Time)
            && (claims.IsSure(Field.Stock) || claims.IsSure(Field.Quantity) || claims.IsSure(Field.Amount));
        reading.Take(Field.Sku);
        LabelColumns.TakeVariants(reading);
        DetailColumns.Choose(reading);
        var hasNoOpening = reading.TakeIfNamed(Field.ClosingStock) is not null || claims.IsSure(Field.Time) || claims.IsSure(Field.Batch);
        Field[] stock = hasNoOpening ? [] : [Field.Stock, Field.Quantity, Field.Amount];
        reading.Take(Field.OpeningStock, stock.Prepend(Field.OpeningStock).FirstOrDefault(claims.IsSure));
        reading.Take(Field.Unit);
        return reading.Has(Field.Sku) && Field.Details.Any(reading.Has) && !isHistory ? reading : null;
    }
}
