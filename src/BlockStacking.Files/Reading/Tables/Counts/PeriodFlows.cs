using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The receipts and issues beside a table's counts. They check the counts, and give the throughput that counts hide.</summary>
internal sealed class PeriodFlows(Pass pass)
{
    private readonly Dictionary<int, (double Units, Column Column, Unit? Unit)> passing = [];
    private (TableRows Table, int Row)? firstMismatch;
    private int mismatches;

    public void Read(TableRows rows, Item item, double closing)
    {
        var reading = rows.Reading;
        if ((reading[Field.QuantityIn] ?? reading[Field.QuantityOut]) is not { } column)
        {
            return;
        }

        double Figure(Field field) => rows.Numbers.Peek(reading[field]) is not double.NaN and var value ? Math.Abs(value) : 0;
        var unit = column.Heading.Measure.Unit ?? rows.Numbers.UnitOf(reading[Field.Stock]!);
        passing[item.Index] = (passing.GetValueOrDefault(item.Index).Units + Figure(column.Field!), column, unit);

        var opening = rows.Numbers.Peek(reading[Field.OpeningStock]);
        var isComplete = reading.Has(Field.QuantityIn) && reading.Has(Field.QuantityOut);
        if (isComplete && Math.Abs(opening + Figure(Field.QuantityIn) - Figure(Field.QuantityOut) - closing) > 0.011)
        {
            firstMismatch ??= (rows, rows.Row.Number);
            mismatches++;
        }
    }

    /// <summary>The pallets of each SKU that passed through; null if the table does not say, or not in a unit that converts.</summary>
    public double[]? Throughput()
    {
        var stockUnit = pass.Column(Field.Stock)?.Heading.Measure.Unit;
        var isComparable = passing.Values.All(flow =>
            flow.Column.Heading.Measure.Unit is not { } own
                    ? stockUnit?.Kind != UnitKind.Pallet || pass.Column(Field.Unit) is null
                    : stockUnit?.IsLike(own) == true);
        if (passing.Count == 0 || !isComparable)
        {
            return null;
        }

        var stock = pass.Column(Field.Stock)!;
        return
        [
            .. pass.Catalog.Items.Where(item => !item.IsLeftOut)
                .Select(
                    item => passing.TryGetValue(item.Index, out var flow) ? flow.Units / pass.Packs.PerPallet(item, stock, flow.Unit) : 0),
        ];
    }

    public void Tell()
    {
        if (firstMismatch is var (table, row))
        {
            pass.Log.Warn(
                Topic.FlowsDisagree,
                table.Reading[Field.Stock]!.Spot with { Row = row },
                $"{table.Prefix}Opening stock plus receipts less issues is not the closing stock "
                + Invariant($"in {Wording.Count(mismatches, "row")}, first row {row}. ")
                + $"The plan rests on column {table.Reading[Field.Stock]!.Label}.");
        }
    }
}
