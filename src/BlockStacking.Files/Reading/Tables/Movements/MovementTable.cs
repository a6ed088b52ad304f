namespace BlockStacking.Files.Reading;

/// <summary>Reads arrivals and departures. The window runs from the first movement to the last.</summary>
internal static class MovementTable
{
    public static (Scan, Contents) Build(Scan scan, MovementLog log)
    {
        var ledger = log.Ledger;
        var (signs, ofDirections) = Directions(log.Tables);
        scan = scan.With(ofDirections);
        if (signs.ContainsValue(0))
        {
            bool IsNeutral(Entry entry) => ledger.SourceOf(entry).Word is { } word && signs.GetValueOrDefault(word, 1) == 0;
            scan = ledger.LeaveOut(scan, LeftOut.Neutral, IsNeutral);
        }

        Entry[] openingRows = [.. log.OpeningRows.Entries];
        Counted[] levels =
            [.. new Balances(scan, log).Quantities(), .. ledger.ToPallets(scan, openingRows, signs), .. OpeningStock.Quantities(scan)];
        scan = HistoryTable.Order(scan, ledger, signs, levels);
        (scan, var replay) = ledger.Entries.IsEmpty ? (scan, null) : Replay(scan, log, openingRows, ofDirections.StopReading);
        return HistoryTable.Finish(scan, ledger, replay);
    }

    /// <summary>What the quantities of each direction word are multiplied by: 1, −1, or 0 if they move no stock.</summary>
    private static (Dictionary<WordUse, int>, List<Remark>) Directions(IReadOnlyList<MovementRows> tables)
    {
        // A file of one month's signed movements may happen to hold only arrivals, whatever it is called.
        var anyIsSigned = tables.Any(table => !table.IsNamed && table.Table.Reading.Flows.Count != 1);
        Signs SignsOf(MovementRows table)
        {
            bool OthersHave(Direction direction) =>
                tables.Any(other => other != table && other.Words.Any(word => word.Direction == direction));
            var hasMeaninglessName = table.IsNamed && table.Words.All(word => word.Direction is null);
            var isPlain = hasMeaninglessName && (anyIsSigned || table.Words.Any(word => word.Negatives > 0));
            return new Signs(table.Table.Reading, isPlain ? [] : table.Words, OthersHave(Direction.Out), OthersHave(Direction.In));
        }

        var signs = tables.Select(SignsOf).ToList();
        var remarks = tables.SelectMany((table, place) => signs[place].Tell()
            .Concat([table.Locations?.Tell(), ClosingRows(table)])
            .OfType<Remark>()
            .Select(remark => remark.After(table.Table.Prefix)));
        return (signs.SelectMany(one => one.ByWord).ToDictionary(), [.. remarks]);
    }

    private static (Scan, Replay?) Replay(Scan scan, MovementLog log, Entry[] openingRows, bool directionsAreOpen)
    {
        var ledger = log.Ledger;
        var entries = ledger.Entries;
        var hasBadRows = scan.Remarks.Problems.Any(problem => problem.Topic != Topic.MixedUnits);
        var ofFlows = directionsAreOpen || hasBadRows ? [] : FlowAudit.Check(scan, log);
        var isOneWay = ofFlows.StopReading;
        scan = scan.With(ofFlows);
        if (entries[0].Time == entries[^1].Time)
        {
            var problem = Remark.Problem(default, "The movements span no time.", "Give movements from at least two dates.");
            return (isOneWay || scan.Remarks.HasProblems ? scan : scan.With(problem), null);
        }

        // While a value or a direction is open, balances that disagree and stock that goes negative mean nothing.
        var areValuesSure = !directionsAreOpen && !scan.Remarks.Any(remark => remark.Topic is Topic.DateOrder or Topic.DecimalMark);
        var (fromBalances, ofBalances) = areValuesSure && !isOneWay ? new Balances(scan, log).Opening() : (null, []);
        var mayAsk = !isOneWay && (fromBalances is not null || scan.Column(Field.Balance) is null);
        var (pallets, ofOpening) = new OpeningStock(scan, log, openingRows, fromBalances ?? []).Settle(mayAsk);
        scan = scan.With([.. ofBalances, .. ofOpening, .. log.OpeningRows.Check(scan), .. HistoryTable.CheckFractions(scan, ledger)]);

        var (levels, ofLimit) = RoundToWholePallets(scan, ledger, pallets);
        var isSettled = areValuesSure && !isOneWay && !scan.LacksPackSizes && !scan.IsProvisional;
        scan = scan.With([.. ofLimit, .. isSettled ? FlowAudit.CheckDepartures(entries) : []]);

        // The history copies its changes, so a list of them here would double their memory.
        var lots = new LotNumbers(ledger.Places, levels.Length);
        var openingLots = lots.Opening(openingRows, levels, entries[0].Time);
        return (scan, new Replay(levels, () => ledger.Moving().Select(lots.ChangeOf), entries[^1].Time) { OpeningLots = openingLots });
    }

    // A plan with a closing stock for each period states its stock, and need not have it inferred.
    private static Remark? ClosingRows(MovementRows table)
    {
        var reading = table.Table.Reading;
        var closing = table.Words.FirstOrDefault(word => word.Direction == Direction.Closing);
        if (closing is null || reading[Field.Direction] is not { } column || column.Values.Share(cell => cell.Text == closing.Text) <= 0.15)
        {
            return null;
        }

        var asCounts = new ReadingChoice("plan them as counts", reading.WhereFlag(column, closing.Text));
        return Remark.Doubt(Topic.ClosingRows, column.Spot, $"The rows of {Wording.Quoted(closing.Text)} were not used.", asCounts);
    }

    /// <summary>Makes each amount the change in its SKU's whole pallets, and gives the whole pallets at the start.</summary>
    private static (int[], IEnumerable<Remark>) RoundToWholePallets(Scan scan, Ledger ledger, double[] opening)
    {
        var limit = new StockLimit(scan);
        int[] start = [.. scan.Items.Select(item => limit.WholePallets(opening[item.Index], item.Index, item.Row, Field.OpeningStock))];
        int[] levels = [.. start];
        double[] pallets = [.. opening];
        foreach (ref var entry in ledger.Entries)
        {
            pallets[entry.Sku] += entry.Amount;
            var level = limit.WholePallets(pallets[entry.Sku], entry.Sku, entry.Row, Field.Quantity);
            entry.Amount = level - levels[entry.Sku];
            levels[entry.Sku] = level;
        }

        return (start, limit.Problems);
    }
}
