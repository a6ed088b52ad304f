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
        foreach (var (sku, pallets) in history.OpeningStock.Index())
        {
            Apply(new StockChange(0, sku, pallets));
        }
    }

    public List<(int Sku, int Batch)>[] Lanes { get; }

    /// <summary>Each stored pallet's lane, and its stack's place from the mouth, counted from 1.</summary>
    public List<(int Lane, int Place)> Journeys { get; } = [];

    public int Outside(int sku) => outside.Count(pallet => pallet.Sku == sku);

    public void Play(double time)
    {
        var moment = history.Changes.Where(change => change.Time == time).OrderBy(change => change.Sku).ToList();
        moment.Where(change => change.Pallets < 0).ToList().ForEach(Apply);
        foreach (var pallet in outside.GroupBy(pallet => pallet).SelectMany(group => group).ToList().Where(Store))
        {
            outside.RemoveAt(outside.LastIndexOf(pallet));
        }

        moment.Where(change => change.Pallets > 0).ToList().ForEach(Apply);
    }

    private void Apply(StockChange change)
    {
        for (var i = 0; i < Math.Abs(change.Pallets); i++)
        {
            var pallet = (change.Sku, separate ? change.Batch : 0);
            if (change.Pallets < 0)
            {
                Fetch(Lanes.SelectMany(lane => lane).Concat(outside).Where(other => other.Sku == change.Sku).Min());
            }
            else if (!Store(pallet))
            {
                outside.Add(pallet);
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
