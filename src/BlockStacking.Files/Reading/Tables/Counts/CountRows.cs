namespace BlockStacking.Files.Reading;

/// <summary>Reads the rows of stock counts into a ledger.</summary>
internal sealed class CountRows(Ledger ledger) : IRowReader
{
    private static readonly Unit OnePallet = new(UnitKind.Pallet, 1, "pallets");

    private readonly HashSet<(string Id, double Time)> pallets = [];

    public Ledger Ledger => ledger;

    public PeriodFlows Flows { get; } = new();

    public RunningStock Running { get; } = new(ledger);

    public Action<Item> ReaderOf(TableRows rows)
    {
        var palletIds = rows.Reading[Field.PalletId];
        var column = palletIds ?? rows.Reading[Field.Stock]!;
        var placeInHand = ledger.Places.ReaderOf(rows);
        var merged = new MergedQuantities(rows);
        var figures = new List<(double Amount, AmountSource Source)>();
        return item =>
        {
            if (palletIds is null)
            {
                ReadFigures(rows, column, figures);
            }
            else
            {
                ReadPallet(rows, palletIds, figures);
            }

            var time = figures.Count == 0 ? 0 : rows.Times.Read();
            if (!rows.IsSound(item))
            {
                return;
            }

            if (figures.Count == 0)
            {
                rows.Log.LeaveOut(palletIds is null ? LeftOut.NoFigures : LeftOut.NoPalletId, rows.Row.Number);
            }
            else if (palletIds is not null && figures[0].Amount > 0 && !pallets.Add((rows.Row.Text(palletIds.Index), time)))
            {
                rows.Log.LeaveOut(LeftOut.SamePallet, rows.Row.Number);
            }
            else if (!merged.Repeats(column, time))
            {
                var total = 0d;
                foreach (var (amount, source) in figures)
                {
                    ledger.Add(ledger.EntryOf(rows, time, amount, source, placeInHand()));
                    total += amount;
                }

                Flows.Read(rows, item, total);
                Running.Read(rows, total);
            }
        };
    }

    /// <summary>The row's stock, and that of any further columns. Each keeps its unit, as loose cases do beside full pallets.</summary>
    private static void ReadFigures(TableRows rows, Column column, List<(double Amount, AmountSource Source)> figures)
    {
        figures.Clear();

        // A dash in a count is a zero; an empty cell may be a SKU that was not counted.
        var stock = rows.Numbers.Optional(column) ?? (rows.Row[column.Index] is "-" or "–" or "—" ? 0 : null);
        var source = new AmountSource(column, rows.Numbers.UnitOf(column), null);
        if (stock is not null)
        {
            figures.Add((stock.Value, source));
        }

        foreach (var (further, _) in rows.Reading.Flows)
        {
            if (rows.Numbers.Optional(further) is { } more)
            {
                figures.Add((more, rows.Numbers.UnitOf(further) is { } unit ? new AmountSource(further, unit, null) : source));
            }
        }
    }

    private static void ReadPallet(TableRows rows, Column ids, List<(double Amount, AmountSource Source)> figures)
    {
        figures.Clear();
        var isEmpty = rows.Numbers.Peek(rows.Reading[Field.Stock]) <= 0;
        if (isEmpty || (rows.Row.Text(ids.Index) is { Length: > 0 } id && !CellText.IsNothing(id)))
        {
            figures.Add((isEmpty ? 0 : 1, new AmountSource(ids, OnePallet, null)));
        }
    }
}
