namespace BlockStacking.Files.Reading;

/// <summary>Finds two tables that stand next to each other, such as receipts on the left and issues on the right.</summary>
internal static class SideBySide
{
    /// <summary>Refuses a page with such tables. A user who names the SKU's column is only warned.</summary>
    public static TableReading Check(TableReading reading)
    {
        Field[] amounts = [Field.Stock, Field.Quantity, Field.Amount];
        var found = Twins(reading, [Field.Sku])
            .Where(skus => reading.Table.Sample.Any(row => row.Text(skus.Left.Index) != row.Text(skus.Right.Index)))
            .Where(skus => Twins(reading, amounts).Any(other => other.Right.Index - other.Left.Index == skus.Right.Index - skus.Left.Index))
            .ToList();
        if (found is not [var (left, right), ..])
        {
            return reading;
        }

        var cause = $"Two tables stand side by side, with their SKUs in columns {left.Label} and {right.Label}.";
        const string Remedy = "Put one below the other; or, if they hold receipts and issues, each on a sheet of that name.";
        return reading.Claims.WasAsked(Field.Sku)
            ? reading.Tell(Remark.Doubt(Topic.SideBySide, left.Spot, $"{cause} All rows were given the SKUs of one.", Remedy))
            : reading.Refuse(cause, Remedy);
    }

    /// <summary>Pairs of columns with one name for one of the fields, whatever stands above that name.</summary>
    private static IEnumerable<(Column Left, Column Right)> Twins(TableReading reading, Field[] fields) => reading.Table.Columns
        .Where(column => column.Values.Count > 0)
        .SelectMany(column => column.Heading.Lines.DefaultIfEmpty(column.Text), (column, name) => (Column: column, Name: name))
        .GroupBy(pair => pair.Name, pair => pair.Column)
        .Where(alike => alike.Count() > 1 && fields.Any(new Heading(alike.Key).Meaning.Names))
        .Select(alike => (alike.First(), alike.ElementAt(1)));
}
