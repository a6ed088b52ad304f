using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>
/// Files as various programs save them. Most hold the rows of plain.csv, in which two rounds of 40, 30 and 20 pallets arrive.
/// </summary>
public class SavedFormatTests
{
    [Theory]
    [InlineData("two-line-note.csv")]
    [InlineData("hidden-sheet.xml")]
    [InlineData("windows-1252.xml")]
    [InlineData("blank-first-line.xml")]
    [InlineData("relative-target.xlsx")]
    [InlineData("parts-at-root.xlsx")]
    [InlineData("html-sort-key.xls")]
    [InlineData("utf16-no-mark.csv")]
    public void The_same_rows_give_the_same_stock(string name)
    {
        var inventory = Open(name).Inventory;

        Assert.EndsWith("and 180 at the peak.", inventory.Overview);
        Assert.Equal(MeanStocks(Open("plain.csv").Inventory), MeanStocks(inventory));
        Assert.Equal(["Still 1L", "Café crème", "B-200"], inventory.Loads.Select(load => load.Name));
    }

    [Theory]
    [InlineData("html-charset.xls", "Żółć", "Łódź", "Mąka")]
    [InlineData("code-format.xml", "00007", "00008", "00009")]
    [InlineData("false-escapes.xlsx", "Box_x1200_A", "Box_X0800_A", "Box_x00000041_")]
    public void Names_are_kept(string name, params string[] skus) =>
        Assert.Equal(skus, Open(name).Inventory.Loads.Select(load => load.Name));

    [Theory]
    [InlineData("outline.xlsx", 105)]
    [InlineData("outline.ods", 105)]
    [InlineData("outline.xls", 105)]
    [InlineData("two-line-note-narrow.csv", 90)]
    public void A_list_has_its_pallets(string name, double pallets) => Assert.Equal(pallets, Open(name).PalletsOnHand);

    [Fact]
    public void A_format_does_not_round() => Assert.Equal(41, Open("rounding-format.ods").Inventory.History.Changes[0].Pallets);

    [Fact]
    public void A_unit_in_a_format_is_a_unit() => Assert.Contains("in 'cases'", Open("unit-in-format.xlsx").Questions[0].Problem.Cause);

    [Fact]
    public void A_hidden_row_of_a_web_page_is_a_doubt() =>
        Assert.Contains(Open("html-hidden-row.xls").Doubts, doubt => doubt.Code == "hidden_rows");

    [Fact]
    public void Lists_of_one_name_take_their_dates_from_their_folders() =>
        Assert.Contains("2026-01-31 to 2026-02-28", Open("dated-folders.zip").Overview);

    [Fact]
    public void An_xlsb_is_named_with_what_to_do() =>
        Assert.Contains("(xlsb), which cannot be read. Open it in Excel", Open("skus.xlsb").Problems[0].ToString());

    [Fact]
    public void A_web_page_needs_no_closing_tags_and_its_scripts_are_no_cells() => Assert.Equal(
        [4, 7],
        MeanStocks(
            Read("<table><tr><th>Item<th>Pallets<tr><td>A<td><script>'<td>9'</script>4<tr><td>B &amp; C<td><b hidden><b>1</b>2</b>7")));

    [Theory]
    [InlineData("Item,Demand,Batch|A,5,3000000|B,2,40")]
    [InlineData("sku,demand_rate,batch|A,5,3000000|B,2,40")]
    public void A_huge_batch_is_blamed_on_its_own_column(string table) => Assert.StartsWith("C ", Refusal(table).Problems[0].Column);

    private static Inspection Open(string name) =>
        InventoryFile.Inspect([Repository.PathOf("tests", "BlockStacking.Files.Tests", "Reading", "formats", name)], TwoHigh);
}
