namespace BlockStacking.Files.Reading;

/// <summary>Numbers the lots as the changes go by. Each SKU's count from 1, in the order in which they first arrive.</summary>
internal sealed class LotNumbers(Places places, int skus)
{
    private readonly Dictionary<(int Sku, int Lot), int> lotNumbers = [];
    private readonly int[] lotCounts = new int[skus];

    public StockChange ChangeOf(Entry entry) => new(entry.Time, entry.Sku, (int)entry.Amount) { Batch = LotOf(entry) };

    public List<StockChange> Opening(Entry[] openingRows, int[] levels, double start)
    {
        var lots = new List<StockChange>();
        var bySku = openingRows.GroupBy(entry => entry.Sku);
        foreach (var rows in bySku.Where(rows => rows.Any(entry => places[entry.Place].Lot != 0)))
        {
            // Rounding the running sum makes the lots add up to the SKU's stock.
            var sum = 0d;
            var placed = 0;
            foreach (var lot in rows.GroupBy(entry => places[entry.Place].Lot))
            {
                sum += lot.Sum(entry => entry.Amount);
                var pallets = (int)Math.Min(Item.WholePallets(sum), levels[rows.Key]) - placed;
                placed += pallets;
                if (pallets > 0)
                {
                    lots.Add(new StockChange(start, rows.Key, pallets) { Batch = LotOf(lot.First()) });
                }
            }
        }

        return lots;
    }

    private int LotOf(in Entry entry)
    {
        var lot = entry.Place == 0 ? 0 : places[entry.Place].Lot;
        var number = lot == 0 ? 0 : lotNumbers.GetValueOrDefault((entry.Sku, lot));
        var isFirstArrival = lot != 0 && number == 0 && entry.Amount > 0;
        if (isFirstArrival)
        {
            number = ++lotCounts[entry.Sku];
            lotNumbers[(entry.Sku, lot)] = number;
        }

        return number;
    }
}
