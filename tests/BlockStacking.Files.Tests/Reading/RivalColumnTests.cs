using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Tables in which more than one column could be the stock or the SKU. The figures are worked out by hand.</summary>
public class RivalColumnTests
{
    [Fact]
    public void The_level_of_a_shelf_is_not_taken_for_stock()
    {
        const string Table = "Item,Quantity,Section,Level|A,9,1,3|B,32,1,2";

        Assert.Contains("--column stock=Quantity", Refusal(Table).Message);
        Assert.Equal([9, 32], MeanStocks(Read(Table, Column("stock", "Quantity"))));
        Assert.Equal([3, 2], MeanStocks(Read("Item,Level|A,3|B,2")));
    }

    [Theory]
    [InlineData("Item,,Qty,|A,7,1,11|B,3,5,2", "and not B (7, 3), D (11, 2)")]
    [InlineData("Item,On hand,Quantity|A,7,1|B,3,5", "and not C 'Quantity' (1, 5)")]
    [InlineData("Item,Qty,Jumlah|A,7,1|B,3,5", "and not C 'Jumlah' (1, 5)")]
    [InlineData("Description,Codigo SAP,Pallets|Tea,K1,7|Rice,K2,3|Oats,K3,1|Tea,K4,2", "--column \"sku=Codigo SAP\"")]
    [InlineData("Product,Size,Pallets|Shirt,M,7|Shirt,L,3", "--column variant=Size")]
    [InlineData("Product,Year,Pallets|Tea,2025,7|Tea,2026,3", "--column time=Year")]
    [InlineData("Product,Finish,Pallets|Tile,Matt,7|Tile,Gloss,3|Slab,Matt,1", "--column variant=Finish")]
    [InlineData("Item no,Item ref,Pallets|10,K1,7|20,K2,3|10,K3,1|20,K4,2", "--column \"sku=Item ref\"")]
    [InlineData("day,Item,Variant code,Pallets|0,A,1L,7|0,A,5L,3|1,A,1L,-7", "--column \"variant=Variant code\"")]
    [InlineData("Item no,Name,Pallets|Pumps,,21|P1,a,5|P2,b,6|P3,c,9|Pipes,,12|R1,d,4|R2,e,7", "--where 'Name!='")]
    [InlineData("Item,Full pallets,Loose cases|A,7,20|B,3,0", "and not C 'Loose cases'")]
    [InlineData("Item,Pallets,Price|A,7,2.50|B,3,1.10|A,7,2.50", "row 4 repeats row 2")]
    public void A_column_or_row_that_would_change_the_answer_is_named(string table, string warning) =>
        Assert.Contains(Read(table, TwoHigh with { SumCounts = true }).Warnings, text => text.Contains(warning));

    [Theory]
    [InlineData("Item,On hand,Quantity|A,7,7|B,3,3")]
    [InlineData("Item,Pallets,Cases|A,7,280|B,3,120")]
    [InlineData("Item,On hand,Available|A,7,5|B,3,3")]
    [InlineData("day,Material,Material document,Pallets|0,A,4901,7|1,B,4907,3|2,A,4911,-7")]
    [InlineData("Item,Size,Pallets|A,M,7|B,L,3")]
    [InlineData("Item,Pallet ID,Pallets|A,7001,1|A,7005,1|A,7009,1|A,7011,1|B,7020,1")]
    public void A_column_that_adds_nothing_is_no_rival(string table) => Assert.DoesNotContain(
        Read(table, TwoHigh with { SumCounts = true }).Warnings,
        text => text.Contains("Only column") || text.Contains("Rows with the same"));

    [Theory]
    [InlineData("Description,Warehouse SKU,Pallets|Tea,101,7|Tea,205,3", "101")]
    [InlineData("SKU编码,品类,库存|K1,茶,7|K2,米,3", "K1")]
    [InlineData("CODIGO MEDICAMENTO,DESCRIPCION,CANTIDAD|K1,Té,7|K2,Té,3", "K1")]
    [InlineData("Item,Pallets per SKU,Pallets|K1,40,7|K2,41,3", "K1")]
    public void A_code_comes_before_a_description(string table, string firstSku) => Assert.Equal(firstSku, Read(table).Loads[0].Name);

