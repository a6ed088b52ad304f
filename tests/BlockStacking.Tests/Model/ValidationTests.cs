using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Model;

public class ValidationTests
{
    private static readonly Dictionary<string, Func<object>> Impossible = new()
    {
        ["aisle"] = () => new Warehouse(double.NaN),
        ["clear_height"] = () => new Warehouse(3, clearHeight: 0),
        ["aisle_share"] = () => new Warehouse(3, aisleShare: 2),
        ["min_depth"] = () => new DepthRange(0, 5),
        ["max_depth"] = () => new DepthRange(6, 5),
        ["batch_spread"] = () => new Variability(batchSpread: 30),
        ["replications"] = () => new SimulationSettings { Replications = 0 },
        ["horizon"] = () => new SimulationSettings() with { Horizon = double.PositiveInfinity },
        ["warm_up"] = () => new SimulationSettings { WarmUp = 1 },
        ["threads"] = () => new SimulationSettings { Threads = 0 },
        ["method"] = () => new PlanSettings { Method = (PlanMethod)9 },
        ["time"] = () => new TimeLength(double.NaN),
        ["unit"] = () => new TimeLength(1, (TimeUnit)9),
        ["time_unit"] = () => new Inventory(Cases.Example1) { TimeUnit = (TimeUnit)9 },
        ["height_unit"] = () => new Inventory(Cases.Example1) { HeightUnit = (LengthUnit)9 },
    };

    public static TheoryData<string> Fields => [.. Impossible.Keys];

    [Theory]
    [MemberData(nameof(Fields))]
    public void An_impossible_setting_is_named_with_a_remedy(string field)
    {
        var problem = Assert.Single(Assert.Throws<InvalidInputException>(Impossible[field]).Problems);

        Assert.Equal(field, problem.Field);
        Assert.StartsWith("Give ", problem.Remedy);
    }

    [Fact]
    public void An_inventorys_parts_must_agree()
    {
        var history = new StockHistory([new("A", 2), new("B", 2)], [3, 4], [], 0, 1);

        Assert.Equal("kind", Refused(() => new(Cases.Example1) { Kind = InventoryKind.Counts }));
        Assert.Equal("kind", Refused(() => new(history) { Kind = InventoryKind.Skus }));
        Assert.Equal("throughput", Refused(() => new(Cases.Example1) { Throughput = [1] }));
        Assert.Equal("throughput", Refused(() => new(history) { Throughput = [1] }));
        Assert.Equal("throughput", Refused(() => new(history) { Throughput = [1, double.NaN] }));
        Assert.Equal("sku", Refused(() => new(new StockHistory(history.Loads, [3, 4], [], 0, 1) { OpeningLots = [new(0, 2, 3)] })));
        Assert.Equal([1, 0], new Inventory(history) { Throughput = [1, 0], Kind = InventoryKind.Counts }.Throughput);

        static string Refused(Func<Inventory> make) => Assert.Single(Assert.Throws<InvalidInputException>(make).Problems).Field;
    }

    [Fact]
    public void All_of_a_SKUs_impossible_values_are_reported_together()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => new Sku("soap", 0, double.NaN, 0, -1, 0, -1));

        Assert.Equal(
            ["batch", "demand_rate", "pallet_height", "production_rate", "safety_stock", "stack_height"],
            refusal.Problems.Select(problem => problem.Field).Order());
        Assert.All(refusal.Problems, problem => Assert.Equal("soap", problem.Sku));
    }

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new double[] { 0, 0 })]
    [InlineData(new double[] { 3, -1, 2 })]
    [InlineData(new double[] { 1, double.NaN })]
    public void A_profile_needs_real_times(double[] durations) =>
        Assert.Throws<InvalidInputException>(() => StockProfile.FromDurations(durations));
}
