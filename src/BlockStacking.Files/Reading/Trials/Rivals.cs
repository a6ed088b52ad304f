using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>
/// The other things that a table could be: another kind, or another column for a field. Few headers rule one out;
/// <see cref="ChoiceTrials"/> keeps those that work.
/// </summary>
internal static class Rivals
{
    private const int MostColumns = 8;
    private static readonly Field[] Amounts = [Field.Stock, Field.Quantity, Field.QuantityIn, Field.QuantityOut, Field.Batch];

    /// <summary>Whether a question leaves open what the table is.</summary>
    public static bool DoubtsKind(Remark question) =>
        question.Topic is Topic.TableKind or Topic.NothingLeaves or Topic.SparseDates or Topic.NegativeCounts
        || (question.Topic == Topic.WhichColumn && Amounts.Contains(FieldOf(question)));

    /// <summary>Whether the rivals are all that could be wrong. A guessed amount, though, may be no stock at all.</summary>
    public static bool AreAll(Remark doubt) => doubt.Topic == Topic.GuessedColumn && FieldOf(doubt) is { IsNumber: false };

    public static IEnumerable<ReadingChoice> For(Remark open, IReadOnlyList<TableReading> tables)
    {
        if (tables is not [var reading, ..])
        {
            return [];
        }

        var rivals = open.Topic switch
        {
            Topic.WhichColumn or Topic.GuessedColumn or Topic.StockAssumed or Topic.NegativeCounts =>
                Columns(reading, FieldOf(open)).Concat(DoubtsKind(open) || FieldOf(open) == Field.Time ? Kinds(reading) : []),
            Topic.TableKind => Kinds(reading).Concat(PalletIds(reading)).Concat(Columns(reading, Field.Stock)),
            Topic.NothingLeaves => Kinds(reading).Concat(Stores(reading))
                .Concat(Columns(reading, Field.Direction))
                .Concat(Columns(reading, Field.Stock)),
            Topic.SparseDates or Topic.MissingCounts or Topic.DatesIgnored or Topic.OneSided => Kinds(reading),
            Topic.DuplicateRows => Kinds(reading).Concat(PalletIds(reading)).Prepend(RepeatedRows.SkipChoice),
            Topic.PackSize or Topic.UnitAssumed or Topic.TooLarge or Topic.MixedUnits => PalletIds(reading),
            Topic.WhichStore => Stores(reading),
            _ => [],
        };
        return LongShots(rivals);
    }

    /// <summary>For a reading that fails as a whole, and not in a few rows; else null.</summary>
    public static Remark? OtherReading(Attempt attempt)
    {
        if (!FailsAsWhole(attempt) || attempt.Tables is not [var reading, ..] || attempt.Remarks.Questions.Any(DoubtsKind))
        {
            return null;
        }

        var fields = reading.Kind is null ? [Field.Stock] : FaultyFields(attempt);
        var rivals = Kinds(reading).Concat(Stores(reading)).Concat(PalletIds(reading))
            .Concat(fields.SelectMany(field => Columns(reading, field)));
        const string Cause = "The file cannot be planned as it was read, but it can be read in another way.";
        return Remark.Question(Topic.OtherReading, default, Cause, "If none of these is true, the file must be mended.", LongShots(rivals));
    }

    /// <summary>Whether the faults are of the whole table, of many rows, or of the columns that say what a row is about.</summary>
    public static bool FailsAsWhole(Attempt attempt)
    {
        var rows = attempt.Remarks.Problems.Select(problem => problem.Spot.Row).Distinct().ToList();
        var areMany = rows.Count > 2 && 5 * rows.Count > attempt.Rows?.Scan.DataRows;
        var areKeysAmiss = 50 * rows.Count > attempt.Rows?.Scan.DataRows && FaultyFields(attempt).Intersect([Field.Time, Field.Sku]).Any();
        return rows.Contains(null) || areMany || areKeysAmiss;
    }

    private static IEnumerable<Field?> FaultyFields(Attempt attempt) =>
        attempt.Remarks.Problems.Select(problem => Field.Named(problem.Spot.Field ?? "")).Distinct();

    private static Field? FieldOf(Remark open) => Field.Named(open.Spot.Field ?? "");

    private static List<ReadingChoice> LongShots(IEnumerable<ReadingChoice> choices) =>
        [.. choices.Select(choice => choice with { IsLongShot = true })];

    private static IEnumerable<ReadingChoice> Kinds(TableReading reading)
    {
        if (reading[Field.Time] is not { } time || reading.Table.Fixed.Count > 0)
        {
            if (reading.Kind is InventoryKind.Skus or InventoryKind.Movements)
            {
                yield return new ReadingChoice("the table is one stock list", [Flags.Kind, "counts"]);
            }

            yield break;
        }

        // A table with arrivals and departures of its own is no list of what is on hand.
        var hasFlows =
            reading.Has(Field.QuantityIn) || reading.Has(Field.QuantityOut) || reading.Has(Field.From) || reading.Has(Field.Balance);
        foreach (var choice in hasFlows ? [] : AsStock(reading, time))
        {
            yield return choice;
        }

        string[] movements = reading.Kind == InventoryKind.Movements ? [] : [Flags.Kind, "movements"];
        yield return new ReadingChoice("each row is a movement", movements);
        foreach (var choice in reading.Has(Field.Direction) ? [] : RivalDirections.Of(reading, movements))
        {
            yield return choice;
        }

        // With a row for each date and place, the columns of numbers may be the SKUs.
        var places = reading.Table.Columns.Where(column => column.Values.IsText && !column.Heading.Meaning.IsKnown);
        foreach (var place in reading.Claims.Has(Field.Sku) || reading.Table.Columns.Count < 4 ? [] : places.Take(1))
        {
            yield return reading.Choice(
                Field.Location, place, $"each column of numbers is a SKU, and column {place.Shown} says where it is");
        }
    }

