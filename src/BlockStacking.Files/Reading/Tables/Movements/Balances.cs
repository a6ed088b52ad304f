using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A ledger's running balances. They must agree with its movements, and then they give the opening stock.</summary>
internal sealed class Balances(Scan scan, MovementLog log)
{
    private readonly Ledger ledger = log.Ledger;
    private readonly IReadOnlyList<double> byRow = log.Balances;

    public static ReadingChoice TrustChoice => new("the balances are right, so correct the movements by them", [Flags.Trust, "balances"]);

    public static ReadingChoice MovementsChoice =>
        new("the movements are right, and the balances give the opening stock", [Flags.Trust, "movements"]);

    /// <summary>What the balances are counted in.</summary>
    public HashSet<Counted> Quantities()
    {
        var lastSources = Enumerable.Repeat(-1, scan.Items.Count).ToArray();
        var quantities = new HashSet<Counted>();
        foreach (var entry in byRow.Count == 0 ? [] : ledger.Entries)
        {
            if (lastSources[entry.Sku] != entry.Source && HasBalance(entry))
            {
                lastSources[entry.Sku] = entry.Source;
                quantities.Add(QuantityOf(entry));
            }
        }

        return quantities;
    }

    /// <summary>
    /// The opening pallets that the balances imply, by SKU. Where they disagree with the movements, and the user has not
    /// said which to trust, that is asked and the result is null.
    /// </summary>
    public (Dictionary<int, double>? Pallets, Remark[] Remarks) Opening()
    {
        if (byRow.Count == 0)
        {
            return ([], []);
        }

        var column = scan.Column(Field.Balance)!.Label;
        var saysBefore = scan.Column(Field.Balance)!.Heading.Meaning.Names(Field.OpeningStock);
        var isNewestFirst = ledger.IsNewestFirst;
        var best = BestReconciliation(isNewestFirst, saysBefore);
        var asBefore = Places.Scopes(scan).Select(scope => Reconcile(scope, isNewestFirst, areBefore: true, mostMismatches: 0));
        var before = saysBefore || best.Mismatches.Count == 0 ? null : asBefore.FirstOrDefault(other => other.Mismatches.Count == 0);
        var (accounts, mismatches) = before ?? best;
        var pallets = accounts.Where(pair => pair.Value.Opening is not null)
            .GroupBy(pair => pair.Key.Sku, pair => pair.Value.Opening!.Value)
            .ToDictionary(group => group.Key, group => group.Sum());
        if (mismatches.Count == 0)
        {
            var agree = Remark.Note($"The balances in column {column} agree with the movements, and give the opening stock.");
            return (pallets, before is null ? [agree] : [Remark.Note($"Column {column} holds the stock before each movement."), agree]);
        }

        if (scan.Options.Trust == LedgerTrust.Balances)
        {
            mismatches.ForEach(mismatch => ledger.Entries[mismatch.Entry].Amount += mismatch.Correction);
            var row = ledger.Entries[mismatches.MaxBy(mismatch => Math.Abs(mismatch.Correction)).Entry].Row;
            var corrected = $"Corrected {Wording.Count(mismatches.Count, "movement")} to agree with the balances in column {column}. "
                + Invariant($"Check the largest correction, in row {scan.RowNumber(row)}.");
            return (pallets, [Remark.Doubt(Topic.BalancesDisagree, scan.SpotOf(row, Field.Balance), corrected)]);
        }

        var cause = $"The balances in column {column} give only the opening stock. "
            + $"They disagree with the movements in {Wording.Count(mismatches.Count, "row")}.";
        return scan.Options.Trust == LedgerTrust.Movements
            ? (pallets, [Remark.Doubt(Topic.BalancesDisagree, scan.Column(Field.Balance)!.Spot, cause)])
            : (null, [Ask(mismatches, isMostlyWrong: mismatches.Count > Math.Max(3, best.Agreements))]);
    }

