using CsCheck;

namespace BlockStacking.Tests.Model;

public class LotLedgerTests
{
    /// <summary>Two SKUs that never run short, with many rows in each moment, some naming a lot and some naming a wrong one.</summary>
    public static Gen<StockHistory> Histories { get; } =
        Gen.Select(Gen.Int[0, 9], Gen.Int[0, 1], Gen.Int[-12, 12], Gen.Int[0, 3]).Array[1, 40].Select(rows =>
        {
            var changes = rows.Select(row => new StockChange(row.Item1, row.Item2, row.Item3) { Batch = row.Item4 }).ToList();
            int NetBy(int time, int sku) => changes.Where(c => c.Sku == sku && c.Time <= time).Sum(c => c.Pallets);
            int Lowest(int sku) => Enumerable.Range(-1, 11).Min(time => NetBy(time, sku));
            return new StockHistory([new("A", 2), new("B", 3)], [1 - Lowest(0), -Lowest(1)], changes, 0, 9);
        });

    [Fact]
    public void The_oldest_lot_leaves_first() => Assert.Equal(
        [(0, 5), (1, 10), (0, 0), (1, 8)],
        Levels(History(5, new(1, 0, 10), new(2, 0, -7))));

    [Fact]
    public void A_departure_follows_the_lot_that_it_names() => Assert.Equal(
        [(0, 5), (1, 10), (1, 3)],
        Levels(History(5, new(1, 0, 10) { Batch = 7 }, new(2, 0, -7) { Batch = 7 })));

    [Fact]
    public void What_a_named_lot_lacks_comes_from_the_oldest_and_is_counted()
    {
        var history = History(5, new(1, 0, 4) { Batch = 1 }, new(2, 0, -6) { Batch = 1 });

        Assert.Equal([(0, 5), (1, 4), (1, 0), (0, 3)], Levels(history));
        Assert.Equal(2, LotLedger.Of(history, 0, default).Misnamed);
    }

    [Fact]
    public void A_lot_shipped_in_the_moment_it_arrives_leaves_older_lots_alone() => Assert.Equal(
        [(0, 5), (1, 1)],
        Levels(History(5, new(1, 0, -3) { Batch = 1 }, new(1, 0, 4) { Batch = 1 })));

    [Theory]
    [InlineData(0, 3)]
    [InlineData(0.2, 2)]
    [InlineData(1, 1)]
    public void Unnamed_arrivals_within_the_gap_are_one_lot(double gap, int lots) =>
        Assert.Equal(lots, LotLedger.Of(History(0, new(0.1, 0, 1), new(0.1 + 0.2, 0, 1), new(1, 0, 1)), gap, default).LotCount);

    [Fact]
    public void Opening_lots_stay_apart_and_keep_their_names()
    {
        var history = new StockHistory([new("A", 1)], [7], [new(1, 0, -2) { Batch = 2 }, new(2, 0, -4)], 0, 3)
        {
            OpeningLots = [new(0, 0, 3) { Batch = 1 }, new(0, 0, 4) { Batch = 2 }],
        };

        Assert.Equal([(0, 3), (1, 4), (1, 2), (0, 0), (1, 1)], Levels(history));
    }

    [Fact]
    public void Opening_lots_that_do_not_add_up_are_refused() => Assert.Contains(
        "do not add up",
        Assert.Throws<InvalidInputException>(() => Levels(new([new("A", 1)], [7], [], 0, 1) { OpeningLots = [new(0, 0, 3)] })).Message);

    [Fact]
    public void Lots_add_up_to_the_stock_whatever_the_order_of_rows() => Histories.Check(history =>
    {
        var reversed = new StockHistory(history.Loads, history.OpeningStock, history.Changes.Reverse(), history.Start, history.End);

        var changes = LotLedger.Of(history, 1, default).Changes.ToArray();

        Assert.Equal(changes, LotLedger.Of(reversed, 1, default).Changes.ToArray());
        Assert.All(changes, change => Assert.True(change.Level >= 0 && change.Pallets != 0));
        foreach (var (time, sku, _) in history.Changes)
        {
            var stock = history.OpeningStock[sku] + history.Changes.Where(c => c.Sku == sku && c.Time <= time).Sum(c => c.Pallets);
            Assert.Equal(stock, changes.Where(c => c.Sku == sku && c.Time <= time).Sum(c => c.Pallets));
        }
    });

    private static StockHistory History(int opening, params StockChange[] changes) => new([new("A", 1)], [opening], changes, 0, 3);

    private static List<(int Lot, int Level)> Levels(StockHistory history) =>
        [.. LotLedger.Of(history, 0, default).Changes.ToArray().Select(change => (change.Lot, change.Level))];
}