    [Fact]
    public void The_number_on_a_pallet_is_no_count_of_pallets()
    {
        var inventory = Read("day,Item,Type,Pallet no|0,A,in,7001|0,A,in,7005|2,A,out,7001|4,A,out,7005");

        Assert.Equal([1.5], MeanStocks(inventory));
    }

    [Fact]
    public void Variants_that_the_user_names_are_SKUs_of_their_own()
    {
        var inventory = Read("Product,Size,Pallets|Shirt,M,7|Shirt,L,3|Scarf,,2", Column("variant", "Size"));

        Assert.Equal(["Shirt M", "Shirt L", "Scarf"], inventory.Loads.Select(load => load.Name));
        Assert.Equal([7, 3, 2], MeanStocks(inventory));
    }

    [Theory]
    [InlineData("Product,Size,Colour,Pallets|Shirt,M,Red,7|Shirt,L,Red,3|Shirt,M,Blue,2")]
    [InlineData("Product,Size,Colour,Batch,Demand|Shirt,M,Red,7,1|Shirt,L,Red,3,1|Shirt,M,Blue,2,1")]
    public void The_columns_that_tell_duplicates_apart_are_offered_together(string table)
    {
        Assert.Contains("--column variant=Size+Colour", Refusal(table).Message);
        Assert.Equal(
            ["Shirt M Red", "Shirt L Red", "Shirt M Blue"], Read(table, Column("variant", "Size+Colour")).Loads.Select(load => load.Name));
    }

    [Fact]
    public void The_cause_of_duplicates_is_found_far_down_the_file()
    {
        var rows = Enumerable.Range(0, 6_200).Select(row => $"K{row % 3_100},{2025 + (row / 3_100)},1");

        Assert.Contains("--column time=Year", Refusal($"Product,Year,Pallets|{string.Join('|', rows)}").Message);
    }

    [Fact]
    public void Further_stock_keeps_its_own_unit() => Assert.Equal(
        [8, 3],
        MeanStocks(Read("Item,Full pallets,Loose cases,Cases per pallet|A,7,20,60|B,3,0,72", TwoHigh with { Inbound = ["Loose cases"] })));

    [Fact]
    public void Where_codes_are_missing_the_column_of_names_is_offered()
    {
        const string Table = "Item no,Product name,Pallets|K1,Tea,7|,Rice,3|K3,Oats,2";

        Assert.Contains("--column \"sku=Product name\"", Refusal(Table).Message);
        Assert.Equal([7, 3, 2], MeanStocks(Read(Table, Column("sku", "Product name"))));
    }

    [Fact]
    public void An_expected_balance_is_not_stock_on_hand() =>
        Assert.Equal([7, 3], MeanStocks(Read("Item,Expected stock,Qty|A,9,7|B,1,3")));

    [Fact]
    public void A_wide_table_may_have_its_title_over_the_names() =>
        Assert.Equal([4, 1], MeanStocks(Read("Stock,2026-01-31,2026-02-28|A,3,5|B,2,0", Column("sku", "Stock"))));

    [Fact]
    public void A_name_without_any_figure_is_no_SKU() =>
        Assert.Equal(["A", "B"], Read("Item,Pallets|Drinks,|A,7|Food,|B,0").Loads.Select(load => load.Name));

    [Fact]
    public void A_product_called_total_is_kept_though_it_has_no_stock() =>
        Assert.Equal(3, Read("Item,Pallets|A,0|Soap total care,0|B,4").Loads.Count);

    [Fact]
    public void A_quantity_merged_over_two_SKUs_is_a_doubt()
    {
        var book = Workbook(book => book.Sheet("S", ["Item", "Pallets"], ["A", 48], ["B"], ["C", 5]).Range("B2:B3").Merge());

        Assert.Contains(Read(book).Warnings, text => text.Contains("merged over several SKUs or dates, as in row 3"));
    }

    [Fact]
    public void A_bad_cell_is_reported_though_a_question_was_taken_back()
    {
        const string Stays = "Item,Date in,Date out,Pallets|A,2026-01-05,2026-01-09,4|A,2026-01-06,,3|B,2026-01-07,,two";

        Assert.Contains("'two' is not a number", Refusal(Stays).Message);
    }
}
