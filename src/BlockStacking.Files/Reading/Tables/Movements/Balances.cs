using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A ledger's running balances. They must agree with its movements, and then they give the opening stock.</summary>
internal sealed class Balances(Pass pass, Ledger ledger)
{
    private readonly List<double> byRow = [];

    public static ReadingChoice TrustChoice => new("the balances are right, so correct the movements by them", [Flags.Trust, "balances"]);

    public static ReadingChoice MovementsChoice =>
        new("the movements are right, and the balances give the opening stock", [Flags.Trust, "movements"]);

    public void Set(int row, double balance)
    {
        while (byRow.Count <= row)
        {
            byRow.Add(double.NaN);
        }

        byRow[row] = balance;
    }

    /// <summary>
    /// The opening pallets that the balances imply, by SKU. Where they disagree with the movements, and the user has not
    /// said which to trust, that is asked and the result is null.
    /// </summary>
    public Dictionary<int, double>? Opening()
    {
        if (byRow.Count == 0)
        {
            return [];
        }

        var column = pass.Column(Field.Balance)!.Label;
        var saysBefore = pass.Column(Field.Balance)!.Heading.Meaning.Names(Field.OpeningStock);
        var isNewestFirst = ledger.IsNewestFirst;
        var best = BestReconciliation(isNewestFirst, saysBefore);
        var asBefore = Places.Scopes(pass).Select(scope => Reconcile(scope, isNewestFirst, areBefore: true, mostMismatches: 0));
        if (!saysBefore && best.Mismatches.Count > 0 && asBefore.FirstOrDefault(other => other.Mismatches.Count == 0) is { } before)
        {
            best = before;
            pass.Log.Note($"Column {column} holds the stock before each movement.");
        }

        var (accounts, mismatches) = best;
        if (mismatches.Count == 0)
        {
            pass.Log.Note($"The balances in column {column} agree with the movements, and give the opening stock.");
        }
        else if (pass.Options.Trust == LedgerTrust.Balances)
        {
            mismatches.ForEach(mismatch => ledger.Entries[mismatch.Entry].Amount += mismatch.Correction);
            var largest = mismatches.MaxBy(mismatch => Math.Abs(mismatch.Correction));
            var row = ledger.Entries[largest.Entry].Row;
            pass.Log.Warn(
                Topic.BalancesDisagree,
                pass.SpotOf(row, Field.Balance),
                $"Corrected {Wording.Count(mismatches.Count, "movement")} to agree with the balances in column {column}. "
                + Invariant($"Check the largest correction, in row {pass.RowNumber(row)}."));
        }
        else if (pass.Options.Trust == LedgerTrust.Movements)
        {
            pass.Log.Warn(
                Topic.BalancesDisagree,
                pass.Column(Field.Balance)!.Spot,
                $"The balances in column {column} give only the opening stock. "
                + $"They disagree with the movements in {Wording.Count(mismatches.Count, "row")}.");
        }
        else
        {
            Ask(mismatches, isMostlyWrong: mismatches.Count > Math.Max(3, best.Agreements));
            return null;
        }

        return accounts.Where(pair => pair.Value.Opening is not null)
            .GroupBy(pair => pair.Key.Sku, pair => pair.Value.Opening!.Value)
            .ToDictionary(group => group.Key, group => group.Sum());
    }

    // A balance may run over the whole SKU, or over its stock at one site, in one bin or of one lot.
    private Reconciliation BestReconciliation(bool isNewestFirst, bool areBefore)
    {
        var best = Reconcile(default, isNewestFirst, areBefore);
        foreach (var scope in Places.Scopes(pass).Skip(1).TakeWhile(_ => best.Mismatches.Count > 0))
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
        for (int start = 0, end; start < ledger.Entries.Length && result.Mismatches.Count <= mostMismatches; start = end)
        {
            end = ledger.EndOfMoment(start);
            for (var place = start; place < end; place++)
            {
                var entry = ledger.Entries[place];
                var key = (entry.Sku, scope.Of(ledger.Places[entry.Place]));
                var account = result.Accounts.GetValueOrDefault(key) ?? (result.Accounts[key] = new BalanceAccount(isNewestFirst));
                account.Move(entry.Amount);
                if (entry.Row < byRow.Count && !double.IsNaN(byRow[entry.Row]) && !pass.Catalog.Items[entry.Sku].IsFaulty)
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

    private double PerPallet(Entry entry)
    {
        var source = ledger.SourceOf(entry);
        var own = pass.TableOf(entry.Row).Reading[Field.Balance]?.Heading.Measure.Unit;

        // A balance is in the unit of the quantities, unless both name theirs.
        var unit = own is not null && (source.Unit is not null || own.Kind == UnitKind.Pallet) ? own : source.Unit;
        return pass.Packs.PerPallet(pass.Catalog.Items[entry.Sku], source.Column, unit);
    }

    private void Ask(List<BalanceMismatch> mismatches, bool isMostlyWrong)
    {
        var entry = ledger.Entries[mismatches[0].Entry];
        var expected = byRow[entry.Row] - (mismatches[0].Correction * PerPallet(entry));
        var others = mismatches.Count > 1 ? $" They also differ in {Wording.Count(mismatches.Count - 1, "other row")}." : "";
        var cause = Invariant($"The balance is {byRow[entry.Row]:0.######}, but the movements up to here give {expected:0.######}.");
        var remedy = isMostlyWrong
            ? "Most rows differ, so the column may hold money or a total of all SKUs, or a direction may be misread."
            : "Rows may be missing, or a direction misread.";
        var ignore = pass.TableOf(entry.Row).Reading.Choice(Field.Balance, null, "the column is not the SKU's stock, so ignore it");
        pass.Log.Ask(
            Topic.BalancesDisagree,
            pass.Problem(entry.Row, pass.Catalog.Items[entry.Sku], Field.Balance, cause + others, remedy),
            isMostlyWrong ? [ignore, TrustChoice, MovementsChoice] : [TrustChoice, MovementsChoice, ignore]);
    }

    private sealed record Reconciliation(
        Dictionary<(int Sku, (int, int, int) Scope), BalanceAccount> Accounts, List<BalanceMismatch> Mismatches)
    {
        public long Agreements => Accounts.Values.Sum(account => (long)account.Agreements);
    }
}
