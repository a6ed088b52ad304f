using BlockStacking.Planning;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>With the kind, the SKU and the amount given, a column that only its values speak for is offered, and not taken.</summary>
public class ExplicitReadingTests
{
    private static readonly ReadOptions Log = TwoHigh with
    {
        Kind = InventoryKind.Movements,
        Columns = new Dictionary<string, string> { ["sku"] = "Item", ["quantity"] = "Qty" },
        UnitsPerPallet = 2,
    };

    [Theory]
    [InlineData("direction", "day,Item,Qty,Zork|0,A,8,receipt|1,A,4,issue|2,A,4,issue")]
    [InlineData("unit", "day,Item,Qty,Zork|0,A,8,PAL|1,A,-4,PAL|2,A,-4,PAL")]
    [InlineData("status", "day,Item,Qty,Zork|0,A,8,fine|1,A,40,cancelled|2,A,-8,fine")]
    [InlineData("balance", "day,Item,Qty,Zork|0,A,8,108|1,A,-4,104|2,A,6,110|3,A,-2,108|4,A,-8,100")]
    [InlineData(
        "location",
        "day,Item,Type,Qty,Balance,Zork|0,A,in,8,58,x|1,A,in,4,24,y|2,A,out,2,56,x|3,A,out,2,22,y|4,A,out,6,50,x|5,A,out,2,20,y")]
    public void A_column_is_offered_where_it_would_have_been_guessed(string field, string table)
    {
        var guessed = Inspect(table, Log with { Kind = null });
        var told = Inspect(table, Log);

        Assert.Equal(field, guessed.Columns[^1].Field);
        Assert.Null(told.Columns[^1].Field);
        var offer = told.Questions.Concat(told.Doubts).First(open => open.Code == "unnamed_column").Choices[^1];
        Assert.Equal($"--column {field}=Zork", offer.ToString());
        Assert.Equal(guessed.PalletsOnHand.Value, Inspect(table, offer.ApplyTo(Log)).PalletsOnHand);
    }

    [Theory]
    [InlineData("day,Item,In,Out,Scrap|0,A,9,0,0|1,A,0,4,2|2,A,0,3,0", InventoryKind.Movements, "quantity_in", "In")]
    [InlineData("day,Item,Stock,Zork,Zap|0,A,9,9,0|1,A,7,1,3|2,A,8,3,2|3,A,4,1,5", InventoryKind.Counts, "stock", "Stock")]
    public void No_flow_is_guessed(string table, InventoryKind kind, string field, string header)
    {
        var named = TwoHigh with { Columns = new Dictionary<string, string> { ["sku"] = "Item", [field] = header } };

        Assert.Equal("quantity_out", Inspect(table, named).Columns[^1].Field);
        Assert.Null(Inspect(table, named with { Kind = kind }).Columns[^1].Field);
    }
}
