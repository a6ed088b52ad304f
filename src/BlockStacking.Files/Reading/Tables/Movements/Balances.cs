using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A ledger's running balances. They must agree with its movements, and then they give the opening stock.</summary>
internal sealed class Balances(Pass pass, Ledger ledger)
{
    private readonly List<double> byRow = [];

    public void Set(int row, double balance)
    {
        while (byRow.Count <= row)
        {
            byRow.Add(double.NaN);
        }

        byRow[row] = balance;
    }

    /// <summary>
    /// The opening pallets that the balances imply, by SKU; null if they disagree with the movements, which is then asked about.
    /// </summary>
    public Dictionary<int, double>? Opening()
    {
        if (byRow.Count == 0)
        {
            return [];
        }

        // A balance may run over the whole SKU, or over its stock at one site, in one bin or of one lot.
        Func<(int Site, int Location, int Lot), (int, int, int)>[] scopes =
            [_ => default, place => (place.Site, 0, 0), place => (place.Site, place.Location, 0), place => (place.Site, 0, place.Lot), place => place];
        Mismatch? first = null;
        foreach (
            var scope in pass.Column(Field.Site) is null && pass.Column(Field.Location) is null && pass.Column(Field.Lot) is null
                ? scopes[..1]
                : scopes)
        {
            var accounts = new Dictionary<(int Sku, (int, int, int) Scope), Account>();
            if (Reconcile(accounts, scope) is not { } mismatch)
            {
                pass.Log.Notes.Add(
                    $"The balances in column {pass.Column(Field.Balance)!.Label} agree with the movements, and give the opening stock.");
                return accounts.Where(pair => pair.Value.Openings is not null)
                    .GroupBy(pair => pair.Key.Sku, pair => pair.Value.Openings![0])
                    .ToDictionary(group => group.Key, group => group.Sum());
            }

            first ??= mismatch;
        }

        Ask(first!);
        return null;
    }

    // The rows of one moment may come in any order, so the balance after all of them is one of theirs, but any one.
    private Mismatch? Reconcile(
        Dictionary<(int Sku, (int, int, int) Scope), Account> accounts, Func<(int, int, int), (int, int, int)> scope)
    {
        var touched = new List<Account>();
        for (int start = 0, end; start < ledger.Entries.Length; start = end)
        {
            end = ledger.EndOfMoment(start);
            foreach (var entry in ledger.Entries[start..end])
            {
                var key = (entry.Sku, scope(ledger.Places[entry.Place]));
                var account = accounts.GetValueOrDefault(key) ?? (accounts[key] = new Account());
                account.Net += entry.Amount;
                if (entry.Row < byRow.Count && !double.IsNaN(byRow[entry.Row]) && !pass.Catalog.Items[entry.Sku].IsFaulty)
                {
                    var perPallet = PerPallet(entry);
                    account.Stated.Add((byRow[entry.Row] / perPallet, entry, perPallet));
                    touched.Add(account);
                }
            }

            foreach (var account in touched.Where(account => account.Stated.Count > 0))
            {
                if (account.Close() is { } mismatch)
                {
                    return mismatch;
                }
            }

            touched.Clear();
        }

        return null;
    }

    private double PerPallet(Entry entry)
    {
        var source = ledger.SourceOf(entry);
        var own = pass.TableOf(entry.Row).Reading[Field.Balance]?.Heading.Measure.Unit;

        // A balance is in the unit of the quantities, unless both name theirs.
        var unit = own is not null && (source.Unit is not null || own.Kind == UnitKind.Pallet) ? own : source.Unit;
        return pass.Packs.PerPallet(pass.Catalog.Items[entry.Sku], source.Column, unit);
    }

    private void Ask(Mismatch mismatch)
    {
        var reading = pass.TableOf(mismatch.Entry.Row).Reading;
        var column = reading[Field.Balance]!;
        var cause = Invariant(
            $"The balance is {byRow[mismatch.Entry.Row]:0.######}, but the movements up to here give {mismatch.Expected:0.######}.");
        pass.Log.Ask(
            pass.Problem(
                mismatch.Entry.Row,
                pass.Catalog.Items[mismatch.Entry.Sku],
                Field.Balance,
                cause,
                "Rows may be missing, or a direction misread."),
            new ReadingChoice("trust the balances", [.. reading.ColumnFlag(Field.Stock, column), "--carry-counts"]),
            reading.Choice(Field.Balance, null, "trust the movements"));
    }

    private sealed record Mismatch(Entry Entry, double Expected);

    private sealed class Account
    {
        /// <summary>The movements so far, in pallets.</summary>
        public double Net { get; set; }

        /// <summary>The balances of this moment's rows, in pallets.</summary>
        public List<(double Balance, Entry Entry, double PerPallet)> Stated { get; } = [];

        /// <summary>The opening stocks that fit every moment so far, the likeliest first.</summary>
        public List<double>? Openings { get; private set; }

        public Mismatch? Close()
        {
            var slack = 0.011 / Stated[0].PerPallet;
            if (Openings is null)
            {
                // The last row's balance is the one that no other row starts from.
                var starts = Stated.Select(row => Math.Round(row.Balance - row.Entry.Amount, 6)).ToHashSet();
                Openings =
                    [.. Stated.OrderBy(row => starts.Contains(Math.Round(row.Balance, 6))).Take(100).Select(row => row.Balance - Net)];
            }

            var expected = (Openings[0] + Net) * Stated[^1].PerPallet;
            Openings.RemoveAll(opening => !Stated.Exists(row => Math.Abs(opening + Net - row.Balance) <= slack));
            var mismatch = Openings.Count == 0 ? new Mismatch(Stated[^1].Entry, expected) : null;
            Stated.Clear();
            return mismatch;
        }
    }
}
