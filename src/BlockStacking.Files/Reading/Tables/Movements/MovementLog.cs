namespace BlockStacking.Files.Reading;

/// <summary>Reads the rows of movements into a ledger, and keeps what they say of the stock on hand.</summary>
internal sealed class MovementLog(Ledger ledger, bool hasSeveralTables) : IRowReader
{
    private readonly List<MovementRows> tables = [];
    private readonly List<double> balances = [];
    private readonly Dictionary<Item, Detail> broughtForward = [];

    public Ledger Ledger => ledger;

    public IReadOnlyList<MovementRows> Tables => tables;

    public OpeningRows OpeningRows { get; } = new(ledger);

    /// <summary>The balance that each row states, by its place; NaN if it states none.</summary>
    public IReadOnlyList<double> Balances => balances;

    /// <summary>The balances that stand above the first rows of SKUs.</summary>
    public IReadOnlyDictionary<Item, Detail> BroughtForward => broughtForward;

    public Action<Item> ReaderOf(TableRows rows)
    {
        var table = new MovementRows(rows, hasSeveralTables, this);
        tables.Add(table);
        return item =>
        {
            if (rows.Opening is { } above && item.Row == rows.Place)
            {
                var column = rows.Reading.Amounts.FirstOrDefault() ?? rows.Reading[Field.Balance]!;
                broughtForward[item] = new Detail(above.Balance, column, rows.Numbers.UnitOf(column));
            }

            table.Read();
            rows.IsSound(item);
        };
    }

    public void SetBalance(int row, double balance)
    {
        // A list that doubles as it grows would leave as much again behind.
        balances.EnsureCapacity(ledger.Capacity + 1);
        while (balances.Count <= row)
        {
            balances.Add(double.NaN);
        }

        balances[row] = balance;
    }
}
