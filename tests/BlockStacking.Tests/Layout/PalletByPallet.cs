using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>The nearest-free run written the slow, plain way, one labelled pallet at a time, to check the library against.</summary>
internal sealed class PalletByPallet
{
    private readonly StockHistory history;
    private readonly LaneSet layout;
    private readonly bool separate;
    private readonly List<(int Sku, int Batch)> outside = [];
    private readonly int[] filledAt;
    private int clock;

    public PalletByPallet(StockHistory history, LaneSet layout, bool separate)
    {
        (this.history, this.layout, this.separate) = (history, layout, separate);
        Lanes = [.. layout.Lanes.Select(_ => new List<(int, int)>())];
        filledAt = new int[Lanes.Length];
        foreach (var (sku, pallets) in history.OpeningStock.Index().OrderBy(opening => Precedence(opening.Index)))
        {
            Apply(new StockChange(0, sku, pallets));
        }
    }

    public List<(int Sku, int Batch)>[] Lanes { get; }

    /// <summary>Each stored pallet's lane, and its stack's place from the mouth, counted from 1.</summary>
    public List<(int Lane, int Place)> Journeys { get; } = [];

    public int Arrivals { get; private set; }

    /// <summary>The pallets that found no lane when they arrived.</summary>
    public int TurnedAway { get; private set; }

    /// <summary>The way from the docks to the farthest corner and back to the docks, which a pallet without a lane is charged.</summary>
    public static double ToFarthestCorner(Building building)
    {
        double Mean(IEnumerable<Dock> docks, double x, double y) =>
            docks.Average(dock => Math.Abs(dock.At.Value - x) + (dock.Wall == Wall.Front ? y : building.Width - y));
        return new[] { 0, building.Length }.Max(x =>
            new[] { 0, building.Width }.Max(y => Mean(building.Inbound, x, y) + Mean(building.Outbound, x, y)));
    }

    public int Outside(int sku) => outside.Count(pallet => pallet.Sku == sku);

    public void Play(double time)
    {
        var moment = history.Changes.Where(change => change.Time == time).OrderBy(change => Precedence(change.Sku)).ToList();
        moment.Where(change => change.Pallets < 0).ToList().ForEach(Apply);
        foreach (var pallet in outside.GroupBy(pallet => pallet).SelectMany(group => group).ToList().Where(Store))
        {
            outside.RemoveAt(outside.LastIndexOf(pallet));
        }

        moment.Where(change => change.Pallets > 0).ToList().ForEach(Apply);
    }

    // The SKU that ships most for the stock that it holds goes first.
    private (double, int, double) Precedence(int sku)
    {
        var changes = history.Changes.Where(change => change.Sku == sku).ToList();
        var held = (history.OpeningStock[sku] * history.End) + changes.Sum(change => change.Pallets * (history.End - change.Time));
        var shipped = changes.Sum(change => Math.Max(0, -change.Pallets));
        return (held > 0 ? -shipped / held : 0, history.Loads[sku].StackHeight, history.Loads[sku].PalletHeight);
    }

    private void Apply(StockChange change)
    {
        for (var i = 0; i < Math.Abs(change.Pallets); i++)
        {
            var pallet = (change.Sku, separate ? change.Batch : 0);
            Arrivals += change.Pallets > 0 ? 1 : 0;
            if (change.Pallets < 0)
            {
                Fetch(Lanes.SelectMany(lane => lane).Concat(outside).Where(other => other.Sku == change.Sku).Min());
            }
            else if (!Store(pallet))
            {
                outside.Add(pallet);
                TurnedAway++;
            }
        }
    }

    private bool Store((int Sku, int Batch) pallet)
    {
        var empty = layout.Lanes.Where(lane => Lanes[lane.Number].Count == 0).OrderBy(lane => Math.Round(lane.Distance, 9));
        foreach (var lane in Holding(pallet).Where(HasRoom).Concat(empty.Select(lane => lane.Number)).Take(1))
        {
            Journeys.Add((lane, layout.Lanes[lane].Depth - (Lanes[lane].Count / history.Loads[pallet.Sku].StackHeight)));
            Lanes[lane].Add(pallet);
            filledAt[lane] = ++clock;
            return true;
        }

        return false;
    }

    private void Fetch((int Sku, int Batch) pallet)
    {
        if (outside.Contains(pallet))
        {
            outside.RemoveAt(outside.LastIndexOf(pallet));
        }
        else
        {
            Lanes[Holding(pallet).MinBy(lane => (!HasRoom(lane), filledAt[lane]))].Remove(pallet);
        }
    }

    private IEnumerable<int> Holding((int, int) pallet) =>
        Enumerable.Range(0, Lanes.Length).Where(lane => Lanes[lane].Contains(pallet));

    private bool HasRoom(int lane) => Lanes[lane].Count < layout.Lanes[lane].Depth * history.Loads[Lanes[lane][0].Sku].StackHeight;
}
