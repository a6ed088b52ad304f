using BlockStacking.Planning;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class SkuTableTests
{
    [Fact]
    public void A_rate_per_shift_is_taken_only_beside_another_rate_per_shift()
    {
        var options = Column("production_rate", "Production (pallets/shift)");
        static string Table(string demand) => $"sku,batch,{demand},Production (pallets/shift)|A,100,9,20";

        Assert.Contains(
            "per shift, whose length is not known, and the other is per day", Refusal(Table("Demand per day"), options).Message);
        Assert.Equal(20, Read(Table("Demand (per shift)"), options).Skus[0].ProductionRate);
    }

    [Fact]
    public void Every_field_is_read_and_empty_ones_take_their_defaults() => Assert.Equal(
        [new("A", 40, 2, 3, 5, 1.5, 6), new("B", 10, 1, 4), new("C", 10, 1, 2)],
        Read(
            "sku,batch,demand_rate,stack_height,production_rate,pallet_height,safety_stock|A,40,2,3,5,1.5,6|B,10,1,4,,,|C,10,1,,inf").Skus);

    [Fact]
    public void All_bad_rows_are_reported_together_with_row_column_and_remedy()
    {
        const string Table =
            "Title|sku,batch,demand_rate,stack_height|A,ten,1,2|B,10,-1,2|A,10,1,2|C,10,1,9|,10,1,2|D,2000000,1,2.5";

        var problems = Refusal(Table, new() { ClearHeight = new Length(5) }).Problems;

        Assert.Equal(
            [
                (3, "A", "B 'batch'"), (4, "B", "C 'demand_rate'"), (5, "A", "A 'sku'"), (6, "C", "D 'stack_height'"), (7, null, "A 'sku'"),
                (8, "D", "D 'stack_height'"), (8, "D", "B 'batch'"),
            ],
            problems.Select(problem => (problem.Row.Value, problem.Sku, problem.Column)));
        Assert.All(problems, problem => Assert.NotEmpty(problem.Remedy));
        Assert.Contains("duplicate of row 3", problems[2].Cause);
        Assert.Contains("above the clear height", problems[3].Cause);
        Assert.Contains("limit of 1,000,000", problems[6].Cause);
    }

    [Fact]
    public void Cases_become_pallets_unless_a_header_says_pallets() => Assert.Equal(
        new Sku("A", 11, 0.5, 2, 4, safetyStock: 3),
        Read("sku,batch,demand,production,safety stock (pallets),cases per pallet|A,501,25,200,3,50").Skus[0]);

    [Fact]
    public void Cases_without_a_number_to_a_pallet_are_refused() =>
        Assert.Contains("--units-per-pallet", Refusal("sku,batch (cases),demand|A,500,25").Message);

    [Theory]
    [InlineData("demand per week,production (pallets/h)", null, null, TimeUnit.Week, 168)]
    [InlineData("DailyDemand,production", null, null, TimeUnit.Day, 1)]
    [InlineData("demand,production", TimeUnit.Day, TimeUnit.Hour, TimeUnit.Day, 24)]
    [InlineData("demand,production per week", TimeUnit.Day, null, TimeUnit.Day, 1 / 7d)]
    [InlineData("demand,production", null, null, null, 1)]
    public void Production_is_put_into_the_unit_of_demand(
        string headers, TimeUnit? demandPer, TimeUnit? productionPer, TimeUnit? unit, double rate)
    {
        var inventory = Read($"sku,batch,{headers}|A,10,5,1", TwoHigh with { DemandPer = demandPer, ProductionPer = productionPer });

        Assert.Equal((unit, 5, rate), (inventory.TimeUnit, inventory.Skus[0].DemandRate, inventory.Skus[0].ProductionRate));
    }

    [Theory]
    [InlineData("pallet height (mm)", "1524", "20ft", 5, LengthUnit.Feet)]
    [InlineData("Pallet height in cm", "150", "6m", 1.5, LengthUnit.Metres)]
    [InlineData("pallet_height_in", "60", "130", 60, LengthUnit.Inches)]
    [InlineData("pallet_height_m", "1.5 m", "600cm", 150, LengthUnit.Centimetres)]
    [InlineData("pallet_height", "1.5", "6m", 1.5, LengthUnit.Metres)]
    public void Pallet_heights_are_put_into_the_unit_of_the_clear_height(
        string header, string cell, string ceiling, double height, LengthUnit unit)
    {
        var inventory = Read($"sku,batch,demand,{header}|A,10,5,{cell}", TwoHigh with { ClearHeight = Length.Parse(ceiling) });

        Assert.Equal((height, unit), (inventory.Loads[0].PalletHeight, inventory.HeightUnit));
    }

    [Fact]
    public void Missing_heights_name_the_option_that_supplies_them()
    {
        const string Table = "sku,batch,demand|A,10,5|B,10,5";

        Assert.Contains("--stack-height", Assert.Single(Refusal(Table, new()).Problems).Remedy);
        Assert.Contains(
            "--pallet-height", Assert.Single(Refusal(Table, TwoHigh with { ClearHeight = Length.Metres(6) }).Problems).Remedy);
        Assert.Contains("--pallet-height", Refusal("sku,batch,demand,pallet height (m)|A,10,5,1.5|B,10,5,").Message);
        Assert.Contains("not a number of pallets", Refusal("sku,batch,demand,stack height (m)|A,10,5,6").Message);
    }

    [Fact]
    public void Reading_stops_after_a_thousand_problems_and_says_so() =>
        Assert.Contains(
            "stopped after 1,000",
            Refusal("sku,batch,demand|" + string.Concat(Enumerable.Repeat("A,x,1|", 5_000))).Problems[^1].Cause);
}
