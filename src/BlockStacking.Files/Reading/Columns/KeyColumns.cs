using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the columns that say which SKU a row is about, and when.</summary>
internal static class KeyColumns
{
    public static void Choose(Interpretation reading)
    {
        var hasDates = reading.Claims.Has(Field.Time) || UnnamedDates(reading).Any();
        DropRowIds(reading, isDated: reading.Claims.IsSure(Field.Time) || (hasDates && !reading.Claims.Has(Field.Stock)));
        reading.Take(Field.Sku);
        ChooseTime(reading);
    }

    /// <summary>Once the other columns are accounted for, asks which of the rest is the SKU, if none is yet.</summary>
    public static void AskForSku(Interpretation reading)
    {
        if (reading.Has(Field.Sku) || reading.Claims.WasRefused(Field.Sku))
        {
            return;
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
            reading.Assign(Field.Sku, candidates[0], "it is the one column of names");
            reading.WarnOfGuess(Field.Sku, $"Column {candidates[0].Shown} was read as the SKU, since no header names one.");
            return;
        }

        if (candidates.Count == 0 && !isDated)
        {
            const string Remedy = "Add a column of SKUs. If each column is a SKU's stock, add one of dates.";
            reading.Log.Add(new Finding($"No column could hold the SKU. {reading.Table.Seen}", Remedy) { Field = Field.Sku.Name });
        }
        else
        {
            var oneSku = reading.Choice(Field.Sku, null, "the whole table is about one SKU");
            reading.AskWhich(
                Field.Sku, candidates, $"No header says which column holds the SKU. {reading.Table.Seen}", isDated ? [oneSku] : []);
        }

        if (candidates.Count > 0 && candidates[0] != reading.StandIn)
        {
            reading.Assign(Field.Sku, candidates[0], "it is a guess");
        }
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
    private static void DropRowIds(Interpretation reading, bool isDated)
    {
        var claims = reading.Claims;
        var candidates = claims.All(Field.Sku).ToList();
        bool IsRowId(Column column)
        {
            var isVague = claims.Distance(Field.Sku, column) >= Claim.Vague;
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
            if (claims.All(Field.Sku).Count() > 1 || candidates.Count == 1)
            {
                claims.Drop(Field.Sku, other => other == column);
                column.Explain(null, "it differs on every row, as a line's number does");
            }
        }

        // A log's descriptions and references say what happened, and are no safe guess at what it happened to.
        bool IsRemark(Column column) => claims.Distance(Field.Sku, column) >= Claim.Unlikely && column.Values.IsText && IsUnique(column);
        claims.Drop(Field.Sku, column => isDated && candidates.Count > 1 && IsRemark(column));
        claims.Drop(Field.Sku, column => column.Values.IsDates);

        WeighBareCodes(claims, isLog: isDated && !claims.Has(Field.Stock));
        if (isDated && claims.Best(Field.Sku) is [var vague] && claims.Distance(Field.Sku, vague) >= Claim.Unlikely
            && !claims.WasAsked(Field.Sku))
        {
            claims.Drop(Field.Sku, _ => true);
            claims.Add(Field.Sku, vague, Claim.Loose);
        }
    }

    // A bare "No." numbers the lines, unless its values are codes. Then it tells apart products that share a name.
    private static void WeighBareCodes(Claims claims, bool isLog)
    {
        bool IsBare(Column column) => claims.Distance(Field.Sku, column) == HeaderMeaning.BareCode;
        static bool IsCounter(Column column) =>
            column.Values.IsRowNumber || column.Values.Share(cell => CellText.Number(cell) < 10_000) > 0.5;
        claims.Drop(Field.Sku, column => IsBare(column) && (IsCounter(column) || (isLog && IsUnique(column))));
        if (claims.All(Field.Sku).Any(column => IsBare(column) && IsUnique(column)))
        {
            static bool IsNearlyUnique(Column column) => !IsUnique(column) && column.Values.Distinct > 0.9 * column.Values.Count;
            claims.Drop(Field.Sku, column => claims.Distance(Field.Sku, column) >= 30 && !IsBare(column) && IsNearlyUnique(column));
        }
    }

    private static IEnumerable<Column> UnnamedDates(Interpretation reading) => reading.Table.Columns
        .Where(column => column.Field is null && column.Values.IsDates && !column.Heading.Mentions("other date"))
        .Where(column => !column.Heading.Meaning.Names(Field.Lot));

    private static void ChooseTime(Interpretation reading)
    {
        var claims = reading.Claims;
        foreach (var column in UnnamedDates(reading).Except(claims.All(Field.Time)).ToList())
        {
            claims.Add(Field.Time, column, Claim.Loose + 2);
        }

        // "Time" beside a date is the time of day; alone, it is the whole time.
        if (claims.All(Field.Time).Any(column => column.Values.IsDates || column.Heading.Keys[0].Contains("dat", StringComparison.Ordinal)))
        {
            claims.Drop(Field.Time, column => column.Heading.Meaning.Names(Field.TimeOfDay) && !column.Values.IsDates);
        }

        if (!HasOneRowPerSku(reading) || claims.IsSure(Field.Time) || claims.Has(Field.Direction))
        {
            reading.Take(Field.Time);
        }
        else if (claims.Best(Field.Time) is [var first, ..])
        {
            // Of a product's several dates, none says when its stock was counted; asking which would be idle.
            reading.Take(Field.Time, among: column => column == first);
        }

        if (reading[Field.Time] is not { } time)
        {
            return;
        }

        var isDate = time.Values.IsDates || time.Heading.Keys[0].Contains("dat", StringComparison.Ordinal);
        reading.Take(Field.TimeOfDay, among: column => !column.Values.IsDates && (isDate || column.Values.IsClocks));
        var isPartOfDate = !time.Values.IsDates && time.Values.Share(cell => CellText.Number(cell) > 400) == 0;
        if (isPartOfDate && time.Heading.TimeUnit == TimeUnit.Day && claims.Has(Field.Year))
        {
            reading.Take(Field.Month);
        }

        var isWeekOrMonth = isPartOfDate && time.Heading.TimeUnit is TimeUnit.Week or TimeUnit.Month;
        if (claims.WasAsked(Field.Year) || reading.Has(Field.Month) || isWeekOrMonth)
        {
            reading.Take(Field.Year);
        }
    }

    private static bool HasOneRowPerSku(Interpretation reading) =>
        reading[Field.Sku] is { } sku && sku.Values.Distinct > 0.9 * sku.Values.Count && reading.Table.Sample.Count < Sample.Rows / 2;
}