    // A balance may run over the whole SKU, or over its stock at one site, in one bin or of one lot.
    private Reconciliation BestReconciliation(bool isNewestFirst, bool areBefore)
    {
        var best = Reconcile(default, isNewestFirst, areBefore);
        foreach (var scope in Places.Scopes(scan).Skip(1).TakeWhile(_ => best.Mismatches.Count > 0))
        {
            var other = Reconcile(scope, isNewestFirst, areBefore);
            best = other.Mismatches.Count == 0 || other.Agreements > best.Agreements ? other : best;
        }

        return best;
    }

    private Reconciliation Reconcile(Places.Scope scope, bool isNewestFirst, bool areBefore, int mostMismatches = int.MaxValue)
    {
        var result = new Reconciliation([], []);
        var touched = new List<BalanceAccount>();
        foreach (var moment in ledger.Moments().TakeWhile(_ => result.Mismatches.Count <= mostMismatches))
        {
            for (var place = moment.Start.Value; place < moment.End.Value; place++)
            {
                var entry = ledger.Entries[place];
                var key = (entry.Sku, scope.Of(ledger.Places[entry.Place]));
                var account = result.Accounts.GetValueOrDefault(key) ?? (result.Accounts[key] = new BalanceAccount(isNewestFirst));
                account.Move(entry.Amount);
                if (HasBalance(entry))
                {
                    var perPallet = PerPallet(entry);
                    var after = (byRow[entry.Row] / perPallet) + (areBefore ? entry.Amount : 0);
                    account.State(new StatedBalance(after, entry.Amount, place, perPallet));
                    touched.Add(account);
                }
            }

            foreach (var account in touched)
            {
                if (account.CloseMoment() is { } mismatch)
                {
                    result.Mismatches.Add(mismatch);
                }
            }

            touched.Clear();
        }

        return result;
    }

    private bool HasBalance(Entry entry) => entry.Row < byRow.Count && !double.IsNaN(byRow[entry.Row]) && !scan.Items[entry.Sku].IsFaulty;

    private double PerPallet(Entry entry) => scan.Packs.Convert(QuantityOf(entry)).PerPallet;

    private Counted QuantityOf(Entry entry)
    {
        var source = ledger.SourceOf(entry);
        var own = scan.TableOf(entry.Row).Reading[Field.Balance]?.Heading.Measure.Unit;

        // A balance is in the unit of the quantities, unless both name theirs.
        var unit = own is not null && (source.Unit is not null || own.Kind == UnitKind.Pallet) ? own : source.Unit;
        return new Counted(scan.Items[entry.Sku], source.Column, unit);
    }

    private Remark Ask(List<BalanceMismatch> mismatches, bool isMostlyWrong)
    {
        var entry = ledger.Entries[mismatches[0].Entry];
        var expected = byRow[entry.Row] - (mismatches[0].Correction * PerPallet(entry));
        var others = mismatches.Count > 1 ? $" They also differ in {Wording.Count(mismatches.Count - 1, "other row")}." : "";
        var cause = Invariant($"The balance is {byRow[entry.Row]:0.######}, but the movements up to here give {expected:0.######}.");
        var remedy = isMostlyWrong
            ? "Most rows differ, so the column may hold money or a total of all SKUs, or a direction may be misread."
            : "Rows may be missing, or a direction misread.";
        var reading = scan.TableOf(entry.Row).Reading;
        var ignore = reading.Choice(Field.Balance, null, "the column is not the SKU's stock, so ignore it");
        var asCounts = reading.Choice(Field.Stock, reading[Field.Balance], "the column holds counts, and the rows are no ledger");
        return Remark.Question(
            Topic.BalancesDisagree,
            scan.SpotOf(entry.Row, Field.Balance, scan.Items[entry.Sku]),
            cause + others,
            remedy,
            isMostlyWrong ? [ignore, TrustChoice, MovementsChoice, asCounts] : [TrustChoice, MovementsChoice, ignore, asCounts]);
    }

    private sealed record Reconciliation(
        Dictionary<(int Sku, (int, int, int) Scope), BalanceAccount> Accounts, List<BalanceMismatch> Mismatches)
    {
        public long Agreements => Accounts.Values.Sum(account => (long)account.Agreements);
    }
}
