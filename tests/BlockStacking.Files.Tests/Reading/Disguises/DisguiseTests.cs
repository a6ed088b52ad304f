using BlockStacking.Planning;

namespace BlockStacking.Files.Tests.Reading.Disguises;

public class DisguiseTests
{
    [Fact]
    public void A_history_in_any_disguise_gives_its_own_stock_or_a_stop()
    {
        var count = int.TryParse(Environment.GetEnvironmentVariable("BLOCKSTACKING_DISGUISES"), out var more) ? more : 400;
        var stops = new List<string>();
        for (var seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var history = new KnownHistory(random);
            var disguise = new Disguise(history, random);
            var (format, save) = Containers.All.ElementAt(random.Next(Containers.All.Count));

            var inspection = InventoryFile.Inspect(new MemoryStream(save(disguise.Rows)), Samples.TwoHigh);

            var story = $"Seed {seed}, {format}: {disguise}";
            if (inspection.Inventory is not { } inventory)
            {
                stops.Add(
                    $"{inspection.Problems.Concat(inspection.Questions.Select(question => question.Problem)).First()} "
                    + $"{story.Split('\n')[0]}");
                continue;
            }

            var expected = history.Names.Select((name, sku) => (name, Math.Round(history.MeanStock(sku, disguise.IsCounts), 6)));
            Assert.True(expected.ToHashSet().SetEquals(MeanStocks(inventory)), $"{inventory.Overview} {story}");
        }

        // A reader that always stopped would never be wrong.
        Assert.True(stops.Count <= count / 50, $"{stops.Count} stops:\n{string.Join('\n', stops.Take(30))}");
    }

    private static IEnumerable<(string, double)> MeanStocks(Inventory inventory) =>
        inventory.History?.Stocks().Select(stock => (stock.Load.Name, Math.Round(stock.MeanStock, 6))) ?? [];
}
