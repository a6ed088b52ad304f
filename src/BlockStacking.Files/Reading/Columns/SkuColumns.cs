namespace BlockStacking.Files.Reading;

/// <summary>The columns of a table with a row for each SKU.</summary>
internal static class SkuColumns
{
    public static TableReading Choose(TableReading reading)
    {
        foreach (var field in new[] { Field.Time, Field.TimeOfDay, Field.Year, Field.Month })
        {
            reading = reading.Release(field, null);
        }

        reading = reading.Take(Field.Batch).Take(Field.SafetyStock);
        reading = reading.Take(
            Field.ProductionRate, among: column => !column.Heading.Measure.IsSpan || IsSure(reading, Field.ProductionRate, column));

        // Demand changes nothing while batches arrive at once, so a choice among several columns is not worth a question.
        var demand = reading.Claims.Best(Field.DemandRate);
        var hasPolicy = reading.Options.Policy == ReplenishmentPolicy.ReorderPoint;
        var isNeeded = hasPolicy || reading.Has(Field.ProductionRate)
            || reading.Amounts.Append(reading[Field.SafetyStock]).Any(column => column?.Heading.Measure.IsSpan == true);
        if (isNeeded || demand.Count == 1)
        {
            reading = reading.Take(Field.DemandRate);
        }

        if (isNeeded && !reading.Has(Field.DemandRate))
        {
            reading = AskForDemand(reading, hasPolicy);
        }

        if (reading.Claims.Best(Field.Stock) is [var stock, ..] && !reading.Claims.WasAsked(Field.Batch) && !hasPolicy
            && reading.Options.Kind is null)
        {
            var cause = $"The plan rests on the batch sizes, and not on the stock in column {stock.Label}.";
            reading = reading.Doubt(Topic.StockOrBatches, Field.Batch, stock, cause, reading.Instead(Field.Stock, stock));
        }

        if (reading[Field.Batch] is { } batch && reading.Claims.Distance(Field.Batch, batch) >= Claim.Vague && demand.Count == 0)
        {
            var cause = $"Column {batch.Shown} was read as the size of each SKU's deliveries.";
            reading = reading.Doubt(Topic.GuessedColumn, Field.Batch, batch, cause);
        }

        return reading;
    }

    /// <summary>Once the other columns are accounted for, points out any that could be a field which was left to its default.</summary>
    public static TableReading WarnOfDefaults(TableReading reading)
    {
        var unknown = reading.Unknown.ToList();
        reading = AskAboutLikely(reading, unknown);
        (Field Field, string Default)[] defaults =
            [(Field.ProductionRate, "batches arrive at once"), (Field.SafetyStock, "there is no safety stock")];
        var open = defaults.Where(pair => !reading.Has(pair.Field) && !reading.Claims.WasRefused(pair.Field)).ToList();
        open.RemoveAll(pair => pair.Field == Field.SafetyStock && reading.Has(Field.ReorderPoint));
        if (unknown.Count > 0 && open.Count > 0)
        {
            var none =
                new ReadingChoice("that is so", [.. open.SelectMany(pair => reading.ColumnFlag(pair.Field, null))]) { Confirms = true };
            var cause = $"The plan assumes that {string.Join(" and that ", open.Select(pair => pair.Default))}, "
                + $"but the numbers in {Wording.List(unknown.Select(column => column.Label), 5)} were not understood.";
            var rivals = open.SelectMany(pair => unknown.Take(4).Select(column => reading.Instead(pair.Field, column)));
            reading = reading.Tell(Remark.Doubt(Topic.UnusedNumbers, unknown[0].Spot, cause, rivals.Prepend(none)));
        }

        return reading;
    }

    // An unknown rate is probably the line's. A "Pallet qty" beside batches in no unit is probably what a pallet holds.
    private static TableReading AskAboutLikely(TableReading reading, List<Column> unknown)
    {
        bool IsOpen(Field field) => !reading.Has(field) && !reading.Claims.WasRefused(field);
        var rates = unknown.FindAll(column => column.Heading.Measure is { Period: not null, IsSpan: false });
        if (rates.Count > 0 && reading.Has(Field.DemandRate) && IsOpen(Field.ProductionRate))
        {
            var atOnce = reading.Choice(Field.ProductionRate, null, "batches arrive at once");
            reading = reading.AskWhich(
                Field.ProductionRate, rates, "A column of rates was not understood, and could be the production rate.", atOnce);
        }

        var packs = reading.Table.Columns
            .Where(column => column.IsUnexplained && column.Heading.Measure is { Unit.Kind: UnitKind.Pallet, Period: null })
            .Where(column => column.Heading.Meaning.Names(Field.Quantity))
            .ToList();
        var isUnitless = reading[Field.Batch]?.Heading.Measure.Unit is null && !reading.HasOurHeaders
            && reading.Options.UnitsPerPallet is null;
        if (packs.Count > 0 && isUnitless && IsOpen(Field.UnitsPerPallet))
        {
            var none = reading.Choice(Field.UnitsPerPallet, null, "it is something else");
            reading = reading.AskWhich(Field.UnitsPerPallet, packs, "A column could hold the units on a pallet.", none);
        }

        return reading;
    }

    private static bool IsSure(TableReading reading, Field field, Column column) => reading.Claims.Distance(field, column) < Claim.Loose;

    private static TableReading AskForDemand(TableReading reading, bool hasPolicy)
    {
        var candidates = reading.Unknown.ToList();
        var others = new List<ReadingChoice>();
        if (!hasPolicy && reading.Has(Field.ProductionRate))
        {
            others.Add(reading.Choice(Field.ProductionRate, null, "there is none, so plan as if batches arrived at once"));
        }
        else if (!hasPolicy && reading[Field.Batch]?.Heading.Measure.IsSpan != true)
        {
            others.Add(reading.Choice(Field.SafetyStock, null, "there is none, so plan without safety stock"));
        }

        var user = hasPolicy ? "a reorder policy" : "a production rate or a stock in days";
        var cause = $"No column was recognised as the demand rate, which {user} needs.";
        if (candidates.Count + others.Count == 0)
        {
            return reading.Refuse($"{cause} {reading.Table.Seen}", "Add a demand_rate column.", Field.DemandRate);
        }

        return reading.AskWhich(Field.DemandRate, candidates, cause, others);
    }
}
