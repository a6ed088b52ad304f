using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the columns that say which SKU a row is about, and when.</summary>
internal static class KeyColumns
{
    public static TableReading Choose(TableReading reading)
    {
        var hasDates = reading.Claims.Has(Field.Time) || UnnamedDates(reading).Any();
        reading = DropRowIds(reading, isDated: reading.Claims.IsSure(Field.Time) || (hasDates && !reading.Claims.Has(Field.Stock)));
        reading = reading.Take(Field.Sku);
        return ChooseTime(reading);
    }

    /// <summary>Once the other columns are accounted for, asks which of the rest is the SKU, if none is yet.</summary>
    public static TableReading AskForSku(TableReading reading)
    {
        if (reading.Has(Field.Sku) || reading.Claims.WasRefused(Field.Sku))
        {
            return reading;
        }

        var isDated = reading.Has(Field.Time);
        var candidates = reading.Table.Columns
            .Where(column =>
                (column.Field is null || column == reading.StandIn) && column.Values.Count > 0 && column.Aside != HeaderMeaning.Money)
            .Where(column => column.Values.IsText || CouldBeNumericCodes(column))
            .Where(column => !CellText.IsDate(new Cell(0, column.Text)))
            .OrderBy(column => column == reading.StandIn)
            .ThenBy(column => isDated && IsUnique(column))
            .ThenBy(column => !column.Values.IsText && !IsLongCodes(column))
            .ThenByDescending(column => column.Values.Distinct)
            .ToList();
        var texts = candidates.FindAll(column => column.Values.IsText && !column.Heading.Meaning.IsKnown);
        var isOnlyChoice = texts is [var only] && only == candidates[0] && only.Values.Distinct > 1 && IsUnique(only) != isDated;
        if (isOnlyChoice && candidates[0] != reading.StandIn)
        {
            reading = reading.Assign(Field.Sku, candidates[0], "it is the one column of names");
            var cause = $"Column {candidates[0].Shown} was read as the SKU, since no header names one.";
            return reading.Doubt(Topic.GuessedColumn, Field.Sku, candidates[0], cause);
        }

        if (candidates.Count == 0 && !isDated)
        {
            const string Remedy = "Add a column of SKUs. If each column is a SKU's stock, add one of dates.";
            reading = reading.Refuse($"No column could hold the SKU. {reading.Table.Seen}", Remedy, Field.Sku);
        }
        else
        {
            var oneSku = reading.Choice(Field.Sku, null, "the whole table is about one SKU");
            reading = reading.AskWhich(
                Field.Sku, candidates, $"No header says which column holds the SKU. {reading.Table.Seen}", isDated ? [oneSku] : []);
        }

        if (candidates.Count > 0 && candidates[0] != reading.StandIn)
        {
            reading = reading.Assign(Field.Sku, candidates[0], "it is a guess");
        }

        return reading;
    }

    private static bool CouldBeNumericCodes(Column column)
    {
        var meaning = column.Heading.Meaning;
        var namesAmount = meaning.Claims.Any(claim => claim.Field.IsNumber)
            || (meaning.Aside is not null && !column.Heading.Mentions("code"));
        return !namesAmount && column.Values.Share(cell => cell.Text.All(char.IsAsciiDigit)) > 0.9
            && column.Values.Share(cell => cell.Text == "0") < 0.05;
    }

    private static bool IsLongCodes(Column column) => column.Values.Share(cell => cell.Text.Length >= 6) > 0.9;

    private static bool IsUnique(Column column) => column.Values.Count >= 4 && column.Values.Distinct == column.Values.Count;

    // In a history each SKU comes again, and the number of a line does not.
    private static TableReading DropRowIds(TableReading reading, bool isDated)
    {
        var candidates = reading.Claims.All(Field.Sku).ToList();
        bool IsRowId(Column column)
        {
            var isVague = reading.Claims.Distance(Field.Sku, column) >= Claim.Vague;
            var anotherRecurs = candidates.Exists(other => other.Values.Count > 0 && other.Values.Distinct < 0.8 * other.Values.Count);
            var isBareId = column.Heading.Keys[0] == "id";
            var hasOtherText =
                reading.Table.Columns.Any(other => other != column && other.Values.IsText && !IsUnique(other) && other.Values.Distinct > 1);
            var isOutdone = (isDated && anotherRecurs) || (column.Values.IsRowNumber && candidates.Count > 1);
            var hasOtherCode = reading.Table.Columns.Any(other => other != column && other.Heading.Mentions("code"));
            var isLineOfLog = isDated && isBareId && (hasOtherText || hasOtherCode);
            return isVague && IsUnique(column) && (isOutdone || (isLineOfLog && candidates.Count == 1));
        }

        foreach (var column in candidates.Where(IsRowId).ToList())
        {
            if (reading.Claims.All(Field.Sku).Count() > 1 || candidates.Count == 1)
            {
                reading = reading.DropClaims(Field.Sku, other => other == column);
                reading = reading.Explain(column, null, "it differs on every row, as a line's number does");
            }
        }

        // A log's descriptions and references say what happened, and are no safe guess at what it happened to.
        bool IsRemark(Column column) =>
            reading.Claims.Distance(Field.Sku, column) >= Claim.Unlikely && column.Values.IsText && IsUnique(column);
        reading = reading.DropClaims(Field.Sku, column => isDated && candidates.Count > 1 && IsRemark(column));
        reading = reading.DropClaims(Field.Sku, column => column.Values.IsDates);

        reading = WeighBareCodes(reading, isLog: isDated && !reading.Claims.Has(Field.Stock));
        if (isDated && reading.Claims.Best(Field.Sku) is [var vague] && reading.Claims.Distance(Field.Sku, vague) >= Claim.Unlikely
            && !reading.Claims.WasAsked(Field.Sku))
        {
            reading = reading.DropClaims(Field.Sku, _ => true).AddClaim(Field.Sku, vague, Claim.Loose);
        }

        return reading;
    }

