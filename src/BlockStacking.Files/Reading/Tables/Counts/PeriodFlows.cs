using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The receipts and issues beside a table's counts. They check the counts, and give the throughput that counts hide.</summary>
internal sealed class PeriodFlows
{
    private readonly Dictionary<int, (double Units, Column Column, Unit? Unit)> passing = [];
    private readonly List<int> mismatches = [];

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
        var isAmiss = isComplete && Math.Abs(opening + Figure(Field.QuantityIn) - Figure(Field.QuantityOut) - closing) > 0.011;
        if (isAmiss)
        {
            mismatches.Add(rows.Place);
        }
    }

    /// <summary>What the flows are counted in; nothing if the table has none, or not in a unit that converts.</summary>
    public List<Counted> Quantities(Scan scan)
    {
        var stock = scan.Column(Field.Stock);
        var stockUnit = stock?.Heading.Measure.Unit;
        var isComparable = passing.Values.All(flow => flow.Column.Heading.Measure.Unit is { } own
            ? stockUnit?.IsLike(own) == true
            : stockUnit?.Kind != UnitKind.Pallet || scan.Column(Field.Unit) is null);
        return isComparable ? [.. passing.Select(flow => new Counted(scan.Items[flow.Key], stock!, flow.Value.Unit))] : [];
    }

    /// <summary>The pallets of each SKU that passed through; null if the table does not say.</summary>
    public double[]? Throughput(Scan scan)
    {
        var pallets = Quantities(scan)
            .ToDictionary(flow => flow.Item, flow => passing[flow.Item.Index].Units / scan.Packs.Convert(flow).PerPallet);
        return pallets.Count == 0 ? null : [.. scan.Planned.Select(item => pallets.GetValueOrDefault(item))];
    }

    public IEnumerable<Remark> Check(Scan scan) => mismatches.Take(1).Select(first => Remark.Doubt(
        Topic.FlowsDisagree,
        scan.SpotOf(first, Field.Stock),
        $"Opening stock plus receipts less issues is not the closing stock in {Wording.Count(mismatches.Count, "row")}, "
        + Invariant($"first row {scan.RowNumber(first)}. The plan rests on column {scan.SpotOf(first, Field.Stock).Column}.")));
}
