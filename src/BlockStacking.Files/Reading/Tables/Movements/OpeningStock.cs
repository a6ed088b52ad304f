using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stock before the first movement, from what the file says or by inference.</summary>
internal sealed class OpeningStock(Pass pass, Ledger ledger)
{
    private const double Slack = 1e-6;

    private static readonly ReadingChoice InferChoice =
        new("each SKU opens with the least stock that never goes negative", [Flags.InferOpening]);
    private static readonly ReadingChoice DetailsChoice =
        new("a table with the columns sku and opening_stock", [Flags.SkuDetails, "FILE"]) { NeedsValue = true };

    private readonly Dictionary<int, Detail> broughtForward = [];

    public OpeningRows Rows { get; } = new(pass, ledger);

    /// <summary>Whether the file says anything of the opening stock.</summary>
    public bool IsGiven { get; private set; }

    /// <summary>Takes note of a balance that stands above a SKU's first row.</summary>
    public void BringForward(TableRows rows, Item item, double balance)
    {
        var column = rows.Reading.Amounts.FirstOrDefault() ?? rows.Reading[Field.Balance]!;
        broughtForward[item.Index] = new Detail(balance, column, rows.Numbers.UnitOf(column));
    }

    /// <summary>Each SKU's opening pallets.</summary>
    /// <param name="fromBalances">What the running balances imply, by SKU.</param>
    /// <param name="mayAsk">Whether stock that goes negative is certainly a fault of the file, and not of an open question.</param>
    public double[] Settle(Dictionary<int, double> fromBalances, bool mayAsk)
    {
        var fromRows = Rows.PalletsBySku();

        AddBroughtForward(fromRows, fromBalances);

        double? Stated(int sku) =>
            InPallets(pass.Catalog.Items[sku], Field.OpeningStock) ?? (fromRows.TryGetValue(sku, out var sum) ? sum : null);
        var fromStocktakes = pass.Options.Stocktake.Count > 0 ? Stocktakes.Apply(ledger, Stated) : [];
        var (lowest, net) = NetMovements();
        var opening = new double[lowest.Length];
        var inferred = new List<Item>();
        var overdrawn = new List<Item>();
        foreach (var item in pass.Catalog.Items)
        {
            double? counted = fromStocktakes.TryGetValue(item.Index, out var pallets) ? pallets : null;
            var given = Given(item, fromRows, fromBalances) ?? counted ?? (InPallets(item, Field.ClosingStock) - net[item.Index]);
            IsGiven |= given is not null;
            opening[item.Index] = given ?? -lowest[item.Index].Net;
            if (lowest[item.Index].Net + (given ?? 0) < -Slack && !item.IsFaulty)
            {
                (given is null ? inferred : overdrawn).Add(item);
            }
        }

        if (mayAsk)
        {
            TellOfInferred(inferred, lowest);
            TellOfOverdrawn(overdrawn, lowest, opening, fromBalances);
        }

        Rows.WarnOfDates();
        return opening;
    }

    // Where the newest row comes first, such a balance ends the SKU before. One that the balances include adds nothing.
    private void AddBroughtForward(Dictionary<int, double> fromRows, Dictionary<int, double> fromBalances)
    {
        if (broughtForward.Count == 0 || ledger.IsNewestFirst)
        {
            return;
        }

        foreach (var (sku, detail) in broughtForward.Where(pair => Math.Abs(fromBalances.GetValueOrDefault(pair.Key)) < Slack))
        {
            fromRows.TryAdd(sku, detail.Value / pass.Packs.PerPallet(pass.Catalog.Items[sku], detail.Column, detail.Unit));
        }
    }

    private double? InPallets(Item item, Field field) =>
        item[field] is { } detail ? detail.Value / pass.Packs.PerPallet(item, detail.Column, detail.Unit) : null;

    private double? Given(Item item, Dictionary<int, double> fromRows, Dictionary<int, double> fromBalances)
    {
        var inColumn = InPallets(item, Field.OpeningStock);
        double? inRows = fromRows.TryGetValue(item.Index, out var sum) ? sum : null;
        double? inBalances = fromBalances.TryGetValue(item.Index, out var implied) ? implied : null;
        if (Math.Abs((inColumn - inRows) ?? 0) > Slack)
        {
            pass.Catalog.Report(item, Field.OpeningStock, "The column and the SKU's opening rows disagree.", "Keep one of them.");
        }

        if (pass.Options.Trust == LedgerTrust.Balances && inBalances is not null)
        {
            return inBalances;
        }

        if (pass.Options.Trust is null && Math.Abs(((inColumn ?? inRows) - inBalances) ?? 0) > 0.011)
        {
            pass.Log.Ask(
                Topic.BalancesDisagree,
                new Finding(
                    "The opening stock that is given differs from the one that the running balances imply.",
                    "",
                    new Spot(Field: Field.Balance.Name)),
                Balances.MovementsChoice with { Meaning = "trust the opening stock" },
                Balances.TrustChoice);
        }

        return inColumn ?? inRows ?? inBalances;
    }

