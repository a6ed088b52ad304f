using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads arrivals and departures. The window runs from the first movement to the last.</summary>
internal sealed class MovementTable(Pass pass) : HistoryTable(pass, InventoryKind.Movements)
{
    private const double Slack = 1e-6;

    private readonly SignedQuantities quantities = new(pass);
    private readonly Dictionary<int, double> openingRows = [];
    private readonly Dictionary<string, int> lotNumbers = [];
    private readonly int[] lotOfRow = new int[pass.Table.Has(Field.Lot) ? pass.Table.Grid.RowCount + 1 : 0];

    protected override void ReadRow(Item item)
    {
        var (direction, quantity) = quantities.Read();
        if (direction == Direction.Opening && !double.IsNaN(quantity))
        {
            openingRows[item.Index] = openingRows.GetValueOrDefault(item.Index) + quantity;
            return;
        }

        Add(item, Pass.Times.Read(), quantity);
        if (quantity > 0 && Table.Text(Field.Lot) is { Length: > 0 } lot && Table.Row < lotOfRow.Length)
        {
            lotNumbers.TryAdd(lot, lotNumbers.Count + 1);
            lotOfRow[Table.Row] = lotNumbers[lot];
        }
    }

    protected override (int[] Opening, List<StockChange> Changes, double End) Replay()
    {
        quantities.NoteWords();
        CheckWindow();
        Catalog.CheckUnits(Field.Quantity, Field.OpeningStock);
        var perPallet = Catalog.Items.Select(item => Catalog.UnitsPerPallet(item, Table.Column(Field.Quantity))).ToArray();
        NoteFractions(perPallet);
        var units = OpeningUnits(perPallet);
        var opening = Catalog.Items
            .Select(
                item => Pallets(units[item.Index], perPallet[item.Index], new Entry(0, 0, item.Index, item.Row), Field.OpeningStock))
            .ToArray();
        var (levels, changes, batches) = (opening.ToArray(), new List<StockChange>(Entries.Length), new BatchNumbers(opening.Length));
        for (int start = 0, end; start < Entries.Length; start = end)
        {
            end = EndOfMoment(start);
            foreach (var entry in Entries[start..end])
            {
                var level = Pallets(units[entry.Sku] += entry.Amount, perPallet[entry.Sku], entry, Field.Quantity);
                if (level != levels[entry.Sku])
                {
                    var batch = batches.Of(entry.Sku, entry.Row < lotOfRow.Length ? lotOfRow[entry.Row] : 0);
                    changes.Add(new StockChange(entry.Time, entry.Sku, level - levels[entry.Sku]) { Batch = batch });
                    levels[entry.Sku] = level;
                }
            }

            CheckNotNegative(Entries[start..end], units);
        }

        return (opening, changes, Entries.IsEmpty ? 0 : Entries[^1].Time);
    }

    private void CheckWindow()
    {
        if (Pass.Findings.HasProblems)
        {
            return;
        }

        var anyLeaves = false;
        foreach (var entry in Entries)
        {
            anyLeaves |= entry.Amount < 0;
        }

        if (!anyLeaves && !Table.Has(Field.Direction) && !Table.Has(Field.QuantityOut)
            && Table.Column(Field.Quantity) is { } column)
        {
            var remedy = $"If these are stock counts, give --column \"stock={column.Text}\". "
                + "If not, make departures negative or add a direction column.";
            throw new InvalidInputException(
                new InputProblem("No quantity is negative, so nothing ever leaves.", remedy) { Column = column.Label });
        }

        if (Entries.IsEmpty || Entries[0].Time == Entries[^1].Time)
        {
            throw new InvalidInputException("The movements span no time.", "Give movements from at least two dates.");
        }
    }

    // Within one moment the order of the rows means nothing, so only the level after all of them counts.
    private void CheckNotNegative(ReadOnlySpan<Entry> moment, double[] units)
    {
        foreach (var entry in moment)
        {
            if (entry.Amount < 0 && units[entry.Sku] < -Slack && !Catalog.Items[entry.Sku].IsFaulty)
            {
                ReportOnce(
                    entry,
                    new[] { Field.QuantityOut, Field.Quantity, Field.Direction }.First(Table.Has),
                    Invariant($"Stock goes negative, to {units[entry.Sku]:0.######}, at {Pass.Times.Moment(entry.Time)}."),
                    "Give its opening stock in an opening_stock column or with --sku-details, "
                    + "or let --infer-opening find the least that fits.");
            }
        }
    }

    /// <summary>Each SKU's opening stock, in the unit of the quantities.</summary>
    private double[] OpeningUnits(double[] perPallet)
    {
        var least = Pass.Options.InferOpening ? LeastOpening() : new double[perPallet.Length];
        var (units, inferred) = (new double[perPallet.Length], 0);
        foreach (var item in Catalog.Items)
        {
            var inColumn = item.OpeningStock * perPallet[item.Index] / Catalog.UnitsPerPallet(item, Catalog.Column(Field.OpeningStock));
            double? inRows = openingRows.TryGetValue(item.Index, out var sum) ? sum : null;
            if (Math.Abs((inColumn - inRows) ?? 0) > Slack)
            {
                Catalog.Report(item, Field.OpeningStock, "The column and the SKU's opening rows disagree.", "Keep one of them.");
            }

            units[item.Index] = inColumn ?? inRows ?? least[item.Index];
            inferred += (inColumn ?? inRows) is null && least[item.Index] > 0 ? 1 : 0;
        }

        if (inferred > 0)
        {
            Notes.Add(
                $"The opening stock of {Wording.Count(inferred, "SKU")} was inferred as the least that fits. "
                + "Stock that never moved is not seen.");
        }
        else if (!Pass.Options.InferOpening && openingRows.Count == 0 && Catalog.Column(Field.OpeningStock) is null)
        {
            Notes.Add("No opening stock was given, so every SKU starts empty.");
        }

        return units;
    }

    private double[] LeastOpening()
    {
        var (net, least) = (new double[Catalog.Items.Count], new double[Catalog.Items.Count]);
        for (int start = 0, end; start < Entries.Length; start = end)
        {
            end = EndOfMoment(start);
            foreach (var entry in Entries[start..end])
            {
                net[entry.Sku] += entry.Amount;
            }

            foreach (var entry in Entries[start..end])
            {
                least[entry.Sku] = Math.Max(least[entry.Sku], -net[entry.Sku]);
            }
        }

        return least;
    }

    /// <summary>Numbers each SKU's lots from 1, in the order in which they first arrive.</summary>
    private sealed class BatchNumbers(int skus)
    {
        private readonly Dictionary<(int Sku, int Lot), int> numbers = [];
        private readonly int[] counts = new int[skus];

        public int Of(int sku, int lot) =>
            lot == 0 ? 0 : numbers.TryGetValue((sku, lot), out var number) ? number : numbers[(sku, lot)] = ++counts[sku];
    }
}
