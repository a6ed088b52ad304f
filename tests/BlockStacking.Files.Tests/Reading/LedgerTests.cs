using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Running balances, and registers with a date in and a date out. The figures are worked out by hand.</summary>
public class LedgerTests
{
    private static readonly ReadOptions Trusting = TwoHigh with { TrustBalances = true };

    // The stock opens at 10 and is 15, 20, 12 and 10 after each day. An issue of 5 before the fourth row is missing.
    private static readonly string[] Rows = ["0,A,in,5,15", "1,A,out,2,13", "1,A,in,7,20", "2,A,out,3,12", "4,A,out,2,10"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Trusted_balances_correct_the_movements(bool newestFirst)
    {
        var table = $"day,Item,Type,Pallets,Balance|{string.Join('|', newestFirst ? Rows.Reverse() : Rows)}";

        Assert.Contains("--trust-balances", Refusal(table).Message);
        var history = Read(table, Trusting).History;
        Assert.Equal([10], history.OpeningStock);
        Assert.Equal((15 + 20 + 12 + 12) / 4d, history.Stocks().Single().MeanStock, 1e-9);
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

        Assert.Contains("--trust-balances", Refusal(Table).Message);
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

    [Theory]
    [InlineData("Item,Date in,Date out,Pallets")]
    [InlineData("Artikel,Datum Eingang,Datum Ausgang,Paletten")]
    [InlineData("Item,Received,Shipped,Pallets")]
    public void Each_stay_is_an_arrival_and_then_a_departure(string header)
    {
        // Over 10 days, A has 4 pallets for 4 days and 3 for 8 days; B has 2 for 5 days.
        var inventory = Read($"{header}|A,2026-01-01,2026-01-05,4|A,2026-01-03,,3|B,2026-01-06,2026-01-11,2");

        Assert.Equal([4, 1], MeanStocks(inventory));
        Assert.Contains(inventory.Warnings, text => text.Contains("--column time_out= denies it"));
    }

    [Fact]
    public void A_stay_may_end_on_its_first_day_but_not_before()
    {
        const string Table = "sku,time,time_out,quantity|A,2026-01-01 06:00,2026-01-01,4|A,2026-01-01 06:00,2026-01-03,1";
        var options = Column("time_out", "time_out");

        Assert.Equal([1], MeanStocks(Read(Table, options)));
        Assert.Contains("leave before they arrive", Refusal($"{Table}|A,2026-01-02 06:00,2026-01-01,1", options).Message);
    }

    [Fact]
    public void A_list_of_stock_with_the_dates_of_a_receipt_and_a_sale_is_no_register() => Assert.Equal(
        [7, 3, 2, 1],
        MeanStocks(Read(
            "Item,Date received,Date sold,On hand|A,2026-01-01,2026-01-05,7|B,2026-02-03,2026-03-01,3|C,2026-01-09,,2|D,2026-03-02,,1")));

    [Fact]
    public void Movements_that_are_exported_twice_are_a_doubt()
    {
        const string Rows = "0,D1,A,9|1,D2,A,-2|2,D3,A,-2|3,D4,A,5|4,D5,A,-3";
        static bool IsDoubt(string warning) => warning.StartsWith("Exact copies", StringComparison.Ordinal);

        Assert.Contains(Read($"day,Document,Item,Pallets|{Rows}|3,D4,A,5|4,D5,A,-3").Warnings, IsDoubt);
        Assert.DoesNotContain(Read("day,Item,Pallets|0,A,9|0,B,9|0,C,9|1,A,-2|1,A,-2|1,B,-2").Warnings, IsDoubt);
    }
}
