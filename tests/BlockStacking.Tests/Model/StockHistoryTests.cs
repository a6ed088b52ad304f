namespace BlockStacking.Tests.Model;

public class StockHistoryTests
{
    private static readonly UnitLoad[] Loads = [new("a", 2), new("b", 2)];

    [Fact]
    public void Unsorted_changes_give_each_SKU_its_time_at_each_level()
    {
        var history = new StockHistory(Loads, [1, 0], [new(6, 0, -4), new(2, 0, 3), new(5, 1, 2)], start: 0, end: 10);

        var (a, b) = history.Stocks().Select(stock => stock.Profile).ToList() is [var first, var second] ? (first, second) : default;

        Assert.Equal([0.4, 0.2, 0, 0, 0.4], Enumerable.Range(0, 5).Select(level => Math.Round(a.ShareAt(level), 12)));
        Assert.Equal((1, 2), (b.MeanStock, b.PeakStock));
    }

    [Fact]
    public void SKUs_with_too_many_levels_for_one_pass_keep_their_own_profiles()
    {
        // SKU i holds 60,000 + i pallets for half of the time, and i for the other half.
        var loads = Enumerable.Range(0, 5).Select(sku => new UnitLoad($"S{sku}", 2));
        var arrivals = Enumerable.Range(0, 5).Select(sku => new StockChange(1, sku, 60_000));

        var stocks = new StockHistory(loads, [0, 1, 2, 3, 4], arrivals, start: 0, end: 2).Stocks();

        Assert.Equal([30_000, 30_001, 30_002, 30_003, 30_004], stocks.Select(stock => stock.MeanStock));
    }

    [Fact]
    public void Stock_may_dip_below_zero_within_a_moment_but_not_after_it()
    {
        var sameMoment = new StockHistory(Loads, [0, 0], [new(1, 0, -1), new(1, 0, 2)], 0, 2);
        var refusal = Assert.Throws<InvalidInputException>(
            () => new StockHistory(Loads, [0, 0], [new(1, 1, -1), new(1.5, 1, 2)], 0, 2));

        Assert.Equal(0.5, sameMoment.Stocks().First().MeanStock);
        Assert.Contains("SKU 'b', stock: Stock is -1 pallets at time 1.", refusal.Message);
    }
}