    private void TellOfInferred(List<Item> inferred, (double Net, Entry Entry)[] lowest)
    {
        if (inferred.Count > 0 && !pass.Options.InferOpening)
        {
            var others = inferred.Count > 1 ? $" So does that of {Wording.Count(inferred.Count - 1, "other SKU")}." : "";
            pass.Log.Ask(
                Topic.NegativeStock,
                Negative(
                    inferred[0],
                    lowest,
                    0,
                    others,
                    Advice.PreferOpeningStock),
                KeepCancelled().Prepend(InferChoice));
        }
        else if (inferred.Count > 0)
        {
            pass.Log.Warn(
                Topic.OpeningStock,
                default,
                $"The opening stock of {Wording.Count(inferred.Count, "SKU")} was inferred as the least that fits. "
                + "Stock that never moved is not seen.");
        }
        else if (!IsGiven)
        {
            const string Cause = "No opening stock was given, so every SKU starts empty.";
            if (pass.Tables[0].Reading.IsOurFormat || pass.Options.InferOpening)
            {
                pass.Log.Note(Sentence.Join(Cause, Advice.GiveOpeningStock));
            }
            else
            {
                var confirm = InferChoice with { Meaning = "the warehouse was empty", Confirms = true };
                ReadingChoice[] choices = pass.Options.SkuDetails is null ? [confirm, DetailsChoice] : [confirm];
                pass.Log.Warn(Topic.OpeningStock, default, Cause, Advice.GiveOpeningStock, choices);
            }
        }
    }

    private IEnumerable<ReadingChoice> KeepCancelled()
    {
        var reading = pass.Tables[0].Reading;
        if (reading.Has(Field.Status) && pass.Log.Remarks.LeftOut.Any(rows => rows.Reason == LeftOut.Cancelled))
        {
            yield return reading.Choice(Field.Status, null, "the rows that were left out for their status did move stock");
        }
    }

    // Stock systems let a balance go below 0 while receipts wait to be booked.
    private void TellOfOverdrawn(
        List<Item> overdrawn, (double Net, Entry Entry)[] lowest, double[] opening, Dictionary<int, double> fromBalances)
    {
        var byBalance = overdrawn.FindAll(item => fromBalances.ContainsKey(item.Index));
        if (byBalance.Count > 0)
        {
            var cause =
                $"The balance of {Wording.Quoted(byBalance.Select(item => item.Name), 3)} goes negative, which was taken as no stock.";
            var ignore = pass.Tables[0].Reading.ColumnFlag(Field.Balance, null);
            var fromNothing = new ReadingChoice(
                $"the balances only add up the movements, and {InferChoice.Meaning}", [.. ignore, .. InferChoice.Arguments]);
            ReadingChoice[] choices =
                pass.Options.Trust is null ? [Balances.TrustChoice with { Meaning = "that is so", Confirms = true }, fromNothing] : [];

            // A spreadsheet's running sum starts from 0, whatever was on hand.
            var runsFromZero = fromBalances.Values.All(pallets => Math.Abs(pallets) < Slack) && 2 * byBalance.Count > fromBalances.Count;
            var spot = pass.SpotOf(lowest[byBalance[0].Index].Entry.Row, Field.Balance);
            pass.Log.Warn(Topic.NegativeStock, spot, cause, "", choices, isEven: runsFromZero && pass.Options.Trust is null);
        }

        foreach (var item in overdrawn.Except(byBalance))
        {
            var stock = item[Field.ClosingStock] is null ? "opening" : "closing";
            pass.Log.Add(Negative(item, lowest, opening[item.Index], "", $"Raise its {stock} stock, or correct the movements."));
        }
    }

    private Finding Negative(Item item, (double Net, Entry Entry)[] lowest, double opening, string more, Sentence remedy)
    {
        var (net, entry) = lowest[item.Index];
        var source = ledger.SourceOf(entry);
        var units = (opening + net) * pass.Packs.PerPallet(item, source.Column, source.Unit);
        var cause = Invariant($"Stock goes negative, to {units:0.######}, at {pass.Timeline.Moment(entry.Time)}.{more}");
        return pass.Problem(entry.Row, item, source.Column.Field ?? Field.Direction, cause, remedy);
    }

    /// <summary>
    /// Each SKU's lowest net movement with where it is reached, and its last. Within one moment only the level after all rows counts.
    /// </summary>
    private ((double Net, Entry Entry)[] Lowest, double[] Last) NetMovements()
    {
        var net = new double[pass.Catalog.Items.Count];
        var lowest = new (double Net, Entry Entry)[net.Length];
        var entries = ledger.Entries;
        for (int start = 0, end; start < entries.Length; start = end)
        {
            end = ledger.EndOfMoment(start);
            foreach (ref var entry in entries[start..end])
            {
                net[entry.Sku] += entry.Amount;
            }

            foreach (ref var entry in entries[start..end])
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