    private static IEnumerable<ReadingChoice> AsStock(TableReading reading, Column time)
    {
        var quantity = reading.Claims.WasAsked(Field.Quantity) ? null : reading[Field.Quantity];
        string[] asStock = quantity is null ? [Flags.Kind, "counts"] : reading.ColumnFlag(Field.Stock, quantity);
        if (reading.Kind != InventoryKind.Counts)
        {
            yield return new ReadingChoice("the numbers are stock on hand, and not sales or receipts", asStock);
        }

        // Stock that came at all times does not give nearly every SKU a row on each of several dates.
        if (time.Values.Distinct <= 2 || !CountColumns.HasRowForEachPeriod(reading))
        {
            yield return new ReadingChoice(
                $"the rows are what is still on hand, each with the date it came in column {time.Label}",
                quantity is null ? reading.ColumnFlag(Field.Received, time) : [.. asStock, .. CountColumns.OneListChoice.Arguments]);
        }
    }

    private static IEnumerable<ReadingChoice> Columns(TableReading reading, Field? field)
    {
        var present = field is null ? null : reading[field];
        var numbersDocuments = field == Field.Sku && present is not null && RivalSkus.NumbersDocuments(reading, present);
        bool CouldHold(Column column) => field switch
        {
            _ when field == Field.Sku =>
                column.Values is { IsDates: false, HasCents: false } && (column.Values.IsText || RivalSkus.CouldBeSku(column))
                && (2 * column.Values.Distinct > (present?.Values.Distinct ?? 2) || numbersDocuments),
            _ when field == Field.Time => column.Values.IsDates,
            _ when field == Field.Direction => DirectionColumns.Candidates(reading).Contains(column),
            { IsNumber: true } => column.Values is { IsNumbers: true, IsAllZero: false, IsRowNumber: false } && CouldBeAmount(column)
                && (present is null || !IsPolicyFigure(column, field)),
            _ => false,
        };

        return reading.Table.Columns
            .Where(column => column.Field is null && !reading.Table.Fixed.ContainsValue(column) && !reading.Table.IsJotting(column))
            .Where(CouldHold)
            .OrderBy(column => column.Aside is not null)
            .ThenByDescending(column => field!.IsNumber && AmountColumns.IsHeadedAsOne(column))
            .Take(MostColumns)
            .Select(column => reading.Instead(field!, column));
    }

    private static bool IsPolicyFigure(Column column, Field field) =>
        new[] { Field.DemandRate, Field.ProductionRate, Field.SafetyStock }.Except([field]).Any(column.Heading.Meaning.Names);

    // A header that is set aside for one word, as "Total available" is, may yet be the stock. Prices and spans of time are not.
    private static bool CouldBeAmount(Column column) =>
        column.Values is { HasCurrency: false, IsLongNumbers: false, IsZeroOrOne: false }
        && !column.Heading.Mentions("money") && !column.Heading.Measure.IsSpan
        && (!column.Heading.Mentions("code") || column.Heading.Measure.Unit is not null) && !column.Heading.Meaning.Names(Field.Sku);

    private static IEnumerable<ReadingChoice> Stores(TableReading reading) =>
        reading[Field.From] is { } from && reading[Field.To] is { } to
            ? to.Values.Texts.Intersect(from.Values.Texts).Take(MostColumns).Select(Locations.StoreChoice)
            : [];

    private static IEnumerable<ReadingChoice> PalletIds(TableReading reading)
    {
        // Whatever its header, a pallet's number is a long code that few rows share, among the many rows of a SKU.
        bool LooksLikeIds(Column column) =>
            reading[Field.Sku]?.Values is { } skus && 2 * skus.Distinct <= skus.Count && column.Values.Distinct >= 0.8 * column.Values.Count
            && column.Values is { IsDates: false, HasCents: false } && !column.Heading.Mentions("document")
            && column.Values.Share(cell => IsLabel(cell.Text, shortest: column.Values.Distinct == column.Values.Count ? 4 : 6)) > 0.9;
        static bool IsLabel(string text, int shortest) =>
            text.Length >= shortest && text.Count(char.IsAsciiDigit) >= 3 && !text.Contains(' ');

        return reading.Table.Columns
            .Where(column => column.Field is null && reading.Kind != InventoryKind.Skus)
            .Where(column =>
                column.Heading.TierAs(Field.PalletId) is not null || (reading.Kind == InventoryKind.Counts && LooksLikeIds(column)))
            .Take(2)
            .Select(column => reading.Choice(Field.PalletId, column, $"each number in column {column.Shown} is one pallet"));
    }
}