    // A bare "No." numbers the lines, unless its values are codes. Then it tells apart products that share a name.
    private static TableReading WeighBareCodes(TableReading reading, bool isLog)
    {
        bool IsBare(Column column) => reading.Claims.Distance(Field.Sku, column) == HeaderMeaning.BareCode;
        static bool IsCounter(Column column) =>
            column.Values.IsRowNumber || column.Values.Share(cell => CellText.Number(cell) < 10_000) > 0.5;
        reading = reading.DropClaims(Field.Sku, column => IsBare(column) && (IsCounter(column) || (isLog && IsUnique(column))));
        if (reading.Claims.All(Field.Sku).Any(column => IsBare(column) && IsUnique(column)))
        {
            static bool IsNearlyUnique(Column column) => !IsUnique(column) && column.Values.Distinct > 0.9 * column.Values.Count;
            bool IsName(Column column) => reading.Claims.Distance(Field.Sku, column) >= Claim.Named && !IsBare(column);
            reading = reading.DropClaims(Field.Sku, column => IsName(column) && IsNearlyUnique(column));
        }

        return reading;
    }

    private static IEnumerable<Column> UnnamedDates(TableReading reading) => reading.Table.Columns
        .Where(column => column.Field is null && column.Values.IsDates && !column.Heading.Mentions("other date"))
        .Where(column => !column.Heading.Meaning.Names(Field.Lot));

    private static TableReading ChooseTime(TableReading reading)
    {
        foreach (var column in UnnamedDates(reading).Except(reading.Claims.All(Field.Time)).ToList())
        {
            reading = reading.AddClaim(Field.Time, column, Claim.Loose + 2);
        }

        // "Time" beside a date is the time of day; alone, it is the whole time.
        if (reading.Claims.All(Field.Time).Any(IsDate))
        {
            reading = reading.DropClaims(Field.Time, column => column.Heading.Meaning.Names(Field.TimeOfDay) && !column.Values.IsDates);
        }

        if (!HasOneRowPerSku(reading) || reading.Claims.IsSure(Field.Time) || reading.Claims.Has(Field.Direction))
        {
            reading = reading.Take(Field.Time);
        }
        else if (reading.Claims.Best(Field.Time) is [var first, ..])
        {
            // Of a product's several dates, none says when its stock was counted; asking which would be idle.
            reading = reading.Take(Field.Time, among: column => column == first);
        }

        if (reading[Field.Time] is not { } time)
        {
            return reading;
        }

        reading = reading.Take(Field.TimeOfDay, among: column => !column.Values.IsDates && (IsDate(time) || column.Values.IsClocks));
        var isPartOfDate = !time.Values.IsDates && time.Values.Share(cell => CellText.Number(cell) > 400) == 0;
        if (isPartOfDate && time.Heading.TimeUnit == TimeUnit.Day && reading.Claims.Has(Field.Year))
        {
            reading = reading.Take(Field.Month);
        }

        var isWeekOrMonth = isPartOfDate && time.Heading.TimeUnit is TimeUnit.Week or TimeUnit.Month;
        if (reading.Claims.WasAsked(Field.Year) || reading.Has(Field.Month) || isWeekOrMonth)
        {
            reading = reading.Take(Field.Year);
        }

        return reading;
    }

    private static bool IsDate(Column column) => column.Values.IsDates || column.Heading.Keys[0].Contains("dat", StringComparison.Ordinal);

    private static bool HasOneRowPerSku(TableReading reading) =>
        reading[Field.Sku] is { } sku && sku.Values.Distinct > 0.9 * sku.Values.Count && reading.Table.Sample.Count < Sample.Rows / 2;
}
