using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Tables with reorder points and lead times. The conversions are worked out by hand.</summary>
public class ReorderPointTests
{
    private static readonly ReadOptions Reordering = TwoHigh with { Policy = ReplenishmentPolicy.ReorderPoint };

    [Theory]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,12,5", 12, 5)]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,-3,0", -3, 0)]
    [InlineData("Item,Order qty,Sales per week,ROP,Lead time (days)|A,40,2,12,14", 12, 2)]
    [InlineData("Item,Order qty,Sales per day,ROP,Lead time|A,40,2,12,3 weeks", 12, 21)]
    [InlineData("Item,Order qty,Sales per 4 weeks,ROP,Lead time|A,40,8,12,0.5", 12, 2)]
    [InlineData("Item,Order qty,Demand,Reorder level,Lead time,Units per pallet|A,400,20,121,5,10", 13, 5)]
    [InlineData("Item,On hand,Order qty,Daily demand,Reorder point (days),lead_time_days|A,7,40,2,6,5", 12, 5)]
    public void The_columns_give_each_SKU_its_policy(string table, int reorderPoint, double leadTime) =>
        Assert.Equal(ReorderPolicy.Continuous(reorderPoint, leadTime), Read(table, Reordering).Skus[0].Policy);

    [Fact]
    public void A_safety_stock_is_not_counted_twice()
    {
        var inventory = Read("sku,batch,demand_rate,safety_stock,reorder_point,lead_time|A,40,2,4,12,5", Reordering);

        Assert.Equal(0, inventory.Skus[0].SafetyStock);
        Assert.Contains(inventory.Notes, note => note.Contains("includes the safety stock"));
    }

    [Fact]
    public void Without_the_policy_the_columns_are_not_read()
    {
        var inventory = Read("sku,batch,demand_rate,stack_height,reorder_point,lead_time|A,40,2,3,12,soon", new ReadOptions());

        Assert.Null(inventory.Skus[0].Policy);
        Assert.Equal(["Columns not used: 'reorder_point', 'lead_time'."], inventory.Notes);
        Assert.Empty(inventory.Warnings);
    }

    [Theory]
    [InlineData("sku,batch,demand_rate,reorder_point|A,40,2,12", "--column lead_time=HEADER")]
    [InlineData("sku,batch,demand_rate,lead_time|A,40,2,5", "--column reorder_point=HEADER")]
    [InlineData("sku,batch,reorder_point,lead_time|A,40,12,5", "the demand rate, which a reorder policy needs")]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,,5", "row 2, column D 'reorder_point', SKU 'A', reorder_point: The cell is empty")]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,12,", "lead_time: The cell is empty")]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,12,soon", "'soon' is not a number")]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time|A,40,2,12,-1", "row 2, column E 'lead_time'")]
    [InlineData("sku,batch,demand_rate,reorder_point,lead_time (days)|A,40,2,12,5", "--demand-per week")]
    [InlineData("sku,batch,demand_rate,production_rate,reorder_point,lead_time|A,40,2,1,12,5", "no faster than demand")]
    [InlineData("day,sku,stock,reorder_point,lead_time|0,A,4,12,5|1,A,3,12,5", "needs a table of SKUs")]
    public void What_is_missing_or_bad_is_named(string table, string message) =>
        Assert.Contains(message, Refusal(table, Reordering).Message);

    [Fact]
    public void Naming_a_column_of_the_policy_without_it_is_refused() =>
        Assert.Contains("--policy reorder-point", Refusal("sku,batch,demand_rate,r|A,40,2,12", Column("reorder_point", "r")).Message);

    [Fact]
    public void A_saved_reading_keeps_the_policy() =>
        Assert.Equal(ReplenishmentPolicy.ReorderPoint, ReadingFile.FromJson(ReadingFile.ToJson(Reordering)).Policy);
}
