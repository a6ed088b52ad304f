using static System.FormattableString;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Files that are misread at first, and the offered choice that sets each right. The stocks are worked out by hand.</summary>
public class WayOutTests
{
    private static readonly ReadOptions InPallets = TwoHigh with { UnitsPerPallet = 1 };

    [Fact]
    public void Exact_copies_of_a_count_may_count_once()
    {
        const string Table = "Item,Pallets|A,4|B,3|A,4";

        var choice = Offered(Inspect(Table), "--skip-duplicate-rows");

        Assert.Equal(7, choice.PalletsOnHand);
        Assert.Equal([4], Assert.Single(Inspect(Table, choice.ApplyTo(TwoHigh)).LeftOut).Rows);
    }

    [Fact]
    public void A_few_SKUs_in_two_units_may_be_left_out()
    {
        var others = Enumerable.Range(1, 10).Select(sku => Invariant($"K{sku},a,2,kg"));

        var inspection = Inspect($"Item,Bin,Stock,Unit|Oil,a,5,kg|Oil,b,7,litres|{string.Join('|', others)}", InPallets);

        Assert.Equal(20, Offered(inspection, "--where Item!=Oil").PalletsOnHand);
    }

    [Fact]
    public void A_number_that_hardly_comes_twice_in_a_log_may_be_no_SKU()
    {
        var rows = Enumerable.Range(0, 21).Select(day => Invariant($"{day},V{7_000 + Math.Max(day, 1)},{(day % 2 == 0 ? 4 : -4)}"));

        var inspection = Inspect($"day,No.,Qty|{string.Join('|', rows)}", InPallets with { InferOpening = true });

        Assert.Null(inspection.Inventory);
        Assert.Equal(2, Offered(inspection, "--column sku=").PalletsOnHand);
    }

    [Fact]
    public void A_balance_that_does_not_follow_the_movements_may_be_counts()
    {
        var inspection = Inspect("day,Item,Type,Qty,Balance|0,A,in,5,15|1,A,out,2,13|2,A,out,1,8", InPallets);

        Assert.Equal((15 + 13 + 8) / 3d, Offered(inspection, "--column stock=Balance").PalletsOnHand);
    }

    [Fact]
    public void Opening_rows_may_count_from_their_own_dates_and_that_leaves_no_doubt()
    {
        const string Table = "day,Item,Type,Qty|0,A,Opening,4|1,A,in,2|2,B,Opening,6|4,B,out,6";

        var dated = Inspect(Table, Offered(Inspect(Table, InPallets), "--inbound Opening").ApplyTo(InPallets));

        Assert.Equal((4 + 6 + 12 + 12) / 4d, dated.PalletsOnHand);
        Assert.DoesNotContain(dated.Doubts, doubt => doubt.Code == "opening_stock");
    }

    [Fact]
    public void Further_stock_in_unknown_words_can_be_added_column_by_column()
    {
        const string Table = "Item,Available,Kuu,Laa,Moo,Noo|A,100,1,10,20,50|B,60,2,0,20,30";

        var once = Offered(Inspect(Table, InPallets), "--inbound Laa").ApplyTo(InPallets);

        Assert.Equal(160 + 10 + 80, Offered(Inspect(Table, once), "--inbound Noo").PalletsOnHand);
    }

    [Theory]
    [InlineData("Item,On hand,Quarantine,Blocked", "--column stock=On hand --inbound Quarantine --inbound Blocked")]
    [InlineData("Item,Kuu,Laa,Moo", "--column stock=Kuu --inbound Laa --inbound Moo")]
    public void Stock_that_is_split_by_its_state_may_be_added_up(string header, string arguments) =>
        Assert.Equal(25, Offered(Inspect($"{header}|A,10,4,2|B,6,0,3", InPallets), arguments).PalletsOnHand);

    [Fact]
    public void The_parts_of_a_total_are_offered_in_its_place_and_never_added_to_it()
    {
        var inspection = Inspect("Item,Own stock,Customer stock,Total stock|A,10,4,14|B,6,1,7", InPallets);

        Assert.Equal([5, 16, 21], inspection.Doubts.SelectMany(doubt => doubt.Choices).Select(choice => choice.PalletsOnHand).Order());
    }

    [Fact]
    public void A_column_headed_as_a_quantity_is_offered_before_any_number_of_unknown_ones()
    {
        var inspection = Inspect("Item,Ka,Kb,Kc,Kd,Ke,Kf,Kg,Kh,Depot qty,Qty|A,2,3,4,5,6,7,8,9,40,11|B,3,4,5,6,7,8,9,10,30,12", InPallets);

        Assert.Equal(70, Offered(inspection, "--column stock=Depot qty").PalletsOnHand);
        Assert.Contains(inspection.Inventory.Warnings, warning => warning.Contains("'blockstack inspect' lists", StringComparison.Ordinal));
    }

    [Fact]
    public void An_item_number_that_counts_the_rows_may_be_no_SKU()
    {
        const string Table = "Item No.,Material,Bin,Pallets|1,K,a,4|2,L,b,5|3,K,c,1|4,L,d,2|5,K,e,2";

        Assert.Equal([7, 7], MeanStocks(Read(Table, Offered(Inspect(Table), "--column sku=Material").ApplyTo(TwoHigh))));
    }

    [Fact]
    public void Figures_jotted_beside_the_header_do_not_hide_it()
    {
        var rows = Enumerable.Range(1, 20).Select(sku => Invariant($"K{sku},2,,,,"));

        Assert.Equal(40, Inspect($"Item,Pallets,,1.1,7.2,1.3|{string.Join('|', rows)}").PalletsOnHand);
    }

    [Theory]
    [InlineData("%PDF-1.7", "In 'june.csv': The file is a PDF")]
    [InlineData("", "In 'june.csv': The file is empty")]
    public void A_fault_names_its_file_among_several(string content, string start)
    {
        static StreamedFile File(string name, string text) => new(name, new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));

        var inspection = InventoryFile.InspectStreams([File("may.csv", "Item,Pallets\nA,4"), File("june.csv", content)], TwoHigh);

        Assert.StartsWith(start, Assert.Single(inspection.Problems).Cause);
    }

    private static ReadingChoice Offered(Inspection inspection, string arguments) => inspection.Questions.Concat(inspection.Doubts)
        .SelectMany(open => open.Choices)
        .First(choice => string.Join(' ', choice.Arguments) == arguments);
}
