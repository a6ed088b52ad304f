using BlockStacking.Planning;
using CsCheck;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class HistoryTableTests
{
    private const string Overdrawn = "day,sku,quantity|0,A,-4|0,B,2|1,A,-2|2,A,10|4,B,-2";

    // The dates weigh 1, 3 and 3.
    [Fact]
    public void A_count_stands_until_the_next_date_and_the_last_as_long_as_the_one_before()
    {
        var inventory = Read("date,sku,stock|2026-01-05,A,0|2026-01-01,A,14|2026-01-02,A,7");

        Assert.Equal(
            (InventoryKind.Counts, TimeUnit.Day, new DateTime(2026, 1, 1)),
            (inventory.Kind, inventory.TimeUnit, inventory.Origin));
        Assert.Equal([5], MeanStocks(inventory));
    }

    [Fact]
    public void A_SKU_missing_on_a_date_has_no_stock_unless_counts_are_carried()
    {
        const string Table = "week,sku,stock|1,A,6|1,B,3|2,B,3|3,A,3|3,B,3";

        Assert.Equal([3, 3], MeanStocks(Read(Table)));
        Assert.Contains(Read(Table).Warnings, warning => warning.Contains("--carry-counts"));
        Assert.Equal([5, 3], MeanStocks(Read(Table, TwoHigh with { CarryCounts = true })));
    }

    [Theory]
    [InlineData("Year,Week,sku,stock|2025,52,A,9|2026,2,A,0", 28)]
    [InlineData("Year,Month,sku,Qty in,Qty out,stock|2025,12,A,9,0,9|2026,1,A,0,9,0", 62)]
    public void A_year_column_carries_weeks_and_months_over_the_new_year(string table, double days)
    {
        var inventory = Read(table);

        Assert.Equal((InventoryKind.Counts, 9, days), (inventory.Kind, inventory.History.OpeningStock[0], inventory.History.End));
    }

    [Fact]
    public void A_mistyped_time_that_would_outweigh_the_rest_is_pointed_out() => Assert.Contains(
        "Over half of the period lies between week 6 (row 7) and week 44 (row 5). Check both times.",
        Read("week,sku,stock|1,A,1|2,A,1|3,A,1|44,A,1|5,A,1|6,A,1").Warnings);

    [Theory]
    [InlineData("month", "11.2025", "12.2025", "01.2026", "2025-11", "2025-12", "2026-01")]
    [InlineData("period", "2025.10", "2025.11", "2026.01", "2025-10", "2025-11", "2026-01")]
    [InlineData("week", "52.2019", "01.2020", "03.2020", "2019-W52", "2020-W01", "2020-W03")]
    [InlineData("week", "2025.52", "2026.01", "2026.10", "2025-W52", "2026-W01", "2026-W10")]
    public void A_month_or_week_with_a_dot_and_its_year_is_a_date(string header, params string[] times)
    {
        Inventory Counts(string[] at) => Read($"{header};sku;stock|{at[0]};A;100|{at[1]};A;200|{at[2]};A;30");

        Assert.Equal(Counts(times[3..]).Origin, Counts(times[..3]).Origin);
        Assert.Equal(MeanStocks(Counts(times[3..])), MeanStocks(Counts(times[..3])));
    }

    [Theory]
    [InlineData("week", "51,A,4|52,A,4|1,A,0|2,A,0", 8 / 52d)]
    [InlineData("month", "11,A,4|12,A,4|1,A,0|2,A,0", 8 / 12d)]
    public void Numbers_that_seem_to_cross_New_Year_are_refused_until_confirmed(string header, string rows, double meanInOneYear)
    {
        Assert.Contains("Add a Year column", Refusal($"{header},sku,stock|{rows}").Message);
        Assert.Equal(meanInOneYear, MeanStocks(Read($"{header},sku,stock|{rows}", Column("time", header)))[0], 1e-8);
    }

    [Fact]
    public void Duplicate_counts_are_refused_unless_they_are_to_be_added()
    {
        const string Table = "week,sku,stock|1,A,6|1,A,2";

        Assert.Contains("row 2 also counts this SKU at week 1", Refusal(Table).Message);
        Assert.Equal([8], MeanStocks(Read(Table, TwoHigh with { SumCounts = true })));
    }

    [Theory]
    [InlineData("time,sku,quantity|0,A,2|1,A,-1|3,A,-1")]
    [InlineData("time,sku,pallets|3,A,-1|0,A,2|1,A,(1)")]
    [InlineData("time,sku,direction|0,A,IN|0,A,in|1,A,Out|3,A,out")]
    [InlineData("time,sku,qty,type|0,A,2,Goods receipt|1,A,1,Shipment|3,A,1,-")]
    [InlineData("time,sku,qty,type|0,A,2,in|1,A,-1,adjustment|3,A,-1,out")]
    [InlineData("time,sku,qty,opening stock|0,A,-3,5|1,A,-1,|3,A,-1,5")]
    [InlineData("time,sku,qty,direction|,A,5,opening|0,A,3,out|1,A,1,out|3,A,1,out")]
    [InlineData("time,sku,qty,units per pallet|0,A,51,50|0.5,A,0,|1,A,-1,|2,A,-49,|3,A,-1,")]
    [InlineData("time,sku,qty|0,Käse 1,2|1,Käse\u00a01,-1|3,Ka\u0308se 1,-1")]
    [InlineData("time,sku,Qty In,Qty Out|0,A,3,1|1,A,,1|3,A,0,1")]
    [InlineData("time,sku,Received,Shipped,Type|0,A,2,,x|1,A,,-1,x|3,A,,-1,x")]
    [InlineData("time,sku,qty|0,A,-1|0,A,3|1,A,-1|3,A,-1")]
    public void Every_spelling_of_these_movements_holds_two_pallets_for_a_third_of_the_time(string table)
    {
        var inventory = Read(table);

        Assert.Equal((InventoryKind.Movements, 0, 3), (inventory.Kind, inventory.History.Start, inventory.History.End));
        Assert.Equal([1.333333333], MeanStocks(inventory));
    }

    [Fact]
    public void Shuffled_counts_and_their_movements_in_cases_give_the_counted_stock() =>
        Gen.Select(Gen.Int[0, 500].Array[3].Array[2, 8], Gen.Int[1, 60], Gen.Int).Check(test =>
        {
            var (cases, perPallet, seed) = test;
            var expected =
                cases[0].Select((_, sku) => Math.Round(cases.Average(date => Math.Ceiling((double)date[sku] / perPallet)), 9));
            int[][] closed = [[0, 0, 0], .. cases, [0, 0, 0]];
            double[] Means(string header, IEnumerable<(int Date, int Sku, int Amount)> rows)
            {
                var lines = rows.Select(row => $"{row.Date},{row.Sku},{row.Amount},{perPallet}").ToArray();
                new Random(seed).Shuffle(lines);
                var inventory = Read($"time,sku,{header},units_per_pallet|{string.Join('|', lines)}");
                return [.. MeanStocks(inventory).Zip(inventory.Loads).OrderBy(pair => pair.Second.Name).Select(pair => pair.First)];
            }

            Assert.Equal(expected, Means("stock", cases.SelectMany((date, t) => date.Select((level, sku) => (t, sku, level)))));
            Assert.Equal(
                expected,
                Means(
                    "quantity",
                    closed.Skip(1).SelectMany((date, t) => date.Select((level, sku) => (t, sku, level - closed[t][sku])))));
        });

    [Fact]
    public void Negative_stock_is_reported_once_with_the_other_problems()
    {
        var problems = Refusal(Overdrawn + "|5,C,x|6,C,-1").Problems;

        Assert.Equal([(7, "C"), (4, "A"), (null, null)], problems.Select(problem => (problem.Row, problem.Sku)));
        Assert.Contains("column C 'quantity', SKU 'A', quantity: Stock goes negative, to -6, at day 1.", problems[1].ToString());
        Assert.Contains("--infer-opening", problems[1].Remedy);
    }

    [Fact]
    public void The_least_opening_stock_can_be_inferred() =>
        Assert.Equal([6, 0], Read(Overdrawn, TwoHigh with { InferOpening = true }).History.OpeningStock);

    [Fact]
    public void A_second_table_gives_details_and_stock_that_never_moves()
    {
        using var folder = new TempFolder();
        var details = folder.Write("items.csv", "Item;On hand;Stacking height\nA;8;3\nIdle;5;1\nGone;0;1\n");

        var inventory = Read(Overdrawn, TwoHigh with { SkuDetails = details });

        Assert.Equal([new("A", 3), new("B", 2), new UnitLoad("Idle", 1)], inventory.Loads);
        Assert.Equal([8, 0, 5], inventory.History.OpeningStock);
        Assert.Contains(
            "In the SKU details 'bad.csv'",
            Refusal(Overdrawn, TwoHigh with { SkuDetails = folder.Write("bad.csv", "sku,stock\nA,x") }).Message);
    }

    [Fact]
    public void Lots_are_numbered_for_each_SKU_in_order_of_arrival() => Assert.Equal(
        [1, 1, 2, 2, 1],
        Read("time,sku,qty,batch|3,A,1,K7|1,A,1,Z9|2,B,1,K7|4,A,-1,K7|5,A,1,Z9").History.Changes.Select(change => change.Batch));

    [Fact]
    public void Direction_words_can_be_added_and_turned_round() => Assert.Equal(
        [5],
        MeanStocks(Read("time,sku,qty,type|0,A,5,101|1,A,5,Delivery", TwoHigh with { Inbound = ["101"], Outbound = ["delivery"] })));

    [Theory]
    [InlineData("time,sku,qty|0,A,5|1,A,3", "--column stock=qty")]
    [InlineData("time,sku,qty,stock|0,A,5,5|1,A,-3,9", "could be stock counts")]
    [InlineData("time,sku,stock|0,A,5|1,A,-3", "row 3, column C 'stock', SKU 'A', stock: The stock is negative")]
    [InlineData("time,sku,qty|1,A,5|1,A,-3", "span no time")]
    [InlineData("time,sku,qty,type|0,A,5,in|1,A,3,sample", "'sample' is not a known direction")]
    [InlineData("time,sku,qty,type|0,A,5,in|1,A,3,out|2,A,-1,out", "The signs of 'out'")]
    [InlineData("time,sku,stock,stack_height|0,A,5,2|1,A,3,3", "It is 3 here but 2 in an earlier row")]
    [InlineData("Month,Day,sku,stock|1,31,A,5|2,1,A,3", "may hold another part of the time")]
    [InlineData("Year,Week,sku,stock|2025,53,A,5", "The year 2025 has no week 53")]
    [InlineData("time,sku,stock|0,A,6000000", "limit of 5,000,000")]
    public void A_doubtful_history_is_refused_with_its_cause(string table, string cause) =>
        Assert.Contains(cause, Refusal(table).Message);

    [Theory]
    [InlineData("stock", InventoryKind.Counts, 4)]
    [InlineData("quantity", InventoryKind.Movements, 7)]
    public void Naming_a_column_settles_the_kind_of_table(string field, InventoryKind kind, double mean)
    {
        var inventory = Read("time,sku,quantity,stock|0,A,7,5|1,A,-3,3", Column(field, field));

        Assert.Equal((kind, mean), (inventory.Kind, MeanStocks(inventory)[0]));
    }
}
