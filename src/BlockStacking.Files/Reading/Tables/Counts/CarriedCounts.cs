using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that a file whose counts are carried forward really lists only what has changed.</summary>
internal static class CarriedCounts
{
    private const double RepeatsOfFullLists = 0.2;

    public static Remark[] Check(Scan scan, Ledger ledger)
    {
        if (!scan.Options.CarryCounts)
        {
            return [];
        }

        var last = new Entry?[scan.Items.Count];
        var repeats = 0;
        foreach (var entry in ledger.Entries)
        {
            repeats += last[entry.Sku] is { } before && before.Time < entry.Time && before.Amount == entry.Amount ? 1 : 0;
            last[entry.Sku] = entry;
        }

        var end = ledger.Entries[^1].Time;
        var stale = last.OfType<Entry>().Where(entry => entry.Time < end && entry.Amount > 0).ToList();
        var cause = $"The stock of {Wording.Count(stale.Count, "SKU")} is kept after their last rows, as you chose. "
            + Invariant($"But {repeats:N0} rows repeat an unchanged count, so a SKU with no row is more likely gone.");
        var isFullList = repeats > RepeatsOfFullLists * ledger.Entries.Length;
        return stale.Count > 0 && isFullList ? [Remark.Doubt(Topic.StaleCounts, default, cause)] : [];
    }
}
