using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stock before the first movement, from what the file says or by inference.</summary>
/// <param name="scan">The rows.</param>
/// <param name="log">The movements, in pallets and in time order.</param>
/// <param name="openingRows">The rows of opening stock, in pallets.</param>
/// <param name="fromBalances">What the running balances imply, by SKU.</param>
internal sealed class OpeningStock(Scan scan, MovementLog log, Entry[] openingRows, Dictionary<int, double> fromBalances)
{
    private const double Slack = 1e-6;

    private static readonly ReadingChoice InferChoice =
        new("each SKU opens with the least stock that never goes negative", [Flags.InferOpening]);
    private static readonly ReadingChoice DetailsChoice =
        new("a table with the columns sku and opening_stock", [Flags.SkuDetails, "FILE"]) { NeedsValue = true };

    private readonly Ledger ledger = log.Ledger;

    private bool OpeningRowsAreArrivals => scan.Options.Inbound.Any(word => Vocabulary.Word("opening").Has(Words.Key(word)));

    /// <summary>What the columns of opening and closing stock are counted in.</summary>
    public static IEnumerable<Counted> Quantities(Scan scan) =>
        from item in scan.Items
        let stock = item[Field.OpeningStock] ?? item[Field.ClosingStock]
        where stock is not null
        select new Counted(item, stock.Column, stock.Unit);

    /// <summary>Each SKU's opening pallets.</summary>
    /// <param name="mayAsk">Whether stock that goes negative is certainly a fault of the file, and not of an open question.</param>
    public (double[] Pallets, Remark[] Remarks) Settle(bool mayAsk)
    {
        var fromRows = FromRows();
        double? Stated(int sku) => InPallets(scan.Items[sku], Field.OpeningStock) ?? Of(fromRows, sku);
        var fromStocktakes = scan.Options.Stocktake.Count > 0 ? Stocktakes.Apply(ledger, Stated) : [];
        var (lowest, net) = NetMovements();
        double? Given(Item item) =>
            (scan.Options.Trust == LedgerTrust.Balances ? Of(fromBalances, item.Index) : null)
            ?? Stated(item.Index)
            ?? Of(fromBalances, item.Index)
            ?? Of(fromStocktakes, item.Index)
            ?? (InPallets(item, Field.ClosingStock) - net[item.Index]);

        var given = scan.Items.Select(Given).ToArray();
        double[] opening = [.. given.Select((pallets, sku) => pallets ?? -lowest[sku].Net)];
        var negative = scan.Items.Where(item => lowest[item.Index].Net + (given[item.Index] ?? 0) < -Slack && !item.IsFaulty)
            .ToLookup(item => given[item.Index] is not null);
        var ofInferred = Inferred([.. negative[false]], lowest, isAnyGiven: given.Any(pallets => pallets is not null));
        var ofNegative = mayAsk ? ofInferred.Concat(Overdrawn([.. negative[true]], lowest, opening)) : [];
        return (opening, [.. Disagreements(fromRows), .. ofNegative]);
    }

    private static double? Of(Dictionary<int, double> pallets, int sku) => pallets.TryGetValue(sku, out var found) ? found : null;

    // Where the newest row comes first, a balance brought forward ends the SKU before. One that the balances include adds nothing.
    private Dictionary<int, double> FromRows()
    {
        var fromRows = openingRows.GroupBy(entry => entry.Sku).ToDictionary(rows => rows.Key, rows => rows.Sum(entry => entry.Amount));
        var above = log.BroughtForward.Where(pair => Math.Abs(fromBalances.GetValueOrDefault(pair.Key.Index)) < Slack).ToList();
        foreach (var (item, detail) in above.Count == 0 || ledger.IsNewestFirst ? [] : above)
        {
            fromRows.TryAdd(item.Index, detail.Value / scan.Packs.PerPallet(item, detail.Column, detail.Unit));
        }

        return fromRows;
    }

    private double? InPallets(Item item, Field field) =>
        item[field] is { } detail ? detail.Value / scan.Packs.PerPallet(item, detail.Column, detail.Unit) : null;

    private IEnumerable<Remark> Disagreements(Dictionary<int, double> fromRows)
    {
        static bool Differ(double? first, double? second, double slack) => Math.Abs((first - second) ?? 0) > slack;
        foreach (var item in scan.Items.Where(item => Differ(InPallets(item, Field.OpeningStock), Of(fromRows, item.Index), Slack)))
        {
            const string Cause = "The column and the SKU's opening rows disagree.";
            yield return Remark.Problem(scan.SpotOf(item, Field.OpeningStock), Cause, "Keep one of them.");
        }

        bool DiffersFromBalances(Item item) =>
            Differ(InPallets(item, Field.OpeningStock) ?? Of(fromRows, item.Index), Of(fromBalances, item.Index), 0.011);
        if (scan.Options.Trust is null && scan.Items.Any(DiffersFromBalances))
        {
            yield return Remark.Question(
                Topic.BalancesDisagree,
                new Spot(Field: Field.Balance.Name),
                "The opening stock that is given differs from the one that the running balances imply.",
                Balances.MovementsChoice with { Meaning = "trust the opening stock" },
                Balances.TrustChoice);
        }
    }

