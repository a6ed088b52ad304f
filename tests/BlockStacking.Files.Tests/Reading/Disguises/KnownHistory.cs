namespace BlockStacking.Files.Tests.Reading.Disguises;

/// <summary>A random stock history whose levels are known, since they are what was drawn.</summary>
internal sealed class KnownHistory
{
    public KnownHistory(Random random)
    {
        Names = [.. new[] { "Aster", "Birch 1L", "00731", "Käse", "X-9" }.Take(random.Next(2, 6))];
        var day = new DateTime(2025, 12, 13);
        Dates = [.. Enumerable.Range(0, random.Next(4, 9)).Select(_ => day = day.AddDays(random.Next(1, 9)))];

        // Row 0 is the opening stock. Every SKU both rises and falls, and never stands still.
        Levels = new int[Dates.Length + 1, Names.Length];
        for (var sku = 0; sku < Names.Length; sku++)
        {
            for (var date = 0; date <= Dates.Length; date++)
            {
                Levels[date, sku] = date % 2 == 1 ? random.Next(200, 400) : random.Next(1, 150);
            }
        }
    }

    public string[] Names { get; }

    public DateTime[] Dates { get; }

    /// <summary>Pallets after each date's movement, with the opening stock first.</summary>
    public int[,] Levels { get; }

    /// <summary>A SKU's mean stock: movements end at the last date, and the last count lasts as long as the one before.</summary>
    public double MeanStock(int sku, bool isCounts)
    {
        var days = Dates.Zip(Dates.Skip(1), (before, after) => (after - before).TotalDays).ToList();
        days.Add(isCounts ? days[^1] : 0);
        return days.Select((length, date) => length * Levels[date + 1, sku]).Sum() / days.Sum();
    }
}
