using BlockStacking.Formulas;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>What an inventory adds up to, in pallets.</summary>
/// <param name="MeanOfEach">Each SKU's stock on average.</param>
/// <param name="Peak">On hand at the busiest moment; for a SKU table, if every SKU were at its fullest at once.</param>
/// <param name="LargestSku">The most that one SKU ever has.</param>
/// <param name="Balance">Null for a SKU table.</param>
internal sealed record StockFigures(double[] MeanOfEach, double Peak, double LargestSku, StockBalance? Balance)
{
    public double Mean => MeanOfEach.Sum();

    public static StockFigures? Of(Contents contents) => contents switch
    {
        { Skus: [_, ..] skus } => Of(skus),
        { History: { } history } => Of(history),
        _ => null,
    };

    /// <summary>The line that the file's owner can check at a glance.</summary>
    public string Overview(Scan scan, Contents contents)
    {
        var rows = Wording.Count(scan.DataRows, scan.Reading.Table.Fixed.Count > 0 ? "cell" : "row");
        var skus = Wording.Count(MeanOfEach.Length, "SKU");
        if (contents.History is not { } history)
        {
            return Invariant($"Read {rows} of batch sizes: {skus}, about {Pallets(Mean)} on hand on average and at most {Peak:N0}.");
        }

        var first = scan.Timeline.Moment(history.Start);
        if (contents.LastTime == history.Start)
        {
            return Invariant(
                $"Read {rows} of one stock count: {skus}, {(scan.Timeline.First is null ? "no date" : first)}, {Pallets(Peak)} on hand.");
        }

        var kind = contents.Kind == InventoryKind.Counts ? "stock counts" : "movements";
        return $"Read {rows} of {kind}: {skus}, {first} to {scan.Timeline.Moment(contents.LastTime)}, "
            + Invariant($"{Pallets(Mean)} on hand on average and {Peak:N0} at the peak.");
    }

    private static string Pallets(double count) => Wording.Count((long)Math.Round(count), "pallet");

    // A batch Q peaks at Q(1 − r), with r the slower rate over the faster, and averages half of that.
    private static StockFigures Of(IReadOnlyList<Sku> skus)
    {
        static double Swing(Sku sku) =>
            sku.Batch * (1 - (Math.Min(sku.DemandRate, sku.ProductionRate) / Math.Max(sku.DemandRate, sku.ProductionRate)));
        static double Mean(Sku sku) => sku.Policy is null ? sku.SafetyStock + ((Swing(sku) + 1) / 2) : ClosedForm.MeanStock(sku);
        static double Peak(Sku sku) =>
            sku.Policy is { } policy ? Math.Max(policy.ReorderPoint + sku.Batch, 0) : sku.SafetyStock + Math.Ceiling(Swing(sku));
        return new StockFigures([.. skus.Select(Mean)], skus.Sum(Peak), skus.Max(Peak), null);
    }

    private static StockFigures Of(StockHistory history)
    {
        var levels = history.OpeningStock.ToArray();
        var opening = levels.Sum(level => (long)level);
        var largest = levels.Max();
        var total = opening;
        var peak = 0L;
        var arrived = 0L;
        var span = history.End - history.Start;
        var palletTimes = levels.Select(level => level * span).ToArray();
        var since = history.Start;
        foreach (var change in history.Changes)
        {
            if (change.Time > since)
            {
                peak = Math.Max(peak, total);
                since = change.Time;
            }

            total += change.Pallets;
            palletTimes[change.Sku] += change.Pallets * (history.End - change.Time);
            arrived += Math.Max(change.Pallets, 0);
            levels[change.Sku] += change.Pallets;
            largest = Math.Max(largest, levels[change.Sku]);
        }

        var balance = new StockBalance(opening, arrived, opening + arrived - total, total);
        return new StockFigures([.. palletTimes.Select(time => time / span)], Math.Max(peak, total), largest, balance);
    }
}
