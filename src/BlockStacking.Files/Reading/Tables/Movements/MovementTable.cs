using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Reads arrivals and departures. The window runs from the first movement to the last.</summary>
internal sealed class MovementTable : HistoryTable
{
    private readonly List<MovementRows> tables = [];
    private readonly OpeningStock opening;
    private readonly Balances balances;
    private readonly Dictionary<(int Sku, int Lot), int> lotNumbers = [];
    private int[] lotCounts = [];
    private bool directionsAreOpen;

    public MovementTable(Pass pass)
        : base(pass, InventoryKind.Movements)
    {
        opening = new OpeningStock(pass, Ledger);
        balances = new Balances(pass, Ledger);
    }

    protected override Action<Item> ReaderOf(TableRows rows)
    {
        var table = new MovementRows(rows, Pass.Tables.Count > 1, Ledger, opening, balances);
        tables.Add(table);
        return item =>
        {
            if (rows.Opening is { } above && item.Row == rows.Offset + rows.Row.Number)
            {
                opening.BringForward(rows, item, above.Balance);
            }

            table.Read();
            IsSound(rows, item);
        };
    }

    protected override void Settle()
    {
        // A file of one month's signed movements may happen to hold only arrivals, whatever it is called.
        var anyIsSigned = tables.Exists(table => !table.IsNamed && table.Rows.Reading.Flows.Count != 1);
        foreach (var table in tables)
        {
            bool OthersHave(Direction direction) =>
                tables.Exists(other => other != table && other.Words.Any(word => word.Direction == direction));
            var hasMeaninglessName = table.IsNamed && table.Words.All(word => word.Direction is null);
            var isPlain = hasMeaninglessName && (anyIsSigned || table.Words.Any(word => word.Negatives > 0));
            var signs = new Signs(table.Rows, isPlain ? [] : table.Words);
            signs.Settle(OthersHave(Direction.Out), OthersHave(Direction.In));
            table.Locations?.Tell();
            OfferClosingRows(table);
            directionsAreOpen |= signs.IsOpen || table.Locations?.IsOpen == true;
        }

        if (tables.Exists(table => table.Words.Any(word => word.Sign == 0)))
        {
            Ledger.RemoveAll(entry =>
            {
                var isNeutral = Ledger.SourceOf(entry).Word?.Sign == 0;
                if (isNeutral)
                {
                    Log.LeaveOut(LeftOut.Neutral, Pass.RowNumber(entry.Row));
                }

                return isNeutral;
            });
        }
    }

    protected override Replay? Run()
    {
        var entries = Ledger.Entries;
        var areValuesSure = !directionsAreOpen && Pass.Conventions is { Orders.Doubt: null, Marks.Doubt: null };
        var isSettled = areValuesSure && !Pass.Packs.IsOpen && !Pass.Tables.Any(table => table.Reading.IsProvisional);
        var isOneWay = !directionsAreOpen && !Log.HasProblems && FlowAudit.IsOneWay(Pass, Ledger, tables, opening.Rows.Entries.Count > 0);
        if (entries[0].Time == entries[^1].Time)
        {
            if (!isOneWay && !Log.HasProblems)
            {
                Log.Add(new Finding("The movements span no time.", "Give movements from at least two dates."));
            }

            return null;
        }

        var hasBalances = Pass.Column(Field.Balance) is not null;
        var fromBalances = areValuesSure && !isOneWay ? balances.Opening() : null;
        var pallets = opening.Settle(fromBalances ?? [], mayAsk: !isOneWay && (fromBalances is not null || !hasBalances));
        lotCounts = new int[Items.Count];
        var levels = Items.Select(
            item => WholePallets(pallets[item.Index], new Entry(0, 0, item.Index, item.Row, 0, 0), Field.OpeningStock)).ToArray();
        var openingLots = OpeningLots(levels, entries[0].Time);
        NoteFractions();
        RoundToWholePallets(pallets, [.. levels]);
        if (isSettled && !isOneWay)
        {
            FlowAudit.WarnIfLopsided(Log, entries);
        }

        // The history copies its changes, so a list of them here would double their memory.
        return new Replay(levels, () => Ledger.Moving().Select(ChangeOf), entries[^1].Time) { OpeningLots = openingLots };
    }

    // A plan with a closing stock for each period states its stock, and need not have it inferred.
    private void OfferClosingRows(MovementRows table)
    {
        var reading = table.Rows.Reading;
        var closing = table.Words.FirstOrDefault(word => word.Direction == Direction.Closing);
        if (closing is not null && reading[Field.Direction] is { } column && column.Values.Share(cell => cell.Text == closing.Text) > 0.15)
        {
            var asCounts = new ReadingChoice("plan them as counts", reading.WhereFlag(column, closing.Text));
            Log.Warn(
                Topic.ClosingRows,
                column.Spot,
                $"{table.Rows.Prefix}The rows of {Wording.Quoted(closing.Text)} were not used.",
                Advice.PlanAsCounts(asCounts),
                asCounts);
        }
    }

    /// <summary>Makes each amount the change in its SKU's whole pallets. It uses up both arrays of opening stock.</summary>
    private void RoundToWholePallets(double[] pallets, int[] levels)
    {
        foreach (ref var entry in Ledger.Entries)
        {
            pallets[entry.Sku] += entry.Amount;
            var level = WholePallets(pallets[entry.Sku], entry, Field.Quantity);
            entry.Amount = level - levels[entry.Sku];
            levels[entry.Sku] = level;
        }
    }

    private StockChange ChangeOf(Entry entry) => new(entry.Time, entry.Sku, (int)entry.Amount) { Batch = LotOf(entry) };

    /// <summary>The number of an entry's lot. Each SKU's lots count from 1, in the order in which they first arrive.</summary>
    private int LotOf(in Entry entry)
    {
        var lot = entry.Place == 0 ? 0 : Ledger.Places[entry.Place].Lot;
        var number = lot == 0 ? 0 : lotNumbers.GetValueOrDefault((entry.Sku, lot));
        var isFirstArrival = lot != 0 && number == 0 && entry.Amount > 0;
        if (isFirstArrival)
        {
            number = ++lotCounts[entry.Sku];
            lotNumbers[(entry.Sku, lot)] = number;
        }

        return number;
    }

    private List<StockChange> OpeningLots(int[] levels, double start)
    {
        var lots = new List<StockChange>();
        var bySku = opening.Rows.Entries.GroupBy(entry => entry.Sku);
        foreach (var rows in bySku.Where(rows => rows.Any(entry => Ledger.Places[entry.Place].Lot != 0)))
        {
            // Rounding the running sum makes the lots add up to the SKU's stock.
            var sum = 0d;
            var placed = 0;
            foreach (var lot in rows.GroupBy(entry => Ledger.Places[entry.Place].Lot))
            {
                sum += lot.Sum(entry => entry.Amount);
                var pallets = (int)Math.Min(Item.WholePallets(sum), levels[rows.Key]) - placed;
                placed += pallets;
                if (pallets > 0)
                {
                    lots.Add(new StockChange(start, rows.Key, pallets) { Batch = LotOf(lot.First()) });
                }
            }
        }

        return lots;
    }
}
