using System.Text;
using BlockStacking.Files.Tests.Reading.Disguises;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class FormatTests
{
    static FormatTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("gb2312", "物料编码,库存数量", "矿泉水")]
    [InlineData("big5", "料號,庫存數量", "礦泉水")]
    [InlineData("shift_jis", "商品コード,在庫数", "ソース")]
    [InlineData("euc-jp", "品番,在庫数量", "みかん")]
    [InlineData("euc-kr", "품목코드,재고수량", "생수")]
    [InlineData("windows-1251", "Товар,Остаток", "Сыр")]
    [InlineData("koi8-r", "Товар,Остаток", "Сыр")]
    [InlineData("cp866", "Товар,Остаток", "Сыр")]
    [InlineData("windows-1251", "sku,stock", "Вода минеральная негазированная питьевая в бутылках")]
    [InlineData("windows-1252", "Désignation,Quantité en stock", "Größe é")]
    public void A_code_page_is_found_by_its_words(string name, string header, string sku)
    {
        var inventory = Read(Encoding.GetEncoding(name).GetBytes($"{header}\r\n{sku},12\r\n"));

        Assert.Equal((sku, 12), (inventory.Loads[0].Name, inventory.History.OpeningStock[0]));
    }

    [Theory]
    [InlineData("%PDF-1.7", "a PDF document")]
    [InlineData("PAR1....", "a Parquet file")]
    [InlineData("SQLite format 3", "an SQLite database")]
    [InlineData("[{\"sku\": \"A\"}]", "JSON")]
    [InlineData("<?xml version='1.0'?><items/>", "XML that is not a spreadsheet")]
    [InlineData("<html><body>Please sign in</body></html>", "a web page with no table")]
    [InlineData("BZh91AY&SY", "bzip2")]
    public void A_format_that_cannot_be_read_is_named(string start, string name) => Assert.Contains(name, Refusal(start).Message);

    [Fact]
    public void A_table_may_start_as_SYLK_does() => Assert.Equal([5], MeanStocks(Read("ID;Product;Stock|1;A;5")));

    [Fact]
    public void A_gzip_file_that_is_cut_off_is_not_planned()
    {
        var rows = Enumerable.Range(0, 2_000).Select(day => $"{day},A,{day * 7 % 101}\n");

        Assert.Contains(
            "cut off", Refusal(Containers.Gzip(Encoding.UTF8.GetBytes("day,sku,stock\n" + string.Concat(rows)))[..^500]).Message);
    }

    [Fact]
    public void Columns_printed_with_spaces_between_them_are_read() =>
        Assert.Equal([12, 7], MeanStocks(Read("Item        On hand|----------  -------|Still 1.5L       12|Cola              7")));

    // Day 44,634 from 1904 is day 46,096 from 1900.
    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void A_workbook_may_count_its_days_from_1904(string truth)
    {
        var rows = Row("date", "sku", "stock") + $"<row><c s='1'><v>44634</v></c>{Containers.XlsxCell("A")}<c><v>5</v></c></row>";

        Assert.Equal(new DateTime(2026, 3, 15), Read(Containers.Xlsx(rows, $"<workbookPr date1904='{truth}'/>")).Origin);
    }

    [Fact]
    public void A_quantity_merged_over_a_SKUs_lots_counts_once()
    {
        var rows = Row("Item", "Lot", "Stock") + Row("A", "L1", 30) + Row(null, "L2", null) + Row("B", "L3", 8);
        const string Merges = "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='C2:C3'/></mergeCells>";

        Assert.Equal([30, 8], MeanStocks(Read(Containers.Xlsx(rows, afterRows: Merges))));
    }

    [Fact]
    public void The_heads_of_an_outline_are_totals_if_they_are_the_sums_of_their_groups()
    {
        static string At(int level, string name, int stock) => Row(name, stock).Replace("<row>", $"<row outlineLevel='{level}'>");
        var rows = Row("Item", "Stock") + At(0, "Hall", 12) + At(1, "Drinks", 7) + At(2, "A", 3) + At(2, "B", 4) + At(1, "Food", 5)
            + At(2, "C", 5);

        Assert.Equal([3, 4, 5], MeanStocks(Read(Containers.Xlsx(rows))));
    }

    [Fact]
    public void Cells_that_span_rows_and_columns_of_a_web_page_keep_the_others_in_place() => Assert.Equal(
        [6, 2],
        MeanStocks(Read("<table><tr><th colspan=3>Stock report<tr><th>Item<th>Week<th>Stock"
            + "<tr><td rowspan=2>A<td>1<td>4<tr><td>2<td>8<tr><td rowspan=2>B<td>1<td>1<tr><td>2<td>3</table>")));

    [Fact]
    public void Empty_cells_cost_no_memory()
    {
        var commas = new string(',', 900_000);
        var text =
            Encoding.UTF8.GetBytes("sku,batch,demand" + string.Concat(Enumerable.Range(0, 20).Select(sku => $"\nS{sku},10,1{commas}")));
        var sheet = Containers.OpenDocument(
            $"<t:table-row>{Containers.OpenDocumentCell("Item")}{Containers.OpenDocumentCell("Stock")}</t:table-row>"
            + $"<t:table-row>{Containers.OpenDocumentCell("A")}{Containers.OpenDocumentCell(5)}</t:table-row>"
            + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>");
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(20, Read(text).Skus.Count);
        Assert.Equal([5], MeanStocks(Read(sheet)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4L * text.Length);
    }

    [Fact]
    public void Columns_have_a_limit() =>
        Assert.Contains("limit of 16,384 columns", Refusal($"sku,batch,demand|A,10,1{new string(',', 20_000)}x").Message);

    [Fact]
    public void A_stream_is_read_from_its_position_and_left_open()
    {
        using var stream = new MemoryStream("junksku,batch,demand\nA,10,1"u8.ToArray()) { Position = 4 };

        Assert.Equal(new Sku("A", 10, 1, 2), InventoryFile.Read(stream, TwoHigh).Skus[0]);
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void Reading_ends_when_it_is_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        InventoryFile.Inspect(new MemoryStream("sku,batch\nA,1"u8.ToArray()), cancellation: new CancellationToken(canceled: true)));

    private static string Row(params object[] cells) => $"<row>{string.Concat(cells.Select(Containers.XlsxCell))}</row>";
}