    private IEnumerable<Remark> Inferred(List<Item> inferred, (double Net, Entry Entry)[] lowest, bool isAnyGiven)
    {
        if (inferred.Count > 0 && !scan.Options.InferOpening)
        {
            const string Remedy =
                "Stock that never moved is then not seen, so an opening_stock column, here or in the SKU details, is better.";
            var others = inferred.Count > 1 ? $" So does that of {Wording.Count(inferred.Count - 1, "other SKU")}." : "";
            var (spot, cause) = Negative(inferred[0], lowest, 0);
            var question = Remark.Question(Topic.NegativeStock, spot, cause + others, Remedy, KeepCancelled().Prepend(InferChoice));
            yield return question with { Flag = Flags.SkuDetails };
        }
        else if (inferred.Count > 0)
        {
            var cause = $"The opening stock of {Wording.Count(inferred.Count, "SKU")} was inferred as the least that fits. "
                + "Stock that never moved is not seen.";
            yield return Remark.Doubt(Topic.OpeningStock, default, cause);
        }
        else if (!isAnyGiven && !OpeningRowsAreArrivals)
        {
            const string Cause = "No opening stock was given, so every SKU starts empty.";
            var confirm = InferChoice with { Meaning = "the warehouse was empty", Confirms = true };
            ReadingChoice[] details = scan.Options.SkuDetails is null ? [DetailsChoice] : [];
            yield return scan.Reading.IsOurFormat || scan.Options.InferOpening
                ? Remark.Note(Cause, details)
                : Remark.Doubt(Topic.OpeningStock, default, Cause, [confirm, .. details]);
        }
    }

    private IEnumerable<ReadingChoice> KeepCancelled()
    {
        if (scan.Reading.Has(Field.Status) && LeftOut.In(scan.Remarks).Any(rows => rows.Reason == LeftOut.Cancelled))
        {
            yield return scan.Reading.Choice(Field.Status, null, "the rows that were left out for their status did move stock");
        }
    }

    // Stock systems let a balance go below 0 while receipts wait to be booked.
    private IEnumerable<Remark> Overdrawn(List<Item> overdrawn, (double Net, Entry Entry)[] lowest, double[] opening)
    {
        var byBalance = overdrawn.FindAll(item => fromBalances.ContainsKey(item.Index));
        if (byBalance.Count > 0)
        {
            // A spreadsheet's running sum starts from 0, whatever was on hand.
            var runsFromZero = fromBalances.Values.All(pallets => Math.Abs(pallets) < Slack) && 2 * byBalance.Count > fromBalances.Count;
            string[] inferring = [.. scan.Reading.ColumnFlag(Field.Balance, null), .. InferChoice.Arguments];
            var fromNothing = new ReadingChoice($"the balances only add up the movements, and {InferChoice.Meaning}", inferring);
            var confirm = Balances.TrustChoice with { Meaning = "that is so", Confirms = true };
            yield return Remark.Doubt(
                Topic.NegativeStock,
                scan.SpotOf(lowest[byBalance[0].Index].Entry.Row, Field.Balance),
                $"The balance of {Wording.Quoted(byBalance.Select(item => item.Name), 3)} goes negative, which was taken as no stock.",
                scan.Options.Trust is null ? [confirm, fromNothing with { IsAsLikely = runsFromZero }] : []);
        }

        foreach (var item in overdrawn.Except(byBalance))
        {
            var stock = item[Field.ClosingStock] is null ? "opening" : "closing";
            var (spot, cause) = Negative(item, lowest, opening[item.Index]);
            yield return Remark.Problem(spot, cause, $"Raise its {stock} stock, or correct the movements.");
        }
    }

    private (Spot, string Cause) Negative(Item item, (double Net, Entry Entry)[] lowest, double opening)
    {
        var (net, entry) = lowest[item.Index];
        var source = ledger.SourceOf(entry);
        var units = (opening + net) * scan.Packs.PerPallet(item, source.Column, source.Unit);
        var cause = Invariant($"Stock goes negative, to {units:0.######}, at {scan.Timeline.Moment(entry.Time)}.");
        return (scan.SpotOf(entry.Row, source.Column.Field ?? Field.Direction, item), cause);
    }

    /// <summary>
    /// Each SKU's lowest net movement with where it is reached, and its last. Within one moment only the level after all rows counts.
    /// </summary>
    private ((double Net, Entry Entry)[] Lowest, double[] Last) NetMovements()
    {
        var net = new double[scan.Items.Count];
        var lowest = new (double Net, Entry Entry)[net.Length];
        var entries = ledger.Entries;
        foreach (var moment in ledger.Moments())
        {
            foreach (ref var entry in entries[moment])
            {
                net[entry.Sku] += entry.Amount;
            }

            foreach (ref var entry in entries[moment])
            {
                if (entry.Amount < 0 && net[entry.Sku] < lowest[entry.Sku].Net)
                {
                    lowest[entry.Sku] = (net[entry.Sku], entry);
                }
            }
        }

        return (lowest, net);
    }
}
