using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Finds a page's table, and takes its reading through the steps that decide its kind and its columns.</summary>
internal static class Interpreter
{
    private static readonly Func<TableReading, TableReading>[] StepsToKind =
    [
        AmountColumns.WeighClaims,
        KeyColumns.Choose,
        DirectionColumns.FindByValues,
        BalanceColumn.FindFlows,
        BalanceColumn.FindQuantity,
        StayColumns.Choose,
        reading => reading.TakeIfNamed(Field.Received).TakeIfNamed(Field.PalletId),
        TableKind.Decide,
        reading => reading.Kind is null ? UnknownTable.Guess(reading) : reading,
    ];

    private static readonly Func<TableReading, TableReading>[] StepsToColumns =
    [
        ChooseForKind,
        PolicyColumns.Choose,
        DetailColumns.Choose,
        LabelColumns.Choose,
        KeyColumns.AskForSku,
        RivalStock.Tell,
        RivalSkus.Tell,
        ExplainConditions,
    ];

    /// <summary>The page's table; null if the page is empty.</summary>
    public static TableReading? Inventory(Page page, ReadOptions options, bool isNamedOneWay)
    {
        if (HeaderFinder.Find(page, options) is not { } found)
        {
            return null;
        }

        var table = WideTable.Unpivoted(SectionTable.Labelled(found, options), options);
        var reading = SideBySide.Check(new TableReading(new Claims(table, options), options) { IsNamedOneWay = isNamedOneWay });
        if (reading.Remarks.HasProblems)
        {
            return reading;
        }

        reading = StepsToKind.Aggregate(reading, (before, step) => step(before));
        const string Remedy = "A table needs a column of SKUs, and one of batch sizes, of stock on hand, or of movements with their dates. "
            + "If it has them, say which is which.";
        return reading.Kind is null
            ? reading.Refuse($"No table of stock was recognised. {table.Seen}", Remedy, flag: $"{Flags.Column} stock=HEADER, say")
            : StepsToColumns.Aggregate(reading, (before, step) => step(before));
    }

    /// <summary>The page's table of SKU details; null if it has none.</summary>
    public static TableReading? Details(Page page, ReadOptions options)
    {
        if (HeaderFinder.Find(page, options) is not { } found)
        {
            return null;
        }

        var claims = new Claims(found, options);
        var isHistory = claims.IsSure(Field.Time)
            && (claims.IsSure(Field.Stock) || claims.IsSure(Field.Quantity) || claims.IsSure(Field.Amount));
        var reading = LabelColumns.TakeVariants(new TableReading(claims, options).Take(Field.Sku));
        reading = DetailColumns.Choose(reading).TakeIfNamed(Field.ClosingStock);
        var hasNoOpening = reading.Has(Field.ClosingStock) || reading.Claims.IsSure(Field.Time) || reading.Claims.IsSure(Field.Batch);
        Field[] stock = hasNoOpening ? [] : [Field.Stock, Field.Quantity, Field.Amount];
        reading = reading.Take(Field.OpeningStock, stock.Prepend(Field.OpeningStock).FirstOrDefault(reading.Claims.IsSure));
        return reading.Has(Field.Sku) && Field.Details.Any(reading.Has) && !isHistory ? reading.Take(Field.Unit) : null;
    }

    private static TableReading ChooseForKind(TableReading reading) => reading.Kind switch
    {
        InventoryKind.Skus => SkuColumns.Choose(reading),
        InventoryKind.Counts => CountColumns.Choose(reading),
        _ => MovementColumns.Choose(reading),
    };

    private static TableReading ExplainConditions(TableReading reading) => reading.Options.Where
        .SelectMany(text => reading.Table.Called(Condition.Parse(text)!.Header).Take(1))
        .Where(column => column.Field is null)
        .Aggregate(reading, (before, column) => before.Explain(column, null, "it selects the rows"));
}
