using BlockStacking.Planning;

namespace BlockStacking.Tests.Planning;

public class UnitTests
{
    [Theory]
    [InlineData("2w", TimeUnit.Day, 14d)]
    [InlineData("90 min", TimeUnit.Hour, 1.5)]
    [InlineData("7", TimeUnit.Week, 7d)]
    [InlineData("7", null, 7d)]
    [InlineData("2w", null, null)]
    public void A_length_of_time_takes_the_unit_of_the_data(string text, TimeUnit? unit, double? length) =>
        Assert.Equal(length, TimeLength.Parse(text).In(unit));

    [Theory]
    [InlineData("3", 3, LengthUnit.Pallets)]
    [InlineData("3.6m", 3.6, LengthUnit.Metres)]
    [InlineData("1200 MM", 1200, LengthUnit.Millimetres)]
    [InlineData("12 feet", 12, LengthUnit.Feet)]
    [InlineData("48\"", 48, LengthUnit.Inches)]
    public void Lengths_are_read_with_their_units(string text, double value, LengthUnit unit)
    {
        Assert.Equal(new Length(value, unit), Length.Parse(text));
        Assert.Equal(new Length(value, unit), Length.Parse(Length.Parse(text).ToString()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("3,6m")]
    [InlineData("-1m")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("3 yards")]
    [InlineData("12ft 6in")]
    public void Anything_else_is_not_a_length(string text) =>
        Assert.Contains("is not a length", Assert.Throws<InvalidInputException>(() => Length.Parse(text)).Message);

    [Fact]
    public void A_position_includes_its_gaps()
    {
        var position =
            new Footprint(Length.Parse("40in"), Length.Feet(4), sideGap: Length.Parse("8in"), depthGap: Length.Parse("152.4mm"));

        Assert.Equal("ft²", position.AreaUnit);
        Assert.Equal(10 * 4 * 4.5, position.Area(10), 9);
        Assert.Equal(3, position.PalletsAlong(Length.Feet(13.5)));
        Assert.Equal(25, position.PalletsAcross(Length.Metres(30.48)));
        Assert.Equal(2.5, position.PalletsAlong(new Length(2.5)));
    }

    [Fact]
    public void A_load_needs_a_real_size()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => new Footprint(new Length(1.2), Length.Metres(1200), new Length(0.1)));

        Assert.Equal(["load_width", "load_depth", "side_gap"], refusal.Problems.Select(problem => problem.Field));
    }

    // Kay's examples: M pallets of N SKUs, and so batches of 2M/N − 1. He rounds the lanes up before taking their area.
    [Theory]
    [InlineData(4, 4, 12, 4, 20, 500, 4, 41, 3_608)]
    [InlineData(10 / 3d, 3, 8, 6, 5_000, 500_000, 7, 14_346, 1_195_500)]
    public void Kays_warehouses_get_his_depth_lanes_and_square_feet(
        double width, double depth, double aisle, int stack, int skus, int pallets, int best, int lanes, double area)
    {
        var position = new Footprint(Length.Feet(width), Length.Feet(depth));
        var inventory = new Inventory(Enumerable.Range(0, skus).Select(i => new Sku($"{i}", (2 * pallets / skus) - 1, 1, stack)));

        var plan = Plans.Of(inventory, position.PalletsAlong(Length.Feet(aisle)), new() { Method = PlanMethod.Formula });

        Assert.Equal(best, plan.Best.Depth);
        Assert.Equal(lanes, Math.Ceiling(plan.Best.MeanLanes));
        Assert.Equal(area, position.Area(plan.Best.Floor) * lanes / plan.Best.MeanLanes, tolerance: 0.01);
    }
}
