namespace BlockStacking.Files.Reading;

/// <summary>Reads a ledger's running balance as counts. The balances of one day follow one another, and must not be added up.</summary>
internal static class RunningStock
{
    /// <summary>Keeps only the last of a SKU's balances at each moment.</summary>
    public static void KeepLast(Pass pass, Ledger ledger)
    {
        if (!pass.Tables.All(table => table.Reading.HasRunningStock))
        {
            return;
        }

        var isNewestFirst = ledger.IsNewestFirst;
        var lastRows = new Dictionary<(int Sku, double Time), int>();
        foreach (var entry in ledger.Entries)
        {
            if (!isNewestFirst || !lastRows.ContainsKey((entry.Sku, entry.Time)))
            {
                lastRows[(entry.Sku, entry.Time)] = entry.Row;
            }
        }

        if (lastRows.Count < ledger.Entries.Length)
        {
            ledger.RemoveAll(entry => entry.Row != lastRows[(entry.Sku, entry.Time)]);
            pass.Log.Notes.Add(
                $"Column {pass.Column(Field.Stock)!.Label} is a running balance, so only a SKU's last row on each date was counted.");
        }
    }
}
