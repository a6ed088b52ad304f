using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Registers with a date in and a date out on each row. The figures are worked out by hand.</summary>
public class StayTests
{
    [Theory]
    [InlineData("Item,Date in,Date out,Pallets")]
    [InlineData("Artikel,Datum Eingang,Datum Ausgang,Paletten")]
    [InlineData("Item,Received,Shipped,Pallets")]
    public void Each_stay_is_an_arrival_and_then_a_departure(string header)
    {
        // Over 10 days, A has 4 pallets for 4 days and 3 for 8 days; B has 2 for 5 days.
        var inventory = Read($"{header}|A,2026-01-01,2026-01-05,4|A,2026-01-03,,3|B,2026-01-06,2026-01-11,2");

        Assert.Equal([4, 1], MeanStocks(inventory));
        Assert.Contains(inventory.Warnings, text => text.Contains("give --column time_out= ("));
    }

    [Theory]
    [InlineData("A,46023,46027,4|A,46025,,3|B,46028,46033,2")]
    [InlineData("A,20260101,20260105,4|A,20260103,,3|B,20260106,20260111,2")]
    public void The_dates_of_stays_may_be_numbers(string rows) =>
        Assert.Equal([4, 1], MeanStocks(Read($"Item,Date in,Date out,Pallets|{rows}")));

    [Theory]
    [InlineData("in stock")]
    [InlineData("1753-01-01")]
    [InlineData("9999-12-31")]
    [InlineData("00.00.0000")]
    public void A_stay_with_no_real_date_out_has_not_ended(string placeholder)
    {
        var inventory = Read(
            $"Item,Date in,Date out,Pallets|A,2026-01-01,2026-01-05,4|A,2026-01-03,{placeholder},3|B,2026-01-06,2026-01-11,2");

        Assert.Equal([4, 1], MeanStocks(inventory));
        Assert.Contains(inventory.Warnings, text => text.Contains("taken to be still there"));
    }

    [Fact]
    public void A_register_with_other_headers_is_offered_and_part_of_a_lot_may_stay()
    {
        // A has 7 pallets for 2 days, and then 4 for 2.
        const string Table = "Item,Start,End,Pallets in,Pallets out|A,2026-01-01,2026-01-03,7,3|B,2026-01-02,2026-01-05,2,2";
        var options = TwoHigh with { Columns = new Dictionary<string, string> { ["time"] = "Start", ["time_out"] = "End" } };

        Assert.Contains("--column time=Start --column time_out=End", Refusal(Table).Message);
        Assert.Equal([5.5, 1.5], MeanStocks(Read(Table, options)));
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
}
