using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The stock at the start, and its changes.</summary>
/// <param name="Opening">Pallets of each SKU.</param>
/// <param name="Changes">Gives them in time order, and may use up the ledger.</param>
/// <param name="End">When the window closes.</param>
internal sealed record Replay(int[] Opening, Func<IEnumerable<StockChange>> Changes, double End)
{
    public IReadOnlyList<StockChange> OpeningLots { get; init; } = [];

    public IReadOnlyList<double>? Throughput { get; init; }
}

/// <summary>What counts and movements share: rows in any order, which become a stock history.</summary>
internal abstract class HistoryTable(Pass pass, InventoryKind kind)
{
    protected Pass Pass { get; } = pass;

    protected Ledger Ledger { get; } = new(pass);

    protected ReadingLog Log => Pass.Log;

    protected IReadOnlyList<Item> Items => Pass.Catalog.Items;

    /// <summary>The history, or null if the tables must be read again.</summary>
    public Contents? Read()
    {
        if (!Pass.TryReadRows(ReaderOf))
        {
            return null;
        }

        Pass.Catalog.Complete(addStocked: kind == InventoryKind.Movements);
        Settle();
        Pass.Timeline.Settle(Ledger.Entries, Log);
        Ledger.ToPallets(Ledger.Entries);
        var tablesOverlap = TimeAudit.TablesOverlap(Pass, Ledger);
        Ledger.Sort();
        var replay = Ledger.Entries.IsEmpty ? null : Run();
        if (Ledger.Entries.IsEmpty && Log.Remarks is { Problems: [], Questions: [] })
        {
            Log.Add(new Finding("No row is left that holds or moves any stock.", Advice.CheckColumns));
        }

        TimeAudit.Check(Pass, Ledger);
        var stacks = new Stacks(Pass);
        var loads = Items.Where(item => !item.IsLeftOut).Select(stacks.Load).ToList();
        stacks.Tell();
        var contents = new Contents(kind, Pass.Timeline.Unit, stacks.Unit) { Origin = Pass.Timeline.Origin, TablesOverlap = tablesOverlap };
        if (replay is null || Log.HasProblems)
        {
            return contents;
        }

        var start = Ledger.Entries[0].Time;
        var lastTime = Ledger.Entries[^1].Time;
        var history = new StockHistory(loads, replay.Opening, replay.Changes(), start, replay.End) { OpeningLots = replay.OpeningLots };
        Ledger.Release();
        return contents with { History = history, Throughput = replay.Throughput, LastTime = lastTime };
    }

    /// <summary>Gives what reads a table's row in hand.</summary>
    protected abstract Action<Item> ReaderOf(TableRows rows);

    /// <summary>Decides what could not be until every row was seen.</summary>
    protected virtual void Settle()
    {
    }

    /// <summary>Turns the sorted pallets into a stock that changes; null if that cannot be done.</summary>
    protected abstract Replay? Run();

    /// <summary>Whether the row in hand could be read. If not, what follows from its SKU's other rows is not reported.</summary>
    protected bool IsSound(TableRows rows, Item item)
    {
        if (rows.IsBad && !Pass.Options.SkipBadRows)
        {
            item.IsFaulty = true;
        }

        return !rows.IsBad;
    }

    /// <summary>The positions that a stock takes: never fewer than none, nor more than the limit.</summary>
    protected int WholePallets(double pallets, in Entry entry, Field field)
    {
        var whole = Item.WholePallets(pallets);
        if (whole <= Limits.Stock)
        {
            return (int)Math.Max(whole, 0);
        }

        // Where the unit is in doubt, the audit asks about that instead.
        var item = Items[entry.Sku];
        if (!item.IsFaulty && !Pass.Packs.IsOpen && (Pass.Packs.Assumed.Count == 0 || Pass.Tables[0].Reading.IsOurFormat))
        {
            item.IsFaulty = true;
            var cause = Invariant($"Stock reaches {whole:N0} pallets, above the limit of {Limits.Stock:N0}.");
            Log.Add(Pass.Problem(entry.Row, item, field, cause, Advice.ConvertCases));
        }

        return Limits.Stock;
    }

    protected void NoteFractions()
    {
        var column = Pass.Packs.Assumed.Count > 0 ? Pass.Packs.Assumed[0] : null;
        foreach (ref var entry in column is null ? [] : Ledger.Entries)
        {
            if (!double.IsInteger(entry.Amount))
            {
                var row = Pass.RowNumber(entry.Row);
                Log.Warn(
                    Topic.Rounded,
                    column!.Spot with { Row = row },
                    Invariant($"Stock was rounded up to whole pallets: row {row} has {Math.Abs(entry.Amount)}."),
                    $"Check that column {column.Label} is in pallets.");
                return;
            }
        }
    }
}
