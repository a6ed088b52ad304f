namespace BlockStacking.Files.Reading;

/// <summary>
/// Reads a ledger's running balance as counts. The balances of one day follow one another, and must not be added up.
/// Rows that do not follow one another, such as those of several sites, are counts of their own.
/// </summary>
internal sealed class RunningStock(Ledger ledger)
{
    private readonly Dictionary<int, (double Stock, double[] Moved)> byRow = [];

    /// <summary>Takes note of what the row in hand moves, if its table has such columns.</summary>
    public void Read(TableRows rows, double stock)
    {
        if (rows.Reading.MovesOfStock.Count > 0)
        {
            byRow[rows.Place] = (stock, [.. rows.Reading.MovesOfStock.Select(rows.Numbers.Peek)]);
        }
    }

    /// <summary>Keeps only the last balance of each account at each moment.</summary>
    public Scan KeepLast(Scan scan)
    {
        var scopes = scan.Tables.All(table => table.Reading.MovesOfStock.Count > 0) ? Places.Scopes(scan) : [];
        if (scopes.Select(Accounts).FirstOrDefault(found => Run(found, scan.Options)) is not { } accounts)
        {
            return scan;
        }

        var isNewestFirst = ledger.IsNewestFirst;
        var superseded = accounts.SelectMany(rows => isNewestFirst ? rows.Skip(1) : rows.SkipLast(1)).ToHashSet();
        var note = $"Column {scan.Column(Field.Stock)!.Label} is a running balance, so only a SKU's last row on each date was counted.";
        return ledger.LeaveOut(scan, LeftOut.Superseded, entry => superseded.Contains(entry.Row)).With(Remark.Note(note));
    }

    /// <summary>The rows of each account that has several at one moment.</summary>
    private List<List<int>> Accounts(Places.Scope scope) =>
    [
        .. ledger.Moments().SelectMany(moment => ledger.Entries[moment].ToArray()
            .GroupBy(entry => (entry.Sku, scope.Of(ledger.Places[entry.Place])), entry => entry.Row)
            .Select(rows => rows.Distinct().Order().ToList())
            .Where(rows => rows.Count > 1)),
    ];

    private bool Run(List<List<int>> accounts, ReadOptions options)
    {
        var steps = accounts.SelectMany(rows => rows.Zip(rows.Skip(1), Follows)).ToList();
        var telling = steps.OfType<bool>().ToList();
        return telling.Count > 0 ? telling.Count(follows => follows) > 0.6 * telling.Count : steps.Count > 0 && !options.SumCounts;
    }

    /// <summary>Whether two balances differ by what either row moves; null if nothing moves or changes.</summary>
    private bool? Follows(int before, int after)
    {
        var change = Math.Abs(byRow[after].Stock - byRow[before].Stock);
        var moved = byRow[before].Moved.Concat(byRow[after].Moved).Select(Math.Abs).ToList();
        return change == 0 ? null : moved.Exists(quantity => Math.Abs(quantity - change) < 1e-6);
    }
}
