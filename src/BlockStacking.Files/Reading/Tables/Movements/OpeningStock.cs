using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Settles each SKU's stock before the first movement, from what the file says or by inference.</summary>
internal sealed class OpeningStock(Pass pass, Ledger ledger)
{
    private const double Slack = 1e-6;

    public OpeningRows Rows { get; } = new(pass, ledger);

    /// <summary>Whether the file says anything of the opening stock.</summary>
    public bool IsGiven { get; private set; }

    /// <summary>Each SKU's opening pallets.</summary>
    /// <param name="fromBalances">What the running balances imply, by SKU.</param>
    /// <param name="mayAsk">Whether stock that goes negative is certainly a fault of the file, and not of an open question.</param>
    public double[] Settle(Dictionary<int, double> fromBalances, bool mayAsk)
    {
        var fromRows = Rows.PalletsBySku();
        var (lowest, net) = NetMovements();
        var opening = new double[lowest.Length];
        var inferred = new List<Item>();
        var overdrawn = new List<Item>();
        foreach (var item in pass.Catalog.Items)
        {
            var given = Given(item, fromRows, fromBalances) ?? (InPallets(item, Field.ClosingStock) - net[item.Index]);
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
                new InputProblem(
                    "The opening stock that is given differs from the one that the running balances imply.",
                    "")
                { Field = Field.Balance.Name },
                new ReadingChoice("trust the opening stock", ["--column", "balance="]),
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
                Negative(
                    inferred[0],
                    lowest,
                    0,
                    others,
                    "Stock that never moved is then not seen, so an opening_stock column, here or in --sku-details, is better."),
                KeepCancelled().Prepend(new("each SKU opens with the least stock that never goes negative", ["--infer-opening"])));
        }
        else if (inferred.Count > 0)
        {
            pass.Log.Warnings.Add(
                $"The opening stock of {Wording.Count(inferred.Count, "SKU")} was inferred as the least that fits. "
                + "Stock that never moved is not seen.");
        }
        else if (!IsGiven)
        {
            var isKnown = pass.Tables[0].Reading.IsOurFormat || pass.Options.InferOpening;
            (isKnown ? pass.Log.Notes : pass.Log.Warnings).Add(
                "No opening stock was given, so every SKU starts empty. If the warehouse was not, "
                + "give opening_stock in a column or in --sku-details.");
        }
    }

    private IEnumerable<ReadingChoice> KeepCancelled()
    {
        var reading = pass.Tables[0].Reading;
        if (reading.Has(Field.Status) && pass.Log.LeftOut.Any(rows => rows.Reason == LeftOut.Cancelled))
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
            pass.Log.Warnings.Add(
                $"The balance of {Wording.Quoted(byBalance.Select(item => item.Name), 3)} goes negative, which was taken as no stock.");
        }

        foreach (var item in overdrawn.Except(byBalance))
        {
            var stock = item[Field.ClosingStock] is null ? "opening" : "closing";
            pass.Log.Add(Negative(item, lowest, opening[item.Index], "", $"Raise its {stock} stock, or correct the movements."));
        }
    }

    private InputProblem Negative(Item item, (double Net, Entry Entry)[] lowest, double opening, string more, string remedy)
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
