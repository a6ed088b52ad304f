using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Running balances, and the other ways in which a ledger gives its level of stock. The figures are worked out by hand.</summary>
public class LedgerTests
{
    private static readonly ReadOptions Trusting = TwoHigh with { Trust = LedgerTrust.Balances };

    // The stock opens at 10 and is 15, 20, 12 and 10 after each day. An issue of 5 before the fourth row is missing.
    private static readonly string[] Rows = ["0,A,in,5,15", "1,A,out,2,13", "1,A,in,7,20", "2,A,out,3,12", "4,A,out,2,10"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Trusted_balances_correct_the_movements(bool newestFirst)
    {
        var table = $"day,Item,Type,Pallets,Balance|{string.Join('|', newestFirst ? Rows.Reverse() : Rows)}";

        Assert.Contains("--trust balances", Refusal(table).Message);
        var history = Read(table, Trusting).History;
        Assert.Equal([10], history.OpeningStock);
        Assert.Equal((15 + 20 + 12 + 12) / 4d, history.Stocks().Single().MeanStock, 1e-9);
    }

    [Fact]
    public void Trusted_movements_still_open_with_the_first_balance()
    {
        var inventory = Read($"day,Item,Type,Pallets,Balance|{string.Join('|', Rows)}", TwoHigh with { Trust = LedgerTrust.Movements });

        Assert.Equal([(15 + 20 + 17 + 17) / 4d], MeanStocks(inventory));
    }

    [Fact]
    public void A_signed_column_by_which_the_stock_changes_is_the_quantity() => Assert.Equal(
        [(63 + 63 + 55 + 55) / 4d, (10 + 14 + 14 + 11) / 4d],
        MeanStocks(Read(
            "Jour;Article;Stock avant;Mouvement;Stock après|0;A;31;32;63|1;B;10;4;14|2;A;63;-8;55|3;B;14;-3;11|4;A;55;-5;50")));

    [Theory]
    [InlineData("Stock")]
    [InlineData("Stock before")]
    public void A_balance_may_be_the_one_before_each_movement(string header) => Assert.Equal(
        [(15 + 13 + 20) / 3d], MeanStocks(Read($"day,Item,Type,Pallets,{header}|0,A,in,5,10|1,A,out,2,15|2,A,in,7,13|3,A,out,3,20")));

    [Theory]
    [InlineData("Item,Bin,On hand|A,B1,6|A,B2,6", false)]
    [InlineData("Item,On hand|A,6|A,6", true)]
    [InlineData("Item,Site,Bin,On hand|A,North,B1,6|A,South,B2,6", true)]
    public void The_rows_of_a_stock_list_in_the_details_are_added_up(string list, bool needsFlag)
    {
        const string Table = "day,Item,Pallets|0,A,6|1,A,-3|2,A,-1";
        using var folder = new TempFolder();
        var options = Column("closing_stock", "On hand") with { SkuDetails = folder.Write("stock.csv", list.Replace('|', '\n')) };

        Assert.Equal([(16 + 13) / 2d], MeanStocks(Read(Table, options with { SumCounts = needsFlag })));
        Assert.True(!needsFlag || Refusal(Table, options).Message.Contains("--sum-counts"));
    }

    [Fact]
    public void Stock_in_two_units_is_not_added_up_in_the_details()
    {
        using var folder = new TempFolder();
        var details = folder.Write("stock.csv", "Item,Bin,On hand,Unit\nA,B1,6,PAL\nA,B2,30,CS\n");

        Assert.Contains("in another unit", Refusal("day,Item,Pallets|0,A,6|1,A,-3", TwoHigh with { SkuDetails = details }).Message);
    }

    [Fact]
    public void The_details_may_have_a_row_for_each_variant()
    {
        using var folder = new TempFolder();
        var options = Column("variant", "Size") with { SkuDetails = folder.Write("stock.csv", "Item,Size,Opening stock\nA,S,4\nA,L,9\n") };

        Assert.Equal([5, 9], MeanStocks(Read("day,Item,Size,Pallets|0,A,S,1|1,A,L,-2", options)));
    }

    [Fact]
    public void The_sections_of_one_product_may_be_for_its_sizes() => Assert.Equal(
        ["A 1L", "A 5L", "B 1L"],
        Read("Date,In,Out|Item: A,Size: 1L|2026-01-01,6,|Item: A,Size: 5L|2026-01-02,3,1|Item: B|Size: 1L|2026-01-03,2,|2026-01-04,,1")
            .Loads.Select(load => load.Name));

    [Fact]
    public void Todays_stock_gives_the_opening_stock()
    {
        // A ends with 12 after a net 2, and so opens with 10.
        const string Table = "day,Item,Pallets,Current stock|0,A,6,12|1,A,-3,12|2,A,-1,12";

        Assert.Contains(Read(Table).Warnings, text => text.Contains("--column \"closing_stock=Current stock\""));
        Assert.Equal([(16 + 13) / 2d], MeanStocks(Read(Table, Column("closing_stock", "Current stock"))));
    }

    [Fact]
    public void A_stock_list_as_details_may_be_from_before_or_after_the_movements()
    {
        const string Table = "day,Item,Pallets|0,A,6|1,A,-3|2,A,-1";
        using var folder = new TempFolder();
        var details = folder.Write("stock.csv", "Item,On hand\nA,12\nIdle,5\n");

        var asOpening = Read(Table, TwoHigh with { SkuDetails = details });
        Assert.Equal([(18 + 15) / 2d, 5], MeanStocks(asOpening));
        Assert.Contains(asOpening.Warnings, text => text.Contains("--column \"closing_stock=On hand\""));
        Assert.Equal([(16 + 13) / 2d, 5], MeanStocks(Read(Table, Column("closing_stock", "On hand") with { SkuDetails = details })));
    }

    [Fact]
    public void Opening_rows_on_different_dates_are_a_doubt()
    {
        const string Table = "day,Item,Type,Pallets|0,A,Opening,4|1,A,out,1|3,B,Opening,8|4,A,in,1|5,B,out,2";

        Assert.Contains(Read(Table).Warnings, text => text.Contains("--inbound Opening (each counts from its own date"));
        Assert.Equal(2 * 8 / 5d, MeanStocks(Read(Table, TwoHigh with { Inbound = ["Opening"] }))[1], 1e-8);
    }

    [Fact]
    public void Rows_of_closing_stock_can_be_planned_as_counts()
    {
        const string Table = "Item,Figure,2026-01-05,2026-01-12|A,Production,20,10|A,Sales,5,14|A,Closing stock,45,41";

        Assert.Contains(Read(Table).Warnings, text => text.Contains("--where \"Figure=Closing stock\""));
        Assert.Equal([43], MeanStocks(Read(Table, TwoHigh with { Where = ["Figure=Closing stock"] })));
    }

    [Theory]
    [InlineData("Date,Text,In,Out,Balance|Item: A,,,,|2026-01-01,Receipt,6,,6|2026-01-03,Issue,,2,4|Total,,6,2,|Item: B,,,,|2026-01-02,Receipt,3,,3|2026-01-05,Issue,,3,0")]
    [InlineData("Item:,A|Unit:,pallet|Date,In,Out,Balance|2026-01-01,6,,6|2026-01-03,,2,4||Item:,B|Unit:,pallet|Date,In,Out,Balance|2026-01-02,3,,3|2026-01-05,,3,0")]
    [InlineData("Date,In,Out|Item: A|Jan 1 2026 08:00,6,|Jan 3 2026 08:00,,2|Item: B|Jan 2 2026 08:00,3,|Jan 5 2026 08:00,,3")]
    public void A_report_may_have_a_section_for_each_SKU(string table)
    {
        var inventory = Read(table);

        Assert.Equal(["A", "B"], inventory.Loads.Select(load => load.Name));
        Assert.Equal([(6 + 6 + 4 + 4) / 4d, 9 / 4d], MeanStocks(inventory));
    }

    [Fact]
    public void Trusted_balances_of_two_sites_are_added_up()
    {
        // North holds 5, 5, 2, 2 and South 9, 8, 8, 4. South's last two rows leave a gap of 3.
        const string Table =
            "day,Item,Site,Type,Pallets,Balance|0,A,N,in,1,5|0,A,S,in,2,9|1,A,S,out,1,8|2,A,N,out,3,2|3,A,S,out,1,4|4,A,N,out,1,1";

        Assert.Equal([(14 + 13 + 10 + 6) / 4d], MeanStocks(Read(Table, Trusting)));
    }

    [Fact]
    public void Trusted_balances_outweigh_a_column_of_opening_stock()
    {
        const string Table = "day,Item,Type,Pallets,Balance,Opening stock|0,A,in,5,15,3|1,A,out,2,13,3";

        Assert.Contains("--trust balances", Refusal(Table).Message);
        Assert.Equal([10], Read(Table, Trusting).History.OpeningStock);
    }

    [Fact]
    public void Balances_may_run_within_a_column_whose_header_is_not_known()
    {
        // The bar holds 5, 5, 3, 3, 2 and the cellar 0, 40, 40, 30, 30.
        const string Table =
            "day,Item,Outlet,Pallets,Balance|0,A,Bar,5,5|1,A,Cellar,40,40|2,A,Bar,-2,3|3,A,Cellar,-10,30|4,A,Bar,-1,2|5,A,Cellar,-9,21";

        Assert.Equal([(5 + 45 + 43 + 33 + 32) / 5d], MeanStocks(Read(Table)));
    }

    [Theory]
    [InlineData("0,A,5,15|1,A,2,13|1,A,7,20|2,A,3,17")]
    [InlineData("2,A,3,17|1,A,7,20|1,A,2,13|0,A,5,15")]
    public void The_balances_of_one_day_are_never_added_up(string rows)
    {
        var options = Column("stock", "Balance") with { SumCounts = true };

        Assert.Equal((15 + 20 + 17) / 3d, MeanStocks(Read($"day,Item,Qty,Balance|{rows}", options))[0], 1e-8);
    }

    [Fact]
    public void Carrying_the_counts_of_a_full_daily_list_is_a_doubt()
    {
        var carrying = TwoHigh with { CarryCounts = true };
        static bool IsDoubt(string warning) => warning.Contains("is more likely gone");

        Assert.Contains(Read("day,sku,stock|0,A,4|0,B,2|1,A,4|1,B,2|2,A,4", carrying).Warnings, IsDoubt);
        Assert.DoesNotContain(Read("day,sku,stock|0,A,4|0,B,2|1,A,5|1,B,3|2,A,4", carrying).Warnings, IsDoubt);
    }

    [Fact]
    public void Movements_that_are_exported_twice_are_a_doubt()
    {
        const string Rows = "0,D1,A,9|1,D2,A,-2|2,D3,A,-2|3,D4,A,5|4,D5,A,-3";
        static bool IsDoubt(string warning) => warning.StartsWith("Exact copies", StringComparison.Ordinal);

        Assert.Contains(Read($"day,Document,Item,Pallets|{Rows}|3,D4,A,5|4,D5,A,-3").Warnings, IsDoubt);
        Assert.DoesNotContain(Read("day,Item,Pallets|0,A,9|0,B,9|0,C,9|1,A,-2|1,A,-2|1,B,-2").Warnings, IsDoubt);
    }
}
