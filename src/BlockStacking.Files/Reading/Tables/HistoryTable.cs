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

/// <summary>The first and the last step that counts and movements share: rows in any order become a stock history.</summary>
internal static class HistoryTable
{
    /// <summary>Puts the ledger in pallets and in time order.</summary>
    /// <param name="scan">The rows.</param>
    /// <param name="ledger">Their figures.</param>
    /// <param name="signs">What the quantities of each direction word are multiplied by.</param>
    /// <param name="others">The quantities outside the ledger that the stock depends on.</param>
    public static Scan Order(Scan scan, Ledger ledger, IReadOnlyDictionary<WordUse, int> signs, IEnumerable<Counted> others)
    {
        var (timeline, notes) = scan.Timeline.Settle(ledger.Entries);
        scan = scan.With(notes) with { Timeline = timeline, TablesOverlap = TimeAudit.TablesOverlap(scan, ledger) };
        scan = PackAudit.Apply(scan, ledger.ToPallets(scan, ledger.Entries, signs).Concat(others));
        ledger.Sort();
        var nothing = Remark.Problem(default, "No row is left that holds or moves any stock.", Remarks.CheckColumns, Flags.Inspect);
        return ledger.Entries.IsEmpty && !scan.Remarks.StopReading ? scan.With(nothing) : scan;
    }

    /// <summary>Makes the history, unless the rows are at fault or there is no replay. It uses up the ledger.</summary>
    public static (Scan, Contents) Finish(Scan scan, Ledger ledger, Replay? replay)
    {
        var stacks = new Stacks(scan);
        var (loads, remarks) = stacks.Loads([.. scan.Planned]);
        scan = scan.With([.. TimeAudit.Check(scan, ledger), .. remarks]);
        var contents = new Contents(scan.Reading.Kind!.Value, scan.Timeline.Unit, stacks.Unit) { Origin = scan.Timeline.Origin };
        if (replay is null || scan.Remarks.HasProblems)
        {
            return (scan, contents);
        }

        var start = ledger.Entries[0].Time;
        var lastTime = ledger.Entries[^1].Time;
        var history = new StockHistory(loads, replay.Opening, replay.Changes(), start, replay.End) { OpeningLots = replay.OpeningLots };
        ledger.Release();
        return (scan, contents with { History = history, Throughput = replay.Throughput, LastTime = lastTime });
    }

    /// <summary>Points out a fraction among numbers that were taken for pallets.</summary>
    public static Remark[] CheckFractions(Scan scan, Ledger ledger)
    {
        foreach (ref var entry in scan.AssumedPallets.Count == 0 ? [] : ledger.Entries)
        {
            if (!double.IsInteger(entry.Amount))
            {
                var column = scan.AssumedPallets[0];
                var row = scan.RowNumber(entry.Row);
                var cause = Invariant($"Stock was rounded up to whole pallets: row {row} has {Math.Abs(entry.Amount)}.");
                var remedy = $"Check that column {column.Label} is in pallets.";
                return [Remark.Doubt(Topic.Rounded, column.Spot with { Row = row }, cause, remedy)];
            }
        }

        return [];
    }
}
