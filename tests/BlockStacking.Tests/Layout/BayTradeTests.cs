using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

public class BayTradeTests
{
    [Fact]
    public void Mirrored_bays_trade_one_or_two_positions()
    {
        // Two aisles of 3 leave 20 positions.
        var neighbours = Neighbours([4, 6, 6, 4], length: 26, new());

        Assert.Equal(["2,8,8,2", "3,7,7,3", "5,5,5,5", "6,4,4,6"], neighbours);
    }

    [Fact]
    public void Length_that_is_free_is_taken_before_any_bay_gives_up_its_own() =>
        Assert.Equal(["3,8,8,3", "4,7,7,4", "5,6,6,5", "6,5,5,6"], Neighbours([4, 6, 6, 4], length: 28, new()));

    [Fact]
    public void No_trade_leaves_the_allowed_depths_or_adds_too_many()
    {
        Assert.Equal(["5,5,5,5", "6,4,4,6"], Neighbours([4, 6, 6, 4], length: 26, new() { Depths = new(4, 6) }));
        Assert.Empty(Neighbours([5, 5, 5, 5], length: 26, new() { MostDepths = 1 }));
    }

    private static IEnumerable<string> Neighbours(int[] bays, double length, LayoutSettings settings)
    {
        var design = RectangleDesign.Starts(new Building(length, 20, 3), settings).First() with { Strips = new Strips(bays, 0) };
        return design.Neighbours().Select(next => string.Join(',', ((RectangleDesign)next).Strips.Bays)).Distinct().Order();
    }
}
